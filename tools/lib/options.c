// SPDX-License-Identifier: GPL-2.0-only
/* Read a command line by a command's table of options. */

#include <getopt.h>

#include "options.h"

/* getopt_long() returns this for a table's first option, and counts up from there. */
#define FIRST_OPTION	256

void print_usage(FILE *out, const struct command *command)
{
	fprintf(out, "auxlcd %s%s%s\n    %s\n", command->name, *command->usage ? " " : "",
		command->usage, command->purpose);
}

static __noreturn void usage_error(const struct command *command)
{
	print_usage(stderr, command);
	exit(2);
}

static int count_options(const struct command *command)
{
	int count = 0;

	while (command->options && command->options[count].name)
		count++;

	return count;
}

/* Return: the table for getopt_long(), for the caller to free. */
static struct option *long_options(const struct command *command)
{
	int i, count = count_options(command);
	struct option *list = calloc(count + 2, sizeof(*list));

	if (!list)
		die("out of memory");

	for (i = 0; i < count; i++) {
		list[i].name = command->options[i].name;
		list[i].has_arg = command->options[i].flag ? no_argument : required_argument;
		list[i].val = FIRST_OPTION + i;
	}
	list[count] = (struct option){ "help", no_argument, NULL, 'h' };

	return list;
}

static const struct command_option *display_option(const struct command *command)
{
	int i, count = count_options(command);

	for (i = 0; i < count; i++)
		if (!strcmp(command->options[i].name, "display"))
			return &command->options[i];

	tell("%s has no option --display", command->name);
	usage_error(command);
}

static void add_word(struct words *words, char *word)
{
	words->list = realloc(words->list, (words->count + 1) * sizeof(*words->list));
	if (!words->list)
		die("out of memory");

	words->list[words->count++] = word;
}

static void set_option(const struct command_option *option, char *value)
{
	if (option->flag)
		*option->flag = true;
	else if (option->value)
		*option->value = value;
	else
		add_word(option->values, value);
}

/*
 * Store each option in the variable that its row points to. --help or a usage error exits.
 * Return: the arguments that are not options.
 */
struct words parse_options(const struct command *command, int argc, char **argv)
{
	struct option *list = long_options(command);
	struct words arguments;
	int code, end = argc;

	if (command->is_argument && command->is_argument(argv[argc - 1]))
		end--;

	while ((code = getopt_long(end, argv, "d:h", list, NULL)) != -1) {
		switch (code) {
		case 'h':
			print_usage(stdout, command);
			exit(0);
		case '?':
			usage_error(command);
		case 'd':
			set_option(display_option(command), optarg);
			break;
		default:
			set_option(&command->options[code - FIRST_OPTION], optarg);
		}
	}
	free(list);

	arguments = (struct words){ argv + optind, argc - optind };
	if (arguments.count < command->min_arguments || arguments.count > command->max_arguments) {
		tell("too %s arguments", arguments.count < command->min_arguments ? "few" : "many");
		usage_error(command);
	}

	return arguments;
}
