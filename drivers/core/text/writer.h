/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The writer: an open file's cursor, and the edits made at it. No I/O and no locking.
 *
 * Several files may write to the shared layer, and a script is often a series of echo commands,
 * each with a short-lived file. So a write begins at one of three cursor positions (enum
 * auxlcd_follows):
 *
 * - The file's own position, once the file has made an absolute move.
 * - The end of the log, once the file has ended a line there. The "log" is the lines written one
 *   below the other in a layer that scrolls.
 * - Otherwise, the position where the last write by any file ended. If that write was a "label",
 *   the file goes to the end of the log instead. A label is text in another row than the end of the
 *   log, or after a move to where no line of the log begins.
 *
 * The file owns the first position, and the layer owns the other two. The visible cursor stays with
 * the file that switched it on.
 *
 * Add no more such guesses: a program that wants to be left alone opens a page.
 */
#ifndef AUXLCD_WRITER_H
#define AUXLCD_WRITER_H

#include "display.h"

/* A file's cursor on one layer. */
struct auxlcd_cursor {
	enum auxlcd_follows follows;
	struct auxlcd_position own;
	bool moved_outside_log;		/* the last move was to where no log line begins */
	bool shifted;			/* SO has selected the character set G1 */
};

enum auxlcd_page_request {
	AUXLCD_SAME_LAYER,
	AUXLCD_SHARED_LAYER,	/* ESC [ = 0 p; the next two are 1 and 2 */
	AUXLCD_OWN_PAGE,
	AUXLCD_ALERT_PAGE,
};

struct auxlcd_writer {
	u64 number;			/* identifies the file to layers; never 0 */
	struct auxlcd_cursor on_shared;
	struct auxlcd_cursor on_page;

	/* During a write: the layer, the file's cursor on it, and the position in use. */
	struct auxlcd_layer *layer;
	struct auxlcd_cursor *cursor;
	struct auxlcd_position *pos;

	enum auxlcd_page_request request;	/* set by the escape that stopped the parser */
	bool has_encoding;		/* the file uses @encoding, and not the layer's */
	enum auxlcd_encoding encoding;
	bool has_set_encoding;		/* ESC % chose @layer_encoding, which a new page inherits */
	enum auxlcd_encoding layer_encoding;

	/* After ESC [ L M, text is collected here until auxlcd_writer_end_marquee(). */
	bool collecting;
	unsigned int marquee_x, marquee_y, marquee_length;
	u32 marquee[AUXLCD_MARQUEE_MAX];
};

static inline enum auxlcd_encoding auxlcd_writer_encoding(const struct auxlcd_writer *w,
							  const struct auxlcd_layer *layer)
{
	return w->has_encoding ? w->encoding : layer->encoding;
}

void auxlcd_writer_enter_page(struct auxlcd_writer *w, struct auxlcd_layer *page);

/*
 * Bracket each write with auxlcd_writer_begin() and auxlcd_writer_end(). The functions from
 * auxlcd_writer_move() to the end of this file may be called only between the two.
 */
void auxlcd_writer_begin(struct auxlcd_writer *w, struct auxlcd_layer *layer);
void auxlcd_writer_end(struct auxlcd_writer *w);
void auxlcd_writer_leave(struct auxlcd_writer *w, struct auxlcd_layer *layer);

void auxlcd_writer_move(struct auxlcd_writer *w, unsigned int x, unsigned int y);
void auxlcd_writer_step(struct auxlcd_writer *w, unsigned int x, unsigned int y);
void auxlcd_writer_left(struct auxlcd_writer *w);
void auxlcd_writer_finish_scroll(struct auxlcd_writer *w);
void auxlcd_writer_scroll(struct auxlcd_writer *w, unsigned int top, int up);
void auxlcd_writer_newline(struct auxlcd_writer *w);
int auxlcd_writer_put(struct auxlcd_writer *w, u32 cell);
void auxlcd_writer_erase(struct auxlcd_writer *w, unsigned int from, unsigned int to);
void auxlcd_writer_clear(struct auxlcd_writer *w);
void auxlcd_writer_reset(struct auxlcd_writer *w);
void auxlcd_writer_show_cursor(struct auxlcd_writer *w, bool *shape, bool on);
void auxlcd_writer_hbar(struct auxlcd_writer *w, unsigned int x, unsigned int y,
			unsigned int length);
void auxlcd_writer_vbar(struct auxlcd_writer *w, unsigned int x, unsigned int height, u32 kind);
void auxlcd_writer_begin_marquee(struct auxlcd_writer *w);
void auxlcd_writer_end_marquee(struct auxlcd_writer *w);

#endif
