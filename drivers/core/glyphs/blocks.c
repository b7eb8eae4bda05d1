// SPDX-License-Identifier: GPL-2.0-only
/* Block elements and bars, which are computed so as to fill a cell of any width. */

#include <linux/kernel.h>

#include "../text/cell.h"
#include "blocks.h"

#define THICK_WIDTH	5
#define THIN_WIDTH	2

/* U+2596 to U+259F. Bits from 0: upper left, upper right, lower left, lower right. */
static const u8 quadrants[] = { 4, 8, 1, 13, 9, 7, 11, 2, 6, 14 };

/* U+2591 to U+2593: the even and the odd rows. */
static const u8 shades[][2] = { { 0x22, 0x08 }, { 0x2a, 0x15 }, { 0x1d, 0x37 } };

/* Two characters outside Unicode's Block Elements, which big digits are made of. */
#define UPPER_QUARTER	0x1fb82
#define TWO_STROKES	0x3013

static bool is_element(u32 c)
{
	return (c >= 0x2580 && c <= 0x259f) || c == UPPER_QUARTER || c == TWO_STROKES;
}

static u8 left_columns(unsigned int count)
{
	return (BIT(count) - 1) << (AUXLCD_GLYPH_WIDTH - count);
}

/* Return: the pixels of row @y, before they are cut to @width. */
static u8 element_row(u32 c, unsigned int width, unsigned int y)
{
	u8 left = left_columns(DIV_ROUND_UP(width, 2)), corners;

	switch (c) {
	case 0x2580:
		return y < AUXLCD_CELL_HEIGHT / 2 ? 0xff : 0;
	case 0x2581 ... AUXLCD_FULL_BLOCK:
		return y >= AUXLCD_FULL_BLOCK - c ? 0xff : 0;
	case 0x2589 ... 0x258f:
		return left_columns(DIV_ROUND_CLOSEST((0x2590 - c) * width, 8));
	case 0x2590:
		return ~left;
	case 0x2591 ... 0x2593:
		return shades[c - 0x2591][y % 2];
	case UPPER_QUARTER:
	case TWO_STROKES:
		return y < 2 || (c == TWO_STROKES && y >= AUXLCD_CELL_HEIGHT - 2) ? 0xff : 0;
	case 0x2594:
		return y ? 0 : 0xff;
	case 0x2595:
		return ~left_columns(width - 1);
	default:
		corners = quadrants[c - 0x2596] >> (y < AUXLCD_CELL_HEIGHT / 2 ? 0 : 2);
		return (corners & 1 ? left : 0) | (corners & 2 ? ~left : 0);
	}
}

/* Draw @cell in @glyph. Return: false if @cell is neither a bar nor a block element. */
bool auxlcd_block_glyph(u32 cell, unsigned int width, struct auxlcd_glyph *glyph)
{
	u32 kind = auxlcd_cell_kind(cell), value = auxlcd_cell_value(cell);
	u8 stem = kind == AUXLCD_CELL_THIN ? left_columns(THIN_WIDTH) >> 1 :
					     left_columns(THICK_WIDTH);
	unsigned int y;

	for (y = 0; y < AUXLCD_CELL_HEIGHT; y++) {
		if (kind == AUXLCD_CELL_HBAR)
			glyph->rows[y] = left_columns(value);
		else if (auxlcd_cell_is_vbar(cell))
			glyph->rows[y] = y + value >= AUXLCD_CELL_HEIGHT ? stem : 0;
		else if (kind == AUXLCD_CELL_CHAR && is_element(value))
			glyph->rows[y] = element_row(value, width, y) & left_columns(width);
		else
			return false;
	}

	return true;
}

/* Return: the block element that is most like a cell of a bar. */
u32 auxlcd_block_char(u32 bar, unsigned int width)
{
	if (auxlcd_cell_is_vbar(bar))
		return 0x2580 + auxlcd_cell_value(bar);

	return 0x2590 - DIV_ROUND_CLOSEST(auxlcd_cell_value(bar) * 8, width);
}
