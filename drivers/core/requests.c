// SPDX-License-Identifier: GPL-2.0-only
/* What a backend may ask of the worker: the bus, another pass, or none. */

#include <linux/export.h>

#include "core.h"

/* Keep the worker off the bus. Return: 0, -EINTR, or -ENODEV if it is stopped. */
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

void auxlcd_bus_unlock(struct auxlcd *lcd)
{
	mutex_unlock(&lcd->bus_lock);
}
EXPORT_SYMBOL_GPL(auxlcd_bus_unlock);

/* The backend has something to send, though the screen is the same. */
void auxlcd_redraw(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->shows_startup = false;
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_redraw);

/* As auxlcd_redraw(), but a start-up screen that is being kept stays until the first write. */
void auxlcd_setting_changed(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_setting_changed);

/* Call the backend's update() soon, unless the module shows a screen of its own. */
void auxlcd_wake(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	auxlcd_flush_request(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_wake);

/* Leave the glass alone until the next change. Call with the bus locked, before any I/O. */
void auxlcd_hold(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->paused = true;
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_hold);

/* A key of the display's own keypad wakes a display that has gone dark. May sleep. */
void auxlcd_key_pressed(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	auxlcd_wake_up(lcd);
	if (lcd->light_ms || lcd->idle_ms)
		auxlcd_flush_request(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_key_pressed);

/* Return: false if the owner wants a still display left alone. */
bool auxlcd_is_refreshed(struct auxlcd *lcd)
{
	return READ_ONCE(lcd->refresh_ms);
}
EXPORT_SYMBOL_GPL(auxlcd_is_refreshed);

/* For update(): call it again within @ms, for work that no writer need wait for. */
void auxlcd_call_again(struct auxlcd *lcd, unsigned int ms)
{
	lockdep_assert_held(&lcd->bus_lock);

	lcd->again_at = min(lcd->again_at, get_jiffies_64() + msecs_to_jiffies(ms));
}
EXPORT_SYMBOL_GPL(auxlcd_call_again);

/* For update(): whether there is a change that waits for this call, or for the next. */
bool auxlcd_is_awaited(struct auxlcd *lcd)
{
	bool is_awaited;

	mutex_lock(&lcd->lock);
	is_awaited = lcd->requested != lcd->text_done;
	mutex_unlock(&lcd->lock);

	return is_awaited;
}
EXPORT_SYMBOL_GPL(auxlcd_is_awaited);
