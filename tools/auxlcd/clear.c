// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd clear */

#include "../lib/handover.h"
#include "commands.h"

static struct {
	const char *display;
} options;

static const struct command_option clear_options[] = {
	{ "display", .value = &options.display },
	{ }
};

static int clear_main(int argc, char **argv)
{
	struct display display;
	struct inputs inputs = { .display = &display };
	const char *line;

	parse_options(&clear_command, argc, argv);
	take_display(&display, options.display);
	line = linedisp_of(&display);
	if (has_linedisp_message(&display) && !write_file("\n", "%s/message", line))
		die("cannot clear %s/message: %m", line);
	show_text(&display, "\033c");

	/* A menu that has just ended keeps its page for a moment. End that handover now. */
	inherit_keys(&inputs);
	end_handover(inputs.handover);
	show_text(&display, "");

	if (read_number("%s/pages", display.sys) > 0)
		tell("a menu or an alert is on top, and stays until its program ends");

	return 0;
}

const struct command clear_command = {
	.name = "clear",
	.main = clear_main,
	.options = clear_options,
	.usage = "[-d DISPLAY]",
	.purpose = "Blank the display, reset its modes, and remove a scrolling message.",
};
