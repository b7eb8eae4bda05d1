// SPDX-License-Identifier: GPL-2.0-only
/* What belongs to one open file, and the operations that go by its pen. No I/O and no locking. */

#include "writer.h"

#define ELLIPSIS	0x2026

/* A label has been written beside the log. A bare move, though, is meant for the next writer. */
static bool cursor_is_astray(const struct auxlcd_screen *s)
{
	if (!s->log && !(s->has_log && auxlcd_screen_has_region(s)))
		return false;

	return s->cursor.is_after_label ||
	       (s->has_log && s->cursor.is_after_text &&
		(s->cursor.y != s->tail.y || s->tail.scroll_is_owed));
}

void auxlcd_writer_begin(struct auxlcd_writer *w, struct auxlcd_screen *s)
{
	w->screen = s;
	if (w->follows == AUXLCD_FOLLOWS_LOG && !auxlcd_screen_scrolls(s))
		w->follows = AUXLCD_FOLLOWS_CURSOR;

	if (w->follows == AUXLCD_FOLLOWS_OWN_PEN)
		w->pen = &w->own;
	else if (w->follows == AUXLCD_FOLLOWS_LOG || cursor_is_astray(s))
		w->pen = &s->tail;
	else
		w->pen = s->last;
}

/* A program may be a series of short-lived files, each of which goes on from the last. */
void auxlcd_writer_end(struct auxlcd_writer *w)
{
	struct auxlcd_screen *s = w->screen;

	if (w->pen == &w->own)
		s->cursor = w->own;
	s->last = w->pen == &s->tail ? &s->tail : &s->cursor;
	s->last_editor = w;
	if (s->cursor_owner == w)
		s->owners_pen = w->follows == AUXLCD_FOLLOWS_CURSOR ? NULL : w->pen;
}

/* The file is closed. */
void auxlcd_writer_leave(struct auxlcd_writer *w, struct auxlcd_screen *s)
{
	if (s->cursor_owner == w)
		s->cursor_owner = NULL;
	if (s->last_editor == w)
		s->last_editor = NULL;
}

void auxlcd_writer_begin_marquee(struct auxlcd_writer *w)
{
	auxlcd_writer_end_marquee(w);
	auxlcd_writer_settle(w);
	w->collecting = true;
	w->marquee_x = w->pen->x;
	w->marquee_y = w->pen->y;
	w->marquee_length = 0;
}

/* Return: the index of the cell, or -1 if the text is too long and now ends in dots. */
static int writer_collect(struct auxlcd_writer *w, u32 cell)
{
	if (w->marquee_length == AUXLCD_MARQUEE_MAX) {
		w->marquee[AUXLCD_MARQUEE_MAX - 1] = ELLIPSIS;
		return -1;
	}
	w->marquee[w->marquee_length] = cell;

	return w->marquee_length++;
}

static void note_text(struct auxlcd_writer *w)
{
	w->pen->is_after_text = true;
	w->pen->is_after_label = w->pen == &w->own && w->is_aside;
}

/* A newline, a move, a clear or the close of the file ends its text. */
void auxlcd_writer_end_marquee(struct auxlcd_writer *w)
{
	if (!w->collecting)
		return;

	w->collecting = false;
	auxlcd_screen_marquee(w->screen, w->marquee_x, w->marquee_y, w->marquee, w->marquee_length);
	w->pen->x = w->screen->caps->columns;
	w->pen->y = w->marquee_y;
	note_text(w);
}

/* A move by so much, which leaves the writer with the pen that it has. */
void auxlcd_writer_step(struct auxlcd_writer *w, unsigned int x, unsigned int y)
{
	auxlcd_writer_end_marquee(w);
	w->pen->x = x;
	w->pen->y = y;
	w->pen->is_after_text = false;
	w->pen->is_after_label = false;
}

/* A move to a given place, from which on the writer has a pen of its own. */
void auxlcd_writer_move(struct auxlcd_writer *w, unsigned int x, unsigned int y)
{
	bool indents_its_log = w->follows == AUXLCD_FOLLOWS_LOG && y == w->pen->y;

	w->is_aside = (x && !indents_its_log) || y < w->screen->top || y > w->screen->bottom;
	w->own = *w->pen;
	w->pen = &w->own;
	w->follows = AUXLCD_FOLLOWS_OWN_PEN;

	/* Any move but one along the row begins anew, and newlines then wipe the old bars. */
	if (y != w->own.y || !x)
		w->own.fresh_bars = 0;
	w->own.scroll_is_owed = false;
	auxlcd_writer_step(w, x, y);
}

void auxlcd_writer_left(struct auxlcd_writer *w)
{
	auxlcd_writer_step(w, w->pen->x ? w->pen->x - 1 : 0, w->pen->y);
}

void auxlcd_writer_scroll(struct auxlcd_writer *w, unsigned int top, int up)
{
	auxlcd_screen_scroll(w->screen, top, up);
	w->pen->fresh_bars = 0;
}

