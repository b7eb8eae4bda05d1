// SPDX-License-Identifier: GPL-2.0-only
/* Big digits, as seven segments made of block characters, on two rows or four. */

#include <string.h>

#include "page.h"

#define DIGIT_WIDTH	3

#define BULLET		0x2022
#define UPPER_HALF	0x2580
#define LOW_BAR		0x2582

enum {
	TOP = 1, UPPER_RIGHT = 2, LOWER_RIGHT = 4, BOTTOM = 8, LOWER_LEFT = 16, UPPER_LEFT = 32,
	MIDDLE = 64
};

static const char digits[] = "0123456789- ";
static const unsigned char segments[] = { 63, 6, 91, 79, 102, 109, 125, 7, 127, 111, 64, 0 };

/* Return: the columns that it takes, or 0 if it cannot be drawn. */
int big_width(char c)
{
	if (c == ':' || c == '.')
		return 1;

	return c && strchr(digits, c) ? DIGIT_WIDTH : 0;
}

/* Return: whether column @x of a digit has an upright in its @upper or its lower half. */
static bool has_upright(unsigned int lit, int x, bool upper)
{
	if (x == 1)
		return false;

	return lit & (x ? (upper ? UPPER_RIGHT : LOWER_RIGHT) : (upper ? UPPER_LEFT : LOWER_LEFT));
}

static wchar_t of_two_rows(unsigned int lit, int x, int y)
{
	if (has_upright(lit, x, !y))
		return FULL_BLOCK;
	if (y)
		return lit & BOTTOM ? LOW_BAR : ' ';

	return L" 🮂▂〓"[(lit & TOP ? 1 : 0) + (lit & MIDDLE ? 2 : 0)];
}

/* Four rows are eight half cells, of which a digit has seven. */
static bool has_half(unsigned int lit, int x, int half)
{
	return (half <= 3 && has_upright(lit, x, true)) ||
	       (half >= 3 && half <= 6 && has_upright(lit, x, false)) ||
	       (lit & (half == 0 ? TOP : half == 3 ? MIDDLE : half == 6 ? BOTTOM : 0));
}

static wchar_t of_four_rows(unsigned int lit, int x, int y)
{
	return L" ▀▄█"[has_half(lit, x, 2 * y) + 2 * has_half(lit, x, 2 * y + 1)];
}

/* Draw @c from column @x on. On a single row it is plain. */
void draw_big(struct page *page, int x, char c)
{
	bool tall = page->rows == 4;
	unsigned int lit;
	int i, y;

	if (page->rows < 2) {
		set_cell(page, x, 0, c);
	} else if (c == ':') {
		set_cell(page, x, tall ? 1 : 0, tall ? UPPER_HALF : BULLET);
		set_cell(page, x, tall ? 2 : 1, tall ? UPPER_HALF : BULLET);
	} else if (c == '.') {
		set_cell(page, x, page->rows - 1, tall ? UPPER_HALF : LOW_BAR);
	} else if (big_width(c)) {
		lit = segments[strchr(digits, c) - digits];
		for (y = 0; y < (int)page->rows; y++)
			for (i = 0; i < DIGIT_WIDTH; i++)
				set_cell(page, x + i, y,
					 tall ? of_four_rows(lit, i, y) : of_two_rows(lit, i, y));
	}
}
