// SPDX-License-Identifier: GPL-2.0-only
/* A layer's hold: the worker waits for the rest of a redraw, so that half of it is never seen. */

#include <linux/minmax.h>

#include "hold.h"

/*
 * After a clear, wait for 20 ms without a write, but no longer than 100 ms. AFTER_CLEAR_MS is less
 * than 100 because the worker's timer may be a tick or two late.
 */
#define QUIET_MS	20
#define AFTER_CLEAR_MS	90
#define SYNCHRONIZED_MS	1000

/*
 * Record a write at @now, and begin the hold if the layer was cleared or a synchronized update has
 * begun. AFTER_CLEAR_MS and SYNCHRONIZED_MS count from the first write, so that a busy writer
 * cannot hold a layer for ever.
 */
void auxlcd_hold_note_write(struct auxlcd_hold *hold, u64 now)
{
	hold->written_at = now;
	if (!hold->has_begun && (hold->after_clear || hold->synchronized)) {
		hold->has_begun = true;
		hold->began_at = now;
	}
}

/* Return: the milliseconds for which the worker must still wait before it shows the layer. */
unsigned int auxlcd_hold_ms_left(const struct auxlcd_hold *hold, u64 now)
{
	u64 end = 0;

	if (!hold->has_begun)
		return 0;

	if (hold->synchronized)
		end = hold->began_at + SYNCHRONIZED_MS;
	else if (hold->after_clear)
		end = min(hold->written_at + QUIET_MS, hold->began_at + AFTER_CLEAR_MS);

	return end > now ? end - now : 0;
}

void auxlcd_hold_end(struct auxlcd_hold *hold)
{
	*hold = (struct auxlcd_hold){ };
}
