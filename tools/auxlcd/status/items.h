/* SPDX-License-Identifier: GPL-2.0-only */
/* What auxlcd status can show. */
#ifndef TOOLS_ITEMS_H
#define TOOLS_ITEMS_H

#include "../../lib/command.h"

#define VALUE_SIZE	240

struct item {
	const char *label;
	void (*read)(char *value);	/* NULL for an item that shows a file */
	const char *file;		/* the file whose first line is shown */
};

struct item *parse_items(const struct words *words, unsigned int *count);
void read_item(const struct item *item, char *value);
void own_address(char *value);

#endif
