/* SPDX-License-Identifier: GPL-2.0-only */
/* The demo's displays. */
#ifndef TOOL_VIEW_H
#define TOOL_VIEW_H

#include "../../../tools/sim/draw.h"
#include "tool.h"

struct display {
	const char *sim;
	const char *node;
	const char *model;
	struct colours colours;
	const char *keys;	/* the bytes of up, down, right, left, enter and escape */
};

#define DISPLAYS	7

extern struct display displays[DISPLAYS];

void press_everywhere(unsigned int key);
void draw_display(FILE *out, const struct display *display, enum style style, unsigned int room);

#endif
