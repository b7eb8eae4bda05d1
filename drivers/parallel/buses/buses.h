/* SPDX-License-Identifier: GPL-2.0-only */
/* The two ways to a parallel module. */
#ifndef AUXLCD_PARALLEL_BUSES_H
#define AUXLCD_PARALLEL_BUSES_H

#include <linux/kconfig.h>

extern struct platform_driver auxlcd_gpio_driver;

#if IS_ENABLED(CONFIG_I2C)
int auxlcd_i2c_init(void);
void auxlcd_i2c_exit(void);
#else
static inline int auxlcd_i2c_init(void)
{
	return 0;
}

static inline void auxlcd_i2c_exit(void)
{
}
#endif

#endif
