/* SPDX-License-Identifier: GPL-2.0-only */
/* A layer of a display (see display.h), and the operations on it. No I/O and no locking. */
#ifndef AUXLCD_LAYER_H
#define AUXLCD_LAYER_H

#include "../../include/frame.h"
#include "cell.h"
#include "hold.h"
#include "marquee.h"
#include "sequence.h"

enum auxlcd_encoding {
	AUXLCD_UTF8,
	AUXLCD_RAW,
	AUXLCD_WINDOWS_1252,
	AUXLCD_LATIN1,			/* this and the next are aliases of Windows-1252 */
	AUXLCD_CP1252,
	AUXLCD_ENCODING_COUNT
};

extern const char *const auxlcd_encoding_names[AUXLCD_ENCODING_COUNT];

/* Indices of a layer's marquees: one for each row, then linedisp's, which overlays the grid. */
#define AUXLCD_LINEDISP		AUXLCD_MAX_ROWS
#define AUXLCD_MARQUEES		(AUXLCD_LINEDISP + 1)

struct auxlcd_grid {
	u32 cell[AUXLCD_MAX_CELLS];
};

/* A cursor position: where text goes next. Text at a position off the screen is dropped. */
struct auxlcd_position {
	unsigned int x, y;
	bool scroll_pending;		/* log mode: a newline's scroll waits for more text */
	bool is_after_text;		/* the last action was text, not a move or a newline */
	bool is_after_label;		/* the last text was a label; a newline keeps this */
	u8 fresh_bars;			/* mask of rows with new bars, which a newline keeps */
};

/* Where a file's next write begins; writer.h has the rules. */
enum auxlcd_follows {
	AUXLCD_FOLLOWS_LAST,		/* where the last write by any file ended */
	AUXLCD_FOLLOWS_OWN,		/* where this file left off */
	AUXLCD_FOLLOWS_LOG,		/* at the end of the log */
};

struct auxlcd_display;

/* A layer refers to an open file by &auxlcd_writer.number, where 0 means no file. */
struct auxlcd_layer {
	struct auxlcd_display *display;
	struct auxlcd_layer *below;	/* in the display's stack; NULL for the shared layer */
	bool is_alert;			/* a page above all ordinary pages, and always lit */
	const struct auxlcd_caps *caps;
	struct auxlcd_grid grid;
	unsigned int saved_x, saved_y;
	unsigned int shift;		/* the HD44780's display shift, in cells to the left */

	struct auxlcd_position cursor;	/* end of the last write that did not use @log_end */
	struct auxlcd_position log_end;	/* where the log's next line goes */
	struct auxlcd_position *last;	/* @cursor or @log_end, whichever was used last */
	bool has_log;			/* a newline has set @log_end */
	u64 last_editor;		/* the file that wrote last, or 0 after any other edit */

	/* The visible cursor follows the file that switched it on, until that file is closed. */
	u64 cursor_owner;
	enum auxlcd_follows owner_follows;
	struct auxlcd_position owner_pos;	/* where @cursor_owner left off */

	struct auxlcd_glyph glyph[AUXLCD_MAX_SLOTS];
	u16 user_slots;

	unsigned int top, bottom;	/* the scrolling region, inclusive */

	struct auxlcd_marquee marquee[AUXLCD_MARQUEES];
	u32 (*marquee_text)[AUXLCD_MARQUEE_MAX];	/* for each row */

	struct auxlcd_pixels *pixels;	/* NULL on a character module, and on a page */
	u8 *framebuffer;		/* where programs draw @pixels, or NULL */

	enum auxlcd_encoding encoding;
	bool on;
	bool underline;
	bool blink;
	bool one_line;			/* ESC [ L n: rows 1 and 3 are hidden */
	bool wrap;
	bool scroll;			/* a newline in the last row scrolls at once */
	bool log;			/* log mode: as @scroll, but only when more text comes */
	bool insert;
	bool inverse;
	bool line_drawing[2];		/* in the character sets G0 and G1 */

	struct auxlcd_hold hold;
};

static inline u32 *auxlcd_cell_at(struct auxlcd_layer *layer, unsigned int x, unsigned int y)
{
	return &layer->grid.cell[y * layer->caps->columns + x];
}

static inline bool auxlcd_layer_has_region(const struct auxlcd_layer *layer)
{
	return layer->bottom - layer->top + 1 < layer->caps->rows;
}

static inline bool auxlcd_layer_scrolls(const struct auxlcd_layer *layer)
{
	return layer->scroll || layer->log || auxlcd_layer_has_region(layer);
}

void auxlcd_layer_init(struct auxlcd_layer *layer, struct auxlcd_display *display,
		       struct auxlcd_pixels *pixels, u32 marquee_text[][AUXLCD_MARQUEE_MAX]);
void auxlcd_layer_set(struct auxlcd_layer *layer, unsigned int x, unsigned int y, u32 cell);
void auxlcd_layer_forget_log(struct auxlcd_layer *layer);
void auxlcd_layer_scroll(struct auxlcd_layer *layer, unsigned int top, int up);
void auxlcd_layer_slide(struct auxlcd_layer *layer, unsigned int first, unsigned int y, int left);
void auxlcd_layer_reset(struct auxlcd_layer *layer);
void auxlcd_layer_clear(struct auxlcd_layer *layer);
void auxlcd_layer_erase(struct auxlcd_layer *layer, unsigned int y, unsigned int from,
			unsigned int to);
void auxlcd_layer_shift(struct auxlcd_layer *layer, bool left);
void auxlcd_layer_define(struct auxlcd_layer *layer, unsigned int slot, const u8 *rows,
			 unsigned int count);
void auxlcd_layer_hbar(struct auxlcd_layer *layer, unsigned int x, unsigned int y,
		       unsigned int length);
void auxlcd_layer_vbar(struct auxlcd_layer *layer, unsigned int x, unsigned int height, u32 kind);
void auxlcd_layer_marquee(struct auxlcd_layer *layer, unsigned int x, unsigned int y,
			  const u32 *cells, unsigned int length);
void auxlcd_layer_draw_marquee(struct auxlcd_layer *layer, const struct auxlcd_marquee *m);
bool auxlcd_layer_has_new_pixels(const struct auxlcd_layer *layer);
void auxlcd_layer_paint(struct auxlcd_layer *layer, size_t start, size_t end);
void auxlcd_layer_clear_framebuffer(struct auxlcd_layer *layer);
int auxlcd_layer_view(const struct auxlcd_layer *layer, u32 *cells);

#endif
