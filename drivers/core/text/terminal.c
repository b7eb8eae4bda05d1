// SPDX-License-Identifier: GPL-2.0-only
/* What the common terminal sequences do (ECMA-48, console_codes(4)). */

#include <linux/minmax.h>
#include <linux/string.h>

#include "terminal.h"
#include "unicode.h"

#define MODE_INSERT	4
#define MODE_WRAP	7
#define MODE_CURSOR	25

/* The VT100's line drawing set, with the arrows and the block that the Linux console adds. */
static const struct auxlcd_mapping line_drawing = {
	L"+,-.0`afghjklmnopqrstuvwxyz{|}~",
	L"→←↑↓█◆▒°±░┘┐┌└┼▔───_├┤┴┬│≤≥π≠£·"
};

/* Return: what the ASCII character @c stands for in the character set that is in use. */
u32 auxlcd_terminal_char(const struct auxlcd_screen *s, u32 c)
{
	return s->line_drawing[s->shifted] ? auxlcd_unicode_map(&line_drawing, 1, c) ?: c : c;
}

/* Go one row down, or with @down at -1 up, and scroll at the edge of the region. */
static void index_by(struct auxlcd_screen *s, int down)
{
	auxlcd_screen_settle(s);
	if (s->page.y == (down > 0 ? s->bottom : s->top))
		auxlcd_screen_scroll(s, s->top, down);
	else if (s->page.y + down < s->caps->rows)
		s->page.y += down;
}

static void save_cursor(struct auxlcd_screen *s)
{
	auxlcd_screen_settle(s);
	s->saved_x = s->page.x;
	s->saved_y = s->page.y;
}

static void restore_cursor(struct auxlcd_screen *s)
{
	auxlcd_screen_move(s, s->saved_x, s->saved_y);
}

void auxlcd_terminal_escape(struct auxlcd_screen *s, u8 intermediate, u8 final)
{
	if (intermediate == '%' && (final == '@' || final == 'G'))
		s->encoding = final == '@' ? AUXLCD_RAW : AUXLCD_UTF8;
	if (intermediate == '(' || intermediate == ')')
		s->line_drawing[intermediate == ')'] = final == '0';
	if (intermediate)
		return;

	switch (final) {
	case '7':
		save_cursor(s);
		break;
	case '8':
		restore_cursor(s);
		break;
	case 'E':
		s->page.x = 0;
		fallthrough;
	case 'D':
	case 'M':
		index_by(s, final == 'M' ? -1 : 1);
		break;
	case 'c':
		auxlcd_screen_reset(s);
		s->user_slots = 0;
		break;
	}
}

/* Relative moves stop at the edge. */
static unsigned int step(unsigned int from, int by, unsigned int size)
{
	return clamp_t(int, (int)from + by, 0, size - 1);
}

/* @part is 0 for the cursor onwards, 1 for up to the cursor and 2 for all. */
static void erase_in_row(struct auxlcd_screen *s, unsigned int part)
{
	if (part <= 2)
		auxlcd_screen_erase_here(s, part ? 0 : s->page.x,
					 part == 1 ? s->page.x + 1 : AUXLCD_FAR);
}

static void erase_in_display(struct auxlcd_screen *s, unsigned int part)
{
	unsigned int y;

	/* Unlike a terminal, charlcd also goes home on ESC [ 2 J. */
	if (part == 2 || (!part && !s->page.x && !s->page.y)) {
		auxlcd_screen_clear(s);
	} else if (part < 2) {
		erase_in_row(s, part);
		for (y = 0; y < s->caps->rows; y++)
			if (part ? y < s->page.y : y > s->page.y)
				auxlcd_screen_erase(s, y, 0, AUXLCD_FAR);
	}
}

static void set_rendition(struct auxlcd_screen *s, const u16 *param, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		switch (param[i]) {
		case 0:
		case 7:
		case 27:
			s->inverse = param[i] == 7;
			break;
		case 38:
		case 48:
		case 58:
			/* A colour follows, as 5;index or 2;red;green;blue. */
			i += i + 1 < count && param[i + 1] == 2 ? 4 : 2;
			break;
		}
	}
}

static void set_modes(struct auxlcd_screen *s, const u16 *param, unsigned int count, bool on)
{
	for (; count--; param++) {
		if (*param == MODE_WRAP)
			s->wrap = on;
		if (*param == MODE_CURSOR) {
			s->underline = on;
			s->blink = s->blink && on;
		}
	}
}

/* The rows count from 1, and 0 is the first or the last. */
static void set_region(struct auxlcd_screen *s, unsigned int top, unsigned int bottom)
{
	top = top ? top - 1 : 0;
	bottom = min_t(unsigned int, bottom ?: AUXLCD_FAR, s->caps->rows) - 1;
	if (top > bottom)
		return;

	s->top = top;
	s->bottom = bottom;
	auxlcd_screen_move(s, 0, 0);
}

/* @param has at least two entries; those not given are 0. */
void auxlcd_terminal_csi(struct auxlcd_screen *s, u8 marker, const u16 *param, unsigned int count,
			 u8 final)
{
	struct auxlcd_page *page = &s->page;
	int n = param[0] ?: 1;

	if (marker == '?' && (final == 'h' || final == 'l'))
		set_modes(s, param, count, final == 'h');
	if (marker)
		return;

	if (strchr("ABCDEF@PLMST", final))
		auxlcd_screen_settle(s);

	switch (final) {
	case 'H':
	case 'f':
		auxlcd_screen_move(s, (param[1] ?: 1) - 1, n - 1);
		break;
	case 'G':
	case '`':
		auxlcd_screen_settle(s);
		auxlcd_screen_move(s, n - 1, page->y);
		break;
	case 'd':
		auxlcd_screen_move(s, page->x, n - 1);
		break;
	case '@':
	case 'P':
		auxlcd_screen_slide(s, final == 'P' ? n : -n);
		break;
	case 'L':
	case 'M':
		auxlcd_screen_scroll(s, page->y, final == 'M' ? n : -n);
		page->x = 0;
		break;
	case 'S':
	case 'T':
		auxlcd_screen_scroll(s, s->top, final == 'S' ? n : -n);
		break;
	case 'r':
		set_region(s, param[0], param[1]);
		break;
	case 'h':
	case 'l':
		if (param[0] == MODE_INSERT)
			s->insert = final == 'h';
		break;
	case 'E':
	case 'F':
		page->x = 0;
		fallthrough;
	case 'A':
	case 'B':
		page->y = step(page->y, final == 'A' || final == 'F' ? -n : n, s->caps->rows);
		break;
	case 'C':
	case 'D':
		page->x = step(page->x, final == 'D' ? -n : n, s->caps->columns);
		break;
	case 'J':
		erase_in_display(s, param[0]);
		break;
	case 'K':
		erase_in_row(s, param[0]);
		break;
	case 'X':
		auxlcd_screen_erase_here(s, page->x, page->x + n);
		break;
	case 'm':
		set_rendition(s, param, count);
		break;
	case 's':
		save_cursor(s);
		break;
	case 'u':
		restore_cursor(s);
		break;
	}
}
