/* SPDX-License-Identifier: GPL-2.0-only */
/* The saved arguments of "attach --permanent", as words that need no quoting. */
#ifndef TOOLS_ARGUMENTS_H
#define TOOLS_ARGUMENTS_H

#include <stdbool.h>

struct argument {
	const char *option;	/* without its dashes, or NULL if the argument is not an option */
	char *value;		/* the option's value or NULL; or else the argument itself */
};

bool is_plain(const char *text, const char *more);
bool is_option(const char *word, const char *name);
bool next_argument(char **rest, struct argument *argument);

#endif
