/* SPDX-License-Identifier: GPL-2.0-only */
/* How characters become cells. */
#ifndef AUXLCD_UNICODE_H
#define AUXLCD_UNICODE_H

#include <linux/types.h>

#define AUXLCD_CELLS_PER_CHAR	2

/* A unit of a wide string: 16 bits in the kernel, and 32 when built into the auxlcd command. */
#define auxlcd_wide_t		__WCHAR_TYPE__

/* Each character of @from maps to the character at the same index in @to. */
struct auxlcd_mapping {
	const auxlcd_wide_t *from;
	const auxlcd_wide_t *to;
};

/* The state within an emoji sequence, all of whose characters share one cell. */
enum auxlcd_cluster {
	AUXLCD_CLUSTER_TEXT,
	AUXLCD_CLUSTER_EMOJI,
	AUXLCD_CLUSTER_JOINED,		/* after an emoji and a zero-width joiner */
	AUXLCD_CLUSTER_HALF_FLAG,	/* after the first of a flag's two regional indicators */
};

unsigned int auxlcd_unicode_cells(enum auxlcd_cluster *cluster, u32 c, bool kana, u32 *previous,
				  u32 *cells);
u32 auxlcd_unicode_unaccented(u32 c);
bool auxlcd_unicode_is_space(u32 c);
u32 auxlcd_unicode_map(const struct auxlcd_mapping *table, size_t count, u32 c);
int auxlcd_unicode_find(const auxlcd_wide_t *string, u32 c);

#endif
