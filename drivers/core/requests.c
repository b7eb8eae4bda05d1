// SPDX-License-Identifier: GPL-2.0-only
/* Backends' requests to the worker (flush.c): lock the bus, run another pass, or pause. */

#include <linux/export.h>

#include "core.h"

/**
 * auxlcd_bus_lock() - keep the worker off the bus, for I/O outside the backend's ops
 * @lcd: the display
 *
 * Return: 0 with the lock taken, -EINTR if killed, or -ENODEV if the backend is stopped.
 */
int auxlcd_bus_lock(struct auxlcd *lcd)
{
	if (mutex_lock_killable(&lcd->bus_lock))
		return -EINTR;
	if (lcd->started)
		return 0;

	mutex_unlock(&lcd->bus_lock);

	return -ENODEV;
}
EXPORT_SYMBOL_GPL(auxlcd_bus_lock);

/**
 * auxlcd_bus_unlock() - undo a successful auxlcd_bus_lock()
 * @lcd: the display
 */
void auxlcd_bus_unlock(struct auxlcd *lcd)
{
	mutex_unlock(&lcd->bus_lock);
}
EXPORT_SYMBOL_GPL(auxlcd_bus_unlock);

/**
 * auxlcd_redraw() - have update() called although no writer has changed the screen
 * @lcd: the display
 *
 * This ends a pause, and replaces the module's start-up screen if that was being kept.
 */
void auxlcd_redraw(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->pause = AUXLCD_NOT_PAUSED;
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_redraw);

/**
 * auxlcd_setting_changed() - have update() called to send a new setting
 * @lcd: the display
 *
 * As auxlcd_redraw(), but if the module's start-up screen is being kept, the call to update() waits
 * for the first write.
 */
void auxlcd_setting_changed(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_setting_changed);

/**
 * auxlcd_request_pass() - have update() called soon, unless the module shows a screen of its own
 * @lcd: the display
 *
 * Unlike auxlcd_redraw(), this ends neither a pause nor the start-up screen.
 */
void auxlcd_request_pass(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	auxlcd_flush_request(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_request_pass);

/**
 * auxlcd_pause() - pause calls to update() until the screen next changes
 * @lcd: the display
 *
 * For a backend that is about to make the module show a screen of its own. Call with the bus
 * locked, before any I/O.
 */
void auxlcd_pause(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->pause == AUXLCD_NOT_PAUSED)
		lcd->pause = AUXLCD_PAUSED_UNTIL_CHANGE;
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_pause);

/**
 * auxlcd_key_pressed() - restart the backlight and idle time-outs after a key press
 * @lcd: the display whose keypad was used
 *
 * A display that has gone dark by either time-out comes back on.
 *
 * Context: May sleep.
 */
void auxlcd_key_pressed(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	auxlcd_restart_timeouts(lcd);
	if (lcd->light_ms || lcd->idle_ms)
		auxlcd_flush_request(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_key_pressed);

/**
 * auxlcd_refresh_is_on() - tell whether the periodic refresh is enabled
 * @lcd: the display
 *
 * Return: false if refresh_ms is 0. The backend should then do no periodic I/O of its own either.
 */
bool auxlcd_refresh_is_on(struct auxlcd *lcd)
{
	return READ_ONCE(lcd->refresh_ms);
}
EXPORT_SYMBOL_GPL(auxlcd_refresh_is_on);

/**
 * auxlcd_call_again() - ask for another update(), for background work
 * @lcd: the display
 * @ms: the longest delay before that call
 *
 * Unlike returning AUXLCD_MORE, this keeps no caller of auxlcd_sync() waiting.
 *
 * Context: Only from update().
 */
void auxlcd_call_again(struct auxlcd *lcd, unsigned int ms)
{
	lockdep_assert_held(&lcd->bus_lock);

	lcd->again_at = min(lcd->again_at, get_jiffies_64() + msecs_to_jiffies(ms));
}
EXPORT_SYMBOL_GPL(auxlcd_call_again);

/**
 * auxlcd_is_awaited() - tell update() whether to cut its background work short
 * @lcd: the display
 *
 * Return: true if a requested pass has not finished, whether that is the current pass or the next.
 */
bool auxlcd_is_awaited(struct auxlcd *lcd)
{
	bool is_awaited;

	mutex_lock(&lcd->lock);
	is_awaited = lcd->requested != lcd->text_done;
	mutex_unlock(&lcd->lock);

	return is_awaited;
}
EXPORT_SYMBOL_GPL(auxlcd_is_awaited);
