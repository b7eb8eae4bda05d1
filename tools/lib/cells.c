// SPDX-License-Identifier: GPL-2.0-only
/* How many cells text takes, by the driver's own rules. */

#include <stdlib.h>

#include "cells.h"
#include "text.h"

/*
 * Initialise @counter for the display's ROM. With --size there is no real display, so assume the
 * commonest ROM, A00.
 */
void start_counting(struct cell_counter *counter, const struct display *display)
{
	char name[16] = "a00";
	enum auxlcd_rom rom;

	if (*display->sys)
		read_file(name, sizeof(name), "%s/rom", display->sys);

	*counter = (struct cell_counter){ };
	for (rom = 0; rom < AUXLCD_ROM_COUNT; rom++)
		if (!strcmp(name, auxlcd_rom_names[rom]))
			counter->has_kana = auxlcd_rom_has_kana(rom);
}

/* Return: the number of cells that @c adds: 0 for a combining accent, 2 for a voiced kana. */
unsigned int cells_of(struct cell_counter *counter, wchar_t c)
{
	u32 cells[AUXLCD_CELLS_PER_CHAR];

	return auxlcd_unicode_cells(&counter->cluster, c, counter->has_kana, NULL, cells);
}

unsigned int text_cells(struct cell_counter counter, const char *text)
{
	wchar_t *at, *wide = to_wide(text);
	unsigned int count = 0;

	for (at = wide; *at; at++)
		count += cells_of(&counter, *at);
	free(wide);

	return count;
}
