// SPDX-License-Identifier: GPL-2.0-only
/* A command's output on a display: open the display and write to it, or exit with an error. */

#include "node.h"
#include "output.h"

/* Return: the sysfs folder of the display's linedisp device. */
const char *linedisp_of(const struct display *display)
{
	return xasprintf("%s/device/linedisp.%d", display->sys,
			 atoi(display->name + strlen("lcd")));
}

bool has_linedisp_message(const struct display *display)
{
	char text[8];

	return read_file(text, sizeof(text), "%s/message", linedisp_of(display)) > 0;
}

/* @name is the node or label that was asked for, or NULL. */
void die_no_such_display(const char *name)
{
	if (name)
		tell("there is no display %s; \"auxlcd list\" shows them", name);
	else
		tell("there is no display; \"sudo auxlcd doctor\" tells why");
	warn_of_plain_files();
	exit(2);
}

/* Open the display that has the node or label @name, or the first if that is NULL. */
void take_display(struct display *display, const char *name)
{
	if (!find_display(display, name))
		die_no_such_display(name);
	open_display_or_die(display);
}

void open_display_or_die(struct display *display)
{
	if (open_display(display))
		return;

	tell("cannot open /dev/%s: %m; \"auxlcd doctor\" tells why", display->name);
	warn_of_plain_files();
	exit(2);
}

/* Write @text and wait until it is on the screen, or exit with an error. */
void show_text(struct display *display, const char *text)
{
	if (!write_display(display, text) || fsync(display->fd))
		die("cannot write to /dev/%s: %m", display->name);
}

/* Open a page by writing @text, which must begin with OWN_PAGE or ALERT_PAGE, or exit. */
void open_page(struct display *display, const char *text)
{
	if (write_display(display, text))
		return;

	if (errno == ENOSPC)
		die("too many menus and alerts are on /dev/%s already", display->name);
	die("cannot write to /dev/%s: %m", display->name);
}

/* Close the page, and wait until the screen shows what was beneath it. */
void close_page(struct display *display)
{
	show_text(display, SHARED_PAGE);
}
