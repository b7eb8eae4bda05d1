// SPDX-License-Identifier: GPL-2.0-only
/* Read firmware properties for the drivers, and log which property is at fault. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/input.h>
#include <linux/property.h>

#include "../include/auxlcd.h"

#define KEYCODES_MAX	32

/**
 * auxlcd_read_u32() - read an optional number, and check its range
 * @dev: the device being probed
 * @name: the property
 * @min: the lowest value allowed
 * @max: the highest value allowed
 * @value: receives the number; unchanged if the property is absent
 *
 * Return: 0, or -EINVAL after logging the allowed range.
 */
int auxlcd_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	u32 read;

	if (!device_property_present(dev, name))
		return 0;

	if (device_property_read_u32(dev, name, &read) || read < min || read > max)
		return dev_err_probe(dev, -EINVAL, "%s must be a number from %u to %u\n",
				     name, min, max);
	*value = read;

	return 0;
}
EXPORT_SYMBOL_GPL(auxlcd_read_u32);

/**
 * auxlcd_read_choice() - read an optional string that names one of several choices
 * @dev: the device being probed
 * @name: the property
 * @choices: the names, which match in any case
 * @allowed: a mask with bit n set if @choices[n] is allowed
 * @index: receives the index into @choices; unchanged if the property is absent
 *
 * Return: 0, or -EINVAL after logging the allowed names.
 */
int auxlcd_read_choice(struct device *dev, const char *name, const char *const *choices,
		       unsigned long allowed, unsigned int *index)
{
	char list[64] = "";
	const char *value;
	unsigned int i;

	if (device_property_read_string(dev, name, &value))
		return 0;

	for_each_set_bit(i, &allowed, BITS_PER_LONG) {
		if (!strcasecmp(value, choices[i])) {
			*index = i;
			return 0;
		}
		scnprintf(list + strlen(list), sizeof(list) - strlen(list), " %s", choices[i]);
	}

	return dev_err_probe(dev, -EINVAL, "%s must be one of:%s\n", name, list);
}
EXPORT_SYMBOL_GPL(auxlcd_read_choice);

static int read_size(struct device *dev, const char *name, u32 max, u8 *size)
{
	u32 value = *size;
	int ret;

	ret = auxlcd_read_u32(dev, name, 1, max, &value);
	if (ret)
		return ret;
	if (!value)
		return dev_err_probe(dev, -EINVAL, "%s is required\n", name);
	*size = value;

	return 0;
}

/**
 * auxlcd_read_geometry() - read display-width-chars and display-height-chars
 * @dev: the device being probed
 * @caps: receives the columns and rows. On entry it has the model's default size, or 0 by 0 if the
 *   properties are required.
 *
 * Return: 0, or -EINVAL after logging the property at fault.
 */
int auxlcd_read_geometry(struct device *dev, struct auxlcd_caps *caps)
{
	return read_size(dev, "display-width-chars", AUXLCD_MAX_COLUMNS, &caps->columns) ?:
	       read_size(dev, "display-height-chars", AUXLCD_MAX_ROWS, &caps->rows);
}
EXPORT_SYMBOL_GPL(auxlcd_read_geometry);

/**
 * auxlcd_read_keycodes() - read the optional linux,keycodes
 * @dev: the device being probed
 * @keycodes: receives up to @max key codes
 * @min: the fewest entries allowed
 * @max: the most entries allowed
 *
 * Return: the number of key codes, 0 if the property is absent, or -EINVAL.
 */
int auxlcd_read_keycodes(struct device *dev, u16 *keycodes, unsigned int min, unsigned int max)
{
	static const char name[] = "linux,keycodes";
	u32 codes[KEYCODES_MAX];
	int i, count;

	if (!device_property_present(dev, name))
		return 0;

	count = device_property_count_u32(dev, name);
	if (count < (int)min || count > max || count > KEYCODES_MAX ||
	    device_property_read_u32_array(dev, name, codes, count))
		return dev_err_probe(dev, -EINVAL, "%s must have %u to %u entries\n",
				     name, min, max);

	for (i = 0; i < count; i++) {
		if (codes[i] > KEY_MAX)
			return dev_err_probe(dev, -EINVAL, "%s: %u is above KEY_MAX\n",
					     name, codes[i]);
		keycodes[i] = codes[i];
	}

	return count;
}
EXPORT_SYMBOL_GPL(auxlcd_read_keycodes);
