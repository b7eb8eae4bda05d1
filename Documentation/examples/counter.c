// SPDX-License-Identifier: GPL-2.0-only
/*
 * A panel program: up and down change a number, and enter prints it and ends.
 *
 *	cc counter.c -o counter && ./counter lcd
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/input.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static int open_keypad(const char *name)
{
	char path[128];
	glob_t found;
	int keypad;

	snprintf(path, sizeof(path), "/sys/class/misc/%s/device/input/*/event*", name);
	if (glob(path, 0, NULL, &found))
		errx(1, "%s has no keypad", name);
	snprintf(path, sizeof(path), "/dev/input%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	keypad = open(path, O_RDONLY | O_NONBLOCK);
	if (keypad < 0)
		err(1, "%s", path);

	return keypad;
}

/* POLLWRBAND: this file's page is on top. The keys belong to the page above until then. */
static void wait_while_covered(int lcd, int keypad)
{
	struct pollfd page = { lcd, POLLWRBAND, 0 };
	struct input_event event;

	ioctl(keypad, EVIOCGRAB, 0);
	poll(&page, 1, -1);
	while (read(keypad, &event, sizeof(event)) > 0)
		;
}

/* Return: the next key that is pressed while the page is on top. */
static int wait_for_key(int lcd, int keypad)
{
	/* POLLPRI: this file's page is covered. */
	struct pollfd files[] = { { lcd, POLLPRI, 0 }, { keypad, POLLIN, 0 } };
	struct input_event event;

	for (;;) {
		/* A grab keeps the keys from the console. Another program may be slow to let go. */
		ioctl(keypad, EVIOCGRAB, 1);
		poll(files, 2, 100);

		if ((files[0].revents | files[1].revents) & POLLHUP)
			errx(1, "the display has gone");
		if (files[0].revents)
			wait_while_covered(lcd, keypad);
		else if (read(keypad, &event, sizeof(event)) > 0 && event.type == EV_KEY &&
			 event.value)
			return event.code;
	}
}

int main(int argc, char **argv)
{
	const char *name = argc > 1 ? argv[1] : "lcd";
	int lcd, keypad, key = 0, count = 0;
	char path[128];

	snprintf(path, sizeof(path), "/dev/%s", name);
	lcd = open(path, O_WRONLY);
	if (lcd < 0)
		err(1, "%s", path);
	keypad = open_keypad(name);

	/* Open a page. What was beneath comes back when the program ends. */
	if (dprintf(lcd, "\033[=1p") < 0)
		err(1, "cannot open a page");

	while (key != KEY_ENTER) {
		dprintf(lcd, "\fCount: %d\nup, down, enter", count);
		key = wait_for_key(lcd, keypad);
		count += (key == KEY_UP) - (key == KEY_DOWN);
	}
	printf("%d\n", count);

	return 0;
}
