// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd: find, mend, try and use the displays. */

#include <ctype.h>
#include <getopt.h>

#include "../lib/version.h"
#include "commands.h"

static struct options options;
/* The one option that may be repeated. */
static const char *last_input;

/* Each has a value or is a flag. The first is also -d. */
static const struct known_option {
	const char *name;
	const char **value;
	bool *flag;
} known_options[] = {
	{ "display", .value = &options.display },
	{ "align", .value = &options.align },
	{ "encoding", .value = &options.encoding },
	{ "for", .value = &options.duration },
	{ "force", .flag = &options.force },
	{ "input", .value = &last_input },
	{ "json", .flag = &options.json },
	{ "keys", .value = &options.keys },
	{ "label", .value = &options.label },
	{ "names", .flag = &options.names },
	{ "permanent", .flag = &options.permanent },
	{ "pins", .value = &options.pins },
	{ "report", .value = &options.report },
	{ "rom", .value = &options.rom },
	{ "row", .value = &options.row },
	{ "seconds", .value = &options.seconds },
	{ "set", .value = &options.set },
	{ "size", .value = &options.size },
	{ "speed", .value = &options.speed },
	{ "until-enter", .flag = &options.until_enter },
	{ "wait", .flag = &options.wait },
	{ "write-only", .flag = &options.write_only },
};

/* What getopt_long() returns for the first of them. */
#define FIRST_OPTION	256

static const struct command {
	const char *name;
	int (*main)(const struct options *options);
	int min, max;		/* arguments */
	const char *options;	/* with a space between them */
	const char *usage;
	const char *purpose;
} commands[] = {
	{ "attach", attach_main, 0, 3,
	  "encoding force keys label permanent pins rom set size speed wait write-only",
	  "[I2C-BUS] [ADDRESS] [NAME] [--pins LIST] [--write-only] [--force] [OPTION]...\n"
	  "auxlcd attach PORT [MODEL] [--speed BAUD] [--size 20x4] [--keys LIST] [OPTION]...",
	  "Make a display of a module on an I2C bus or a serial port. What is not given, as\n"
	  "    in \"i2c-1 0x27 lcd1602\" or \"/dev/ttyUSB0 gfr2002pb\", is looked for or asked.\n"
	  "    OPTION is --permanent, --label NAME, --rom ROM, --encoding NAME or --set FILE=N." },
	{ "detach", detach_main, 1, 2, "", "DISPLAY | PORT | I2C-BUS ADDRESS",
	  "Undo attach, and its --permanent." },
	{ "list", list_main, 0, 0, "json names", "[--json | --names]",
	  "List the displays, or the names that attach takes for I2C." },
	{ "doctor", doctor_main, 0, 0, "report", "[--report FILE]",
	  "Tell what keeps a display from working, and the fix. It changes nothing.\n"
	  "    --report also writes that to a file, with the bytes on the wire." },
	{ "check", check_main, 0, 0, "display report", "[-d DISPLAY] [--report FILE]",
	  "Try a module with you, work out its settings, and write a report." },
	{ "show", show_main, 0, 1, "align display for input row seconds size",
	  "[-d DISPLAY | --size 20x4] [--align left|center|right] [--row N]\n"
	  "            [--seconds N] [--for SECONDS [--input DEVICE]...] [FILE]",
	  "Show a text file in pages, the newest lines of a live pipe, or a PBM, PGM or PPM.\n"
	  "    --row changes one row only, --for makes it an alert, and --size prints the pages." },
	{ "menu", menu_main, 1, INT_MAX, "display input seconds",
	  "[-d DISPLAY] [--input DEVICE]... [--seconds N] [--] ITEM...",
	  "Let someone choose an item with the keys, and print it. Escape ends it with status 1.\n"
	  "    Put -- before the items if one begins with a dash." },
	{ "big", big_main, 1, 1, "display for input",
	  "[-d DISPLAY] [--for SECONDS [--input DEVICE]...] TEXT",
	  "Show big digits, such as 12:34 or 21.5°C." },
	{ "status", status_main, 0, INT_MAX, "display input seconds until-enter",
	  "[-d DISPLAY] [--input DEVICE]... [--seconds N] [--until-enter] [ITEM]...",
	  "Keep showing host, ip, time, load, temp and disk, or the items that you name.\n"
	  "    Label=FILE shows the first line of that file." },
	{ "clear", clear_main, 0, 0, "display", "[-d DISPLAY]",
	  "Blank the display, reset its modes, and remove a scrolling message." },
};

static void print_usage(FILE *out, const struct command *command)
{
	fprintf(out, "auxlcd %s%s%s\n    %s\n", command->name, *command->usage ? " " : "",
		command->usage, command->purpose);
}

static void help(FILE *out)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		print_usage(out, &commands[i]);
	fputs("\nDISPLAY is a node or a label; the default is the first. See: man auxlcd\n", out);
}

static __noreturn void misused(const struct command *command)
{
	print_usage(stderr, command);
	exit(2);
}

static bool takes(const struct command *command, const struct known_option *option)
{
	return strstr(spell(" %s ", command->options), spell(" %s ", option->name));
}

/* Fill in @list, which has room for all and for --help and its end. */
static void list_options(struct option *list, const struct command *command)
{
	const struct known_option *option;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(known_options); i++) {
		option = &known_options[i];
		if (takes(command, option))
			*list++ = (struct option){ option->name, !!option->value, NULL,
						   FIRST_OPTION + i };
	}
	*list++ = (struct option){ "help", no_argument, NULL, 'h' };
	*list = (struct option){ };
}

static void read_options(const struct command *command, int argc, char **argv)
{
	struct option list[ARRAY_SIZE(known_options) + 2];
	const struct known_option *option;
	const char *last = argv[argc - 1];
	int code, end = argc;

	/* A big number may be below zero, or be unknown, as in --:--. */
	if (command->main == big_main && *last == '-' && !islower(last[strspn(last, "-")] & 0xff))
		end--;

	options.inputs = calloc(argc, sizeof(*options.inputs));
	if (!options.inputs)
		die("out of memory");

	list_options(list, command);
	while ((code = getopt_long(end, argv, "d:h", list, NULL)) != -1) {
		if (code == 'h') {
			print_usage(stdout, command);
			exit(0);
		}
		if (code == '?')
			misused(command);

		option = &known_options[code == 'd' ? 0 : code - FIRST_OPTION];
		if (!takes(command, option)) {
			tell("%s has no option --%s", command->name, option->name);
			misused(command);
		}
		if (option->value)
			*option->value = optarg;
		else
			*option->flag = true;
		if (option->value == &last_input)
			options.inputs[options.input_count++] = optarg;
	}

	options.words = argv + optind;
	options.count = argc - optind;
	if (options.count < command->min || options.count > command->max) {
		fprintf(stderr, "auxlcd: too %s arguments\n",
			options.count < command->min ? "few" : "many");
		misused(command);
	}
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
		if (!strcmp(argv[1], commands[i].name)) {
			argv[1] = "auxlcd";
			read_options(&commands[i], argc - 1, argv + 1);
			return commands[i].main(&options);
		}
	}

	die("there is no command '%s'; \"auxlcd --help\" lists them", argv[1]);
}
