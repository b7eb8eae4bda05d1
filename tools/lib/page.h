/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen of characters, and big digits on it. */
#ifndef TOOLS_PAGE_H
#define TOOLS_PAGE_H

#include <wchar.h>

#include "display.h"

#define UTF8_MAX	4
/* With the escapes that place its rows, and a few more. */
#define PAGE_BYTES	(MAX_ROWS * (MAX_COLUMNS * UTF8_MAX + 8) + 64)

/* The lesser eighths come before it from the bottom up, and after it from the right. */
#define FULL_BLOCK	0x2588

struct page {
	unsigned int columns, rows;
	wchar_t cell[MAX_ROWS][MAX_COLUMNS];
};

size_t put_utf8(char *out, wchar_t c);
char *put_text(char *out, const char *text, size_t count);
void clear_page(struct page *page, const struct display *display);
void set_cell(struct page *page, int x, int y, wchar_t c);
size_t spell_page(const struct page *page, char *out);

int big_width(wchar_t c);
void draw_big(struct page *page, int x, wchar_t c, bool narrow);

#endif
