// SPDX-License-Identifier: GPL-2.0-only
/* What sets the RS232 modules apart. */

#include <linux/input.h>

#include "model.h"
#include "wire.h"

/* Codes below 20H are glyph slots or undocumented; two codes frame a command. */
static bool text_printable(u8 code)
{
	return code >= ' ' && code != AUXLCD_WIRE_START && code != AUXLCD_WIRE_END;
}

static bool graphic_printable(u8 code)
{
	return code >= ' ' && code <= '~';
}

static const struct auxlcd_geometry text_geometries[] = {
	{ 20, 2, 0x35 }, { 16, 2, 0x34 }, { 12, 2, 0x36 }, { 8, 2, 0x37 }, { 20, 4, 0x38 }, { }
};

static const struct auxlcd_rate text_rates[] = {
	{ 19200, 3 }, { 9600, 4 }, { 115200, 0 }, { 57600, 1 }, { 38400, 2 }, { 4800, 5 },
	{ 2400, 6 }, { }
};

const struct auxlcd_serial_model auxlcd_gfr2002pb = {
	.name = "gfr2002pb",
	.caps = {
		.columns = 20,
		.rows = 2,
		.cell_width = 5,
		.slots = 8,
		.bars = AUXLCD_BARS_IN_SLOTS,
		.blink = true,
		.printable = text_printable,
	},
	.geometries = text_geometries,
	.geometry_names = "8x2, 12x2, 16x2, 20x2 or 20x4",
	.rates = text_rates,
	.rate_names = "2400, 4800, 9600, 19200, 38400, 57600 or 115200",
	.rom = AUXLCD_ROM_UNKNOWN,
	.roms = AUXLCD_ROMS_ALL,
	.max_light = 8,
	.settings_size = 4,
	.keycodes = { KEY_UP, KEY_LEFT, KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_ESC },
};

/* A module that answers 7a20 may have 128 columns of pixels, or only 122. */
static const struct auxlcd_geometry graphic_geometries[] = {
	{ 21, 4 }, { 20, 4, .may_be_wider = true }, { }
};

static const struct auxlcd_rate graphic_rates[] = { { 19200, 0x0f }, { 9600, 0x20 }, { } };

const struct auxlcd_serial_model auxlcd_gfr128032ca = {
	.name = "gfr128032ca",
	.caps = {
		.columns = 21,
		.rows = 4,
		.cell_width = 6,
		.slots = 16,
		.bars = AUXLCD_BARS_IN_PIXELS,
		.inverse = true,
		.pixels = true,
		.printable = graphic_printable,
	},
	.geometries = graphic_geometries,
	.geometry_names = "20x4 or 21x4",
	.rates = graphic_rates,
	.rate_names = "9600 or 19200",
	.rom = AUXLCD_ROM_ASCII,
	.roms = BIT(AUXLCD_ROM_ASCII),
	.max_light = 7,
	.settings_size = 32,
	.keycodes = { KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_ENTER, KEY_ESC },
};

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
