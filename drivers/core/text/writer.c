// SPDX-License-Identifier: GPL-2.0-only
/* An open file's cursor, and the edits made at it; see writer.h. No I/O and no locking. */

#include "writer.h"

#define ELLIPSIS	0x2026

/*
 * Return: whether the last write left a label outside the log. A move with no text after it does
 * not count, because a script may move in one write and print in the next.
 */
static bool last_write_was_outside_log(const struct auxlcd_layer *layer)
{
	if (!layer->log && !(layer->has_log && auxlcd_layer_has_region(layer)))
		return false;

	return layer->cursor.is_after_label ||
	       (layer->has_log && layer->cursor.is_after_text &&
		(layer->cursor.y != layer->log_end.y || layer->log_end.scroll_pending));
}

/* Begin a write to @layer: point w->pos at the cursor position that this file follows. */
void auxlcd_writer_begin(struct auxlcd_writer *w, struct auxlcd_layer *layer)
{
	w->layer = layer;
	w->cursor = layer == &layer->display->shared ? &w->on_shared : &w->on_page;
	if (w->cursor->follows == AUXLCD_FOLLOWS_LOG && !auxlcd_layer_scrolls(layer))
		w->cursor->follows = AUXLCD_FOLLOWS_LAST;

	if (w->cursor->follows == AUXLCD_FOLLOWS_OWN)
		w->pos = &w->cursor->own;
	else if (w->cursor->follows == AUXLCD_FOLLOWS_LOG || last_write_was_outside_log(layer))
		w->pos = &layer->log_end;
	else
		w->pos = layer->last;
}

/* End a write. Leave its position in the layer, from where the next file may continue. */
void auxlcd_writer_end(struct auxlcd_writer *w)
{
	struct auxlcd_layer *layer = w->layer;

	if (w->pos == &w->cursor->own)
		layer->cursor = w->cursor->own;
	layer->last = w->pos == &layer->log_end ? &layer->log_end : &layer->cursor;
	layer->last_editor = w->number;
	if (layer->cursor_owner == w->number) {
		layer->owner_follows = w->cursor->follows;
		layer->owner_pos = w->cursor->own;
	}
}

/* Reset the file's cursor for a blank @page, and give @page the encoding that ESC % chose. */
void auxlcd_writer_enter_page(struct auxlcd_writer *w, struct auxlcd_layer *page)
{
	w->on_page = (struct auxlcd_cursor){ };
	if (w->has_set_encoding)
		page->encoding = w->layer_encoding;
}

/* Make @layer forget the file. Call when the file is closed, or goes to another layer. */
void auxlcd_writer_leave(struct auxlcd_writer *w, struct auxlcd_layer *layer)
{
	if (layer->cursor_owner == w->number)
		layer->cursor_owner = 0;
	if (layer->last_editor == w->number)
		layer->last_editor = 0;
}

void auxlcd_writer_begin_marquee(struct auxlcd_writer *w)
{
	auxlcd_writer_end_marquee(w);
	auxlcd_writer_finish_scroll(w);
	w->collecting = true;
	w->marquee_x = w->pos->x;
	w->marquee_y = w->pos->y;
	w->marquee_length = 0;
}

/* Add @cell to the marquee. Return: its index, or -1 if the text is cut off with an ellipsis. */
static int writer_collect(struct auxlcd_writer *w, u32 cell)
{
	if (w->marquee_length == AUXLCD_MARQUEE_MAX) {
		w->marquee[AUXLCD_MARQUEE_MAX - 1] = ELLIPSIS;
		return -1;
	}
	w->marquee[w->marquee_length] = cell;

	return w->marquee_length++;
}

/* Record in the cursor position that text was written last, and whether that text is a label. */
static void note_text(struct auxlcd_writer *w)
{
	w->pos->is_after_text = true;
	w->pos->is_after_label = w->pos == &w->cursor->own && w->cursor->moved_outside_log;
}

/* Show the marquee being collected, if any. Called for a newline, a move, a clear or a close. */
void auxlcd_writer_end_marquee(struct auxlcd_writer *w)
{
	if (!w->collecting)
		return;

	w->collecting = false;
	auxlcd_layer_marquee(w->layer, w->marquee_x, w->marquee_y, w->marquee, w->marquee_length);
	w->pos->x = w->layer->caps->columns;
	w->pos->y = w->marquee_y;
	note_text(w);
}

/*
 * Put the cursor at (x, y) for a relative move, such as "left". Unlike auxlcd_writer_move(), this
 * does not give the file a cursor position of its own.
 */
void auxlcd_writer_step(struct auxlcd_writer *w, unsigned int x, unsigned int y)
{
	auxlcd_writer_end_marquee(w);
	w->pos->x = x;
	w->pos->y = y;
	w->pos->is_after_text = false;
	w->pos->is_after_label = false;
}

/* An absolute move. From now on the file has a cursor position of its own. */
void auxlcd_writer_move(struct auxlcd_writer *w, unsigned int x, unsigned int y)
{
	bool indents_its_log = w->cursor->follows == AUXLCD_FOLLOWS_LOG && y == w->pos->y;

	w->cursor->moved_outside_log = (x && !indents_its_log) ||
				       y < w->layer->top || y > w->layer->bottom;
	w->cursor->own = *w->pos;
	w->pos = &w->cursor->own;
	w->cursor->follows = AUXLCD_FOLLOWS_OWN;

	/* Leaving the row, or going to column 0, starts a redraw: newlines erase the old bars. */
	if (y != w->cursor->own.y || !x)
		w->cursor->own.fresh_bars = 0;
	w->cursor->own.scroll_pending = false;
	auxlcd_writer_step(w, x, y);
}

void auxlcd_writer_left(struct auxlcd_writer *w)
{
	auxlcd_writer_step(w, w->pos->x ? w->pos->x - 1 : 0, w->pos->y);
}

