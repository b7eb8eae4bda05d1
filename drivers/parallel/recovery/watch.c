// SPDX-License-Identifier: GPL-2.0-only
/*
 * Notice a loss of power by the bus alone, without reading the module. A backpack's port is read
 * before each frame and every WATCH_PERIOD_MS; a line that has gone high means that power was
 * lost.
 */

#include <linux/device.h>

#include "../parallel.h"

/* Short enough that a loss is found and the module restarted within a second. */
#define WATCH_PERIOD_MS	800

static bool is_watched(struct auxlcd_parallel *par)
{
	return par->bus->may_watch && auxlcd_is_refreshed(par->lcd);
}

static s64 ms_left(struct auxlcd_parallel *par)
{
	return WATCH_PERIOD_MS - ktime_ms_delta(ktime_get(), par->bus->watched_at);
}

/* Call before a frame. Always check before a refresh, whose bus set-up would hide the loss. */
void auxlcd_watch(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	if (!is_watched(par) || trust == AUXLCD_RESET)
		return;

	if (trust == AUXLCD_REFRESH || ms_left(par) <= 0)
		par->bus->ops->watch(par->bus);
}

/* Call after a frame. */
void auxlcd_watch_again(struct auxlcd_parallel *par)
{
	if (is_watched(par))
		auxlcd_call_again(par->lcd, max_t(s64, ms_left(par), 0) + 1);
}

/*
 * Call after restarting a module that lost power. If restarts keep leaving the bus reporting a
 * loss, stop watching. Return: 0 or the bus's error.
 */
int auxlcd_watch_restarted(struct auxlcd_parallel *par)
{
	int ret;

	auxlcd_count_repair(par);
	par->bus->ops->watch(par->bus);
	ret = auxlcd_bus_finish(par->bus);
	if (ret != AUXLCD_POWER_LOST) {
		par->futile_restarts = 0;
		return ret;
	}

	if (++par->futile_restarts == AUXLCD_MAX_FUTILE) {
		dev_warn(par->dev, "the backpack does not read as it is written; writing blind\n");
		par->bus->may_watch = false;
	}

	return 0;
}
