// SPDX-License-Identifier: GPL-2.0-only
/*
 * The keys of a program that has a page: a display's keypad, and other input devices. They are
 * grabbed, so that no console gets them, but only while the program's page is on top.
 */

#include <fcntl.h>
#include <fnmatch.h>
#include <linux/input.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "input.h"
#include "text.h"

/* The program beneath needs a moment to let go. */
#define GRAB_MS		1000
#define GRAB_POLL_MS	10

/* What number pads, remotes and volume knobs have for those of a menu. */
static const unsigned short synonyms[][2] = {
	{ KEY_KP8, KEY_UP }, { KEY_VOLUMEDOWN, KEY_UP }, { KEY_KP2, KEY_DOWN },
	{ KEY_VOLUMEUP, KEY_DOWN }, { KEY_KP4, KEY_LEFT }, { KEY_KP6, KEY_RIGHT },
	{ KEY_KPENTER, KEY_ENTER }, { KEY_KP5, KEY_ENTER }, { KEY_OK, KEY_ENTER },
	{ KEY_SELECT, KEY_ENTER }, { KEY_MUTE, KEY_ENTER }, { KEY_BACK, KEY_ESC },
	{ KEY_EXIT, KEY_ESC }, { KEY_BACKSPACE, KEY_ESC },
};

