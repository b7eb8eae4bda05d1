/* SPDX-License-Identifier: GPL-2.0-only */
/* Which character each code of a character ROM shows. */
#ifndef AUXLCD_ROM_H
#define AUXLCD_ROM_H

#include "../../include/frame.h"

extern const char *const auxlcd_rom_names[AUXLCD_ROM_COUNT];

u32 auxlcd_rom_char(enum auxlcd_rom rom, u8 code);
int auxlcd_rom_code(enum auxlcd_rom rom, u32 c);

#endif
