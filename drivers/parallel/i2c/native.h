/* SPDX-License-Identifier: GPL-2.0-only */
/* A module whose controller speaks I2C itself. */
#ifndef AUXLCD_PARALLEL_NATIVE_H
#define AUXLCD_PARALLEL_NATIVE_H

#include "light.h"

struct auxlcd_bus *auxlcd_native_new(struct i2c_client *client, const struct auxlcd_times *times,
				     enum auxlcd_light_chip light, u8 light_address);

#endif
