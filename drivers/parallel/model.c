// SPDX-License-Identifier: GPL-2.0-only
/* The parallel modules, and their names in a device tree. */

#include <linux/module.h>

#include "models.h"

const struct of_device_id auxlcd_parallel_match[] = {
	{ .compatible = "gifar,gfc2002p", .data = GFC2002P },
	{ .compatible = "gifar,gfoc1602d", .data = GFOC1602D },
	{ .compatible = "vitek,vc2041", .data = VC2041 },
	{ .compatible = "sitronix,st7066u", .data = MODEL("st7066u", st7066u, 0, 0) },
	{ .compatible = "samsung,ks0066", .data = MODEL("ks0066", ks0066, 0, 0) },
	{ .compatible = "winstar,ws0010", .data = WS0010(16, 2) },
	{ .compatible = "sitronix,st7032", .data = ST7032(16, 2, 3300) },
	{ .compatible = "icore,aip31068", .data = AIP31068(AUXLCD_NO_LIGHT) },
	{ .compatible = "adafruit,lcd-plate", .data = PLATE },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_parallel_match);
