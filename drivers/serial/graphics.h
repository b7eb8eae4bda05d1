/* SPDX-License-Identifier: GPL-2.0-only */
/* Send the pixels of a picture, a little at a time. */
#ifndef AUXLCD_SERIAL_GRAPHICS_H
#define AUXLCD_SERIAL_GRAPHICS_H

#include "serial.h"

void auxlcd_graphics_make_room(struct auxlcd_serial *serial, const struct auxlcd_frame *frame,
			       u16 *want);
void auxlcd_graphics_column(struct auxlcd_serial *serial, unsigned int x, unsigned int band,
			    u8 pixels, u8 bits);
bool auxlcd_graphics_draw(struct auxlcd_serial *serial, const struct auxlcd_frame *frame);

#endif
