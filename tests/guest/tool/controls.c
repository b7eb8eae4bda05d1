// SPDX-License-Identifier: GPL-2.0-only
/* What a person does to the demo's displays: look at one, press its keys, cut its power. */

#include "view.h"

#define PRESS_US	100000

/* In the order of a display's keys. */
static const char *const key_names[] = { "up", "down", "right", "left", "enter", "escape" };
/* The GFC2002P's switch for each of those. It has no escape. */
static const unsigned int switches[] = { 1, 2, 0, 8, 4 };

static const struct display *find_display(const char *name)
{
	const char *node = strncmp(name, "/dev/", 5) ? name : name + 5;
	unsigned int i;

	for (i = 0; i < DISPLAYS; i++)
		if (!strcmp(node, displays[i].node))
			return &displays[i];

	die("the display must be lcd, or lcd1 to lcd6, not '%s'", name);
}

static bool has_key(const struct display *display, unsigned int key)
{
	return display->keys || (strstr(display->sim, "gfc2002p") && key < ARRAY_SIZE(switches));
}

/* Press the key on those of the displays from @first to @last that have it. */
static void press(const struct display *first, const struct display *last, unsigned int key)
{
	const struct display *display;

	for (display = first; display <= last; display++) {
		if (display->keys)
			write_file(display->sim, "do", "key %u", display->keys[key]);
		else if (has_key(display, key))
			write_file(display->sim, "keys", "%u", switches[key]);
	}
	usleep(PRESS_US);

	for (display = first; display <= last; display++)
		if (!display->keys && has_key(display, key))
			write_file(display->sim, "keys", "0");
	usleep(PRESS_US);
}

void press_everywhere(unsigned int key)
{
	press(displays, &displays[DISPLAYS - 1], key);
}

int press_main(char **argv)
{
	const struct display *display = argv[1] && *argv[1] ? find_display(argv[1]) : NULL;
	unsigned int key = 0;

	while (strcmp(argv[0], key_names[key]))
		if (++key == ARRAY_SIZE(key_names))
			die("the key must be up, down, left, right, enter or escape");

	if (!display)
		press_everywhere(key);
	else if (has_key(display, key))
		press(display, display, key);
	else
		die("the %s has no key %s", display->model, argv[0]);

	return 0;
}

int look_main(char **argv)
{
	const struct display *display = find_display(argv[0]);
	char path[32];
	int fd;

	/* A display that is not attached, or cannot be reached, can still be looked at. */
	snprintf(path, sizeof(path), "/dev/%s", display->node);
	fd = open(path, O_WRONLY);
	if (fd >= 0)
		fsync(fd);
	draw_display(stdout, display, STYLE_TEXT, 0);

	return 0;
}

int power_main(char **argv)
{
	const struct display *display = find_display(argv[0]);
	bool is_dip = !strcmp(argv[1], "dip"), is_off = !strcmp(argv[1], "off");

	if (!is_dip && !is_off && strcmp(argv[1], "on"))
		die("the power must be off, on or dip, not '%s'", argv[1]);

	/* An RS232 module starts afresh whenever it is told that it has power. */
	if (display->keys && (is_dip || is_off || !read_number(display->sim, "powered")))
		write_file(display->sim, "do", "power %u", !is_off);
	else if (is_dip)
		write_file(display->sim, "do", "brownout");
	else if (!display->keys)
		die("the %s's power can only dip", display->model);

	return 0;
}
