// SPDX-License-Identifier: GPL-2.0-only
/* The parallel modules, and their names in a device tree and for an I2C bus's new_device. */

#include <linux/module.h>

#include "controllers/controller.h"
#include "model.h"

/* In a device tree, a size is only a default. */
#define MODEL(label, chip, width, height, ...) \
	(&(const struct auxlcd_parallel_model) { \
		label, &auxlcd_##chip##_controller, width, height, __VA_ARGS__ \
	})

#define GFC2002P	MODEL("gfc2002p", st7066u, 20, 2)
#define GFOC1602D	MODEL("gfoc1602d", us2011, 16, 2)
#define VC2041		MODEL("vc2041", ks0066, 20, 4)
#define WS0010(c, r)	MODEL("ws0010", ws0010, c, r)
#define ST7032(c, r, mv) MODEL("st7032", st7032, c, r, AUXLCD_BOARD_NATIVE, .supply_mv = (mv))
#define AIP31068(...)	MODEL("aip31068", ks0066, 16, 2, AUXLCD_BOARD_NATIVE, __VA_ARGS__)
#define PLATE		MODEL("mcp23017", ks0066, 16, 2, AUXLCD_BOARD_PLATE)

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

#define NAME(text, model)	{ .name = text, .driver_data = (kernel_ulong_t)(model) }

/* On a backpack, a name may end in its wiring. The default is the common one. */
#define WIRED(text, model) \
	NAME(text, model), NAME(text "-pcf8574", model), NAME(text "-lcm1602", model), \
	NAME(text "-mjkdz", model), NAME(text "-mcp23008", model)

/* The controller of such a module is not known, so it gets the slower one's times. */
#define SIZED(text, c, r)	WIRED(text, MODEL(text, ks0066, c, r))

const struct i2c_device_id auxlcd_i2c_ids[] = {
	SIZED("lcd0802", 8, 2),
	SIZED("lcd1601", 16, 1),
	SIZED("lcd1602", 16, 2),
	SIZED("lcd1604", 16, 4),
	SIZED("lcd2002", 20, 2),
	SIZED("lcd2004", 20, 4),
	SIZED("lcd4002", 40, 2),
	SIZED("lcd4004", 40, 4),
	WIRED("gfc2002p", GFC2002P),
	WIRED("gfoc1602d", GFOC1602D),
	WIRED("vc2041", VC2041),
	NAME("lcd1602-ws0010", WS0010(16, 2)),
	NAME("lcd2002-ws0010", WS0010(20, 2)),
	NAME("lcd2004-ws0010", WS0010(20, 4)),
	NAME("lcd0802-st7032", ST7032(8, 2, 3300)),
	NAME("lcd0802-st7032-5v", ST7032(8, 2, 5000)),
	NAME("lcd1602-st7032", ST7032(16, 2, 3300)),
	NAME("lcd1602-st7032-5v", ST7032(16, 2, 5000)),
	NAME("lcd1602-mcp23017", PLATE),
	NAME("lcd1602-aip31068", AIP31068(AUXLCD_NO_LIGHT)),
	NAME("grove-rgb", AIP31068(AUXLCD_PCA9633, 0x62)),
	NAME("grove-rgb-v5", AIP31068(AUXLCD_SGM31323, 0x30)),
	NAME("waveshare-rgb", AIP31068(AUXLCD_PCA9633, 0x60)),
	NAME("waveshare-dimmable", AIP31068(AUXLCD_SN3193_MONO, 0x6b)),
	NAME("dfrobot-sn3193", AIP31068(AUXLCD_SN3193, 0x6b)),
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);
