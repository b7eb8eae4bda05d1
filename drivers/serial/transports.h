/* SPDX-License-Identifier: GPL-2.0-only */
/* The two transports that reach a serial port: serdev and a line discipline. */
#ifndef AUXLCD_SERIAL_TRANSPORTS_H
#define AUXLCD_SERIAL_TRANSPORTS_H

#include <linux/kconfig.h>

#if IS_ENABLED(CONFIG_SERIAL_DEV_BUS)
int auxlcd_serdev_init(void);
void auxlcd_serdev_exit(void);
#else
static inline int auxlcd_serdev_init(void)
{
	return 0;
}

static inline void auxlcd_serdev_exit(void)
{
}
#endif

int auxlcd_tty_init(void);
void auxlcd_tty_exit(void);

#endif
