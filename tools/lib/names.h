/* SPDX-License-Identifier: GPL-2.0-only */
/* The names that the drivers know. A test holds these lists to theirs. */
#ifndef TOOLS_NAMES_H
#define TOOLS_NAMES_H

#include "command.h"

#define NAME_SIZE	24

enum chip { PCF8574, MCP23008 };

/* What follows the dash in a name. */
struct kind {
	const char *name;
	enum chip chip;
};

enum { COMMON, LCM1602, MJKDZ, ADAFRUIT, KINDS };

extern const struct kind kinds[KINDS];

bool split_name(const char *name, char *module, const struct kind **kind);
void join_name(char *name, const char *module, const struct kind *kind);
bool is_backpack_name(const char *name);
void print_names(void);
const char *chip_name(enum chip chip);
bool can_be_at(enum chip chip, int address);

#endif