/* Carry out the scroll that is owed, if any. Call before anything goes to the pen's row. */
void auxlcd_writer_settle(struct auxlcd_writer *w)
{
	if (w->pen->scroll_is_owed)
		auxlcd_writer_scroll(w, w->screen->top, 1);
	w->pen->scroll_is_owed = false;
}

static void next_row(struct auxlcd_writer *w)
{
	struct auxlcd_screen *s = w->screen;
	struct auxlcd_pen *pen = w->pen;

	pen->x = 0;
	pen->is_after_text = false;
	if (pen->y != s->bottom || !auxlcd_screen_scrolls(s)) {
		pen->y = (pen->y + 1) % s->caps->rows;
		return;
	}

	pen->scroll_is_owed = true;
	if (!s->log)
		auxlcd_writer_settle(w);
}

/* Return: the index of the cell in the grid, or in a marquee that is being collected; or -1. */
int auxlcd_writer_put(struct auxlcd_writer *w, u32 cell)
{
	struct auxlcd_screen *s = w->screen;
	struct auxlcd_pen *pen = w->pen;

	if (s->inverse)
		cell |= AUXLCD_CELL_INVERSE;
	if (w->collecting)
		return writer_collect(w, cell);

	if (pen->x == s->caps->columns && pen->y < s->caps->rows && s->wrap)
		next_row(w);
	note_text(w);
	if (pen->x >= s->caps->columns || pen->y >= s->caps->rows)
		return -1;

	auxlcd_writer_settle(w);
	if (s->insert)
		auxlcd_screen_slide(s, pen->x, pen->y, -1);
	/* Text on a bar takes its place. */
	if (auxlcd_cell_kind(*auxlcd_cell_at(s, pen->x, pen->y)) == AUXLCD_CELL_HBAR)
		pen->fresh_bars &= ~BIT(pen->y);
	auxlcd_screen_set(s, pen->x, pen->y, cell);

	return pen->y * s->caps->columns + pen->x++;
}

/* A line in a header, or one that is written over an older line, does not continue the log. */
static bool continues_the_log(const struct auxlcd_screen *s, unsigned int y)
{
	return auxlcd_screen_scrolls(s) && y >= s->top && y <= s->bottom &&
	       (!s->has_log || y >= s->tail.y);
}

void auxlcd_writer_newline(struct auxlcd_writer *w)
{
	struct auxlcd_screen *s = w->screen;
	struct auxlcd_pen *pen = w->pen;
	unsigned int x, y;

	auxlcd_writer_end_marquee(w);
	auxlcd_writer_settle(w);
	y = pen->y;
	if (y < s->caps->rows) {
		for (x = pen->x; x < s->caps->columns; x++)
			if (!(pen->fresh_bars & BIT(y)) ||
			    !auxlcd_cell_is_bar(*auxlcd_cell_at(s, x, y)))
				auxlcd_screen_set(s, x, y, AUXLCD_CELL_BLANK);
		pen->fresh_bars &= ~BIT(y);
	}

	if (continues_the_log(s, y)) {
		s->tail = *pen;
		s->has_log = true;
		w->pen = &s->tail;
		w->follows = AUXLCD_FOLLOWS_LOG;
	}
	next_row(w);
}

/* Blank part of the pen's row, which is yet to appear if a scroll is owed. */
void auxlcd_writer_erase(struct auxlcd_writer *w, unsigned int from, unsigned int to)
{
	if (!w->pen->scroll_is_owed)
		auxlcd_screen_erase(w->screen, w->pen->y, from, to);
}

void auxlcd_writer_clear(struct auxlcd_writer *w)
{
	auxlcd_writer_move(w, 0, 0);
	auxlcd_screen_clear(w->screen);
	w->screen->just_cleared = true;
}

void auxlcd_writer_reset(struct auxlcd_writer *w)
{
	auxlcd_writer_move(w, 0, 0);
	auxlcd_screen_reset(w->screen);
	w->screen->just_cleared = true;
	w->shifted = false;
}

/* @shape is the screen's underline or blink. */
void auxlcd_writer_show_cursor(struct auxlcd_writer *w, bool *shape, bool on)
{
	*shape = on;
	if (on)
		w->screen->cursor_owner = w;
}

void auxlcd_writer_hbar(struct auxlcd_writer *w, unsigned int x, unsigned int y,
			unsigned int length)
{
	if (y >= w->screen->caps->rows)
		return;

	if (y == w->pen->y)
		auxlcd_writer_settle(w);
	w->pen->fresh_bars |= BIT(y);
	auxlcd_screen_hbar(w->screen, x, y, length);
}

void auxlcd_writer_vbar(struct auxlcd_writer *w, unsigned int x, unsigned int height, u32 kind)
{
	if (x >= w->screen->caps->columns)
		return;

	w->pen->fresh_bars = BIT(w->screen->caps->rows) - 1;
	auxlcd_screen_vbar(w->screen, x, height, kind);
}
