/* SPDX-License-Identifier: GPL-2.0-only */
/* How a command of auxlcd describes itself, and reads its command line. */
#ifndef TOOLS_OPTIONS_H
#define TOOLS_OPTIONS_H

#include "command.h"

/*
 * An option has one of the three places below, which stays untouched unless the option is given.
 * The option "display" is also -d, and every command has --help.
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
	const struct command_option *options;	/* which end with an empty row; or NULL */
	int min_arguments, max_arguments;
	/* If set, this tells whether the last word is an argument, though it begins with a dash. */
	bool (*is_argument)(const char *word);
	const char *usage;
	const char *purpose;
};

void print_usage(FILE *out, const struct command *command);
struct words parse_options(const struct command *command, int argc, char **argv);

#endif
