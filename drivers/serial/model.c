// SPDX-License-Identifier: GPL-2.0-only
/* The table of the RS232 models. The auxlcd command is built with it too. */

#include <linux/input.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "model.h"
#include "opcodes.h"

/* Codes below 20H are glyph slots or undocumented, and FE and FD frame a command. */
static bool is_text_code(u8 code)
{
	return code >= ' ' && code != AUXLCD_WIRE_START && code != AUXLCD_WIRE_END;
}

static bool is_ascii_code(u8 code)
{
	return code >= ' ' && code <= '~';
}

/* The line discipline is given a model by its index here, so add a new model at the end. */
const struct auxlcd_serial_model auxlcd_serial_models[] = {
	{
		.name = "gfr2002pb",
		.caps = {
			.cell_width = 5,
			.slots = 8,
			.bars = AUXLCD_BARS_IN_SLOTS,
			.blink = true,
			.printable = is_text_code,
		},
		.geometries = {
			{ 20, 2, 0x35 }, { 8, 2, 0x37 }, { 12, 2, 0x36 }, { 16, 2, 0x34 },
			{ 20, 4, 0x38 },
		},
		.rates = {
			{ 19200, 3 }, { 9600, 4 }, { 115200, 0 }, { 57600, 1 }, { 38400, 2 },
			{ 4800, 5 }, { 2400, 6 },
		},
		.rom = AUXLCD_ROM_UNKNOWN,
		.roms = AUXLCD_ROMS_ALL,
		.max_light = 8,
		.settings_size = 4,
		.keycodes = { KEY_UP, KEY_LEFT, KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_ESC },
		/* Its controller has one address counter for text and glyphs. */
		.glyph_moves_position = true,
	}, {
		.name = "gfr128032ca",
		.caps = {
			.cell_width = 6,
			.slots = 16,
			.bars = AUXLCD_BARS_IN_PIXELS,
			.inverse = true,
			.pixels = true,
			.printable = is_ascii_code,
		},
		/*
		 * 5.1.1: the reply to the model query is the size in pixels. Datasheets before
		 * revision D give 122x32, so a module that answers 7a20 may have 122 columns or
		 * 128.
		 */
		.geometries = {
			{ 21, 4, .model_number = 0x8020 },
			{ 20, 4, .model_number = 0x7a20, .may_be_wider = true },
		},
		.rates = { { 19200, 0x0f }, { 9600, 0x20 } },
		.rom = AUXLCD_ROM_ASCII,
		.roms = BIT(AUXLCD_ROM_ASCII),
		.max_light = 7,
		.max_contrast = 0x1c,
		.settings_size = 32,
		.word_padding = 2,
		.keycodes = { KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_ENTER, KEY_ESC },
		.glyph_in_columns = true,
		.glyphs_stick = true,
		.erase_takes_height = true,
		.has_scroll = true,
		.has_logo = true,
	},
	{ }
};

const struct auxlcd_serial_model *auxlcd_find_model(const char *name)
{
	const struct auxlcd_serial_model *model;

	for (model = auxlcd_serial_models; model->name; model++)
		if (!strcmp(model->name, name))
			return model;

	return NULL;
}

/*
 * Return: the model that is known to reply with @model_number, or NULL. @geometry is set to the
 * size that suits the reply. The GFR2002PB's reply is not documented, so it is never identified.
 */
const struct auxlcd_serial_model *auxlcd_identify_model(int model_number,
							const struct auxlcd_geometry **geometry)
{
	const struct auxlcd_serial_model *model;
	const struct auxlcd_geometry *size;

	for (model = auxlcd_serial_models; model->name; model++) {
		for (size = model->geometries; size->columns; size++) {
			if (size->model_number && size->model_number == model_number) {
				*geometry = size;
				return model;
			}
		}
	}

	return NULL;
}

const struct auxlcd_rate *auxlcd_find_rate(const struct auxlcd_serial_model *model, u32 speed)
{
	const struct auxlcd_rate *rate;

	for (rate = model->rates; rate->speed; rate++)
		if (rate->speed == speed)
			return rate;

	return NULL;
}

const struct auxlcd_geometry *auxlcd_find_geometry(const struct auxlcd_serial_model *model,
						   unsigned int columns, unsigned int rows)
{
	const struct auxlcd_geometry *geometry;

	for (geometry = model->geometries; geometry->columns; geometry++)
		if (geometry->columns == columns && geometry->rows == rows)
			return geometry;

	return NULL;
}

static const char *list_separator(bool is_first, bool is_last)
{
	if (is_first)
		return "";

	return is_last ? " or " : ", ";
}

/* Return: @text, which now has the model's rates for a message, as in "19200 or 9600". */
const char *auxlcd_list_rates(const struct auxlcd_serial_model *model, char *text)
{
	const struct auxlcd_rate *rate;
	size_t length = 0;

	for (rate = model->rates; rate->speed; rate++)
		length += snprintf(text + length, AUXLCD_LIST_SIZE - length, "%s%u",
				   list_separator(!length, !rate[1].speed), rate->speed);

	return text;
}

/* Return: @text, which now has the model's sizes for a message, as in "21x4 or 20x4". */
const char *auxlcd_list_geometries(const struct auxlcd_serial_model *model, char *text)
{
	const struct auxlcd_geometry *size;
	size_t length = 0;

	for (size = model->geometries; size->columns; size++)
		length += snprintf(text + length, AUXLCD_LIST_SIZE - length, "%s%ux%u",
				   list_separator(!length, !size[1].columns), size->columns,
				   size->rows);

	return text;
}
