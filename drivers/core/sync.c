// SPDX-License-Identifier: GPL-2.0-only
/* Wait for the worker to serve a ticket. flush.c explains passes and tickets. */

#include <linux/export.h>
#include <linux/sched/signal.h>

#include "core.h"

/* A picture that keeps changing may never be complete. */
#define PICTURE_TIMEOUT	(30 * HZ)

static bool ticket_served_or_gone(struct auxlcd *lcd, unsigned long *done, unsigned long ticket)
{
	return (long)(READ_ONCE(*done) - ticket) >= 0 || READ_ONCE(lcd->gone);
}

/* As wait_event_killable_timeout(), but the sleep does not add to the load average. */
static int wait_for_ticket(struct auxlcd *lcd, unsigned long *done, unsigned long ticket, long left)
{
	DEFINE_WAIT(wait);
	int ret = 0;

	for (;;) {
		prepare_to_wait(&lcd->flushed, &wait, TASK_KILLABLE | TASK_NOLOAD);
		if (ticket_served_or_gone(lcd, done, ticket))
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
 * auxlcd_sync() - wait until what has been written so far has been sent to the module
 * @lcd: the display
 * @picture: wait for the pixels too, not only for the text
 *
 * Return: 0, the bus's error, -ENODEV after unbind, -EINTR if killed, or -ETIMEDOUT
 * if the picture is still incomplete after PICTURE_TIMEOUT.
 */
int auxlcd_sync(struct auxlcd *lcd, bool picture)
{
	unsigned long *done = picture ? &lcd->picture_done : &lcd->text_done;
	unsigned long ticket;
	int ret;

	mutex_lock(&lcd->lock);
	/* The cause of an old error may be gone, so retry and report the new result. */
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

/**
 * auxlcd_dismiss_users() - make writes and auxlcd_sync() fail with -ENODEV from now on
 * @lcd: the display that is being unbound
 *
 * Tasks that sleep in auxlcd_sync() or poll() are woken, so that unbind need not wait for them.
 */
void auxlcd_dismiss_users(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->gone, true);
	mutex_unlock(&lcd->lock);

	wake_up_all(&lcd->flushed);
	wake_up_all(&lcd->restacked);
}
EXPORT_SYMBOL_GPL(auxlcd_dismiss_users);
