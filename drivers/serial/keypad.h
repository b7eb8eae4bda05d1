/* SPDX-License-Identifier: GPL-2.0-only */
/* The keypad, as an input device. */
#ifndef AUXLCD_SERIAL_KEYPAD_H
#define AUXLCD_SERIAL_KEYPAD_H

#include "serial.h"

int auxlcd_serial_keypad_register(struct auxlcd_serial *serial);
void auxlcd_serial_keypad_report(struct auxlcd_serial *serial, u8 letter);

#endif
