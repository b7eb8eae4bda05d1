/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core hands to a backend: a screen in the module's own terms. */
#ifndef AUXLCD_FRAME_H
#define AUXLCD_FRAME_H

#include <linux/bits.h>
#include <linux/types.h>

#define AUXLCD_MAX_COLUMNS	40
#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_CELLS	160
#define AUXLCD_MAX_SLOTS	16
#define AUXLCD_CELL_HEIGHT	8
#define AUXLCD_GLYPH_WIDTH	6

/* A picture is divided into bands, each of eight rows of pixels. */
#define AUXLCD_PIXEL_COLUMNS	128
#define AUXLCD_PIXEL_BANDS	4
/* A framebuffer is rows of bits from the top, with the leftmost pixel in the MSB. */
#define AUXLCD_FRAMEBUFFER_SIZE	(AUXLCD_PIXEL_COLUMNS * AUXLCD_PIXEL_BANDS)

/* A code says what one cell shows: a kind, a value and flags. */
#define AUXLCD_CODE_VALUE	0x00ff
#define AUXLCD_CODE_KIND	0x0700
#define AUXLCD_CODE_ROM		0x0000	/* value: ROM code */
#define AUXLCD_CODE_SLOT	0x0100	/* value: glyph slot, from 0 */
#define AUXLCD_CODE_HBAR	0x0200	/* value: pixels filled from the left */
#define AUXLCD_CODE_THICK	0x0300	/* value: pixels filled from the bottom */
#define AUXLCD_CODE_THIN	0x0400	/* as THICK, but two pixels wide */
#define AUXLCD_CODE_KEEP	0x0500	/* not in a shadow: leave this cell as it is */
#define AUXLCD_CODE_INVERSE	0x0800
#define AUXLCD_CODE_STALE	0x8000	/* only in a shadow: must be sent again */
#define AUXLCD_CODE_BLANK	' '

/* In rows[0]: the pixels are unknown, and come from the module's own memory. */
#define AUXLCD_GLYPH_STORED	0x80

/* A glyph's rows, from the top. Bit 5 is the left column, and bit 0 the sixth, if any. */
struct auxlcd_glyph {
	u8 rows[AUXLCD_CELL_HEIGHT];
};

/*
 * A picture over the text. A byte is a column of eight pixels, LSB on top.
 * Where the mask is clear, the text shows.
 */
struct auxlcd_pixels {
	u8 value[AUXLCD_PIXEL_BANDS][AUXLCD_PIXEL_COLUMNS];
	u8 mask[AUXLCD_PIXEL_BANDS][AUXLCD_PIXEL_COLUMNS];
};

enum auxlcd_rom {
	AUXLCD_ROM_A00,
	AUXLCD_ROM_WE1,
	AUXLCD_ROM_CYR,
	AUXLCD_ROM_0B,
	AUXLCD_ROM_A02,
	AUXLCD_ROM_ASCII,
	AUXLCD_ROM_UNKNOWN,
	AUXLCD_ROM_ST7032,
	AUXLCD_ROM_COUNT
};

#define AUXLCD_ROMS_ALL		GENMASK(AUXLCD_ROM_COUNT - 1, 0)

static inline bool auxlcd_rom_has_kana(enum auxlcd_rom rom)
{
	return rom == AUXLCD_ROM_A00 || rom == AUXLCD_ROM_ST7032;
}

enum auxlcd_bars {
	AUXLCD_BARS_NONE,
	/*
	 * The module's bar commands draw one kind of bar at a time, overwrite all the glyph slots,
	 * and blank the cells beyond a bar.
	 */
	AUXLCD_BARS_IN_SLOTS,
	AUXLCD_BARS_IN_PIXELS,
};

/**
 * struct auxlcd_caps - what a module can show; the core emulates the rest
 * @columns: cells in a row
 * @rows: rows of cells
 * @cell_width: pixels across a cell
 * @slots: the number of user-definable glyphs (CGRAM characters)
 * @bars: how the module's bar commands work, if it has any
 * @inverse: the module has inverse text
 * @blink: the module has a blinking block cursor; if not, it must have @inverse
 * @display_off: the module can go dark and keep its text
 * @pixels: the module can show a &struct auxlcd_pixels
 * @halves: rows 2 and 3 have a controller of their own
 * @printable: whether a ROM code can be sent; NULL if all can
 */
struct auxlcd_caps {
	u8 columns;
	u8 rows;
	u8 cell_width;
	u8 slots;
	enum auxlcd_bars bars;
	bool inverse;
	bool blink;
	bool display_off;
	bool pixels;
	bool halves;
	bool (*printable)(u8 code);
};

/**
 * struct auxlcd_frame - everything that the module should show
 * @code: the cells, row after row
 * @glyph: the contents of the slots
 * @shown_slots: the slots that @code refers to
 * @cursor: the cursor's cell, if @underline or @blink is set
 * @underline: show the underline cursor
 * @blink: show the blinking cursor
 * @on: the display is on
 * @idle: the idle time-out has expired, so darken the screen even if @on is set
 * @light: backlight level, 0 for off
 * @rom: the ROM that @code assumes
 * @pixels: the picture, on a module that has pixels
 * @denied_slot: private to the core: for each cell, the character that got no slot, or 0
 */
struct auxlcd_frame {
	u16 code[AUXLCD_MAX_CELLS];
	struct auxlcd_glyph glyph[AUXLCD_MAX_SLOTS];
	u16 shown_slots;
	u8 cursor;
	bool underline;
	bool blink;
	bool on;
	bool idle;
	u8 light;
	enum auxlcd_rom rom;
	struct auxlcd_pixels *pixels;
	u16 denied_slot[AUXLCD_MAX_CELLS];
};

static inline unsigned int auxlcd_cell_count(const struct auxlcd_caps *caps)
{
	return caps->columns * caps->rows;
}

static inline u16 auxlcd_code_kind(u16 code)
{
	return code & AUXLCD_CODE_KIND;
}

static inline u8 auxlcd_code_value(u16 code)
{
	return code & AUXLCD_CODE_VALUE;
}

static inline bool auxlcd_code_is_vbar(u16 code)
{
	return auxlcd_code_kind(code) == AUXLCD_CODE_THICK ||
	       auxlcd_code_kind(code) == AUXLCD_CODE_THIN;
}

static inline bool auxlcd_code_is_bar(u16 code)
{
	return auxlcd_code_kind(code) == AUXLCD_CODE_HBAR || auxlcd_code_is_vbar(code);
}

#endif
