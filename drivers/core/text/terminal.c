// SPDX-License-Identifier: GPL-2.0-only
/* What the common terminal sequences do (ECMA-48, console_codes(4)). */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "terminal.h"
#include "unicode.h"

#define MODE_INSERT		4
#define MODE_WRAP		7
#define MODE_CURSOR		25
#define MODE_SYNCHRONIZED	2026

/* The VT100's line drawing set, with the arrows and the block that the Linux console adds. */
static const struct auxlcd_mapping line_drawing = {
	L"+,-.0`afghjklmnopqrstuvwxyz{|}~",
	L"→←↑↓█◆▒°±░┘┐┌└┼▔───_├┤┴┬│≤≥π≠£·"
};

/* Return: what the ASCII character @c stands for in the character set that is in use. */
u32 auxlcd_terminal_char(const struct auxlcd_writer *w, u32 c)
{
	if (!w->layer->line_drawing[w->cursor->shifted])
		return c;

	return auxlcd_unicode_map(&line_drawing, 1, c) ?: c;
}

/* Go to column @x, one row down (@down 1) or up (-1). At the region's edge, scroll instead. */
static void index_by(struct auxlcd_writer *w, unsigned int x, int down)
{
	struct auxlcd_layer *layer = w->layer;
	unsigned int y = w->pos->y;

	auxlcd_writer_step(w, x, y);
	auxlcd_writer_finish_scroll(w);
	if (y == (down > 0 ? layer->bottom : layer->top))
		auxlcd_writer_scroll(w, layer->top, down);
	else if (y + down < layer->caps->rows)
		auxlcd_writer_step(w, x, y + down);
}

static void save_cursor(struct auxlcd_writer *w)
{
	auxlcd_writer_finish_scroll(w);
	w->layer->saved_x = w->pos->x;
	w->layer->saved_y = w->pos->y;
}

static void restore_cursor(struct auxlcd_writer *w)
{
	auxlcd_writer_move(w, w->layer->saved_x, w->layer->saved_y);
}

/* ESC % changes the file's own encoding if it has one, and otherwise the layer's. */
static void switch_encoding(struct auxlcd_writer *w, enum auxlcd_encoding encoding)
{
	if (w->has_encoding) {
		w->encoding = encoding;
		return;
	}

	w->layer->encoding = encoding;
	w->layer_encoding = encoding;
	w->has_set_encoding = true;
}

void auxlcd_terminal_escape(struct auxlcd_writer *w, u8 intermediate, u8 final)
{
	struct auxlcd_layer *layer = w->layer;

	if (intermediate == '%' && (final == '@' || final == 'G'))
		switch_encoding(w, final == '@' ? AUXLCD_RAW : AUXLCD_UTF8);
	if (intermediate == '(' || intermediate == ')')
		layer->line_drawing[intermediate == ')'] = final == '0';
	if (intermediate)
		return;

	switch (final) {
	case '7':
		save_cursor(w);
		break;
	case '8':
		restore_cursor(w);
		break;
	case 'E':
		index_by(w, 0, 1);
		break;
	case 'D':
	case 'M':
		index_by(w, w->pos->x, final == 'M' ? -1 : 1);
		break;
	case 'c':
		auxlcd_writer_reset(w);
		layer->user_slots = 0;
		break;
	}
}

/* Return: @from moved by @by, kept on the screen. A @from off the screen starts at the edge. */
static unsigned int terminal_step(unsigned int from, int by, unsigned int size)
{
	return clamp_t(int, (int)min(from, size - 1) + by, 0, size - 1);
}

/* @part is 0 for the cursor onwards, 1 for up to the cursor and 2 for all. */
static void erase_in_row(struct auxlcd_writer *w, unsigned int part)
{
	if (part <= 2)
		auxlcd_writer_erase(w, part ? 0 : w->pos->x,
				    part == 1 ? w->pos->x + 1 : AUXLCD_FAR);
}

static void erase_in_display(struct auxlcd_writer *w, unsigned int part)
{
	unsigned int y;

	auxlcd_writer_end_marquee(w);

	/* Unlike a terminal, charlcd also goes home on ESC [ 2 J. */
	if (part == 2 || (!part && !w->pos->x && !w->pos->y)) {
		auxlcd_writer_clear(w);
	} else if (part < 2) {
		erase_in_row(w, part);
		for (y = 0; y < w->layer->caps->rows; y++)
			if (part ? y < w->pos->y : y > w->pos->y)
				auxlcd_layer_erase(w->layer, y, 0, AUXLCD_FAR);
	}
}

/* ESC [ = n e, auxlcd's own escape, sets the file's encoding. 0 goes back to the layer's. */
static void choose_encoding(struct auxlcd_writer *w, unsigned int number)
{
	static const enum auxlcd_encoding encodings[] = {
		[1] = AUXLCD_UTF8, [2] = AUXLCD_RAW, [3] = AUXLCD_WINDOWS_1252,
	};

	if (number >= ARRAY_SIZE(encodings))
		return;

	w->has_encoding = number;
	w->encoding = encodings[number];
}

