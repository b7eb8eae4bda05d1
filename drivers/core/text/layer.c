// SPDX-License-Identifier: GPL-2.0-only
/* A layer of a display (see display.h), and the operations on it. No I/O and no locking. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "display.h"

/* Cells in a line of an HD44780's memory, whose display shift is imitated. */
#define LINE_CELLS	40

const char *const auxlcd_encoding_names[AUXLCD_ENCODING_COUNT] = {
	[AUXLCD_UTF8] = "utf-8",
	[AUXLCD_RAW] = "raw",
	[AUXLCD_WINDOWS_1252] = "windows-1252",
	[AUXLCD_LATIN1] = "latin1",
	[AUXLCD_CP1252] = "cp1252",
};

static u8 *cell_mask(struct auxlcd_layer *layer, unsigned int x, unsigned int y)
{
	return &layer->pixels->mask[y][x * layer->caps->cell_width];
}

/* Remove the picture from a cell, so that text written after the picture shows. */
static void uncover(struct auxlcd_layer *layer, unsigned int x, unsigned int y)
{
	if (layer->pixels)
		memset(cell_mask(layer, x, y), 0, layer->caps->cell_width);
}

/* If (x, y) lies in a marquee, end the marquee and blank its cells. */
static void end_marquee(struct auxlcd_layer *layer, unsigned int x, unsigned int y)
{
	struct auxlcd_marquee *m = &layer->marquee[y];

	if (!m->active || x < m->x)
		return;

	m->active = false;
	memset32(auxlcd_cell_at(layer, m->x, y), AUXLCD_CELL_BLANK, layer->caps->columns - m->x);
}

/* Write one cell, ending any marquee that runs through it and removing the picture from it. */
void auxlcd_layer_set(struct auxlcd_layer *layer, unsigned int x, unsigned int y, u32 cell)
{
	end_marquee(layer, x, y);
	*auxlcd_cell_at(layer, x, y) = cell;
	uncover(layer, x, y);
}

/* Blank the columns from @from up to, but not including, @to. */
void auxlcd_layer_erase(struct auxlcd_layer *layer, unsigned int y, unsigned int from,
			unsigned int to)
{
	if (y >= layer->caps->rows)
		return;

	for (; from < to && from < layer->caps->columns; from++)
		auxlcd_layer_set(layer, from, y, AUXLCD_CELL_BLANK);
}

/* Restart the log at the top of the scrolling region. The last position used is kept. */
void auxlcd_layer_forget_log(struct auxlcd_layer *layer)
{
	if (layer->last == &layer->log_end)
		layer->cursor = layer->log_end;
	layer->last = &layer->cursor;
	layer->log_end = (struct auxlcd_position){ .y = layer->top };
	layer->has_log = false;
}

void auxlcd_layer_clear(struct auxlcd_layer *layer)
{
	unsigned int y;

	for (y = 0; y < layer->caps->rows; y++)
		layer->marquee[y].active = false;
	memset32(layer->grid.cell, AUXLCD_CELL_BLANK, AUXLCD_MAX_CELLS);
	if (layer->pixels)
		memset(layer->pixels->mask, 0, sizeof(layer->pixels->mask));
	auxlcd_layer_forget_log(layer);
	layer->cursor = (struct auxlcd_position){ };
	layer->shift = 0;
}

/* Clear the layer and set every mode to its default. Glyphs and encoding are kept. */
void auxlcd_layer_reset(struct auxlcd_layer *layer)
{
	layer->on = true;
	layer->underline = false;
	layer->blink = false;
	layer->one_line = false;
	layer->wrap = false;
	layer->scroll = false;
	layer->log = false;
	layer->insert = false;
	layer->inverse = false;
	layer->line_drawing[0] = false;
	layer->line_drawing[1] = true;
	layer->hold.synchronized = false;
	layer->cursor_owner = 0;
	layer->top = 0;
	layer->bottom = layer->caps->rows - 1;
	auxlcd_layer_clear(layer);
}

