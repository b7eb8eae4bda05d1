/* SPDX-License-Identifier: GPL-2.0-only */
/* How many cells text takes, by the driver's own rules. */
#ifndef TOOLS_CELLS_H
#define TOOLS_CELLS_H

#include "grid.h"

#include "../../drivers/core/text/unicode.h"

struct cell_counter {
	bool has_kana;			/* the display's ROM has katakana */
	enum auxlcd_cluster cluster;
};

void start_counting(struct cell_counter *counter, const struct display *display);
unsigned int cells_of(struct cell_counter *counter, wchar_t c);
unsigned int text_cells(struct cell_counter counter, const char *text);

#endif
