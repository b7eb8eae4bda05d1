/* SPDX-License-Identifier: GPL-2.0-only */
/* What auxlcd status can show. */
#ifndef TOOLS_ITEMS_H
#define TOOLS_ITEMS_H

#include "../../lib/command.h"

#define VALUE_SIZE	240

struct item {
	const char *label;
	void (*read)(char *value);	/* or NULL for ... */
	const char *file;		/* ... the first line of this */
};

struct item *parse_items(const struct words *words, unsigned int *count);
void read_item(const struct item *item, char *value);
void own_address(char *value);

#endif
