// SPDX-License-Identifier: GPL-2.0-only
/* What can still be wrong with a display that has a node. */

#include <linux/input.h>
#include <sys/ioctl.h>

#include "../../lib/access.h"
#include "../../lib/processes.h"
#include "doctor.h"

#define MANY_REPAIRS	10

static void examine_writers(const struct display *d)
{
	struct process holders[MAX_HOLDERS];
	unsigned int i, count = find_holders(holders, xasprintf("/dev/%s", d->name));

	for (i = 0; i < count; i++) {
		if (!strstr(holders[i].command, "auxlcd status")) {
			note("\"%s\", process %d, has /dev/%s open, and may write over other text.",
			     holders[i].command, holders[i].pid, d->name);
			continue;
		}
		problem("\"%s\", process %d, writes over /dev/%s every second.", holders[i].command,
			holders[i].pid, d->name);
		fix("Unless that is what you want: sudo systemctl disable --now auxlcd-status, or\n"
		    "         sudo kill %d", holders[i].pid);
	}
}

/* Report a program that has grabbed the keypad, as no other then gets its keys. */
static void examine_keypad(const struct display *d)
{
	struct process holders[MAX_HOLDERS];
	int keypad = open_keypad(d);
	unsigned int i, count;
	bool is_taken;

	/* Releasing the grab fails unless open_keypad() got it. */
	is_taken = keypad >= 0 && ioctl(keypad, EVIOCGRAB, 0);
	close(keypad);
	if (!is_taken)
		return;

	count = find_holders(holders, xasprintf("/dev/input/%s", d->keypad));
	for (i = 0; i < count; i++)
		note("The keypad of /dev/%s is taken, and \"%s\", process %d, has it open.",
		     d->name, holders[i].command, holders[i].pid);
	if (!count)
		note("The keypad of /dev/%s is taken; \"sudo auxlcd doctor\" names the program.",
		     d->name);
}

static void examine_light(const struct display *d, const char *device)
{
	const char *led = xasprintf("/sys/class/leds/%s:rgb:backlight", d->name);
	char text[256];

	if (last_logged(text, sizeof(text), device, "the light at") && strstr(text, "stopped")) {
		problem("/dev/%s: %s.", d->name, text);
		fix("Check its power, and that no other program writes to that address.");
	}

	if ((*d->light && !read_number("/sys/class/backlight/%s/brightness", d->light)) ||
	    (!read_number("%s/brightness", led) &&
	     has_string(xasprintf("%s/trigger", led), "[none]"))) {
		problem("The light of /dev/%s is off.", d->name);
		fix("printf '\\033[L+' > /dev/%s", d->name);
	}

	if (read_file(text, sizeof(text), "%s/multi_intensity", led) > 0 &&
	    !strcmp(text, "0 0 0")) {
		problem("The light of /dev/%s has black for its colour.", d->name);
		fix("echo 255 255 255 > %s/multi_intensity", led);
	}
}

static void examine_contrast(const struct display *d)
{
	if (!max_contrast(d) || read_number("%s/contrast", d->sys))
		return;

	problem("The contrast of /dev/%s is 0, so its text may not show.", d->name);
	if (has_pixels(d))
		fix("echo %ld > %s/contrast", max_contrast(d) / 2, d->sys);
	else
		fix("\"sudo auxlcd check\" finds the right one.");
}

static void examine_screen(const struct display *d)
{
	const char *line = linedisp_of(d);

	if (!read_number("%s/on", d->sys)) {
		problem("A program has switched /dev/%s off.", d->name);
		fix("printf '\\033[LD' > /dev/%s", d->name);
	}

	if (has_pixels(d) && !*d->framebuffer)
		note("/dev/%s cannot show pictures: %s.", d->name, why_no_framebuffer());

	if (read_number("%s/pages", d->sys) > 0)
		note("A program's own page, such as a menu, covers what is written to /dev/%s.",
		     d->name);

	if (has_linedisp_message(d)) {
		problem("A scrolling linedisp message covers row %ld of /dev/%s.",
			read_number("%s/row", line), d->name);
		fix("Unless that is what you want: echo > %s/message", line);
	}
}

void examine_display(const struct display *d)
{
	long repairs = read_number("%s/repairs", d->sys);
	char device[64], line[256];

	link_name(device, sizeof(device), "%s/device", d->sys);
	examine_port(d);
	examine_backpack(d);
	examine_writers(d);

	if (!exists("/dev/%s", d->name)) {
		problem("The %s has no node /dev/%s.", d->model, d->name);
		fix("\"sudo auxlcd attach\" brings it back.");
	}

	if (!examine_sharing(d) && repairs >= MANY_REPAIRS) {
		problem("The screen of /dev/%s had to be repaired %ld times.", d->name, repairs);
		fix("Shorten its wires, keep them from motors and relays, and check its 5 V.");
	}

	if (last_logged(line, sizeof(line), device, " the display ") && strstr(line, "cannot")) {
		problem("/dev/%s: %s", d->name, line);
		fix("Check that the backpack or the adapter is plugged in and has power.");
		if (!strcmp(d->model, "st7032"))
			note_weak_st7032();
	}

	examine_light(d, device);
	examine_contrast(d);
	examine_screen(d);
	examine_keypad(d);

	read_file(line, sizeof(line), "%s/encoding", d->sys);
	if (!strcmp(line, "utf-8") && last_logged(line, sizeof(line), device, "text looks like")) {
		problem("A program writes to /dev/%s, and %s.", d->name, line);
		if (strstr(line, "1252"))
			fix("Use \"auxlcd show\", or: echo windows-1252 > %s/encoding", d->sys);
		else
			fix("Use \"auxlcd show\", which reads it as it is.");
	}

	if (has_node(d))
		examine_access("/dev", d->name, W_OK);
	examine_access("/dev/input", d->keypad, R_OK);
}
