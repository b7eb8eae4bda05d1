/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Recovery: notice that a module no longer holds what it was sent, and repair it.
 *
 * Noise or a loss of power can corrupt a module without any bus error. A module is "in step" when
 * it has the bus width and the nibble order that the driver assumes. At each periodic refresh,
 * backend.c brings it in step and sends its modes again, in a way that a healthy module does not
 * show. The contents are then restored in one of two ways: resend.c writes glyphs and rows again,
 * a part at a time, with real changes in between; or, if the module can be read, readback.c and
 * compare.c find what differs. Between refreshes, watch.c asks the bus whether power was lost.
 *
 * The state is in struct auxlcd_parallel, under the bus lock. To repair a cell or a glyph, these
 * files mark it stale in the shadow, and the ordinary draw sends it.
 */
#ifndef AUXLCD_PARALLEL_RECOVERY_H
#define AUXLCD_PARALLEL_RECOVERY_H

#include <linux/ktime.h>

#include "../../include/auxlcd.h"

struct auxlcd_parallel;

enum auxlcd_reading {
	AUXLCD_READ_OFF,	/* reading is impossible, or nobody has asked for it */
	AUXLCD_READ_ASKED,	/* asked for, and to be tested at the next update */
	AUXLCD_READ_SILENT,	/* has never worked; tested again only at a reset */
	AUXLCD_READ_WORKING,
	AUXLCD_READ_LOST,	/* has worked before, so each check tests it again */
	AUXLCD_READ_MISLEADING,	/* repairs did not help; off until asked for again */
};

/* The reason for the next check, which decides its delay. */
enum auxlcd_check {
	AUXLCD_CHECK_ROUTINE,
	AUXLCD_CHECK_AFTER_WRITE,
	AUXLCD_CHECK_TO_COMPARE,
};

struct auxlcd_readback {
	enum auxlcd_reading state;	/* sysfs reads state and has_answered without the lock */
	bool has_answered;		/* the last test read worked, even if reading is off */
	enum auxlcd_check next;
	ktime_t since;			/* when the next check was scheduled */
	unsigned int unproven;		/* repairs in a row with no good check after them */
	unsigned int caution;		/* percent added to the calibrated waits */
};

/* The state of compare.c. An "item" is a cell or a glyph slot; the cells are numbered first. */
struct auxlcd_compare {
	unsigned int items_left;
	int suspect;			/* the item that was last found wrong, or AUXLCD_UNKNOWN */
	u16 checked[AUXLCD_MAX_CELLS];	/* each cell's code at the last check */
};

/* readback.c: ask a module that can be read whether it is in step, and how quick it is. */
void auxlcd_readback_init(struct auxlcd_parallel *par);
void auxlcd_readback_set(struct auxlcd_parallel *par, enum auxlcd_reading state);
void auxlcd_readback_probe(struct auxlcd_parallel *par);
void auxlcd_readback_test(struct auxlcd_parallel *par, enum auxlcd_trust trust);
void auxlcd_readback_home(struct auxlcd_parallel *par);
bool auxlcd_readback_compare(struct auxlcd_parallel *par);
bool auxlcd_readback_check(struct auxlcd_parallel *par, bool has_written);
void auxlcd_readback_repaired(struct auxlcd_parallel *par);

/* resend.c: send the whole screen again without reading it, a part at a time. */
void auxlcd_resend_begin(struct auxlcd_parallel *par);
void auxlcd_resend_more(struct auxlcd_parallel *par, const struct auxlcd_frame *frame);

/* watch.c: notice a loss of power by the bus alone, without reading the module. */
void auxlcd_watch(struct auxlcd_parallel *par, enum auxlcd_trust trust);
void auxlcd_watch_again(struct auxlcd_parallel *par);
int auxlcd_watch_restarted(struct auxlcd_parallel *par);

#endif
