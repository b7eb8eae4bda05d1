// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd clear */

#include "commands.h"

int clear_main(const struct options *options)
{
	struct display display;
	const char *line;
	char message[8];

	take_display(&display, options);
	line = linedisp_of(&display);
	if (read_file(message, sizeof(message), "%s/message", line) > 0 &&
	    !write_file("\n", "%s/message", line))
		die("cannot clear %s/message: %m", line);
	show_text(&display, "\033c");

	if (read_number("%s/pages", display.sys) > 0)
		tell("a menu or an alert is on top, and stays until its program ends");

	return 0;
}
