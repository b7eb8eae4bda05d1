/* SPDX-License-Identifier: GPL-2.0-only */
/* The parallel modules, and their names. */
#ifndef AUXLCD_PARALLEL_MODEL_H
#define AUXLCD_PARALLEL_MODEL_H

#include <linux/mod_devicetable.h>

struct auxlcd_controller;

struct auxlcd_parallel_model {
	const char *name;
	const struct auxlcd_controller *controller;
	u8 columns;		/* the default, or 0 */
	u8 rows;
};

extern const struct of_device_id auxlcd_parallel_match[];
extern const struct i2c_device_id auxlcd_i2c_ids[];

#endif
