// SPDX-License-Identifier: GPL-2.0-only
/* What the common terminal sequences do (ECMA-48, console_codes(4)). */

#include <linux/minmax.h>

#include "terminal.h"

#define MODE_WRAP	7
#define MODE_CURSOR	25

static void save_cursor(struct auxlcd_screen *s)
{
	s->saved_x = s->page.x;
	s->saved_y = s->page.y;
}

static void restore_cursor(struct auxlcd_screen *s)
{
	s->page.x = s->saved_x;
	s->page.y = s->saved_y;
}

void auxlcd_terminal_escape(struct auxlcd_screen *s, u8 intermediate, u8 final)
{
	if (intermediate == '%' && (final == '@' || final == 'G'))
		s->encoding = final == '@' ? AUXLCD_RAW : AUXLCD_UTF8;
	if (intermediate)
		return;

	switch (final) {
	case '7':
		save_cursor(s);
		break;
	case '8':
		restore_cursor(s);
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
		auxlcd_screen_erase(s, s->page.y, part ? 0 : s->page.x,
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

	switch (final) {
	case 'H':
	case 'f':
		page->y = n - 1;
		page->x = (param[1] ?: 1) - 1;
		break;
	case 'G':
	case '`':
		page->x = n - 1;
		break;
	case 'd':
		page->y = n - 1;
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
		auxlcd_screen_erase(s, page->y, page->x, page->x + n);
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