void auxlcd_layer_init(struct auxlcd_layer *layer, struct auxlcd_display *display,
		       struct auxlcd_pixels *pixels, u32 marquee_text[][AUXLCD_MARQUEE_MAX])
{
	memset(layer, 0, sizeof(*layer));
	layer->display = display;
	layer->caps = display->caps;
	layer->encoding = display->encoding;
	layer->pixels = pixels;
	layer->marquee_text = marquee_text;
	auxlcd_layer_reset(layer);
}

/* Scroll the rows from @top to the end of the scrolling region by @up rows; down if negative. */
void auxlcd_layer_scroll(struct auxlcd_layer *layer, unsigned int top, int up)
{
	unsigned int i, x, y, from;

	if (top < layer->top || top > layer->bottom)
		return;

	/* A marquee stops, and the text that it showed last scrolls with its row. */
	for (y = top; y <= layer->bottom; y++)
		layer->marquee[y].active = false;

	for (i = 0; i <= layer->bottom - top; i++) {
		y = up > 0 ? top + i : layer->bottom - i;
		from = y + up;
		for (x = 0; x < layer->caps->columns; x++)
			auxlcd_layer_set(layer, x, y, from >= top && from <= layer->bottom ?
					  *auxlcd_cell_at(layer, x, from) : AUXLCD_CELL_BLANK);
	}
}

/* Slide the cells of row @y from column @first onwards by @left columns; right if negative. */
void auxlcd_layer_slide(struct auxlcd_layer *layer, unsigned int first, unsigned int y, int left)
{
	unsigned int i, x, from, columns = layer->caps->columns;

	if (y >= layer->caps->rows)
		return;

	layer->marquee[y].active = false;
	for (i = 0; first + i < columns; i++) {
		x = left > 0 ? first + i : columns - 1 - i;
		from = x + left;
		auxlcd_layer_set(layer, x, y, from >= first && from < columns ?
				  *auxlcd_cell_at(layer, from, y) : AUXLCD_CELL_BLANK);
	}
}

/*
 * Return: the number of cells through which a display shift rotates. If one HD44780 drives four
 * rows, rows 0 and 2 form one such ring, and rows 1 and 3 another.
 */
static unsigned int ring_size(const struct auxlcd_caps *caps)
{
	if (caps->rows == 1)
		return 2 * LINE_CELLS;

	return caps->halves ? LINE_CELLS : max(LINE_CELLS, caps->columns * caps->rows / 2);
}

void auxlcd_layer_shift(struct auxlcd_layer *layer, bool left)
{
	unsigned int size = ring_size(layer->caps);

	layer->shift = (layer->shift + (left ? 1 : size - 1)) % size;
}

/* Return: the index at which (x, y) appears after the display shift, or -1 if it is hidden. */
static int shifted_cell(const struct auxlcd_layer *layer, unsigned int x, unsigned int y)
{
	unsigned int columns = layer->caps->columns, size = ring_size(layer->caps);
	/* With one controller, rows 2 and 3 continue the DDRAM lines of rows 0 and 1. */
	unsigned int row_start = layer->caps->halves ? 0 : y / 2 * columns;
	unsigned int place = (row_start + x + size - layer->shift) % size;

	if (!layer->caps->halves)
		y = y % 2 + place / columns * 2;
	else if (place >= columns)
		return -1;
	if (y >= layer->caps->rows || (layer->one_line && y % 2))
		return -1;

	return y * columns + place % columns;
}

/* Define the first @count rows of a user glyph. The other rows keep their earlier definition. */
void auxlcd_layer_define(struct auxlcd_layer *layer, unsigned int slot, const u8 *rows,
			 unsigned int count)
{
	if (slot >= layer->caps->slots || !count)
		return;

	if (!(layer->user_slots & BIT(slot)))
		memset(&layer->glyph[slot], 0, sizeof(layer->glyph[slot]));
	memcpy(layer->glyph[slot].rows, rows, count);
	layer->user_slots |= BIT(slot);
}

