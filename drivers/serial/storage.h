/* SPDX-License-Identifier: GPL-2.0-only */
/* The module's non-volatile memory. */
#ifndef AUXLCD_SERIAL_STORAGE_H
#define AUXLCD_SERIAL_STORAGE_H

#include "serial.h"

int auxlcd_storage_register(struct auxlcd_serial *serial);
int auxlcd_storage_save_glyphs(struct auxlcd_serial *serial, u16 slots);
int auxlcd_storage_save_startup(struct auxlcd_serial *serial);
int auxlcd_storage_show_startup(struct auxlcd_serial *serial);
int auxlcd_storage_factory_logo(struct auxlcd_serial *serial);
int auxlcd_storage_reset(struct auxlcd_serial *serial);

#endif
