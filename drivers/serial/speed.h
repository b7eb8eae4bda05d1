/* SPDX-License-Identifier: GPL-2.0-only */
/* Raise the module's rate to max-speed while it is in use, and put it back. */
#ifndef AUXLCD_SERIAL_SPEED_H
#define AUXLCD_SERIAL_SPEED_H

#include "serial.h"

void auxlcd_speed_raise(struct auxlcd_serial *serial);
int auxlcd_speed_set_max(struct auxlcd_serial *serial, u32 speed);
void auxlcd_speed_restore(struct auxlcd_serial *serial);

#endif
