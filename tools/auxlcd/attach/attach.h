/* SPDX-License-Identifier: GPL-2.0-only */
/* auxlcd attach, and its two buses. */
#ifndef TOOLS_ATTACH_H
#define TOOLS_ATTACH_H

#include "../../lib/keys.h"
#include "../../lib/names.h"
#include "../../lib/programs.h"

struct port {
	const char *given;
	char stable[PATH_MAX];	/* which outlasts the adapter's number, if there is such a name */
	const char *model;
	unsigned int speed, columns, rows;
	bool has_keys;
	unsigned int keys[MAX_KEYS];
};

struct backpack {
	unsigned int bus, address;
	const char *name;
};

void read_port(struct port *port, const struct options *options);
int open_port(const char *path);
int attach_port(struct port *port, bool wait);
void read_backpack(struct backpack *pack, const struct options *options);
int attach_backpack(const struct backpack *pack, bool wait);

#endif
