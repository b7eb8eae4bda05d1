/* SPDX-License-Identifier: GPL-2.0-only */
/* The keys of a program that has a page: a display's keypad, and other input devices. */
#ifndef TOOLS_INPUT_H
#define TOOLS_INPUT_H

#include "command.h"

#define MAX_DEVICES	16

struct inputs {
	const struct display *display;
	struct input {
		int fd;			/* -1 once it is unplugged */
		bool has_axis;
		int position;		/* of that absolute axis */
	} devices[MAX_DEVICES];
	unsigned int count;
	bool is_on_top;			/* only then are the keys ours */
};

bool open_inputs(struct inputs *inputs, const struct display *display, const struct words *names);
bool grab_inputs(struct inputs *inputs);
bool has_inputs(const struct inputs *inputs);
int wait_for_key(struct inputs *inputs, long ms);

#endif
