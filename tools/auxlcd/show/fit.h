/* SPDX-License-Identifier: GPL-2.0-only */
/* Fit a picture to the graphic module's pixels, which are on or off. */
#ifndef TOOLS_FIT_H
#define TOOLS_FIT_H

#include "../../lib/display.h"

#define WHITE	255

/*
 * The picture scaled to one size. Each pixel has the sum of the brightnesses of the source pixels
 * that fall on it, and their count.
 */
struct grid {
	long width, height;
	unsigned long long sum[IMAGE_HEIGHT][IMAGE_WIDTH], count[IMAGE_HEIGHT][IMAGE_WIDTH];
};

/* No row of the source is kept, so a picture of any size takes the same memory. */
struct fit {
	long source_width, source_height;
	long screen_width;
	struct grid whole;	/* scaled by a whole factor; width 0 if none fits */
	struct grid full;	/* shrunk to fill the screen; width 0 unless it is too large */
	bool has_greys;
};

void begin_fit(struct fit *fit, long width, long height, long screen_width);
void fit_pixel(struct fit *fit, long x, long y, long brightness);
void end_fit(const struct fit *fit, bool invert, unsigned char image[][IMAGE_WIDTH / 8]);

#endif
