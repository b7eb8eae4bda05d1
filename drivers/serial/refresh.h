/* SPDX-License-Identifier: GPL-2.0-only */
/* Resend what the module should already show, in place and a little at a time. */
#ifndef AUXLCD_SERIAL_REFRESH_H
#define AUXLCD_SERIAL_REFRESH_H

#include <linux/types.h>

struct auxlcd_frame;
struct auxlcd_serial;

struct auxlcd_refresh {
	bool under_way;
	bool passed_over;	/* the last update had changes to send instead */
	unsigned int step;
	unsigned int spent;	/* bytes sent by this refresh */
	unsigned int column;	/* the next column of pixels; kept between refreshes */
	unsigned int count;	/* refreshes begun so far */
};

void auxlcd_refresh_begin(struct auxlcd_serial *serial, const struct auxlcd_frame *frame);
void auxlcd_refresh_continue(struct auxlcd_serial *serial, bool line_was_busy);

#endif
