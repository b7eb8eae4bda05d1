// SPDX-License-Identifier: GPL-2.0-only
/* The wanted screen and the operations on it. No I/O and no locking. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

/* Cells in a line of an HD44780's memory, whose display shift is imitated. */
#define LINE_CELLS	40

const char *const auxlcd_encoding_names[AUXLCD_ENCODING_COUNT] = {
	[AUXLCD_UTF8] = "utf-8",
	[AUXLCD_RAW] = "raw",
	[AUXLCD_WINDOWS_1252] = "windows-1252",
	[AUXLCD_LATIN1] = "latin1",
	[AUXLCD_CP1252] = "cp1252",
};

static u8 *cell_mask(struct auxlcd_screen *s, unsigned int x, unsigned int y)
{
	return &s->pixels->mask[y][x * s->caps->cell_width];
}

/* Text that comes after a picture wins in its cell. */
static void uncover(struct auxlcd_screen *s, unsigned int x, unsigned int y)
{
	if (s->pixels)
		memset(cell_mask(s, x, y), 0, s->caps->cell_width);
}

/* A marquee that anything else is written into ends, and leaves blanks. */
static void end_marquee(struct auxlcd_screen *s, unsigned int x, unsigned int y)
{
	struct auxlcd_marquee *m = &s->marquee[y];

	if (!m->active || x < m->x)
		return;

	m->active = false;
	memset32(auxlcd_cell_at(s, m->x, y), AUXLCD_CELL_BLANK, s->caps->columns - m->x);
}

void auxlcd_screen_set(struct auxlcd_screen *s, unsigned int x, unsigned int y, u32 cell)
{
	end_marquee(s, x, y);
	*auxlcd_cell_at(s, x, y) = cell;
	uncover(s, x, y);
}

/* Blank the columns from @from up to, but not including, @to. */
void auxlcd_screen_erase(struct auxlcd_screen *s, unsigned int y, unsigned int from,
			 unsigned int to)
{
	if (y >= s->caps->rows)
		return;

	for (; from < to && from < s->caps->columns; from++)
		auxlcd_screen_set(s, from, y, AUXLCD_CELL_BLANK);
}

void auxlcd_screen_forget_log(struct auxlcd_screen *s)
{
	if (s->last == &s->tail)
		s->cursor = s->tail;
	s->last = &s->cursor;
	s->tail = (struct auxlcd_pen){ .y = s->top };
	s->has_log = false;
}

void auxlcd_screen_clear(struct auxlcd_screen *s)
{
	unsigned int y;

	for (y = 0; y < s->caps->rows; y++)
		s->marquee[y].active = false;
	memset32(s->grid.cell, AUXLCD_CELL_BLANK, AUXLCD_MAX_CELLS);
	if (s->pixels)
		memset(s->pixels->mask, 0, sizeof(s->pixels->mask));
	auxlcd_screen_forget_log(s);
	s->cursor = (struct auxlcd_pen){ };
	s->shift = 0;
}

/* Blank, with every mode at its default. Glyphs, ROM and encoding stay. */
void auxlcd_screen_reset(struct auxlcd_screen *s)
{
	s->on = true;
	s->light = true;
	s->underline = false;
	s->blink = false;
	s->one_line = false;
	s->wrap = false;
	s->scroll = false;
	s->log = false;
	s->insert = false;
	s->inverse = false;
	s->line_drawing[0] = false;
	s->line_drawing[1] = true;
	s->synchronized = false;
	s->cursor_owner = NULL;
	s->top = 0;
	s->bottom = s->caps->rows - 1;
	auxlcd_screen_clear(s);
}

void auxlcd_screen_init(struct auxlcd_screen *s, const struct auxlcd_caps *caps,
			enum auxlcd_rom rom, struct auxlcd_pixels *pixels,
			u32 marquee_text[][AUXLCD_MARQUEE_MAX])
{
	memset(s, 0, sizeof(*s));
	s->caps = caps;
	s->rom = rom;
	s->pixels = pixels;
	s->marquee_text = marquee_text;
	auxlcd_screen_reset(s);
}

