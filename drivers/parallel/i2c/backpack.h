/* SPDX-License-Identifier: GPL-2.0-only */
/* A module behind an I2C backpack. */
#ifndef AUXLCD_PARALLEL_BACKPACK_H
#define AUXLCD_PARALLEL_BACKPACK_H

#include "expander.h"
#include "wiring.h"

struct auxlcd_backpack {
	struct auxlcd_bus bus;
	struct auxlcd_expander expander;
	struct auxlcd_wiring wiring;
	u8 light;	/* the backlight's bit, as it is to be on the port */
};

/* Shared with the plate, which is a backpack with keys and colours added. */
extern const struct auxlcd_bus_ops auxlcd_backpack_ops;
int auxlcd_backpack_init(struct auxlcd_backpack *pack, struct i2c_client *client,
			 enum auxlcd_expander_chip chip, bool may_read);

struct auxlcd_bus *auxlcd_backpack_new(struct i2c_client *client, const struct auxlcd_times *times);

#endif
