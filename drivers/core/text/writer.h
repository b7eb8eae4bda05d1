/* SPDX-License-Identifier: GPL-2.0-only */
/* What belongs to one open file, and the operations that go by its pen. No I/O and no locking. */
#ifndef AUXLCD_WRITER_H
#define AUXLCD_WRITER_H

#include "display.h"

/* A file's cursor on one layer. */
struct auxlcd_cursor {
	enum auxlcd_follows follows;
	struct auxlcd_position own;
	bool moved_outside_log;			/* its last move was to where no line of a log begins */
	bool shifted;			/* to the character set G1 */
};

enum auxlcd_page_request {
	AUXLCD_SAME_LAYER,
	AUXLCD_SHARED_LAYER,	/* ESC [ = 0 p, and so on */
	AUXLCD_OWN_PAGE,
	AUXLCD_ALERT_PAGE,
};

struct auxlcd_writer {
	u64 number;			/* by which layers know the file */
	struct auxlcd_cursor on_shared;
	struct auxlcd_cursor on_page;

	/* During a write: the layer, one of those cursors, and its pen or one of the layer's. */
	struct auxlcd_layer *layer;
	struct auxlcd_cursor *cursor;
	struct auxlcd_position *pos;

	enum auxlcd_page_request request;	/* that the last bytes ended in */
	bool has_encoding;		/* of its own; otherwise it goes by the layer's */
	enum auxlcd_encoding encoding;
	bool has_set_encoding;		/* of a layer, to this, which its page then gets too: */
	enum auxlcd_encoding layer_encoding;

	/* The text of a marquee, which begins at the pen, until something ends it. */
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

/* The others go between these two. */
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
