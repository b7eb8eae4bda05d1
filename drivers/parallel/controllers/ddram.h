/* SPDX-License-Identifier: GPL-2.0-only */
/* Where a cell lives in the controller's display memory. No I/O. */
#ifndef AUXLCD_PARALLEL_DDRAM_H
#define AUXLCD_PARALLEL_DDRAM_H

#include <linux/types.h>

struct auxlcd_layout {
	u8 columns;
	u8 rows;
	bool split;	/* one row, wired as two lines of half the width */
	bool halves;	/* rows 2 and 3 have a controller of their own */
};

bool auxlcd_layout_is_valid(const struct auxlcd_layout *layout);
bool auxlcd_layout_has_two_lines(const struct auxlcd_layout *layout);
unsigned int auxlcd_ddram_chip(const struct auxlcd_layout *layout, unsigned int cell);
u8 auxlcd_ddram_address(const struct auxlcd_layout *layout, unsigned int cell);
u8 auxlcd_ddram_next(const struct auxlcd_layout *layout, u8 address);
unsigned int auxlcd_ddram_nth_cell(const struct auxlcd_layout *layout, unsigned int n);

#endif
