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
	AUXLCD_LATIN1,			/* two more names for it */
	AUXLCD_CP1252,
	AUXLCD_ENCODING_COUNT
};

extern const char *const auxlcd_encoding_names[AUXLCD_ENCODING_COUNT];

/* A marquee for each row, and linedisp's, which lies over the grid and is not part of it. */
#define AUXLCD_LINEDISP		AUXLCD_MAX_ROWS
#define AUXLCD_MARQUEES		(AUXLCD_LINEDISP + 1)

struct auxlcd_grid {
	u32 cell[AUXLCD_MAX_CELLS];
};

/* Where text goes next. It may be off the glass, and text written there is dropped. */
struct auxlcd_position {
	unsigned int x, y;
	bool scroll_pending;		/* log mode: a newline waits for the next text */
	bool is_after_text;		/* and not after a move or a newline */
	bool is_after_label;		/* text beside the log, even if a newline ended it */
	u8 fresh_bars;			/* the rows in which a newline spares bars */
};

/* Where a file's next write begins. */
enum auxlcd_follows {
	AUXLCD_FOLLOWS_LAST,		/* it has made no move: where the last write ended */
	AUXLCD_FOLLOWS_OWN,		/* where it left off, whoever has written since */
	AUXLCD_FOLLOWS_LOG,		/* it has ended a line of the log: below the newest line */
};

struct auxlcd_display;

/* Files are known here by their numbers, of which 0 is none. */
struct auxlcd_layer {
	struct auxlcd_display *display;
	struct auxlcd_layer *below;	/* in the display's stack; NULL for the shared layer */
	bool is_alert;			/* it lies above the other pages, and is always lit */
	const struct auxlcd_caps *caps;
	struct auxlcd_grid grid;
	unsigned int saved_x, saved_y;
	unsigned int shift;		/* of the display, to the left */

	struct auxlcd_position cursor;	/* where the last write ended, unless that was ... */
	struct auxlcd_position log_end;		/* ... at the end of the log */
	struct auxlcd_position *last;	/* which of the two */
	bool has_log;			/* a line has ended at @tail */
	u64 last_editor;		/* the file that wrote last, or 0 after any other edit */

	/* The visible cursor stays with the file that has switched it on, while that is open. */
	u64 cursor_owner;
	enum auxlcd_follows owner_follows;
	struct auxlcd_position owner_pos;	/* where that file left off */

	struct auxlcd_glyph glyph[AUXLCD_MAX_SLOTS];
	u16 user_slots;

	unsigned int top, bottom;	/* the rows that scroll */

	struct auxlcd_marquee marquee[AUXLCD_MARQUEES];
	u32 (*marquee_text)[AUXLCD_MARQUEE_MAX];	/* for each row */

	struct auxlcd_pixels *pixels;	/* NULL on a character module, and on a page */
	u8 *framebuffer;		/* the memory that programs draw those in, or NULL */

	enum auxlcd_encoding encoding;
	bool on;
	bool underline;
	bool blink;
	bool one_line;
	bool wrap;
	bool scroll;
	bool log;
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
