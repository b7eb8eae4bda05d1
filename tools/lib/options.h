/* SPDX-License-Identifier: GPL-2.0-only */
/* How a command of auxlcd describes itself, and reads its command line. */
#ifndef TOOLS_OPTIONS_H
#define TOOLS_OPTIONS_H

#include "command.h"

/*
 * An option sets exactly one of @flag, @value and @values, whose variable is left alone unless the
 * option is given. The option "display" is also -d, and every command has --help.
 */
struct command_option {
	const char *name;
	bool *flag;			/* for an option that takes no value */
	const char **value;		/* the last value counts */
	struct words *values;		/* for an option that may be repeated */
};

struct command {
	const char *name;
	int (*main)(int argc, char **argv);	/* returns the exit status */
	const struct command_option *options;	/* ends with an empty row; may be NULL */
	int min_arguments, max_arguments;
	/* Optional: tells whether a last word with a leading dash, such as -5, is an argument. */
	bool (*is_argument)(const char *word);
	const char *usage;
	const char *purpose;
};

void print_usage(FILE *out, const struct command *command);
struct words parse_options(const struct command *command, int argc, char **argv);

#endif
