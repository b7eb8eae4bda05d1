/* SPDX-License-Identifier: GPL-2.0-only */
/* Send text and glyphs. */
#ifndef AUXLCD_SERIAL_TEXT_H
#define AUXLCD_SERIAL_TEXT_H

#include "serial.h"

void auxlcd_text_set_modes(struct auxlcd_serial *serial);
void auxlcd_text_clear(struct auxlcd_serial *serial);
unsigned int auxlcd_text_line(const struct auxlcd_serial *serial);
void auxlcd_text_wipe_margin(struct auxlcd_serial *serial);
void auxlcd_text_cells(struct auxlcd_serial *serial, const u16 *want);
void auxlcd_text_glyph(struct auxlcd_serial *serial, unsigned int slot,
		       const struct auxlcd_glyph *glyph);
void auxlcd_text_update(struct auxlcd_serial *serial, const struct auxlcd_frame *frame,
			const u16 *want);

#endif
