/* SPDX-License-Identifier: GPL-2.0-only */
/* Resend what the module should already show, in place and a little at a time. */
#ifndef AUXLCD_SERIAL_REFRESH_H
#define AUXLCD_SERIAL_REFRESH_H

#include <linux/types.h>

struct auxlcd_frame;
struct auxlcd_serial;

struct auxlcd_refresh {
	bool is_due;		/* the core has asked for a refresh, which has not begun */
	bool under_way;
	bool passed_over;	/* the last update had changes to send instead */
	u8 yields;		/* updates in a row in which the refresh has waited for a key */
	unsigned int step;
	unsigned int spent;	/* bytes sent by this refresh */
	unsigned int column;	/* the next column of pixels; kept between refreshes */
	unsigned int count;	/* refreshes begun so far */
};

bool auxlcd_refresh_yields(struct auxlcd_serial *serial);
void auxlcd_refresh_begin(struct auxlcd_serial *serial, const struct auxlcd_frame *frame);
void auxlcd_refresh_continue(struct auxlcd_serial *serial, bool line_was_busy);

#endif
