// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd attach */

#include <ctype.h>

#include "../commands.h"
#include "attach.h"

static struct attach_options given;

static const struct command_option attach_options[] = {
	{ "boot-message", .value = &given.boot_message },
	{ "encoding", .value = &given.encoding },
	{ "force", .flag = &given.force },
	{ "keys", .value = &given.keys },
	{ "label", .value = &given.label },
	{ "permanent", .flag = &given.permanent },
	{ "pins", .value = &given.pins },
	{ "rom", .value = &given.rom },
	{ "set", .value = &given.set },
	{ "size", .value = &given.size },
	{ "speed", .value = &given.speed },
	{ "wait", .flag = &given.wait },
	{ "write-only", .flag = &given.write_only },
	{ }
};

/* Return: whether the first word is meant for a serial port, also one that is not there. */
static bool is_port(const struct attach_options *options)
{
	const char *word = options->count ? options->words[0] : "";

	if (!*word || !strncmp(last_part(word), "i2c-", 4) || isdigit((unsigned char)*word) ||
	    is_i2c_name(plain_name(word)))
		return false;

	return strchr(word, '/') || !strncmp(word, "tty", 3) || exists("/dev/%s", word) ||
	       (options->count == 2 && auxlcd_find_model(options->words[1]));
}

static int attach_main(int argc, char **argv)
{
	struct words arguments = parse_options(&attach_command, argc, argv);
	const char *values[SETTINGS];

	given.words = arguments.list;
	given.count = arguments.count;

	/* Reject invalid settings before anything is changed. */
	parse_settings(values, &given);

	return is_port(&given) ? attach_port(&given) : attach_backpack(&given);
}

const struct command attach_command = {
	.name = "attach",
	.main = attach_main,
	.options = attach_options,
	.max_arguments = 3,
	.usage =
	"[I2C-BUS] [ADDRESS] [NAME] [--pins LIST] [--write-only] [--force] [OPTION]...\n"
	"auxlcd attach PORT [MODEL] [--speed BAUD] [--size 20x4] [--keys LIST] [OPTION]...",
	.purpose =
	"Make a display of a module on an I2C bus or a serial port. What is not given, as\n"
	"    in \"i2c-1 0x27 lcd1602\" or \"/dev/ttyUSB0 gfr2002pb\", is looked for or asked.\n"
	"    OPTION is --permanent, --label NAME, --rom ROM, --encoding NAME,\n"
	"    --boot-message TEXT or --set FILE=N.",
};
