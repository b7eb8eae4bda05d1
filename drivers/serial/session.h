/* SPDX-License-Identifier: GPL-2.0-only */
/* The backend: set the module up, then send each frame. */
#ifndef AUXLCD_SERIAL_SESSION_H
#define AUXLCD_SERIAL_SESSION_H

#include "serial.h"

extern const struct auxlcd_ops auxlcd_serial_ops;

void auxlcd_session_forget(struct auxlcd_serial *serial);
void auxlcd_session_set_up_again(struct auxlcd_serial *serial);
int auxlcd_session_read_firmware(struct auxlcd_serial *serial);
int auxlcd_session_flush(struct auxlcd_serial *serial);
int auxlcd_session_lock(struct auxlcd_serial *serial);
int auxlcd_session_unlock(struct auxlcd_serial *serial, int error);

#endif
