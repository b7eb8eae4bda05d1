// SPDX-License-Identifier: GPL-2.0-only
/* The modules' names for an I2C bus's new_device. */

#include <linux/module.h>

#include "../models.h"
#include "names.h"

#define NAME(text, model)	{ .name = text, .driver_data = (kernel_ulong_t)(model) }

/* On a backpack, a name may end in its wiring. The default is the common one. */
#define WIRED(text, model) \
	NAME(text, model), NAME(text "-pcf8574", model), NAME(text "-lcm1602", model), \
	NAME(text "-mjkdz", model), NAME(text "-mcp23008", model)

/* The controller of a generic module is unknown, so use the KS0066's slower times. */
#define SIZED(text, c, r)	WIRED(text, MODEL(text, ks0066, c, r))

const struct i2c_device_id auxlcd_i2c_ids[] = {
	SIZED("lcd0802", 8, 2),
	SIZED("lcd1601", 16, 1),
	SIZED("lcd1602", 16, 2),
	SIZED("lcd1604", 16, 4),
	SIZED("lcd2002", 20, 2),
	SIZED("lcd2004", 20, 4),
	SIZED("lcd2402", 24, 2),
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
	NAME("dfrobot-white", AIP31068(AUXLCD_SN3193_MONO_10MA, 0x6b)),
	NAME("dfrobot-rgb-v2", AIP31068(AUXLCD_DFROBOT_V2, 0x2d)),
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);