/* Return: false if it cannot be opened, with errno set. */
static bool add_input(struct inputs *inputs, const char *node)
{
	int version, fd = open(node, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct stat status, other;
	unsigned int i;

	if (fd < 0)
		return false;
	if (ioctl(fd, EVIOCGVERSION, &version) || fstat(fd, &status))
		die("%s is no input device; those are /dev/input/event*", node);

	/* A second file could not grab it. */
	for (i = 0; i < inputs->count; i++)
		if (!fstat(inputs->devices[i].fd, &other) && other.st_rdev == status.st_rdev)
			return !close(fd);

	if (inputs->count == MAX_DEVICES)
		die("that is more than %d input devices", MAX_DEVICES);
	inputs->devices[inputs->count++] = (struct input){ .fd = fd };

	return true;
}

static void add_or_die(struct inputs *inputs, const char *node)
{
	if (!add_input(inputs, node))
		die("cannot open %s: %m%s", node,
		    errno == EACCES ? "; that takes the group input" : "");
}

/* @wanted is a node, or a name that may have wildcards. */
static void add_named(struct inputs *inputs, const char *wanted)
{
	const char *event, *names = "";
	bool is_found = false;
	char name[128];
	glob_t events;
	size_t i;

	if (*wanted == '/') {
		add_or_die(inputs, wanted);
		return;
	}

	find_files(&events, "/sys/class/input/event*");
	for (i = 0; i < events.gl_pathc; i++) {
		event = last_part(events.gl_pathv[i]);
		read_file(name, sizeof(name), "%s/device/name", events.gl_pathv[i]);
		if (!strcmp(wanted, event) || !strcmp(wanted, name) || !fnmatch(wanted, name, 0)) {
			add_or_die(inputs, spell("/dev/input/%s", event));
			is_found = true;
		}
		make_printable(name);
		names = spell("%s\n  %s: %s", names, event, name);
	}
	globfree(&events);

	if (!is_found)
		die("no input device is called '%s'%s%s", wanted, *names ? "; there are:" : "",
		    names);
}

/* Return: false, with errno set, if the display has a keypad that cannot be opened. */
bool open_inputs(struct inputs *inputs, const struct display *display, const struct words *names)
{
	int i;

	*inputs = (struct inputs){ .display = display };
	for (i = 0; i < names->count; i++)
		add_named(inputs, names->list[i]);

	return !*display->keypad || add_input(inputs, spell("/dev/input/%s", display->keypad));
}

/* Return: 1 for a turn clockwise, -1 for the other way, or 0. An absolute axis may roll over. */
static int turn_of(struct input *input, const struct input_event *event)
{
	struct input_absinfo range;
	int by = event->value - input->position;
	bool had_axis = input->has_axis;

	if (event->type == EV_REL && event->code < REL_WHEEL_HI_RES)
		return (event->value > 0) - (event->value < 0);
	if (event->type != EV_ABS || ioctl(input->fd, EVIOCGABS(event->code), &range))
		return 0;

	input->has_axis = true;
	input->position = event->value;
	if (2 * abs(by) > range.maximum - range.minimum)
		by = -by;

	return had_axis ? (by > 0) - (by < 0) : 0;
}

/* Return: the next key that was pressed or repeated, or 0. */
static int key_from_event(struct input *input)
{
	struct input_event event;
	ssize_t size;
	size_t i;
	int turn;

	while ((size = read(input->fd, &event, sizeof(event))) == sizeof(event)) {
		turn = turn_of(input, &event);
		if (turn)
			return turn > 0 ? KEY_DOWN : KEY_UP;

		for (i = 0; i < ARRAY_SIZE(synonyms) && event.type == EV_KEY; i++)
			if (event.code == synonyms[i][0])
				event.code = synonyms[i][1];
		if (is_a_press(&event))
			return event.code;
	}

	if (size < 0 && errno == ENODEV) {
		close(input->fd);
		input->fd = -1;
	}

	return 0;
}

/* Drop what came while the keys were another program's, and note where a knob stands. */
static void start_afresh(struct input *input)
{
	unsigned char axes[(ABS_CNT + 7) / 8] = { 0 };
	struct input_absinfo axis;
	int code;

	while (key_from_event(input))
		;

	ioctl(input->fd, EVIOCGBIT(EV_ABS, sizeof(axes)), axes);
	for (code = 0; code < ABS_CNT && !(axes[code / 8] >> code % 8 & 1);)
		code++;
	input->has_axis = code < ABS_CNT && !ioctl(input->fd, EVIOCGABS(code), &axis);
	input->position = input->has_axis ? axis.value : 0;
}

static bool page_is_on_top(const struct inputs *inputs)
{
	struct pollfd page = { inputs->display->fd, POLLPRI, 0 };

	return poll(&page, 1, 0) <= 0;
}

/* Return: false if another program keeps one of them. */
bool grab_inputs(struct inputs *inputs)
{
	long end = milliseconds() + GRAB_MS;
	struct input *input;
	bool has_all = true;

	for (input = inputs->devices; input < inputs->devices + inputs->count; input++) {
		start_afresh(input);
		while (ioctl(input->fd, EVIOCGRAB, 1) && errno == EBUSY && page_is_on_top(inputs)) {
			has_all = milliseconds() < end;
			if (!has_all)
				break;
			pause_ms(GRAB_POLL_MS);
		}
	}
	inputs->is_on_top = true;

	return has_all;
}

static void release_inputs(struct inputs *inputs)
{
	unsigned int i;

	for (i = 0; i < inputs->count; i++)
		ioctl(inputs->devices[i].fd, EVIOCGRAB, 0);
	inputs->is_on_top = false;
}

/* Return: whether any is still plugged in. */
bool has_inputs(const struct inputs *inputs)
{
	unsigned int i;

	for (i = 0; i < inputs->count; i++)
		if (inputs->devices[i].fd >= 0)
			return true;

	return false;
}

/* Return: a key; or 0 after @ms, at a signal, or when the page has been covered or uncovered. */
int wait_for_key(struct inputs *inputs, long ms)
{
	struct pollfd files[1 + MAX_DEVICES] = {
		{ inputs->display->fd, inputs->is_on_top ? POLLPRI : POLLWRBAND, 0 }
	};
	unsigned int i, count = inputs->is_on_top ? inputs->count : 0;
	long end = milliseconds() + ms;
	int key = 0;

	/* In case another program was slow to let go. */
	for (i = 0; i < count; i++)
		ioctl(inputs->devices[i].fd, EVIOCGRAB, 1);

	while (!key && !stopping && ms > 0) {
		for (i = 0; i < count; i++)
			files[1 + i] = (struct pollfd){ inputs->devices[i].fd, POLLIN, 0 };
		wait_for_files(files, 1 + count, ms);

		if (files[0].revents & POLLHUP)
			die("/dev/%s has gone", inputs->display->name);
		if (files[0].revents && inputs->is_on_top)
			release_inputs(inputs);
		else if (files[0].revents)
			grab_inputs(inputs);
		if (files[0].revents)
			break;

		for (i = 0; i < count && !key; i++)
			key = key_from_event(&inputs->devices[i]);
		ms = end - milliseconds();
	}

	return key;
}
