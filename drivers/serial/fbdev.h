/* SPDX-License-Identifier: GPL-2.0-only */
/* The graphic module as a framebuffer. */
#ifndef AUXLCD_SERIAL_FBDEV_H
#define AUXLCD_SERIAL_FBDEV_H

#include "serial.h"

#ifdef CONFIG_AUXLCD_FB
int auxlcd_fbdev_register(struct auxlcd_serial *serial);
#else
static inline int auxlcd_fbdev_register(struct auxlcd_serial *serial)
{
	return 0;
}
#endif

#endif