static void set_rendition(struct auxlcd_layer *layer, const u16 *param, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		switch (param[i]) {
		case 0:
		case 7:
		case 27:
			layer->inverse = param[i] == 7;
			break;
		case 38:
		case 48:
		case 58:
			/* Skip the colour, which is 2;red;green;blue or 5;index. */
			if (i + 1 < count && param[i + 1] == 2)
				i += 4;
			else
				i += 2;
			break;
		}
	}
}

static void set_modes(struct auxlcd_writer *w, const u16 *param, unsigned int count, bool on)
{
	struct auxlcd_layer *layer = w->layer;

	for (; count--; param++) {
		if (*param == MODE_WRAP)
			layer->wrap = on;
		if (*param == MODE_SYNCHRONIZED) {
			layer->hold.synchronized = on;
			layer->hold.after_clear = false;
		}
		if (*param == MODE_CURSOR) {
			auxlcd_writer_show_cursor(w, &layer->underline, on);
			layer->blink = layer->blink && on;
		}
	}
}

/* @top and @bottom count from 1. A @top of 0 is the first row, and a @bottom of 0 the last. */
static void set_region(struct auxlcd_writer *w, unsigned int top, unsigned int bottom)
{
	struct auxlcd_layer *layer = w->layer;

	top = top ? top - 1 : 0;
	bottom = min_t(unsigned int, bottom ?: AUXLCD_FAR, layer->caps->rows) - 1;
	if (top > bottom)
		return;

	auxlcd_writer_move(w, 0, 0);
	if (top == layer->top && bottom == layer->bottom)
		return;

	layer->top = top;
	layer->bottom = bottom;
	auxlcd_layer_forget_log(layer);
}

/* @param has at least two entries; those not given are 0. */
void auxlcd_terminal_csi(struct auxlcd_writer *w, u8 marker, const u16 *param, unsigned int count,
			 u8 final)
{
	struct auxlcd_layer *layer = w->layer;
	unsigned int x = w->pos->x, y = w->pos->y;
	int n = param[0] ?: 1;

	if (marker == '?' && (final == 'h' || final == 'l'))
		set_modes(w, param, count, final == 'h');
	if (marker == '=' && final == 'e')
		choose_encoding(w, param[0]);
	if (marker == '=' && final == 'p' && param[0] <= 2)
		w->request = AUXLCD_SHARED_LAYER + param[0];
	if (marker == '=' && final == 'w' && param[0] == 1)
		layer->display->requests |= AUXLCD_REQUEST_WAKE;
	if (marker)
		return;

	if (strchr("ABCDEF@PLMST", final))
		auxlcd_writer_finish_scroll(w);

	switch (final) {
	case 'H':
	case 'f':
		auxlcd_writer_move(w, (param[1] ?: 1) - 1, n - 1);
		break;
	case 'G':
	case '`':
		auxlcd_writer_finish_scroll(w);
		auxlcd_writer_move(w, n - 1, y);
		break;
	case 'd':
		auxlcd_writer_move(w, x, n - 1);
		break;
	case '@':
	case 'P':
		auxlcd_layer_slide(layer, x, y, final == 'P' ? n : -n);
		break;
	case 'L':
	case 'M':
		auxlcd_writer_step(w, 0, y);
		auxlcd_writer_scroll(w, y, final == 'M' ? n : -n);
		break;
	case 'S':
	case 'T':
		auxlcd_writer_scroll(w, layer->top, final == 'S' ? n : -n);
		break;
	case 'r':
		set_region(w, param[0], param[1]);
		break;
	case 'h':
	case 'l':
		if (param[0] == MODE_INSERT)
			layer->insert = final == 'h';
		break;
	case 'E':
	case 'F':
		x = 0;
		fallthrough;
	case 'A':
	case 'B':
		y = terminal_step(y, final == 'A' || final == 'F' ? -n : n, layer->caps->rows);
		auxlcd_writer_step(w, x, y);
		break;
	case 'C':
	case 'D':
		/* After a full row, the first step to the left is onto its last cell. */
		if (final == 'D' && x == layer->caps->columns && w->pos->is_after_text)
			n--;
		auxlcd_writer_step(w, terminal_step(x, final == 'D' ? -n : n, layer->caps->columns),
				   y);
		break;
	case 'J':
		erase_in_display(w, param[0]);
		break;
	case 'K':
		erase_in_row(w, param[0]);
		break;
	case 'X':
		auxlcd_writer_erase(w, x, x + n);
		break;
	case 'm':
		set_rendition(layer, param, count);
		break;
	case 's':
		save_cursor(w);
		break;
	case 'u':
		restore_cursor(w);
		break;
	}
}
