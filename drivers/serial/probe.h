/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Probe. A transport calls auxlcd_serial_create(), opens its port, then auxlcd_serial_register().
 */
#ifndef AUXLCD_SERIAL_PROBE_H
#define AUXLCD_SERIAL_PROBE_H

#include <linux/pm.h>

#include "serial.h"

extern const struct dev_pm_ops auxlcd_serial_pm_ops;

struct auxlcd_serial *auxlcd_serial_create(struct device *dev,
					   const struct auxlcd_serial_model *model,
					   const struct auxlcd_transport *transport, void *port);
int auxlcd_serial_register(struct auxlcd_serial *serial);

#endif
