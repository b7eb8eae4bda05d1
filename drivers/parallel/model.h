/* SPDX-License-Identifier: GPL-2.0-only */
/* The parallel modules, and their names. */
#ifndef AUXLCD_PARALLEL_MODEL_H
#define AUXLCD_PARALLEL_MODEL_H

#include <linux/mod_devicetable.h>

struct auxlcd_controller;

enum auxlcd_board {
	AUXLCD_BOARD_BARE,	/* the module's pins go to GPIO lines or a backpack */
	AUXLCD_BOARD_NATIVE,	/* its controller speaks I2C */
	AUXLCD_BOARD_PLATE,	/* Adafruit's LCD plate (i2c/plate.c) */
};

enum auxlcd_light_chip {
	AUXLCD_NO_LIGHT,
	AUXLCD_PCA9633,
	AUXLCD_SGM31323,
	AUXLCD_SN3193,
	AUXLCD_SN3193_MONO,
	AUXLCD_SN3193_MONO_10MA,
	AUXLCD_DFROBOT_V2,
	AUXLCD_LIGHT_CHIPS
};

struct auxlcd_parallel_model {
	const char *name;
	const struct auxlcd_controller *controller;
	u8 columns;		/* the default, or 0 */
	u8 rows;
	enum auxlcd_board board;
	enum auxlcd_light_chip light;
	u8 light_address;
	u16 supply_mv;		/* the default supply voltage of an ST7032, else 0 */
};

extern const struct of_device_id auxlcd_parallel_match[];

#endif
