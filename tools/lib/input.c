// SPDX-License-Identifier: GPL-2.0-only
/*
 * The keys of a program that has a page: a display's keypad, and other input devices. The devices
 * are grabbed while the program's page is on top, so that no console gets their keys. A key is
 * ignored if the user could not see the page: it was covered, or the backlight had timed out.
 */

#include <fcntl.h>
#include <fnmatch.h>
#include <linux/input.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "handover.h"
#include "input.h"
#include "output.h"
#include "text.h"

/* How long to retry a grab, while the program whose page was covered releases the devices. */
#define GRAB_MS		1000
#define GRAB_POLL_MS	10

/* Keys of number pads, remote controls and volume knobs, and the menu keys that they act as. */
static const unsigned short synonyms[][2] = {
	{ KEY_KP8, KEY_UP }, { KEY_VOLUMEDOWN, KEY_UP }, { KEY_KP2, KEY_DOWN },
	{ KEY_VOLUMEUP, KEY_DOWN }, { KEY_KP4, KEY_LEFT }, { KEY_KP6, KEY_RIGHT },
	{ KEY_KPENTER, KEY_ENTER }, { KEY_KP5, KEY_ENTER }, { KEY_OK, KEY_ENTER },
	{ KEY_SELECT, KEY_ENTER }, { KEY_MUTE, KEY_ENTER }, { KEY_BACK, KEY_ESC },
	{ KEY_EXIT, KEY_ESC }, { KEY_BACKSPACE, KEY_ESC },
};

/* If the device has an absolute axis, as some knobs do, record its current position. */
static void find_axis(struct input *input)
{
	unsigned char axes[(ABS_CNT + 7) / 8] = { 0 };
	struct input_absinfo axis;
	int code;

	ioctl(input->fd, EVIOCGBIT(EV_ABS, sizeof(axes)), axes);
	for (code = 0; code < ABS_CNT && !(axes[code / 8] >> code % 8 & 1);)
		code++;
	input->has_axis = code < ABS_CNT && !ioctl(input->fd, EVIOCGABS(code), &axis);
	input->position = input->has_axis ? axis.value : 0;
}

static struct input *find_input(struct inputs *inputs, dev_t number)
{
	unsigned int i;

	for (i = 0; i < inputs->count; i++)
		if (inputs->devices[i].number == number)
			return &inputs->devices[i];

	return NULL;
}

/* Return: the device, or NULL with errno set if it cannot be opened. */
static struct input *add_input(struct inputs *inputs, const char *node)
{
	int version, fd = open(node, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct input *input;
	struct stat status;

	if (fd < 0)
		return NULL;
	if (ioctl(fd, EVIOCGVERSION, &version) || fstat(fd, &status))
		die("%s is no input device; those are /dev/input/event*", node);

	/* Open each device only once, as only one open file can grab it. */
	input = find_input(inputs, status.st_rdev);
	if (input) {
		close(fd);
		return input;
	}

	if (inputs->count == MAX_DEVICES)
		die("that is more than %d input devices", MAX_DEVICES);
	input = &inputs->devices[inputs->count++];
	*input = (struct input){ .fd = fd, .number = status.st_rdev };
	find_axis(input);

	return input;
}

static void add_or_die(struct inputs *inputs, const char *node)
{
	if (!add_input(inputs, node))
		die("cannot open %s: %m%s", node,
		    errno == EACCES ? "; that takes the group input" : "");
}

/* Open the devices that @wanted names: a path, eventN, or a device name with optional wildcards. */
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
			add_or_die(inputs, xasprintf("/dev/input/%s", event));
			is_found = true;
		}
		make_printable(name);
		names = xasprintf("%s\n  %s: %s", names, event, name);
	}
	globfree(&events);

	if (!is_found)
		die("no input device is called '%s'%s%s", wanted, *names ? "; there are:" : "",
		    names);
}

/*
 * Open the input devices that @names lists, or exit. Then open the display's keypad, if any.
 * Return: false, with errno set, if the display has a keypad that cannot be opened.
 */
bool open_inputs(struct inputs *inputs, struct display *display, const struct words *names)
{
	struct input *keypad;
	int i;

	*inputs = (struct inputs){ .display = display, .handover = -1 };
	for (i = 0; i < names->count; i++)
		add_named(inputs, names->list[i]);

	if (!*display->keypad)
		return true;

	keypad = add_input(inputs, xasprintf("/dev/input/%s", display->keypad));
	if (keypad)
		keypad->is_keypad = true;

	return keypad;
}

/* If a dialogue has just ended, take over its open devices, and so the presses queued in them. */
void inherit_keys(struct inputs *inputs)
{
	struct input *own, inherited[MAX_DEVICES];
	unsigned int i, count;

	inputs->handover = accept_handover(inputs->display, inherited, &count);
	for (i = 0; i < count; i++) {
		own = find_input(inputs, inherited[i].number);
		close(own ? own->fd : inherited[i].fd);
		if (own)
			*own = inherited[i];
	}
}

/*
 * Return: 1 if @event is a clockwise turn, -1 for anticlockwise, or 0 if it is no turn. An absolute
 * axis that jumps by over half its range has wrapped around.
 */
