// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd: find, mend, try and use the displays. */

#include <getopt.h>

#include "commands.h"

static const struct command {
	const char *name;
	int (*run)(const struct options *options);
	int min, max;		/* arguments */
	const char *options;
	const char *usage;
	const char *purpose;
} commands[] = {
	{ "list", list_main, 0, 0, "j", "[--json]", "List the displays." },
	{ "doctor", doctor_main, 0, 0, "", "",
	  "Tell what keeps a display from working, and the fix. It changes nothing." },
	{ "check", check_main, 0, 0, "dr", "[-d DISPLAY] [--report FILE]",
	  "Try a module with you, work out its settings, and write a report." },
	{ "attach", attach_main, 2, 3, "bskpw",
	  "PORT MODEL [--speed BAUD] [--size 20x4] [--keys LIST] [--permanent]\n"
	  "auxlcd attach I2C-BUS ADDRESS NAME [--permanent]",
	  "Make a display of a module on a serial port, as in \"/dev/ttyUSB0 gfr2002pb\",\n"
	  "    or on a backpack, as in \"i2c-1 0x27 lcd1602\"." },
	{ "show", show_main, 0, 1, "dst", "[-d DISPLAY | --size 20x4] [--seconds N] [FILE]",
	  "Show a text file or a pipe, wrapped and paged. With --size, print the pages." },
	{ "big", big_main, 1, 1, "d", "[-d DISPLAY] TEXT", "Show big digits, such as 12:34." },
	{ "status", status_main, 0, 0, "dt", "[-d DISPLAY] [--seconds N]",
	  "Keep showing the host's name, address, time, load, temperature and disk." },
};

static const struct option long_options[] = {
	{ "display", required_argument, NULL, 'd' }, { "size", required_argument, NULL, 's' },
	{ "speed", required_argument, NULL, 'b' }, { "keys", required_argument, NULL, 'k' },
	{ "seconds", required_argument, NULL, 't' }, { "report", required_argument, NULL, 'r' },
	{ "json", no_argument, NULL, 'j' }, { "permanent", no_argument, NULL, 'p' },
	{ "wait", no_argument, NULL, 'w' }, { "help", no_argument, NULL, 'h' },
	{ NULL, 0, NULL, 0 }
};

static void describe(FILE *out, const struct command *command)
{
	fprintf(out, "auxlcd %s%s%s\n    %s\n", command->name, *command->usage ? " " : "",
		command->usage, command->purpose);
}

static void help(FILE *out)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		describe(out, &commands[i]);
	fputs("\nDISPLAY is a node or a label; the default is the first. See: man auxlcd\n", out);
}

static __noreturn void misused(const struct command *command)
{
	describe(stderr, command);
	exit(2);
}

static void read_options(const struct command *command, int argc, char **argv,
			 struct options *options)
{
	const char **values[] = { &options->display, &options->size, &options->speed,
				  &options->keys, &options->seconds, &options->report };
	bool *flags[] = { &options->json, &options->permanent, &options->wait };
	static const char with_value[] = "dsbktr", without[] = "jpw";
	const char *last = argv[argc - 1];
	int letter, end = argc;

	/* A big number may be below zero. */
	if (command->run == big_main && *last == '-' && strpbrk(last, "0123456789") == last + 1)
		end--;

	while ((letter = getopt_long(end, argv, "d:h", long_options, NULL)) != -1) {
		if (letter == 'h') {
			describe(stdout, command);
			exit(0);
		}
		if (letter != '?' && !strchr(command->options, letter))
			fprintf(stderr, "auxlcd: %s has no such option\n", command->name);
		if (!strchr(command->options, letter))
			misused(command);

		if (strchr(without, letter))
			*flags[strchr(without, letter) - without] = true;
		else
			*values[strchr(with_value, letter) - with_value] = optarg;
	}

	options->words = argv + optind;
	options->count = argc - optind;
	if (options->count < command->min || options->count > command->max) {
		fprintf(stderr, "auxlcd: too %s arguments\n",
			options->count < command->min ? "few" : "many");
		misused(command);
	}
}

int main(int argc, char **argv)
{
	static struct options options;
	size_t i;

	if (argc < 2 || !strcmp(argv[1], "--help") || !strcmp(argv[1], "-h") ||
	    !strcmp(argv[1], "help")) {
		help(argc < 2 ? stderr : stdout);
		return argc < 2 ? 2 : 0;
	}

	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		if (!strcmp(argv[1], commands[i].name)) {
			argv[1] = "auxlcd";
			read_options(&commands[i], argc - 1, argv + 1, &options);
			return commands[i].run(&options);
		}
	}

	die("there is no command '%s'; \"auxlcd --help\" lists them", argv[1]);
}
