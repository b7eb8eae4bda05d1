/* SPDX-License-Identifier: GPL-2.0-only */
/* Find the module's port speed, raise it and put it back. */
#ifndef AUXLCD_SERIAL_SPEED_H
#define AUXLCD_SERIAL_SPEED_H

#include "serial.h"

void auxlcd_speed_search(struct auxlcd_serial *serial);
bool auxlcd_speed_module_restarted(struct auxlcd_serial *serial, bool ask);
void auxlcd_speed_identify(struct auxlcd_serial *serial);
void auxlcd_speed_raise(struct auxlcd_serial *serial);
void auxlcd_speed_restore(struct auxlcd_serial *serial);

#endif
