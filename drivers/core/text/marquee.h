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
	unsigned int gap;	/* blanks between the text's end and its next start */
	unsigned int x, y;
	unsigned int position;	/* index in @cell of the cell shown at column @x */
	bool active;
	u64 wiped_at;		/* jiffies when scroll.c first found the marquee inactive, or 0 */
	u64 stepped_at;		/* jiffies, for scroll.c; 0 after a rewind */
};

bool auxlcd_marquee_scrolls(const struct auxlcd_marquee *m, unsigned int columns);
void auxlcd_marquee_rewind(struct auxlcd_marquee *m);
void auxlcd_marquee_follow(struct auxlcd_marquee *m, const u32 *cells, unsigned int length);
void auxlcd_marquee_advance(struct auxlcd_marquee *m);
void auxlcd_marquee_draw(const struct auxlcd_marquee *m, u32 *row, unsigned int columns);

#endif
