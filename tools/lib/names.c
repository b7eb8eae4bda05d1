// SPDX-License-Identifier: GPL-2.0-only
/* The I2C device names that the drivers accept. A test checks these lists against the drivers'. */

#include <ctype.h>

#include "names.h"

static const char *const modules[] = {
	"lcd0802", "lcd1601", "lcd1602", "lcd1604", "lcd2002", "lcd2004", "lcd2402", "lcd4002",
	"lcd4004", "gfc2002p", "gfoc1602d", "vc2041",
};

const struct kind kinds[KINDS] = {
	[COMMON] = { "pcf8574", PCF8574 },
	[LCM1602] = { "lcm1602", PCF8574 },
	[MJKDZ] = { "mjkdz", PCF8574 },
	[ADAFRUIT] = { "mcp23008", MCP23008 },
	[WS0010] = { "ws0010", PCF8574, "lcd1602 lcd2002 lcd2004" },
	[PLATE] = { "mcp23017", MCP23017, "lcd1602" },
	[AIP31068] = { "aip31068", NATIVE, "lcd1602" },
	[ST7032] = { "st7032", NATIVE, "lcd0802 lcd1602" },
	[ST7032_5V] = { "st7032-5v", NATIVE, "lcd0802 lcd1602" },
	[GROVE_RGB] = { "grove-rgb", NATIVE, "lcd1602", 0x62, "a coloured" },
	[GROVE_RGB_V5] = { "grove-rgb-v5", NATIVE, "lcd1602", 0x30, "a coloured" },
	[WAVESHARE_RGB] = { "waveshare-rgb", NATIVE, "lcd1602", 0x60, "a coloured" },
	[WAVESHARE_DIMMABLE] = { "waveshare-dimmable", NATIVE, "lcd1602", CHARGER_ADDRESS,
				 "Waveshare's name on it, and a white" },
	[DFROBOT_WHITE] = { "dfrobot-white", NATIVE, "lcd1602", CHARGER_ADDRESS, "a plain white" },
	[DFROBOT_SN3193] = { "dfrobot-sn3193", NATIVE, "lcd1602", CHARGER_ADDRESS, "a coloured" },
	[DFROBOT_RGB_V2] = { "dfrobot-rgb-v2", NATIVE, "lcd1602", 0x2d, "a coloured" },
};

/* Return: whether a board of this @kind, which may be NULL, is made with @module. */
bool comes_as(const struct kind *kind, const char *module)
{
	return !kind || !kind->sizes || strstr(kind->sizes, module);
}

/* Build a device name such as lcd1602-mjkdz in @name, of NAME_SIZE bytes. @kind may be NULL. */
void join_name(char *name, const char *module, const struct kind *kind)
{
	if (kind && kind->light)
		copy_string(name, NAME_SIZE, kind->name);
	else if (kind)
		snprintf(name, NAME_SIZE, "%.10s-%.10s", module, kind->name);
	else
		copy_string(name, NAME_SIZE, module);
}

/*
 * Split a device name into its module and its kind, which is NULL for a bare name such as lcd1602.
 * Return: whether the drivers accept the name.
 */
bool split_name(const char *name, char *module, const struct kind **kind)
{
	const struct kind *candidate;
	char known[NAME_SIZE];
	size_t i, j;

	for (i = 0; i < ARRAY_SIZE(modules); i++) {
		for (j = 0; j <= KINDS; j++) {
			candidate = j < KINDS ? &kinds[j] : NULL;
			join_name(known, modules[i], candidate);
			if (strcmp(name, known) || !comes_as(candidate, modules[i]))
				continue;

			copy_string(module, NAME_SIZE, modules[i]);
			*kind = candidate;
			return true;
		}
	}

	return false;
}

/*
 * Return: the device name that @word stands for: lcd1602-mjkdz for 16x2-mjkdz, or lcd1602 for
 * LCD1602.
 */
const char *plain_name(const char *word)
{
	char *at, *rest = xasprintf("%s", word), *first;
	unsigned int columns, rows;

	for (at = rest; *at; at++)
		*at = tolower((unsigned char)*at);
	word = xasprintf("%s", rest);
	first = strsep(&rest, "-");
	if (!read_size(first + (strncmp(first, "lcd", 3) ? 0 : 3), &columns, &rows))
		return word;

	return xasprintf("lcd%02u%02u%s%s", columns, rows, rest ? "-" : "", rest ?: "");
}

/* Return: whether the drivers accept the I2C device name @name, of a backpack or a NATIVE chip. */
bool is_i2c_name(const char *name)
{
	const struct kind *kind;
	char module[NAME_SIZE];

	return split_name(name, module, &kind);
}

void print_names(void)
{
	char name[NAME_SIZE];
	size_t i, j;

	for (i = 0; i < ARRAY_SIZE(modules); i++) {
		puts(modules[i]);
		for (j = 0; j < KINDS; j++) {
			join_name(name, modules[i], &kinds[j]);
			if (comes_as(&kinds[j], modules[i]))
				puts(name);
		}
	}
}

const char *chip_name(enum chip chip)
{
	static const char *const names[] = {
		"a PCF8574", "an MCP23008", "an MCP23017", "an AiP31068 or ST7032"
	};

	return names[chip];
}

/*
 * Return: whether @chip can have @address. An expander has 0x20 to 0x27; a PCF8574A 0x38 to 0x3f.
 */
bool can_be_at(enum chip chip, int address)
{
	if (chip == NATIVE)
		return address == NATIVE_ADDRESS;

	return (address & ~7) == 0x20 || (chip == PCF8574 && (address & ~7) == 0x38);
}
