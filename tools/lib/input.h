/* SPDX-License-Identifier: GPL-2.0-only */
/* The keys of a program that has a page: a display's keypad, and other input devices. */
#ifndef TOOLS_INPUT_H
#define TOOLS_INPUT_H

#include "command.h"

#define MAX_DEVICES	16

struct input {
	int fd;			/* -1 once it is unplugged */
	dev_t number;
	bool is_keypad;		/* the display's own */
	bool has_axis;
	int position;		/* of that absolute axis */
};

struct inputs {
	struct display *display;
	struct input devices[MAX_DEVICES];
	unsigned int count;
	int handover;		/* from accept_handover(), until the keys are taken */
	bool is_on_top;		/* only then are the keys ours */
	bool is_from_knob;	/* the last key was a turn */
	long page_changes, wakeups;	/* the display's counters, as they were last seen */
};

bool open_inputs(struct inputs *inputs, struct display *display, const struct words *names);
void inherit_keys(struct inputs *inputs);
bool take_keys(struct inputs *inputs);
bool has_inputs(const struct inputs *inputs);
int wait_for_key(struct inputs *inputs, int fd, long ms);

#endif