static int knob_direction(struct input *input, const struct input_event *event)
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
static int read_input_key(struct input *input, bool *is_from_knob)
{
	struct input_event event;
	ssize_t size;
	size_t i;
	int turn;

	while ((size = read(input->fd, &event, sizeof(event))) == sizeof(event)) {
		turn = knob_direction(input, &event);
		*is_from_knob = turn || event.code == KEY_VOLUMEUP || event.code == KEY_VOLUMEDOWN;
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

static bool page_is_on_top(const struct inputs *inputs)
{
	struct pollfd page = { inputs->display->fd, POLLPRI, 0 };

	return poll(&page, 1, 0) <= 0;
}

/* Return: false if another program still has a grab on one of the devices after GRAB_MS. */
static bool grab_inputs(struct inputs *inputs)
{
	long end = milliseconds() + GRAB_MS;
	struct input *input;
	bool has_all = true;

	for (input = inputs->devices; input < inputs->devices + inputs->count; input++) {
		/*
		 * Release first: EVIOCGRAB also fails if this file has the grab, as an inherited
		 * one does.
		 */
		ioctl(input->fd, EVIOCGRAB, 0);
		while (ioctl(input->fd, EVIOCGRAB, 1) && errno == EBUSY && page_is_on_top(inputs)) {
			if (milliseconds() >= end) {
				has_all = false;
				break;
			}
			pause_ms(GRAB_POLL_MS);
		}
	}

	return has_all;
}

/* Grab the devices if the page is on top, or else release them. Return: as grab_inputs(). */
static bool follow_page(struct inputs *inputs)
{
	unsigned int i;

	inputs->page_changes = read_number("%s/page_changes", inputs->display->sys);
	inputs->wakeups = read_number("%s/wakeups", inputs->display->sys);
	inputs->is_on_top = page_is_on_top(inputs);
	if (inputs->is_on_top)
		return grab_inputs(inputs);

	for (i = 0; i < inputs->count; i++)
		ioctl(inputs->devices[i].fd, EVIOCGRAB, 0);

	return true;
}

/*
 * End a handover and grab the keys. Call once the program's first screen is written. Presses since
 * open_inputs() are kept.
 * Return: false if another program has a grab on one of the devices.
 */
bool take_keys(struct inputs *inputs)
{
	end_handover(inputs->handover);
	inputs->handover = -1;

	return follow_page(inputs);
}

/*
 * Return: whether the page has been covered or uncovered since follow_page(). The counter catches
 * an alert that came and went while this process was stopped.
 */
static bool has_stacking_changed(const struct inputs *inputs)
{
	return inputs->is_on_top != page_is_on_top(inputs) ||
	       inputs->page_changes != read_number("%s/page_changes", inputs->display->sys);
}

static void drop_presses(struct inputs *inputs)
{
	unsigned int i;

	for (i = 0; i < inputs->count; i++) {
		while (read_input_key(&inputs->devices[i], &inputs->is_from_knob))
			;
		find_axis(&inputs->devices[i]);
	}
}

/* Return: the next key that is waiting, KEY_WAKEUP if it has only woken the display, or 0. */
static int next_press(struct inputs *inputs)
{
	struct input *input;
	long wakeups;
	int key;

	for (input = inputs->devices; input < inputs->devices + inputs->count; input++) {
		key = read_input_key(input, &inputs->is_from_knob);
		if (!key)
			continue;

		/* The driver wakes the display for its own keypad, but not for other devices. */
		if (!input->is_keypad)
			write_display(inputs->display, WAKE_UP);
		wakeups = read_number("%s/wakeups", inputs->display->sys);
		if (wakeups != inputs->wakeups)
			key = KEY_WAKEUP;
		inputs->wakeups = wakeups;

		return key;
	}

	return 0;
}

/* Return: whether any of the input devices is still plugged in. */
bool has_inputs(const struct inputs *inputs)
{
	unsigned int i;

	for (i = 0; i < inputs->count; i++)
		if (inputs->devices[i].fd >= 0)
			return true;

	return false;
}

/* Exit with an error if there is no input device, or if the last one has been unplugged. */
void need_inputs(const struct inputs *inputs)
{
	if (!inputs->count)
		die("/dev/%s has no keypad; name your buttons with --input", inputs->display->name);
	if (!has_inputs(inputs))
		die("the keypad has gone");
}

/*
 * Wait for a key, or for input on @fd unless that is -1, but no longer than @ms. It may return
 * sooner: at a signal, at any event of a device, and when the page is covered or uncovered.
 *
 * Return: the key, KEY_WAKEUP if a key has only woken the display, or 0.
 */
int wait_for_key(struct inputs *inputs, int fd, long ms)
{
	struct pollfd files[2 + MAX_DEVICES] = {
		{ inputs->display->fd, inputs->is_on_top ? POLLPRI : POLLWRBAND, 0 },
		{ fd, POLLIN, 0 },
	};
	unsigned int i, count = inputs->is_on_top ? inputs->count : 0;

	for (i = 0; i < count; i++) {
		/* Retry the grab, in case another program was slow to release the device. */
		ioctl(inputs->devices[i].fd, EVIOCGRAB, 1);
		files[2 + i] = (struct pollfd){ inputs->devices[i].fd, POLLIN, 0 };
	}
	wait_for_files(files, 2 + count, ms > 0 ? ms : 0);

	if (files[0].revents & POLLHUP)
		die("/dev/%s has gone", inputs->display->name);

	if (has_stacking_changed(inputs)) {
		drop_presses(inputs);
		follow_page(inputs);
		return 0;
	}

	return inputs->is_on_top ? next_press(inputs) : 0;
}
