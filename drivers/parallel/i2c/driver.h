/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver for modules on an I2C bus. */
#ifndef AUXLCD_PARALLEL_I2C_DRIVER_H
#define AUXLCD_PARALLEL_I2C_DRIVER_H

#ifdef CONFIG_AUXLCD_I2C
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
