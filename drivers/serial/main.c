// SPDX-License-Identifier: GPL-2.0-only
/* Driver for the Gi Far GFR2002PB and GFR128032CA RS232 display modules. */

#include <linux/module.h>

#include "transports.h"

#define CREATE_TRACE_POINTS
#include "trace.h"

static int __init auxlcd_serial_init(void)
{
	int ret;

	ret = auxlcd_serdev_init();
	if (ret)
		return ret;

	ret = auxlcd_tty_init();
	if (ret)
		auxlcd_serdev_exit();

	return ret;
}
module_init(auxlcd_serial_init);

static void __exit auxlcd_serial_exit(void)
{
	auxlcd_tty_exit();
	auxlcd_serdev_exit();
}
module_exit(auxlcd_serial_exit);

MODULE_DESCRIPTION("Gi Far GFR2002PB and GFR128032CA RS232 display modules");
MODULE_VERSION(AUXLCD_VERSION);
MODULE_LICENSE("GPL");
