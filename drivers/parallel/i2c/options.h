/* SPDX-License-Identifier: GPL-2.0-only */
/* Kernel module parameters that stand in for a backpack's device tree properties. */
#ifndef AUXLCD_PARALLEL_OPTIONS_H
#define AUXLCD_PARALLEL_OPTIONS_H

#include <linux/device.h>

#include "wiring.h"

bool auxlcd_is_write_only(struct device *dev);
int auxlcd_read_wiring(struct device *dev, struct auxlcd_wiring *wiring);

#endif