void auxlcd_writer_scroll(struct auxlcd_writer *w, unsigned int top, int up)
{
	auxlcd_layer_scroll(w->layer, top, up);
	w->pos->fresh_bars = 0;
}

/* Carry out a pending scroll, if any. Call before writing anything to the cursor's row. */
void auxlcd_writer_finish_scroll(struct auxlcd_writer *w)
{
	if (w->pos->scroll_pending)
		auxlcd_writer_scroll(w, w->layer->top, 1);
	w->pos->scroll_pending = false;
}

static void next_row(struct auxlcd_writer *w)
{
	struct auxlcd_layer *layer = w->layer;
	struct auxlcd_position *pos = w->pos;

	pos->x = 0;
	pos->is_after_text = false;
	if (pos->y != layer->bottom || !auxlcd_layer_scrolls(layer)) {
		pos->y = (pos->y + 1) % layer->caps->rows;
		return;
	}

	pos->scroll_pending = true;
	if (!layer->log)
		auxlcd_writer_finish_scroll(w);
}

/*
 * Write @cell at the cursor and advance, or add @cell to the marquee that is being collected.
 *
 * Return: the index of the cell in the grid or in that marquee, or -1 if @cell was dropped.
 */
int auxlcd_writer_put(struct auxlcd_writer *w, u32 cell)
{
	struct auxlcd_layer *layer = w->layer;
	struct auxlcd_position *pos = w->pos;

	if (layer->inverse)
		cell |= AUXLCD_CELL_INVERSE;
	if (w->collecting)
		return writer_collect(w, cell);

	if (pos->x == layer->caps->columns && pos->y < layer->caps->rows && layer->wrap)
		next_row(w);
	note_text(w);
	if (pos->x >= layer->caps->columns || pos->y >= layer->caps->rows)
		return -1;

	auxlcd_writer_finish_scroll(w);
	if (layer->insert)
		auxlcd_layer_slide(layer, pos->x, pos->y, -1);
	/* Once text is written on a bar, a newline no longer keeps this row's bars. */
	if (auxlcd_cell_kind(*auxlcd_cell_at(layer, pos->x, pos->y)) == AUXLCD_CELL_HBAR)
		pos->fresh_bars &= ~BIT(pos->y);
	auxlcd_layer_set(layer, pos->x, pos->y, cell);

	return pos->y * layer->caps->columns + pos->x++;
}

/* A line outside the scrolling region, or written over an older line, is not part of the log. */
static bool continues_the_log(const struct auxlcd_layer *layer, unsigned int y)
{
	return auxlcd_layer_scrolls(layer) && y >= layer->top && y <= layer->bottom &&
	       (!layer->has_log || y >= layer->log_end.y);
}

void auxlcd_writer_newline(struct auxlcd_writer *w)
{
	struct auxlcd_layer *layer = w->layer;
	struct auxlcd_position *pos = w->pos;
	unsigned int x, y;

	auxlcd_writer_end_marquee(w);
	auxlcd_writer_finish_scroll(w);
	y = pos->y;
	if (y < layer->caps->rows) {
		for (x = pos->x; x < layer->caps->columns; x++)
			if (!(pos->fresh_bars & BIT(y)) ||
			    !auxlcd_cell_is_bar(*auxlcd_cell_at(layer, x, y)))
				auxlcd_layer_set(layer, x, y, AUXLCD_CELL_BLANK);
		pos->fresh_bars &= ~BIT(y);
	}

	if (continues_the_log(layer, y)) {
		layer->log_end = *pos;
		layer->has_log = true;
		w->pos = &layer->log_end;
		w->cursor->follows = AUXLCD_FOLLOWS_LOG;
	}
	next_row(w);
}

/* Blank part of the cursor's row. While a scroll is pending, that row does not exist yet. */
void auxlcd_writer_erase(struct auxlcd_writer *w, unsigned int from, unsigned int to)
{
	if (!w->pos->scroll_pending)
		auxlcd_layer_erase(w->layer, w->pos->y, from, to);
}

void auxlcd_writer_clear(struct auxlcd_writer *w)
{
	auxlcd_writer_move(w, 0, 0);
	auxlcd_layer_clear(w->layer);
	auxlcd_layer_clear_framebuffer(w->layer);
	w->layer->hold.after_clear = true;
}

void auxlcd_writer_reset(struct auxlcd_writer *w)
{
	auxlcd_writer_move(w, 0, 0);
	auxlcd_layer_reset(w->layer);
	auxlcd_layer_clear_framebuffer(w->layer);
	w->layer->display->light = true;
	w->layer->hold.after_clear = true;
	w->cursor->shifted = false;
}

/*
 * Switch a cursor on or off. @shape points to the layer's underline or blink flag. The visible
 * cursor follows the file that switched it on.
 */
void auxlcd_writer_show_cursor(struct auxlcd_writer *w, bool *shape, bool on)
{
	*shape = on;
	if (on)
		w->layer->cursor_owner = w->number;
}

void auxlcd_writer_hbar(struct auxlcd_writer *w, unsigned int x, unsigned int y,
			unsigned int length)
{
	if (y >= w->layer->caps->rows)
		return;

	if (y == w->pos->y)
		auxlcd_writer_finish_scroll(w);
	w->pos->fresh_bars |= BIT(y);
	auxlcd_layer_hbar(w->layer, x, y, length);
}

void auxlcd_writer_vbar(struct auxlcd_writer *w, unsigned int x, unsigned int height, u32 kind)
{
	if (x >= w->layer->caps->columns)
		return;

	w->pos->fresh_bars = BIT(w->layer->caps->rows) - 1;
	auxlcd_layer_vbar(w->layer, x, height, kind);
}
