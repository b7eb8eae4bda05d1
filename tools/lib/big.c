// SPDX-License-Identifier: GPL-2.0-only
/* Big digits, as seven segments made of block characters, on two rows or four. */

#include "grid.h"

#define DIGIT_WIDTH	3

#define BULLET		0x2022
#define DEGREE		0xb0
#define HEAVY_POINT	0x2b1d
#define LEFT_HALF	0x258c
#define LOW_BAR		0x2582

enum {
	TOP = 1, UPPER_RIGHT = 2, LOWER_RIGHT = 4, BOTTOM = 8, LOWER_LEFT = 16, UPPER_LEFT = 32,
	MIDDLE = 64
};

#define LEFT		(UPPER_LEFT | LOWER_LEFT)
#define RIGHT		(UPPER_RIGHT | LOWER_RIGHT)
#define HORIZONTALS	(TOP | MIDDLE | BOTTOM)

/* The characters that can be drawn big, and for each a mask of its lit segments. */
static const wchar_t digits[] = L"0123456789- CF";
static const unsigned char segments[] = {
	TOP | BOTTOM | LEFT | RIGHT,			/* 0 */
	RIGHT,						/* 1 */
	HORIZONTALS | UPPER_RIGHT | LOWER_LEFT,		/* 2 */
	HORIZONTALS | RIGHT,				/* 3 */
	MIDDLE | UPPER_LEFT | RIGHT,			/* 4 */
	HORIZONTALS | UPPER_LEFT | LOWER_RIGHT,		/* 5 */
	HORIZONTALS | LEFT | LOWER_RIGHT,		/* 6 */
	TOP | RIGHT,					/* 7 */
	HORIZONTALS | LEFT | RIGHT,			/* 8 */
	HORIZONTALS | UPPER_LEFT | RIGHT,		/* 9 */
	MIDDLE,						/* minus */
	0,						/* space */
	TOP | BOTTOM | LEFT,				/* C */
	TOP | MIDDLE | LEFT,				/* F */
};

/* Return: the width of @c in columns when drawn big, or 0 if @c cannot be drawn. */
int big_width(wchar_t c)
{
	if (c && wcschr(L":.,%°", c))
		return 1;

	return c && wcschr(digits, c) ? DIGIT_WIDTH : 0;
}

/* Return: whether a vertical segment is lit in column @x of a digit's upper or lower half. */
static bool has_vertical(unsigned int lit, int x, bool upper)
{
	if (x == 1)
		return false;

	if (x == 0)
		return lit & (upper ? UPPER_LEFT : LOWER_LEFT);

	return lit & (upper ? UPPER_RIGHT : LOWER_RIGHT);
}

static wchar_t two_row_cell(unsigned int lit, int x, int y, bool halved)
{
	if (halved)
		return has_vertical(lit, x, !y) ? LEFT_HALF : ' ';
	if (has_vertical(lit, x, !y))
		return FULL_BLOCK;
	if (y)
		return lit & BOTTOM ? LOW_BAR : ' ';

	return L" 🮂▂〓"[(lit & TOP ? 1 : 0) + (lit & MIDDLE ? 2 : 0)];
}

/*
 * Four rows are eight half rows, of which a digit uses the top seven.
 * Return: whether half row @half is filled in column @x.
 */
static bool has_half_row(unsigned int lit, int x, int half)
{
	return (half <= 3 && has_vertical(lit, x, true)) ||
	       (half >= 3 && half <= 6 && has_vertical(lit, x, false)) ||
	       (half == 0 && (lit & TOP)) ||
	       (half == 3 && (lit & MIDDLE)) ||
	       (half == 6 && (lit & BOTTOM));
}

static wchar_t four_row_cell(unsigned int lit, int x, int y, bool halved)
{
	const wchar_t *pieces = halved ? L" ▘▖▌" : L" ▀▄█";

	return pieces[has_half_row(lit, x, 2 * y) + 2 * has_half_row(lit, x, 2 * y + 1)];
}

/* Draw punctuation with ordinary characters, as blocks would merge with the digits beside it. */
static void draw_punctuation(struct cell_grid *grid, int x, wchar_t c)
{
	int last = grid->rows - 1;

	if (c == ':') {
		set_cell(grid, x, last / 2, BULLET);
		set_cell(grid, x, last / 2 + 1, BULLET);
	} else if (c == '.') {
		set_cell(grid, x, last, grid->rows == 4 ? BULLET : HEAVY_POINT);
	} else {
		set_cell(grid, x, c == DEGREE ? 0 : last, c);
	}
}

/*
 * Draw @c big, with its left edge in column @x. A one-row display gets the plain character. A
 * @narrow digit leaves half of its last column blank, so that the next digit needs no gap.
 */
void draw_big(struct cell_grid *grid, int x, wchar_t c, bool narrow)
{
	unsigned int lit;
	bool halved;
	int i, y;

	if (grid->rows < 2) {
		set_cell(grid, x, 0, c);
		return;
	}
	if (big_width(c) < DIGIT_WIDTH) {
		draw_punctuation(grid, x, c);
		return;
	}

	lit = segments[wcschr(digits, c) - digits];
	for (y = 0; y < (int)grid->rows; y++) {
		for (i = 0; i < DIGIT_WIDTH; i++) {
			halved = narrow && i == DIGIT_WIDTH - 1;
			if (grid->rows == 4)
				set_cell(grid, x + i, y, four_row_cell(lit, i, y, halved));
			else
				set_cell(grid, x + i, y, two_row_cell(lit, i, y, halved));
		}
	}
}
