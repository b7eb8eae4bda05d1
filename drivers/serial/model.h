/* SPDX-License-Identifier: GPL-2.0-only */
/* The table of the RS232 models. The auxlcd command is built with it too. */
#ifndef AUXLCD_SERIAL_MODEL_H
#define AUXLCD_SERIAL_MODEL_H

#include "../include/frame.h"

/* The Gi Far modules have five keys. Other makers' versions have a sixth. */
#define AUXLCD_DEFAULT_KEYS	6

struct auxlcd_rate {
	u32 speed;
	u8 code;	/* the argument of AUXLCD_OP_SPEED for this rate */
};

/**
 * struct auxlcd_geometry - a size that a model comes in
 * @columns: characters in a row
 * @rows: rows of characters
 * @opcode: the command that selects it, or 0
 * @model_number: the reply to the model query for which this size is the safe choice, or 0
 * @may_be_wider: the module may have one more column
 */
struct auxlcd_geometry {
	u8 columns;
	u8 rows;
	u8 opcode;
	u16 model_number;
	bool may_be_wider;
};

/**
 * struct auxlcd_serial_model - all that sets one model apart
 * @name: as in its compatible
 * @caps: what it can show; the columns and rows are those of its geometry
 * @geometries: its sizes, with the default first and an empty entry last
 * @rates: its rates, with the factory's first and an empty entry last
 * @rom: its default character ROM
 * @roms: a bit for each ROM that a property may name instead
 * @max_light: its highest brightness
 * @max_contrast: its highest contrast, or 0 if it has no such command
 * @settings_size: the bytes that it can store
 * @word_padding: the dummy bytes after the data in AUXLCD_OP_SAVE_WORD
 * @keycodes: the keys that send A, B and so on
 * @glyph_in_columns: a glyph is sent as six columns, and not as eight rows
 * @glyph_moves_position: defining a glyph may move the cursor position
 * @glyphs_stick: a cell may keep its old pixels when its glyph is redefined
 * @erase_takes_height: the command that erases a vertical bar has the height as an argument
 * @has_scroll: it has a mode that scrolls, which has to be switched off
 * @has_logo: its start-up screen is a copy of its pixels, and not text that is sent to it
 */
struct auxlcd_serial_model {
	const char *name;
	struct auxlcd_caps caps;
	struct auxlcd_geometry geometries[6];
	struct auxlcd_rate rates[8];
	enum auxlcd_rom rom;
	unsigned int roms;
	u8 max_light;
	u8 max_contrast;
	u8 settings_size;
	u8 word_padding;
	u16 keycodes[AUXLCD_DEFAULT_KEYS];
	bool glyph_in_columns;
	bool glyph_moves_position;
	bool glyphs_stick;
	bool erase_takes_height;
	bool has_scroll;
	bool has_logo;
};

/* The table ends with an entry whose name is NULL. */
extern const struct auxlcd_serial_model auxlcd_serial_models[];

/* Set a tty's ws_ypixel to this to have the line discipline keep the start-up screen. */
#define AUXLCD_WINDOW_KEEPS_STARTUP	1

/* Room for the text of auxlcd_list_rates() or auxlcd_list_geometries(). */
#define AUXLCD_LIST_SIZE	80

const struct auxlcd_serial_model *auxlcd_find_model(const char *name);
const struct auxlcd_serial_model *auxlcd_identify_model(int model_number,
							const struct auxlcd_geometry **geometry);
const struct auxlcd_rate *auxlcd_find_rate(const struct auxlcd_serial_model *model, u32 speed);
const struct auxlcd_geometry *auxlcd_find_geometry(const struct auxlcd_serial_model *model,
						   unsigned int columns, unsigned int rows);
const char *auxlcd_list_rates(const struct auxlcd_serial_model *model, char *text);
const char *auxlcd_list_geometries(const struct auxlcd_serial_model *model, char *text);

#endif
