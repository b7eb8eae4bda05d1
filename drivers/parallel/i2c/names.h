/* SPDX-License-Identifier: GPL-2.0-only */
/* The modules' names for an I2C bus's new_device. */
#ifndef AUXLCD_PARALLEL_NAMES_H
#define AUXLCD_PARALLEL_NAMES_H

#include <linux/mod_devicetable.h>

extern const struct i2c_device_id auxlcd_i2c_ids[];

#endif
