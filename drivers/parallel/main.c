// SPDX-License-Identifier: GPL-2.0-only
/* Driver for character modules with a controller of the HD44780's kind. */

#include <linux/module.h>

#include "gpio/driver.h"
#include "i2c/driver.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

static int __init auxlcd_parallel_init(void)
{
	int ret;

	ret = auxlcd_gpio_init();
	if (ret)
		return ret;

	ret = auxlcd_i2c_init();
	if (ret)
		auxlcd_gpio_exit();

	return ret;
}
module_init(auxlcd_parallel_init);

static void __exit auxlcd_parallel_exit(void)
{
	auxlcd_i2c_exit();
	auxlcd_gpio_exit();
}
module_exit(auxlcd_parallel_exit);

MODULE_DESCRIPTION("Character LCDs and OLEDs on GPIO lines or I2C");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
