/* SPDX-License-Identifier: GPL-2.0-only */
/* How characters become cells. */
#ifndef AUXLCD_UNICODE_H
#define AUXLCD_UNICODE_H

#include <linux/types.h>

#define AUXLCD_CELLS_PER_CHAR	2

/* Each character of the upper string maps to the one below it. */
struct auxlcd_mapping {
	const u16 *from;
	const u16 *to;
};

/* Where a stream of characters is within an emoji, which takes one cell. */
enum auxlcd_cluster {
	AUXLCD_CLUSTER_TEXT,
	AUXLCD_CLUSTER_EMOJI,
	AUXLCD_CLUSTER_JOINED,
	AUXLCD_CLUSTER_HALF_FLAG,
};

unsigned int auxlcd_unicode_cells(enum auxlcd_cluster *cluster, u32 c, bool kana, u32 *previous,
				  u32 *cells);
u32 auxlcd_unicode_unaccented(u32 c);
bool auxlcd_unicode_is_space(u32 c);
u32 auxlcd_unicode_map(const struct auxlcd_mapping *table, size_t count, u32 c);
int auxlcd_unicode_find(const u16 *string, u32 c);

#endif
