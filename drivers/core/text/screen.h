/* SPDX-License-Identifier: GPL-2.0-only */
/* The wanted screen and the operations on it. No I/O and no locking. */
#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include "../../include/frame.h"
#include "cell.h"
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
struct auxlcd_pen {
	unsigned int x, y;
	bool scroll_is_owed;		/* log mode: a newline waits for the next text */
	bool is_after_text;		/* and not after a move or a newline */
	bool is_after_label;		/* text beside the log, even if a newline ended it */
	u8 fresh_bars;			/* the rows in which a newline spares bars */
};

struct auxlcd_writer;

/* What all writers share. What is one writer's own is in its &struct auxlcd_writer. */
struct auxlcd_screen {
	const struct auxlcd_caps *caps;
	struct auxlcd_grid grid;
	unsigned int saved_x, saved_y;
	unsigned int shift;		/* of the display, to the left */

	struct auxlcd_pen cursor;	/* where the last write ended, unless that was ... */
	struct auxlcd_pen tail;		/* ... at the end of the log */
	struct auxlcd_pen *last;	/* which of the two */
	bool has_log;			/* a line has ended at @tail */
	const struct auxlcd_writer *cursor_owner;	/* showed the cursor, and is still open */
	const struct auxlcd_pen *owners_pen;		/* NULL if it follows the last write */
	const struct auxlcd_writer *last_editor;	/* NULL after any other edit */

	struct auxlcd_glyph glyph[AUXLCD_MAX_SLOTS];
	u16 user_slots;

	unsigned int top, bottom;	/* the rows that scroll */

	struct auxlcd_marquee marquee[AUXLCD_MARQUEES];
	u32 (*marquee_text)[AUXLCD_MARQUEE_MAX];	/* for each row */

	struct auxlcd_pixels *pixels;	/* NULL on a character module */

	enum auxlcd_rom rom;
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
	bool light;

	/* More is to come, so the worker waits a little. */
	bool just_cleared;
	bool synchronized;

	/* Requests, which whoever carries them out clears. */
	bool flash;
	bool relight;
	bool refresh;
};

static inline u32 *auxlcd_cell_at(struct auxlcd_screen *s, unsigned int x, unsigned int y)
{
	return &s->grid.cell[y * s->caps->columns + x];
}

static inline bool auxlcd_screen_has_region(const struct auxlcd_screen *s)
{
	return s->bottom - s->top + 1 < s->caps->rows;
}

static inline bool auxlcd_screen_scrolls(const struct auxlcd_screen *s)
{
	return s->scroll || s->log || auxlcd_screen_has_region(s);
}

void auxlcd_screen_init(struct auxlcd_screen *s, const struct auxlcd_caps *caps,
			enum auxlcd_rom rom, struct auxlcd_pixels *pixels,
			u32 marquee_text[][AUXLCD_MARQUEE_MAX]);
void auxlcd_screen_set(struct auxlcd_screen *s, unsigned int x, unsigned int y, u32 cell);
void auxlcd_screen_forget_log(struct auxlcd_screen *s);
void auxlcd_screen_scroll(struct auxlcd_screen *s, unsigned int top, int up);
void auxlcd_screen_slide(struct auxlcd_screen *s, unsigned int first, unsigned int y, int left);
void auxlcd_screen_reset(struct auxlcd_screen *s);
void auxlcd_screen_clear(struct auxlcd_screen *s);
void auxlcd_screen_erase(struct auxlcd_screen *s, unsigned int y, unsigned int from,
			 unsigned int to);
void auxlcd_screen_shift(struct auxlcd_screen *s, bool left);
void auxlcd_screen_define(struct auxlcd_screen *s, unsigned int slot, const u8 *rows,
			  unsigned int count);
void auxlcd_screen_hbar(struct auxlcd_screen *s, unsigned int x, unsigned int y,
			unsigned int length);
void auxlcd_screen_vbar(struct auxlcd_screen *s, unsigned int x, unsigned int height, u32 kind);
void auxlcd_screen_marquee(struct auxlcd_screen *s, unsigned int x, unsigned int y,
			   const u32 *cells, unsigned int length);
void auxlcd_screen_draw_marquee(struct auxlcd_screen *s, const struct auxlcd_marquee *m);
void auxlcd_screen_paint(struct auxlcd_screen *s, const u8 *image, const u8 *area);
int auxlcd_screen_view(const struct auxlcd_screen *s, u32 *cells);

#endif
