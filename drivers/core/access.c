// SPDX-License-Identifier: GPL-2.0-only
/* What a backend may do between frames: use the bus, and reach the wanted screen. */

#include <linux/export.h>

#include "flush.h"
#include "glyphs/charset.h"
#include "message.h"
#include "page.h"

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
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_redraw);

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
	lcd->held = true;
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_hold);

/* A key of the display's own keypad wakes a light that has timed out. May sleep. */
void auxlcd_key_pressed(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->lit_at = get_jiffies_64();
	if (lcd->light_ms)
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

/* See auxlcd_screen_paint() for the layout of @image and @area. */
void auxlcd_paint(struct auxlcd *lcd, const u8 *image, const u8 *area)
{
	mutex_lock(&lcd->lock);
	auxlcd_end_greeting(lcd);
	auxlcd_screen_paint(&lcd->screen, image, area);
	lcd->screen.last_editor = NULL;
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_paint);

/* The screen as ROM codes alone, one for each cell. */
void auxlcd_get_plain_text(struct auxlcd *lcd, u8 *codes)
{
	u32 cells[AUXLCD_MAX_CELLS];
	unsigned int i;

	mutex_lock(&lcd->lock);
	auxlcd_screen_view(auxlcd_shown(lcd), cells);
	for (i = 0; i < auxlcd_cell_count(&lcd->config.caps); i++)
		codes[i] = auxlcd_charset_plain(auxlcd_shown(lcd), cells[i]);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_get_plain_text);

/* Copy all AUXLCD_MAX_SLOTS glyphs. Return: those that the user defined. */
u16 auxlcd_get_glyphs(struct auxlcd *lcd, struct auxlcd_glyph *glyphs)
{
	u16 slots;

	mutex_lock(&lcd->lock);
	memcpy(glyphs, lcd->screen.glyph, sizeof(lcd->screen.glyph));
	slots = lcd->screen.user_slots;
	mutex_unlock(&lcd->lock);

	return slots;
}
EXPORT_SYMBOL_GPL(auxlcd_get_glyphs);

/* Give @slots to the user, with whatever the module's memory has for them. */
void auxlcd_use_stored_glyphs(struct auxlcd *lcd, u16 slots)
{
	static const struct auxlcd_glyph stored = { { AUXLCD_GLYPH_STORED } };
	unsigned int slot;

	mutex_lock(&lcd->lock);
	for (slot = 0; slot < AUXLCD_MAX_SLOTS; slot++)
		if (slots & BIT(slot))
			auxlcd_screen_define(&lcd->screen, slot, stored.rows, sizeof(stored.rows));
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_use_stored_glyphs);
