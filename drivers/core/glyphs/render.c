// SPDX-License-Identifier: GPL-2.0-only
/* Make a frame of the screen, emulating the modes that the module lacks. */

#include <linux/string.h>

#include "render.h"
#include "slots.h"

/* Return: whether the frame depends on the blink phase. */
bool auxlcd_render_blinks(const struct auxlcd_layer *layer)
{
	return layer->blink && layer->on && !layer->caps->blink;
}

/* Render @layer into @frame, which has the previous frame on entry. @dark forces the screen off. */
void auxlcd_render(const struct auxlcd_layer *layer, struct auxlcd_frame *frame, bool dark,
		   bool blink_phase)
{
	const struct auxlcd_caps *caps = layer->caps;
	const u32 block = AUXLCD_CELL_BLANK | AUXLCD_CELL_INVERSE;
	u32 cells[AUXLCD_MAX_CELLS];
	int cursor;

	cursor = auxlcd_layer_view(layer, cells);
	frame->on = layer->on && !dark;

	if (!frame->on) {
		cursor = -1;
		if (!caps->display_off)
			memset32(cells, AUXLCD_CELL_BLANK, AUXLCD_MAX_CELLS);
	}

	if (cursor >= 0 && blink_phase && auxlcd_render_blinks(layer))
		cells[cursor] = cells[cursor] == block ? AUXLCD_CELL_BLANK : block;
	frame->underline = cursor >= 0 && layer->underline;
	frame->blink = cursor >= 0 && layer->blink && caps->blink;
	frame->cursor = frame->underline || frame->blink ? cursor : 0;

	if (caps->pixels) {
		if (layer->pixels)
			*frame->pixels = *layer->pixels;
		if (!layer->pixels || !frame->on)
			memset(frame->pixels->mask, 0, sizeof(frame->pixels->mask));
	}

	auxlcd_slots_render(layer, cells, frame);
}
