/* SPDX-License-Identifier: GPL-2.0-only */
/* A layer's hold: the worker waits for the rest of a redraw, so that half of it is never seen. */
#ifndef AUXLCD_HOLD_H
#define AUXLCD_HOLD_H

#include <linux/types.h>

/* Times are in milliseconds. */
struct auxlcd_hold {
	bool after_clear;	/* the layer has just been cleared, so more is probably to come */
	bool synchronized;	/* a writer has begun a synchronized update, ESC [ ? 2026 h */
	bool has_begun;		/* a write has ended with either flag above set */
	u64 began_at;		/* the time of the first such write */
	u64 written_at;
};

void auxlcd_hold_note_write(struct auxlcd_hold *hold, u64 now);
unsigned int auxlcd_hold_ms_left(const struct auxlcd_hold *hold, u64 now);
void auxlcd_hold_end(struct auxlcd_hold *hold);

#endif