/* Move the rows from @top to the bottom of the scrolling region @up, or if negative down. */
void auxlcd_screen_scroll(struct auxlcd_screen *s, unsigned int top, int up)
{
	unsigned int i, x, y, from;

	if (top < s->top || top > s->bottom)
		return;

	/* A marquee moves along as the text that it showed last. */
	for (y = top; y <= s->bottom; y++)
		s->marquee[y].active = false;

	for (i = 0; i <= s->bottom - top; i++) {
		y = up > 0 ? top + i : s->bottom - i;
		from = y + up;
		for (x = 0; x < s->caps->columns; x++)
			auxlcd_screen_set(s, x, y, from >= top && from <= s->bottom ?
					  *auxlcd_cell_at(s, x, from) : AUXLCD_CELL_BLANK);
	}
}

/* Move a row from column @first on @left, or if negative right. */
void auxlcd_screen_slide(struct auxlcd_screen *s, unsigned int first, unsigned int y, int left)
{
	unsigned int i, x, from, columns = s->caps->columns;

	if (y >= s->caps->rows)
		return;

	s->marquee[y].active = false;
	for (i = 0; first + i < columns; i++) {
		x = left > 0 ? first + i : columns - 1 - i;
		from = x + left;
		auxlcd_screen_set(s, x, y, from >= first && from < columns ?
				  *auxlcd_cell_at(s, from, y) : AUXLCD_CELL_BLANK);
	}
}

/* Rows 0 and 2 are one ring of cells, rows 1 and 3 another, if one HD44780 has all four. */
static unsigned int ring_size(const struct auxlcd_caps *caps)
{
	if (caps->rows == 1)
		return 2 * LINE_CELLS;

	return caps->halves ? LINE_CELLS : max(LINE_CELLS, caps->columns * caps->rows / 2);
}

void auxlcd_screen_shift(struct auxlcd_screen *s, bool left)
{
	unsigned int size = ring_size(s->caps);

	s->shift = (s->shift + (left ? 1 : size - 1)) % size;
}

/* Return: the cell of the glass where (x, y) appears, or -1 if it is hidden. */
static int shifted(const struct auxlcd_screen *s, unsigned int x, unsigned int y)
{
	unsigned int columns = s->caps->columns, size = ring_size(s->caps);
	unsigned int place = ((s->caps->halves ? 0 : y / 2 * columns) + x + size - s->shift) % size;

	if (!s->caps->halves)
		y = y % 2 + place / columns * 2;
	else if (place >= columns)
		return -1;
	if (y >= s->caps->rows || (s->one_line && y % 2))
		return -1;

	return y * columns + place % columns;
}

/* Rows after the first @count stay as they were. */
void auxlcd_screen_define(struct auxlcd_screen *s, unsigned int slot, const u8 *rows,
			  unsigned int count)
{
	if (slot >= s->caps->slots || !count)
		return;

	if (!(s->user_slots & BIT(slot)))
		memset(&s->glyph[slot], 0, sizeof(s->glyph[slot]));
	memcpy(s->glyph[slot].rows, rows, count);
	s->user_slots |= BIT(slot);
}

/* Replace the bar that runs from (x, y) by one of @length pixels. */
void auxlcd_screen_hbar(struct auxlcd_screen *s, unsigned int x, unsigned int y,
			unsigned int length)
{
	u32 start = AUXLCD_CELL_BAR_START;
	unsigned int i, fill;

	for (i = x; i < s->caps->columns; i++) {
		u32 old = *auxlcd_cell_at(s, i, y);

		if (auxlcd_cell_kind(old) != AUXLCD_CELL_HBAR || (i > x && (old & start)))
			break;
		auxlcd_screen_set(s, i, y, AUXLCD_CELL_BLANK);
	}

	for (; length && x < s->caps->columns; x++, length -= fill, start = 0) {
		fill = min_t(unsigned int, length, s->caps->cell_width);
		auxlcd_screen_set(s, x, y, AUXLCD_CELL_HBAR | start | fill);
	}
}

/* Replace the bar that stands in column @x by one of @height pixels. */
void auxlcd_screen_vbar(struct auxlcd_screen *s, unsigned int x, unsigned int height, u32 kind)
{
	unsigned int y, fill;

	for (y = s->caps->rows; y--; height -= fill) {
		fill = min_t(unsigned int, height, AUXLCD_CELL_HEIGHT);
		if (fill)
			auxlcd_screen_set(s, x, y, kind | fill);
		else if (auxlcd_cell_is_vbar(*auxlcd_cell_at(s, x, y)))
			auxlcd_screen_set(s, x, y, AUXLCD_CELL_BLANK);
	}
}

