/* SPDX-License-Identifier: GPL-2.0-only */
/* Turn a layer's cells into a frame's codes, and share out the module's glyph slots. */
#ifndef AUXLCD_SLOTS_H
#define AUXLCD_SLOTS_H

#include "../text/display.h"

void auxlcd_slots_render(const struct auxlcd_layer *layer, const u32 *cells,
			 struct auxlcd_frame *frame);

#endif
