/* SPDX-License-Identifier: GPL-2.0-only */
/* Adafruit's plate, which has an MCP23017. */
#ifndef AUXLCD_PARALLEL_PLATE_H
#define AUXLCD_PARALLEL_PLATE_H

#include "backpack.h"

/* Port A has the keys, from its bit 0, and two of the colours, which are on when low. */
#define PLATE_KEYS	5
#define PLATE_KEY_BITS	GENMASK(PLATE_KEYS - 1, 0)
#define PLATE_RED	BIT(6)
#define PLATE_GREEN	BIT(7)

struct auxlcd_bus *auxlcd_plate_new(struct i2c_client *client, const struct auxlcd_times *times);
int auxlcd_plate_add_keys(struct i2c_client *client, struct auxlcd *lcd);

#endif
