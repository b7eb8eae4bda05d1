// SPDX-License-Identifier: GPL-2.0-only
/* Backends' access to the content of a display: pixels, text and glyphs. */

#include <linux/export.h>

#include "core.h"
#include "glyphs/charset.h"

/**
 * auxlcd_set_framebuffer() - attach the framebuffer's memory to the shared layer
 * @lcd: the display
 * @memory: AUXLCD_FRAMEBUFFER_SIZE bytes, or NULL to detach them
 *
 * The core reads @memory in auxlcd_paint(), and zeroes it when a writer clears the screen.
 */
void auxlcd_set_framebuffer(struct auxlcd *lcd, u8 *memory)
{
	mutex_lock(&lcd->lock);
	lcd->display.shared.framebuffer = memory;
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_set_framebuffer);

/**
 * auxlcd_paint() - lay pixels from the framebuffer over the text
 * @lcd: the display, which must have a framebuffer attached
 * @start: offset of the first byte that a program has written
 * @end: offset after the last such byte; equal to @start if the range is unknown
 *
 * Pixels outside the range are painted only if they have changed since the last call.
 */
void auxlcd_paint(struct auxlcd *lcd, size_t start, size_t end)
{
	struct auxlcd_layer *shared = &lcd->display.shared;

	mutex_lock(&lcd->lock);
	if (start < end || auxlcd_layer_has_new_pixels(shared)) {
		auxlcd_end_greeting(lcd);
		lcd->pause = AUXLCD_NOT_PAUSED;
		auxlcd_layer_paint(shared, start, end);
		auxlcd_changed(lcd);
	}
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_paint);

/**
 * auxlcd_blank() - switch the shared layer off or on, as ESC [ L d and ESC [ L D do
 * @lcd: the display
 * @blank: true for off
 */
void auxlcd_blank(struct auxlcd *lcd, bool blank)
{
	mutex_lock(&lcd->lock);
	lcd->display.shared.on = !blank;
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}
EXPORT_SYMBOL_GPL(auxlcd_blank);

/**
 * auxlcd_get_plain_text() - get the top layer's text as ROM codes, using no glyph slot
 * @lcd: the display
 * @codes: receives one code for each cell
 */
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

/**
 * auxlcd_get_glyphs() - copy the glyphs of the top layer
 * @lcd: the display
 * @glyphs: receives AUXLCD_MAX_SLOTS glyphs
 *
 * Return: a mask of the slots that the user has defined.
 */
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

/**
 * auxlcd_use_stored_glyphs() - define user glyphs as those in the module's own memory
 * @lcd: the display
 * @slots: a mask of the shared layer's slots to define
 *
 * The core does not know these glyphs' pixels, and marks them with AUXLCD_GLYPH_STORED.
 */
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
