// SPDX-License-Identifier: GPL-2.0-only
/* A backend's way to the content of the display: pixels, text and glyphs. */

#include <linux/export.h>

#include "core.h"
#include "glyphs/charset.h"

/* @memory has AUXLCD_FRAMEBUFFER_SIZE bytes, which a clear zeroes. NULL takes it back. */
void auxlcd_set_framebuffer(struct auxlcd *lcd, u8 *memory)
{
	mutex_lock(&lcd->lock);
	lcd->display.shared.framebuffer = memory;
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_set_framebuffer);

/* Show the framebuffer's bytes from @start up to @end, and every other pixel that has changed. */
void auxlcd_paint(struct auxlcd *lcd, size_t start, size_t end)
{
	struct auxlcd_layer *shared = &lcd->display.shared;

	mutex_lock(&lcd->lock);
	if (start < end || auxlcd_layer_has_new_pixels(shared)) {
		auxlcd_end_greeting(lcd);
		lcd->shows_startup = false;
		auxlcd_layer_paint(shared, start, end);
		auxlcd_changed(lcd);
	}
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_paint);

/* Switch the shared layer off or on, as ESC [ L d and ESC [ L D do. */
void auxlcd_blank(struct auxlcd *lcd, bool blank)
{
	mutex_lock(&lcd->lock);
	lcd->display.shared.on = !blank;
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_blank);

/* The screen as ROM codes alone, one for each cell. */
void auxlcd_get_plain_text(struct auxlcd *lcd, u8 *codes)
{
	u32 cells[AUXLCD_MAX_CELLS];
	unsigned int i;

	mutex_lock(&lcd->lock);
	auxlcd_layer_view(lcd->display.top, cells);
	for (i = 0; i < auxlcd_cell_count(&lcd->config.caps); i++)
		codes[i] = auxlcd_charset_plain(lcd->display.top, cells[i]);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_get_plain_text);

/* Copy all AUXLCD_MAX_SLOTS glyphs of the top layer. Return: those that the user defined. */
u16 auxlcd_get_glyphs(struct auxlcd *lcd, struct auxlcd_glyph *glyphs)
{
	u16 slots;

	mutex_lock(&lcd->lock);
	memcpy(glyphs, lcd->display.top->glyph, sizeof(lcd->display.top->glyph));
	slots = lcd->display.top->user_slots;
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
			auxlcd_layer_define(&lcd->display.shared, slot, stored.rows,
					    sizeof(stored.rows));
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_use_stored_glyphs);
