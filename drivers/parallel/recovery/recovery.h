/* SPDX-License-Identifier: GPL-2.0-only */
/* Notice that a module no longer holds what it was sent, and mend that. */
#ifndef AUXLCD_PARALLEL_RECOVERY_H
#define AUXLCD_PARALLEL_RECOVERY_H

#include <linux/ktime.h>

#include "../../include/auxlcd.h"

struct auxlcd_parallel;

enum auxlcd_reading {
	AUXLCD_READ_OFF,	/* it is not possible, or nobody has asked for it */
	AUXLCD_READ_ASKED,	/* it is to be tried at once */
	AUXLCD_READ_SILENT,	/* it has never worked, and is tried again only at a reset */
	AUXLCD_READ_WORKING,
	AUXLCD_READ_LOST,	/* it has worked, so it keeps being tried */
	AUXLCD_READ_MISLEADING,	/* repairs did not help, so it is off until it is asked for anew */
};

/* Why the next check is made, which tells when. */
enum auxlcd_check {
	AUXLCD_CHECK_ROUTINE,
	AUXLCD_CHECK_AFTER_WRITE,
	AUXLCD_CHECK_TO_COMPARE,
};

struct auxlcd_readback {
	enum auxlcd_reading state;	/* these two are also read without the lock */
	bool has_answered;		/* at the last try, also with reading off */
	enum auxlcd_check next;
	ktime_t since;			/* when that was planned */
	unsigned int unproven;		/* repairs in a row with no good check after them */
	unsigned int caution;		/* percent added to the fitted waits */
};

/* An item is a cell, or after the last cell a glyph. */
struct auxlcd_compare {
	unsigned int items_left;
	int suspect;			/* the item that was last found wrong, or AUXLCD_UNKNOWN */
	u16 checked[AUXLCD_MAX_CELLS];	/* the codes on the glass at the last check */
};

/* readback.c: ask a module that can be read whether it is in step, and how quick it is. */
void auxlcd_readback_init(struct auxlcd_parallel *par);
void auxlcd_readback_set(struct auxlcd_parallel *par, enum auxlcd_reading state);
void auxlcd_readback_greet(struct auxlcd_parallel *par);
void auxlcd_readback_test(struct auxlcd_parallel *par, enum auxlcd_trust trust);
void auxlcd_readback_home(struct auxlcd_parallel *par);
bool auxlcd_readback_compare(struct auxlcd_parallel *par);
bool auxlcd_readback_check(struct auxlcd_parallel *par, bool has_written);
void auxlcd_readback_repaired(struct auxlcd_parallel *par);

/* resend.c: send the whole glass again without reading it, a part at a time. */
void auxlcd_resend_begin(struct auxlcd_parallel *par);
void auxlcd_resend_more(struct auxlcd_parallel *par, const struct auxlcd_frame *frame);

/* watch.c: notice a loss of power by the bus alone, without reading the module. */
void auxlcd_watch(struct auxlcd_parallel *par, enum auxlcd_trust trust);
void auxlcd_watch_again(struct auxlcd_parallel *par);
int auxlcd_watch_restarted(struct auxlcd_parallel *par);

#endif