/* Replace the bar that runs from (x, y) by one of @length pixels. */
void auxlcd_layer_hbar(struct auxlcd_layer *layer, unsigned int x, unsigned int y,
		       unsigned int length)
{
	u32 start = AUXLCD_CELL_BAR_START;
	unsigned int i, fill;

	for (i = x; i < layer->caps->columns; i++) {
		u32 old = *auxlcd_cell_at(layer, i, y);

		if (auxlcd_cell_kind(old) != AUXLCD_CELL_HBAR || (i > x && (old & start)))
			break;
		auxlcd_layer_set(layer, i, y, AUXLCD_CELL_BLANK);
	}

	for (; length && x < layer->caps->columns; x++, length -= fill, start = 0) {
		fill = min_t(unsigned int, length, layer->caps->cell_width);
		auxlcd_layer_set(layer, x, y, AUXLCD_CELL_HBAR | start | fill);
	}
}

/* Replace the bar that stands in column @x by one of @height pixels. */
void auxlcd_layer_vbar(struct auxlcd_layer *layer, unsigned int x, unsigned int height, u32 kind)
{
	unsigned int y, fill;

	for (y = layer->caps->rows; y--; height -= fill) {
		fill = min_t(unsigned int, height, AUXLCD_CELL_HEIGHT);
		if (fill)
			auxlcd_layer_set(layer, x, y, kind | fill);
		else if (auxlcd_cell_is_vbar(*auxlcd_cell_at(layer, x, y)))
			auxlcd_layer_set(layer, x, y, AUXLCD_CELL_BLANK);
	}
}

/*
 * Draw the marquee into the grid, and remove the picture from its cells. linedisp's marquee is not
 * in the grid; auxlcd_layer_view() draws that one. Call when the marquee has begun or moved.
 */
void auxlcd_layer_draw_marquee(struct auxlcd_layer *layer, const struct auxlcd_marquee *m)
{
	unsigned int x;

	if (m != &layer->marquee[AUXLCD_LINEDISP]) {
		auxlcd_marquee_draw(m, auxlcd_cell_at(layer, 0, m->y), layer->caps->columns);
		layer->last_editor = 0;
	}
	for (x = m->x; x < layer->caps->columns; x++)
		uncover(layer, x, m->y);
}

/*
 * Start a marquee from (x, y) to the row's end. If the text resembles that of the row's previous
 * marquee, scrolling continues from the same position (see auxlcd_marquee_follow()).
 */
void auxlcd_layer_marquee(struct auxlcd_layer *layer, unsigned int x, unsigned int y,
			  const u32 *cells, unsigned int length)
{
	struct auxlcd_marquee *m;

	if (x >= layer->caps->columns || y >= layer->caps->rows)
		return;

	m = &layer->marquee[y];
	end_marquee(layer, AUXLCD_FAR, y);
	auxlcd_marquee_follow(m, cells, length);

	m->cell = memcpy(layer->marquee_text[y], cells, length * sizeof(*cells));
	m->length = length;
	m->gap = AUXLCD_MARQUEE_GAP;
	m->x = x;
	m->y = y;
	m->active = true;
	auxlcd_layer_draw_marquee(layer, m);
}

static bool framebuffer_pixel(const struct auxlcd_layer *layer, unsigned int x, unsigned int y)
{
	return layer->framebuffer[(y * AUXLCD_PIXEL_COLUMNS + x) / 8] & (0x80 >> x % 8);
}

static bool painted_pixel(const struct auxlcd_layer *layer, unsigned int x, unsigned int y)
{
	return layer->pixels->value[y / 8][x] & BIT(y % 8);
}

/* Return: whether a program has changed a pixel of the framebuffer since it was last painted. */
bool auxlcd_layer_has_new_pixels(const struct auxlcd_layer *layer)
{
	unsigned int x, y;

	for (y = 0; y < 8 * AUXLCD_PIXEL_BANDS; y++)
		for (x = 0; x < AUXLCD_PIXEL_COLUMNS; x++)
			if (framebuffer_pixel(layer, x, y) != painted_pixel(layer, x, y))
				return true;

	return false;
}

