/* SPDX-License-Identifier: GPL-2.0-only */
/* Compare a module's memory with the record of it. */
#ifndef AUXLCD_PARALLEL_COMPARE_H
#define AUXLCD_PARALLEL_COMPARE_H

#include "../include/frame.h"

struct auxlcd_parallel;

/* An item is a cell, or after the last cell a glyph. */
struct auxlcd_compare {
	unsigned int items_left;
	int suspect;			/* the item that was last found wrong, or AUXLCD_UNKNOWN */
	u16 checked[AUXLCD_MAX_CELLS];	/* the codes on the glass at the last check */
};

void auxlcd_compare_begin(struct auxlcd_parallel *par);
bool auxlcd_compare_more(struct auxlcd_parallel *par);
bool auxlcd_compare_suspect(struct auxlcd_parallel *par);
bool auxlcd_compare_sample(struct auxlcd_parallel *par);

#endif
