// SPDX-License-Identifier: GPL-2.0-only
/* Wait for the worker. Each request for a pass is a ticket, and a pass serves all before it. */

#include <linux/export.h>
#include <linux/sched/signal.h>

#include "core.h"

/* A picture that keeps changing may never be complete. */
#define PICTURE_TIMEOUT	(30 * HZ)

static bool flush_reached(struct auxlcd *lcd, unsigned long *done, unsigned long ticket)
{
	return (long)(READ_ONCE(*done) - ticket) >= 0 || READ_ONCE(lcd->gone);
}

/* As wait_event_killable_timeout(), but it does not count as load. */
static int wait_for_ticket(struct auxlcd *lcd, unsigned long *done, unsigned long ticket, long left)
{
	DEFINE_WAIT(wait);
	int ret = 0;

	for (;;) {
		prepare_to_wait(&lcd->flushed, &wait, TASK_KILLABLE | TASK_NOLOAD);
		if (flush_reached(lcd, done, ticket))
			break;
		if (fatal_signal_pending(current) || !left) {
			ret = left ? -EINTR : -ETIMEDOUT;
			break;
		}
		left = schedule_timeout(left);
	}
	finish_wait(&lcd->flushed, &wait);

	return ret;
}

/**
 * auxlcd_sync() - wait until the glass shows what has been written
 * @lcd: the display
 * @picture: wait for the pixels too, not only for the text
 *
 * Return: 0, the bus's error, -ENODEV after unbind, or -EINTR if killed.
 */
int auxlcd_sync(struct auxlcd *lcd, bool picture)
{
	unsigned long *done = picture ? &lcd->picture_done : &lcd->text_done;
	unsigned long ticket;
	int ret;

	mutex_lock(&lcd->lock);
	/* An old error may have passed: report that of a new try. */
	if (lcd->error)
		auxlcd_flush_request(lcd);
	ticket = lcd->requested;
	mutex_unlock(&lcd->lock);

	ret = wait_for_ticket(lcd, done, ticket, picture ? PICTURE_TIMEOUT : MAX_SCHEDULE_TIMEOUT);
	if (ret)
		return ret;

	mutex_lock(&lcd->lock);
	ret = lcd->gone ? -ENODEV : lcd->error;
	mutex_unlock(&lcd->lock);

	return ret;
}
EXPORT_SYMBOL_GPL(auxlcd_sync);

/* From now on every caller gets -ENODEV, so that unbind need not wait for one. */
void auxlcd_dismiss_users(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);

	wake_up_all(&lcd->flushed);
	wake_up_all(&lcd->restacked);
}
EXPORT_SYMBOL_GPL(auxlcd_dismiss_users);