/* Call when the marquee has begun or moved. */
void auxlcd_screen_draw_marquee(struct auxlcd_screen *s, const struct auxlcd_marquee *m)
{
	unsigned int x;

	if (m != &s->marquee[AUXLCD_LINEDISP]) {
		auxlcd_marquee_draw(m, auxlcd_cell_at(s, 0, m->y), s->caps->columns);
		s->last_editor = NULL;
	}
	for (x = m->x; x < s->caps->columns; x++)
		uncover(s, x, m->y);
}

/* Fill the row from (x, y) on with a marquee. One like the last goes on from where that was. */
void auxlcd_screen_marquee(struct auxlcd_screen *s, unsigned int x, unsigned int y,
			   const u32 *cells, unsigned int length)
{
	struct auxlcd_marquee *m;

	if (x >= s->caps->columns || y >= s->caps->rows)
		return;

	m = &s->marquee[y];
	end_marquee(s, AUXLCD_FAR, y);
	auxlcd_marquee_follow(m, cells, length);

	m->cell = memcpy(s->marquee_text[y], cells, length * sizeof(*cells));
	m->length = length;
	m->gap = AUXLCD_MARQUEE_GAP;
	m->x = x;
	m->y = y;
	m->active = true;
	auxlcd_screen_draw_marquee(s, m);
}

/*
 * Take the pixels of @image that are set in @area. Both are rows of bits from
 * the top, with the leftmost pixel in the MSB.
 */
void auxlcd_screen_paint(struct auxlcd_screen *s, const u8 *image, const u8 *area)
{
	unsigned int i, x, y;

	for (i = 0; i < AUXLCD_PIXEL_COLUMNS * AUXLCD_PIXEL_PAGES * 8; i++) {
		u8 from = 0x80 >> (i % 8), to = BIT(i / AUXLCD_PIXEL_COLUMNS % 8);

		if (!(area[i / 8] & from))
			continue;

		x = i % AUXLCD_PIXEL_COLUMNS;
		y = i / AUXLCD_PIXEL_COLUMNS / 8;
		s->pixels->mask[y][x] |= to;
		s->pixels->value[y][x] &= ~to;
		if (image[i / 8] & from)
			s->pixels->value[y][x] |= to;
	}

	/* Text that is wholly covered can never show again. */
	for (y = 0; y < s->caps->rows; y++)
		for (x = 0; x < s->caps->columns; x++)
			if (!memchr_inv(cell_mask(s, x, y), 0xff, s->caps->cell_width))
				*auxlcd_cell_at(s, x, y) = AUXLCD_CELL_BLANK;
}

/*
 * Fill @cells with what a person sees, after display shift and linedisp.
 *
 * Return: the cursor's cell, or -1 if it is out of sight.
 */
int auxlcd_screen_view(const struct auxlcd_screen *s, u32 *cells)
{
	const struct auxlcd_pen *pen = s->cursor_owner && s->owners_pen ? s->owners_pen : s->last;
	const struct auxlcd_marquee *m, *line = &s->marquee[AUXLCD_LINEDISP];
	unsigned int columns = s->caps->columns;
	unsigned int x, y;
	int to;

	memset32(cells, AUXLCD_CELL_BLANK, auxlcd_cell_count(s->caps));
	for (y = 0; y < s->caps->rows; y++) {
		for (x = 0; x < columns; x++) {
			to = shifted(s, x, y);
			if (to >= 0)
				cells[to] = s->grid.cell[y * columns + x];
		}
	}

	if (line->active)
		auxlcd_marquee_draw(line, &cells[line->y * columns], columns);

	for (m = s->marquee; m <= line; m++)
		for (x = m->x; x < columns && auxlcd_marquee_scrolls(m, columns); x++)
			if (cells[m->y * columns + x] > '~' &&
			    auxlcd_cell_kind(cells[m->y * columns + x]) == AUXLCD_CELL_CHAR)
				cells[m->y * columns + x] |= AUXLCD_CELL_MOVING;

	if (pen->x > columns || pen->y >= s->caps->rows || pen->scroll_is_owed)
		return -1;

	/* After a full row the cursor rests on its last cell. */
	return shifted(s, min(pen->x, columns - 1), pen->y);
}
