// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd: find, repair, try and use the displays. */

#include "../lib/version.h"
#include "commands.h"

/* The help lists the commands in this order. */
static const struct command *const commands[] = {
	&attach_command,
	&detach_command,
	&simulate_command,
	&list_command,
	&doctor_command,
	&check_command,
	&show_command,
	&menu_command,
	&ask_command,
	&key_command,
	&big_command,
	&status_command,
	&clear_command,
};

static void help(FILE *out)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		print_usage(out, commands[i]);
	fputs("\nDISPLAY is a node or a label; the default is the first. See: man auxlcd\n", out);
}

/*
 * Return: @status, but fail if stdout could not be written, so that a script sees no false success.
 */
static int finish(int status)
{
	if (fflush(stdout) || ferror(stdout))
		die("cannot write the output: %m");

	return status;
}

int main(int argc, char **argv)
{
	size_t i;

	if (argc < 2 || !strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") ||
	    !strcmp(argv[1], "help")) {
		help(argc < 2 ? stderr : stdout);
		return argc < 2 ? 2 : 0;
	}

	if (!strcmp(argv[1], "--version")) {
		printf("auxlcd %s\n", auxlcd_version);
		return 0;
	}

	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(argv[1], commands[i]->name)) {
			/* getopt_long() begins its messages with this word. */
			argv[1] = "auxlcd";
			return finish(commands[i]->main(argc - 1, argv + 1));
		}
	}

	die("there is no command '%s'; \"auxlcd --help\" lists them", argv[1]);
}
