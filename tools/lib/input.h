/* SPDX-License-Identifier: GPL-2.0-only */
/* The keys of a program that has a page: a display's keypad, and other input devices. */
#ifndef TOOLS_INPUT_H
#define TOOLS_INPUT_H

#include "command.h"

#define MAX_DEVICES	16
/* The time to give wait_for_key() when there is no deadline. */
#define HOUR_MS		3600000

struct input {
	int fd;			/* -1 once the device is unplugged */
	dev_t number;
	bool is_keypad;		/* it is the display's own keypad */
	bool has_axis;
	int position;		/* the last value of a knob's absolute axis */
};

struct inputs {
	struct display *display;
	struct input devices[MAX_DEVICES];
	unsigned int count;
	int handover;		/* from accept_handover(), until the keys are taken */
	bool is_on_top;		/* the page is on top, so the devices are grabbed */
	bool is_from_knob;	/* the last key came from turning a knob */
	long page_changes, wakeups;	/* the last values read from these sysfs files */
};

bool open_inputs(struct inputs *inputs, struct display *display, const struct words *names);
void inherit_keys(struct inputs *inputs);
bool take_keys(struct inputs *inputs);
bool has_inputs(const struct inputs *inputs);
void need_inputs(const struct inputs *inputs);
int wait_for_key(struct inputs *inputs, int fd, long ms);

#endif