/*
 * Zero the framebuffer when the screen is cleared. Otherwise a program that drew the same picture
 * again would change no pixel, and the picture would not reappear.
 */
void auxlcd_layer_clear_framebuffer(struct auxlcd_layer *layer)
{
	if (!layer->framebuffer)
		return;

	memset(layer->framebuffer, 0, AUXLCD_FRAMEBUFFER_SIZE);
	memset(layer->pixels->value, 0, sizeof(layer->pixels->value));
}

/* Cover the text with the framebuffer's bytes from @start up to @end, and any changed pixel. */
void auxlcd_layer_paint(struct auxlcd_layer *layer, size_t start, size_t end)
{
	unsigned int x, y, byte;
	bool is_new;

	for (y = 0; y < 8 * AUXLCD_PIXEL_BANDS; y++) {
		for (x = 0; x < AUXLCD_PIXEL_COLUMNS; x++) {
			byte = (y * AUXLCD_PIXEL_COLUMNS + x) / 8;
			is_new = framebuffer_pixel(layer, x, y) != painted_pixel(layer, x, y);
			if (is_new)
				layer->pixels->value[y / 8][x] ^= BIT(y % 8);
			if (is_new || (byte >= start && byte < end))
				layer->pixels->mask[y / 8][x] |= BIT(y % 8);
		}
	}
	layer->last_editor = 0;

	/* Text that is wholly covered can never show again. */
	for (y = 0; y < layer->caps->rows; y++)
		for (x = 0; x < layer->caps->columns; x++)
			if (!memchr_inv(cell_mask(layer, x, y), 0xff, layer->caps->cell_width))
				*auxlcd_cell_at(layer, x, y) = AUXLCD_CELL_BLANK;
}

/* Return: where the visible cursor is. */
static const struct auxlcd_position *layer_visible_cursor(const struct auxlcd_layer *layer)
{
	if (!layer->cursor_owner || layer->owner_follows == AUXLCD_FOLLOWS_LAST)
		return layer->last;

	return layer->owner_follows == AUXLCD_FOLLOWS_LOG ? &layer->log_end : &layer->owner_pos;
}

/* Flag the characters beyond ASCII from column @x on as moving; see scrolls_as_lookalike(). */
static void mark_moving(u32 *row, unsigned int x, unsigned int columns)
{
	for (; x < columns; x++)
		if (row[x] > '~' && auxlcd_cell_kind(row[x]) == AUXLCD_CELL_CHAR)
			row[x] |= AUXLCD_CELL_MOVING;
}

/*
 * Fill @cells with what a person sees, after display shift and linedisp.
 *
 * Return: the cursor's cell, or -1 if it is out of sight.
 */
int auxlcd_layer_view(const struct auxlcd_layer *layer, u32 *cells)
{
	const struct auxlcd_position *pos = layer_visible_cursor(layer);
	const struct auxlcd_marquee *m, *line = &layer->marquee[AUXLCD_LINEDISP];
	unsigned int columns = layer->caps->columns;
	unsigned int x, y;
	int to;

	memset32(cells, AUXLCD_CELL_BLANK, auxlcd_cell_count(layer->caps));
	for (y = 0; y < layer->caps->rows; y++) {
		for (x = 0; x < columns; x++) {
			to = shifted_cell(layer, x, y);
			if (to >= 0)
				cells[to] = layer->grid.cell[y * columns + x];
		}
	}

	if (line->active)
		auxlcd_marquee_draw(line, &cells[line->y * columns], columns);

	for (m = layer->marquee; m <= line; m++)
		if (auxlcd_marquee_scrolls(m, columns))
			mark_moving(&cells[m->y * columns], m->x, columns);

	if (pos->x > columns || pos->y >= layer->caps->rows || pos->scroll_pending)
		return -1;

	/* After a full row the cursor rests on its last cell. */
	return shifted_cell(layer, min(pos->x, columns - 1), pos->y);
}
