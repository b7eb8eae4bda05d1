// SPDX-License-Identifier: GPL-2.0-only
/* The names of the character ROMs, in sysfs, in properties and in the auxlcd command. */

#include "rom.h"

const char *const auxlcd_rom_names[AUXLCD_ROM_COUNT] = {
	[AUXLCD_ROM_A00] = "a00",
	[AUXLCD_ROM_WE1] = "we1",
	[AUXLCD_ROM_CYR] = "cyr",
	[AUXLCD_ROM_0B] = "0b",
	[AUXLCD_ROM_A02] = "a02",
	[AUXLCD_ROM_ASCII] = "ascii",
	[AUXLCD_ROM_UNKNOWN] = "unknown",
	[AUXLCD_ROM_ST7032] = "st7032",
};
