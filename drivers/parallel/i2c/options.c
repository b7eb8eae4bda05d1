// SPDX-License-Identifier: GPL-2.0-only
/*
 * Kernel module parameters that stand in for a backpack's device tree properties. Each is a list
 * with an entry for each I2C client, such as 1-0027,1-003f, and is read when a client is probed.
 */

#include <linux/moduleparam.h>
#include <linux/property.h>
#include <linux/string.h>

#include "options.h"

#define LIST_SIZE	256

static const char *next_item(const char *item)
{
	item = strchrnul(item, ',');

	return *item ? item + 1 : item;
}

static bool item_is(const char *item, const char *name)
{
	size_t length = strcspn(item, ",\n");

	return length == strlen(name) && !strncmp(item, name, length);
}

/* Return: the length of the I2C device name, such as 1-0027, that begins @item, or 0. */
static size_t client_name_length(const char *item)
{
	size_t bus = strspn(item, "0123456789");

	return bus && item[bus] == '-' && strspn(item + bus + 1, "0123456789abcdef") == 4 ?
	       bus + 5 : 0;
}

static bool is_client_or_all(const char *item)
{
	size_t length = client_name_length(item);

	return (length && length == strcspn(item, ",\n")) || item_is(item, "all");
}

/* Parse "client:pins" into @wiring. Return: whether @item has that form. */
static bool parse_wiring(const char *item, struct auxlcd_wiring *wiring)
{
	size_t length = client_name_length(item);
	const char *text = item + length + 1;

	return length && item[length] == ':' &&
	       auxlcd_wiring_from_text(wiring, text, strcspn(text, ",\n"));
}

static bool is_client_with_pins(const char *item)
{
	struct auxlcd_wiring wiring;

	return parse_wiring(item, &wiring);
}

struct list {
	bool (*takes)(const char *item);	/* returns whether an item is valid */
	const char *rule;			/* logged when an item is not */
	char text[LIST_SIZE];
};

static int set_list(const char *text, const struct kernel_param *param)
{
	struct list *list = param->arg;
	const char *item;

	for (item = text; *item && *item != '\n'; item = next_item(item)) {
		if (!list->takes(item)) {
			pr_err("auxlcd: %s\n", list->rule);
			return -EINVAL;
		}
	}
	if (strlen(text) >= LIST_SIZE)
		return -ENOSPC;

	strscpy(list->text, text, strcspn(text, "\n") + 1);

	return 0;
}

static int get_list(char *buffer, const struct kernel_param *param)
{
	const struct list *list = param->arg;

	return sysfs_emit(buffer, "%s\n", list->text);
}

static const struct kernel_param_ops list_ops = {
	.set = set_list,
	.get = get_list,
};

static struct list write_only = {
	is_client_or_all, "write_only must be all, or a list such as 1-0027,1-003f"
};

module_param_cb(write_only, &list_ops, &write_only, 0644);
MODULE_PARM_DESC(write_only, "Backpacks that are never read, such as 1-0027,1-003f, or all");

static struct list pins = {
	is_client_with_pins, "pins must be a list such as 1-0027:4-701236,1-003f:45601237L"
};

module_param_cb(pins, &list_ops, &pins, 0644);
MODULE_PARM_DESC(pins, "A backpack's RS, R/W, E, DB4 to DB7 and light, such as 1-0027:45601237L");

bool auxlcd_is_write_only(struct device *dev)
{
	bool is_listed = false;
	const char *item;

	kernel_param_lock(THIS_MODULE);
	for (item = write_only.text; *item; item = next_item(item))
		is_listed |= item_is(item, dev_name(dev)) || item_is(item, "all");
	kernel_param_unlock(THIS_MODULE);

	return is_listed || device_property_read_bool(dev, "auxlcd,write-only");
}

/* Override @wiring from the "pins" parameter and then from properties, where they are given. */
int auxlcd_read_wiring(struct device *dev, struct auxlcd_wiring *wiring)
{
	static const char name[] = "auxlcd,backpack-pins";
	u32 list[AUXLCD_PINS];
	const char *item;

	kernel_param_lock(THIS_MODULE);
	for (item = pins.text; *item; item = next_item(item))
		if (str_has_prefix(item, dev_name(dev)))
			parse_wiring(item, wiring);
	kernel_param_unlock(THIS_MODULE);

	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != AUXLCD_PINS ||
	     device_property_read_u32_array(dev, name, list, AUXLCD_PINS) ||
	     !auxlcd_wiring_from_pins(wiring, list, false)))
		return dev_err_probe(dev, -EINVAL,
				     "%s must be 8 different pins from 0 to 7; R/W and the light may be 255\n",
				     name);
	wiring->light_is_low |= device_property_read_bool(dev, "auxlcd,light-active-low");

	return 0;
}
