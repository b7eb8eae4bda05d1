/* SPDX-License-Identifier: GPL-2.0-only */
/* The demo's displays, and the ways to draw one in a terminal. */
#ifndef TOOL_VIEW_H
#define TOOL_VIEW_H

#include "tool.h"

/* Colours are "red;green;blue". */
struct display {
	const char *sim;
	const char *node;
	const char *model;
	const char *glass, *off, *on;
	const char *keys;	/* the bytes of up, down, right, left and enter */
};

enum style { STYLE_BLOCKS, STYLE_BRAILLE, STYLE_TEXT };

/* The most that a style takes across, with a gap. */
#define BLOCKS_WIDTH	130
#define BRAILLE_WIDTH	66
#define TEXT_WIDTH	23

void draw_display(FILE *out, const struct display *display, enum style style, unsigned int room);

#endif
