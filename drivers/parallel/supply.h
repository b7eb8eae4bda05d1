/* SPDX-License-Identifier: GPL-2.0-only */
/* Helpers for a switched supply, whose regulator is NULL where a board has none. */
#ifndef AUXLCD_PARALLEL_SUPPLY_H
#define AUXLCD_PARALLEL_SUPPLY_H

#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

static inline int auxlcd_supply_get(struct device *dev, const char *name, struct regulator **supply)
{
	char property[sizeof("vdd-supply")];

	/* Without the property, the regulator core would offer any regulator of that name. */
	snprintf(property, sizeof(property), "%s-supply", name);
	if (!IS_ENABLED(CONFIG_REGULATOR) || !device_property_present(dev, property))
		return 0;

	*supply = devm_regulator_get_optional(dev, name);
	if (IS_ERR(*supply))
		return dev_err_probe(dev, PTR_ERR(*supply), "cannot get %s\n", property);

	return 0;
}

static inline int auxlcd_supply_enable(struct regulator *supply)
{
	return supply ? regulator_enable(supply) : 0;
}

static inline int auxlcd_supply_disable(struct regulator *supply)
{
	return supply ? regulator_disable(supply) : 0;
}

#endif
