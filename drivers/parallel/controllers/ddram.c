// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where a cell lives in the controller's display memory. No I/O.
 *
 * The memory is one line of 80 cells from 00H, or two of 40 from 00H and 40H.
 * Rows 2 and 3 of a four-row module continue the lines of rows 0 and 1, unless
 * they have a second controller.
 */

#include "ddram.h"

#define LINE_CELLS	40
#define SECOND_LINE	0x40
#define MIN_COLUMNS	8

bool auxlcd_layout_is_valid(const struct auxlcd_layout *layout)
{
	if (layout->columns < MIN_COLUMNS || layout->columns > LINE_CELLS)
		return false;
	if (layout->halves)
		return layout->rows == 4;

	return layout->rows == 1 || layout->rows == 2 ||
	       (layout->rows == 4 && layout->columns <= LINE_CELLS / 2);
}

bool auxlcd_layout_has_two_lines(const struct auxlcd_layout *layout)
{
	return layout->rows > 1 || layout->split;
}

unsigned int auxlcd_ddram_chip(const struct auxlcd_layout *layout, unsigned int cell)
{
	return layout->halves ? cell / layout->columns / 2 : 0;
}

u8 auxlcd_ddram_address(const struct auxlcd_layout *layout, unsigned int cell)
{
	unsigned int columns = layout->split ? layout->columns / 2 : layout->columns;
	unsigned int x = cell % columns, y = cell / columns;

	return y % 2 * SECOND_LINE + (layout->halves ? 0 : y / 2 * columns) + x;
}

/* Return: where the address counter goes after a write to @address. */
u8 auxlcd_ddram_next(const struct auxlcd_layout *layout, u8 address)
{
	if (auxlcd_layout_has_two_lines(layout) && address % SECOND_LINE == LINE_CELLS - 1)
		return address < SECOND_LINE ? SECOND_LINE : 0;

	return address + 1;
}

/* Return: the cell with the @n-th lowest address. Writing in this order needs the fewest jumps. */
unsigned int auxlcd_ddram_nth_cell(const struct auxlcd_layout *layout, unsigned int n)
{
	unsigned int row = n / layout->columns;

	if (layout->rows == 4 && !layout->halves && (row == 1 || row == 2))
		row = 3 - row;

	return row * layout->columns + n % layout->columns;
}
