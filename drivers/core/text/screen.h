/* SPDX-License-Identifier: GPL-2.0-only */
/* The wanted screen and the operations on it. No I/O and no locking. */
#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include "../../include/frame.h"
#include "cell.h"

/* Coordinates and lengths saturate here, far off any glass. */
#define AUXLCD_FAR		9999

enum auxlcd_encoding {
	AUXLCD_UTF8,
	AUXLCD_RAW,
	AUXLCD_ENCODING_COUNT
};

extern const char *const auxlcd_encoding_names[AUXLCD_ENCODING_COUNT];

/* The cursor may be off the glass; text written there is dropped. */
struct auxlcd_page {
	u32 cell[AUXLCD_MAX_CELLS];
	unsigned int x, y;
};

struct auxlcd_screen {
	const struct auxlcd_caps *caps;
	struct auxlcd_page page;
	unsigned int saved_x, saved_y;
	unsigned int shift;		/* of the display, to the left */

	struct auxlcd_glyph glyph[AUXLCD_MAX_SLOTS];
	u16 user_slots;

	u32 line[AUXLCD_MAX_COLUMNS];	/* linedisp's text, over ... */
	int line_row;			/* ... this row, or -1 */

	struct auxlcd_pixels *pixels;	/* NULL on a character module */

	enum auxlcd_rom rom;
	enum auxlcd_encoding encoding;
	bool on;
	bool underline;
	bool blink;
	bool one_line;
	bool wrap;
	bool scroll;
	bool inverse;
	bool light;

	/* Requests, which whoever carries them out clears. */
	bool flash;
	bool refresh;

	/* Counts edits, so that a writer can tell whether another came between. */
	unsigned long edits;
};

void auxlcd_screen_init(struct auxlcd_screen *s, const struct auxlcd_caps *caps,
			enum auxlcd_rom rom, struct auxlcd_pixels *pixels);
void auxlcd_screen_reset(struct auxlcd_screen *s);
void auxlcd_screen_clear(struct auxlcd_screen *s);
void auxlcd_screen_erase(struct auxlcd_screen *s, unsigned int y, unsigned int from,
			 unsigned int to);
int auxlcd_screen_put(struct auxlcd_screen *s, u32 cell);
void auxlcd_screen_newline(struct auxlcd_screen *s);
void auxlcd_screen_left(struct auxlcd_screen *s);
void auxlcd_screen_shift(struct auxlcd_screen *s, bool left);
void auxlcd_screen_define(struct auxlcd_screen *s, unsigned int slot, const u8 *rows,
			  unsigned int count);
void auxlcd_screen_hbar(struct auxlcd_screen *s, unsigned int x, unsigned int y,
			unsigned int length);
void auxlcd_screen_vbar(struct auxlcd_screen *s, unsigned int x, unsigned int height, u32 kind);
void auxlcd_screen_line(struct auxlcd_screen *s, int row, const u32 *cells);
void auxlcd_screen_paint(struct auxlcd_screen *s, const u8 *image, const u8 *area);
int auxlcd_screen_view(const struct auxlcd_screen *s, u32 *cells);

#endif
