/* SPDX-License-Identifier: GPL-2.0-only */
/* Make a frame's codes of a screen's cells, giving the slots to those that need them most. */
#ifndef AUXLCD_SLOTS_H
#define AUXLCD_SLOTS_H

#include "../text/display.h"

void auxlcd_slots_render(const struct auxlcd_layer *layer, const u32 *cells,
			 struct auxlcd_frame *frame);

#endif
