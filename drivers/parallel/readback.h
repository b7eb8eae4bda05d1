/* SPDX-License-Identifier: GPL-2.0-only */
/* Ask a module that can be read what it holds, and how quick it is. */
#ifndef AUXLCD_PARALLEL_READBACK_H
#define AUXLCD_PARALLEL_READBACK_H

#include <linux/ktime.h>
#include <linux/sysfs.h>

#include "../include/frame.h"

struct auxlcd_parallel;

struct auxlcd_readback {
	bool works;
	bool has_worked;
	bool has_failed;
	ktime_t checked_at;
	ktime_t due;		/* an early check, or 0 */
	unsigned int steps;	/* of comparing the memory, that are left */
	unsigned int caution;	/* percent added to the fitted waits */
	unsigned int repairs;	/* read without the lock */
	u16 checked[AUXLCD_MAX_CELLS];	/* the codes on the glass at the last check */
};

extern const struct attribute_group auxlcd_readback_group;

void auxlcd_readback_test(struct auxlcd_parallel *par);
void auxlcd_readback_home(struct auxlcd_parallel *par);
bool auxlcd_readback_compare(struct auxlcd_parallel *par);
bool auxlcd_readback_check(struct auxlcd_parallel *par, bool has_written);
void auxlcd_readback_repaired(struct auxlcd_parallel *par);

#endif
