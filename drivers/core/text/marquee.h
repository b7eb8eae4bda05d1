/* SPDX-License-Identifier: GPL-2.0-only */
/* Text that scrolls through part of a row, for ESC [ L M and for linedisp. */
#ifndef AUXLCD_MARQUEE_H
#define AUXLCD_MARQUEE_H

#include <linux/types.h>

#define AUXLCD_MARQUEE_MAX	250
#define AUXLCD_MARQUEE_GAP	4

struct auxlcd_marquee {
	const u32 *cell;
	unsigned int length;
	unsigned int gap;	/* blanks between its end and its start */
	unsigned int x, y;
	unsigned int position;	/* of the cell that is at @x */
	bool active;
	u64 wiped_at;		/* for whoever keeps the time; 0 while it is active */
	u64 stepped_at;		/* likewise; 0 when it has just begun */
};

bool auxlcd_marquee_scrolls(const struct auxlcd_marquee *m, unsigned int columns);
void auxlcd_marquee_rewind(struct auxlcd_marquee *m);
void auxlcd_marquee_follow(struct auxlcd_marquee *m, const u32 *cells, unsigned int length);
void auxlcd_marquee_advance(struct auxlcd_marquee *m);
void auxlcd_marquee_draw(const struct auxlcd_marquee *m, u32 *row, unsigned int columns);

#endif
