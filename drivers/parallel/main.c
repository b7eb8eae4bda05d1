// SPDX-License-Identifier: GPL-2.0-only
/* Driver for character modules with a controller of the HD44780's kind. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "buses/buses.h"

static int __init auxlcd_parallel_init(void)
{
	int ret;

	ret = platform_driver_register(&auxlcd_gpio_driver);
	if (ret)
		return ret;

	ret = auxlcd_i2c_init();
	if (ret)
		platform_driver_unregister(&auxlcd_gpio_driver);

	return ret;
}
module_init(auxlcd_parallel_init);

static void __exit auxlcd_parallel_exit(void)
{
	auxlcd_i2c_exit();
	platform_driver_unregister(&auxlcd_gpio_driver);
}
module_exit(auxlcd_parallel_exit);

MODULE_DESCRIPTION("Character LCDs and OLEDs on GPIO lines or I2C");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
