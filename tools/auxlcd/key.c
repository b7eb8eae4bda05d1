// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd key: wait for a key, and leave the screen as it is. */

#include "../lib/dialog.h"
#include "../lib/keys.h"
#include "commands.h"

static struct dialog_options options;

static const struct command_option key_options[] = {
	{ "display", .value = &options.display },
	{ "input", .values = &options.inputs },
	{ "seconds", .value = &options.seconds },
	{ "timeout-status", .value = &options.timeout_status },
	{ }
};

static int key_main(int argc, char **argv)
{
	struct dialog dialog;
	unsigned int key;

	parse_options(&key_command, argc, argv);
	open_dialog(&dialog, &options);
	take_dialog_keys(&dialog);

	key = next_key(&dialog);
	if (key) {
		print_keys(stdout, &key, 1);
		putchar('\n');
	}

	return close_dialog(&dialog, key ? ANSWERED : CANCELLED);
}

const struct command key_command = {
	.name = "key",
	.main = key_main,
	.options = key_options,
	.usage = DIALOG_USAGE,
	.purpose = "Wait for a key, and print up, down, left, right, enter, escape or its code.",
};
