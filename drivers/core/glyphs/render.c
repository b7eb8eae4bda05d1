// SPDX-License-Identifier: GPL-2.0-only
/* Make a frame of the screen, emulating the modes that the module lacks. */

#include <linux/string.h>

#include "render.h"
#include "slots.h"

/* Return: whether the frame depends on the blink phase. */
bool auxlcd_render_blinks(const struct auxlcd_screen *s)
{
	return s->blink && s->on && !s->caps->blink;
}

/* @frame holds the frame before. @dark shows the screen as if the display were off. */
void auxlcd_render(const struct auxlcd_screen *s, struct auxlcd_frame *frame, bool dark,
		   bool blink_phase)
{
	const struct auxlcd_caps *caps = s->caps;
	const u32 block = AUXLCD_CELL_BLANK | AUXLCD_CELL_INVERSE;
	u32 cells[AUXLCD_MAX_CELLS];
	int cursor;

	cursor = auxlcd_screen_view(s, cells);
	frame->on = s->on && !dark;

	if (!frame->on) {
		cursor = -1;
		if (!caps->display_off)
			memset32(cells, AUXLCD_CELL_BLANK, AUXLCD_MAX_CELLS);
	}

	if (cursor >= 0 && blink_phase && auxlcd_render_blinks(s))
		cells[cursor] = cells[cursor] == block ? AUXLCD_CELL_BLANK : block;
	frame->underline = cursor >= 0 && s->underline;
	frame->blink = cursor >= 0 && s->blink && caps->blink;
	frame->cursor = frame->underline || frame->blink ? cursor : 0;

	if (caps->pixels) {
		if (s->pixels)
			*frame->pixels = *s->pixels;
		if (!s->pixels || !frame->on)
			memset(frame->pixels->mask, 0, sizeof(frame->pixels->mask));
	}

	auxlcd_slots_render(s, cells, frame);
}
