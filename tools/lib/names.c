// SPDX-License-Identifier: GPL-2.0-only
/* The names that the drivers know. A test holds these lists to theirs. */

#include "names.h"

static const char *const modules[] = {
	"lcd0802", "lcd1601", "lcd1602", "lcd1604", "lcd2002", "lcd2004", "lcd4002", "lcd4004",
	"gfc2002p", "gfoc1602d", "vc2041",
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
	[WAVESHARE_DIMMABLE] = { "waveshare-dimmable", NATIVE, "lcd1602", 0x6b, "a plain white" },
	[DFROBOT_SN3193] = { "dfrobot-sn3193", NATIVE, "lcd1602", 0x6b, "a coloured" },
};

bool comes_as(const struct kind *kind, const char *module)
{
	return !kind || !kind->sizes || strstr(kind->sizes, module);
}

/* @name has room for NAME_SIZE. @kind may be NULL. */
void join_name(char *name, const char *module, const struct kind *kind)
{
	if (kind && kind->light)
		copy_string(name, NAME_SIZE, kind->name);
	else if (kind)
		snprintf(name, NAME_SIZE, "%.10s-%.10s", module, kind->name);
	else
		copy_string(name, NAME_SIZE, module);
}

/* @kind becomes NULL for a name without a dash. Return: whether it is a name at all. */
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

bool is_backpack_name(const char *name)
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

/* The higher ones are a PCF8574A's. */
bool can_be_at(enum chip chip, int address)
{
	if (chip == NATIVE)
		return address == NATIVE_ADDRESS;

	return (address & ~7) == 0x20 || (chip == PCF8574 && (address & ~7) == 0x38);
}
