/* SPDX-License-Identifier: GPL-2.0-only */
/* Make a frame of the screen, emulating the modes that the module lacks. */
#ifndef AUXLCD_RENDER_H
#define AUXLCD_RENDER_H

#include "../text/display.h"

bool auxlcd_render_blinks(const struct auxlcd_layer *layer);
void auxlcd_render(const struct auxlcd_layer *layer, struct auxlcd_frame *frame, bool dark,
		   bool blink_phase);

#endif
