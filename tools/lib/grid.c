// SPDX-License-Identifier: GPL-2.0-only
/* A grid of character cells the size of the screen. */

#include <stdio.h>
#include <stdlib.h>

#include "grid.h"
#include "text.h"

/*
 * Encode @c as UTF-8. A control character becomes a space, so that text never turns into an escape.
 * Return: the number of bytes.
 */
size_t put_utf8(char *out, wchar_t c)
{
	size_t i, length;

	if (c < ' ' || (c >= 0x7f && c < 0xa0))
		c = ' ';
	if (c > 0x10ffff || (c >= 0xd800 && c < 0xe000))
		c = '?';

	if (c < 0x80)
		length = 1;
	else if (c < 0x800)
		length = 2;
	else if (c < 0x10000)
		length = 3;
	else
		length = 4;

	/* Each byte after the first takes six bits. The first begins with @length ones. */
	for (i = length - 1; i; i--, c >>= 6)
		out[i] = 0x80 | (c & 0x3f);
	out[0] = length == 1 ? c : (0xff00 >> length) | c;

	return length;
}

/* Copy up to @count characters of @text through put_utf8(). Return: the terminating NUL in @out. */
char *put_text(char *out, const char *text, size_t count)
{
	wchar_t *wide = to_wide(text);
	size_t i;

	for (i = 0; wide[i] && i < count; i++)
		out += put_utf8(out, wide[i]);
	*out = 0;
	free(wide);

	return out;
}

void clear_grid(struct cell_grid *grid, const struct display *display)
{
	unsigned int y;

	grid->columns = display->columns;
	grid->rows = display->rows;
	for (y = 0; y < MAX_ROWS; y++)
		wmemset(grid->cell[y], ' ', MAX_COLUMNS);
}

/* A cell outside the grid is ignored. */
void set_cell(struct cell_grid *grid, int x, int y, wchar_t c)
{
	if (x >= 0 && y >= 0 && x < (int)grid->columns && y < (int)grid->rows)
		grid->cell[y][x] = c;
}

/* Fill @out with the text and escapes that draw the grid. Return: the string's length. */
size_t format_grid(const struct cell_grid *grid, char *out)
{
	unsigned int x, y;
	size_t length = 0;

	for (y = 0; y < grid->rows; y++) {
		length += sprintf(out + length, "\033[%uH", y + 1);
		for (x = 0; x < grid->columns; x++)
			length += put_utf8(out + length, grid->cell[y][x]);
	}
	out[length] = 0;

	return length;
}
