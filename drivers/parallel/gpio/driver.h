/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver for modules on GPIO lines. */
#ifndef AUXLCD_PARALLEL_GPIO_DRIVER_H
#define AUXLCD_PARALLEL_GPIO_DRIVER_H

#ifdef CONFIG_AUXLCD_GPIO
int auxlcd_gpio_init(void);
void auxlcd_gpio_exit(void);
#else
static inline int auxlcd_gpio_init(void)
{
	return 0;
}

static inline void auxlcd_gpio_exit(void)
{
}
#endif

#endif
