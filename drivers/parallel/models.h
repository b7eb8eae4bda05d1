/* SPDX-License-Identifier: GPL-2.0-only */
/* The models that both the device tree's table and the I2C table name. */
#ifndef AUXLCD_PARALLEL_MODELS_H
#define AUXLCD_PARALLEL_MODELS_H

#include "controllers/controller.h"
#include "model.h"

/* Define a model. @width and @height are only defaults, which a device tree may override. */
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

#endif
