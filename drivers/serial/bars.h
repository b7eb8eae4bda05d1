/* SPDX-License-Identifier: GPL-2.0-only */
/* Bars, by the modules' own commands. */
#ifndef AUXLCD_SERIAL_BARS_H
#define AUXLCD_SERIAL_BARS_H

#include "serial.h"

void auxlcd_bars_make_room(struct auxlcd_serial *serial, const struct auxlcd_frame *frame,
			   u16 *want);
void auxlcd_bars_draw(struct auxlcd_serial *serial, const struct auxlcd_frame *frame);
void auxlcd_bars_redraw(struct auxlcd_serial *serial, unsigned int cell);
bool auxlcd_bars_can_redraw(struct auxlcd_serial *serial, unsigned int cell);

#endif
