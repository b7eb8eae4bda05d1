// SPDX-License-Identifier: GPL-2.0-only
/*
 * Notice a loss of power by the bus alone, without reading the module. A backpack's expander is
 * read before each frame and every WATCH_PERIOD_MS; if it is no longer as the driver left it, power
 * was lost. A native I2C controller is only addressed, to see that it is still there.
 */

#include <linux/device.h>

#include "../parallel.h"

/* Short enough that a loss is found and the module restarted within a second. */
#define WATCH_PERIOD_MS	800

static bool is_watched(struct auxlcd_parallel *par)
{
	return par->bus->may_watch && auxlcd_refresh_is_on(par->lcd);
}

static s64 ms_until_watch(struct auxlcd_parallel *par)
{
	return WATCH_PERIOD_MS - ktime_ms_delta(ktime_get(), par->bus->watched_at);
}

/*
 * Check for a loss of power if a check is due; call before a frame. Always check before a refresh,
 * whose bus set-up would hide the loss.
 */
void auxlcd_watch(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	if (!is_watched(par) || trust == AUXLCD_RESET)
		return;

	if (trust == AUXLCD_REFRESH || ms_until_watch(par) <= 0)
		par->bus->ops->watch(par->bus);
}

/* Ask for a pass when the next check for a loss of power is due. Call after a frame. */
void auxlcd_watch_again(struct auxlcd_parallel *par)
{
	if (is_watched(par))
		auxlcd_call_again(par->lcd, max_t(s64, ms_until_watch(par), 0) + 1);
}

/*
 * Count the restart of a module that lost power as a repair, and check the bus again. If the bus
 * still reports a loss after AUXLCD_MAX_FUTILE restarts in a row, stop watching.
 *
 * Return: 0, or any error of the bus but AUXLCD_POWER_LOST.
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
