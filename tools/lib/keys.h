/* SPDX-License-Identifier: GPL-2.0-only */
/* Key maps: a code for each of a keypad's keys, in the order of the bytes that they send. */
#ifndef TOOLS_KEYS_H
#define TOOLS_KEYS_H

#include "command.h"

#define MAX_KEYS	26
#define NAMED_KEYS	6

extern const struct key_name {
	const char *name;
	unsigned int code;
} key_names[NAMED_KEYS];

void parse_keys(const char *list, unsigned int *codes);
void print_keys(FILE *out, const unsigned int *codes, unsigned int count);
bool get_keys(int keypad, unsigned int *codes);
bool set_keys(int keypad, const unsigned int *codes);

#endif
