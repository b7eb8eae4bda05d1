/* SPDX-License-Identifier: GPL-2.0-only */
/* A grid of character cells the size of the screen, and big digits drawn on it. */
#ifndef TOOLS_GRID_H
#define TOOLS_GRID_H

#include <wchar.h>

#include "display.h"

#define UTF8_MAX	4
/* The size of a buffer for a grid as UTF-8, with an escape for each row and 64 spare bytes. */
#define GRID_BYTES	(MAX_ROWS * (MAX_COLUMNS * UTF8_MAX + 8) + 64)

/* FULL_BLOCK - n is a block that lacks n eighths at the top; FULL_BLOCK + n, at the right. */
#define FULL_BLOCK	0x2588

struct cell_grid {
	unsigned int columns, rows;
	wchar_t cell[MAX_ROWS][MAX_COLUMNS];
};

size_t put_utf8(char *out, wchar_t c);
char *put_text(char *out, const char *text, size_t count);
void clear_grid(struct cell_grid *grid, const struct display *display);
void set_cell(struct cell_grid *grid, int x, int y, wchar_t c);
size_t format_grid(const struct cell_grid *grid, char *out);

int big_width(wchar_t c);
void draw_big(struct cell_grid *grid, int x, wchar_t c, bool narrow);

#endif
