/* SPDX-License-Identifier: GPL-2.0-only */
/* Module parameters for what a device tree would say of a backpack. */
#ifndef AUXLCD_PARALLEL_OPTIONS_H
#define AUXLCD_PARALLEL_OPTIONS_H

#include <linux/device.h>

#include "wiring.h"

bool auxlcd_is_write_only(struct device *dev);
int auxlcd_read_wiring(struct device *dev, struct auxlcd_wiring *wiring);

#endif
