// SPDX-License-Identifier: GPL-2.0-only
/*
 * Module parameters for what a device tree would say of a backpack. Each is a list of
 * I2C clients, such as 1-0027,1-003f, and is read when one of them is probed.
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

/* As the I2C core spells it: the bus's number, and the address in four digits. */
static bool is_client(const char *item)
{
	size_t bus = strspn(item, "0123456789");

	return bus && item[bus] == '-' && strspn(item + bus + 1, "0123456789abcdef") == 4 &&
	       strcspn(item, ",\n") == bus + 5;
}

static int set_write_only(const char *list, const struct kernel_param *param)
{
	const char *item;

	for (item = list; *item && *item != '\n'; item = next_item(item)) {
		if (!is_client(item) && !item_is(item, "all")) {
			pr_err("auxlcd: write_only must be all, or a list such as 1-0027,1-003f\n");
			return -EINVAL;
		}
	}
	if (strlen(list) >= LIST_SIZE)
		return -ENOSPC;

	strscpy(param->str->string, list, strcspn(list, "\n") + 1);

	return 0;
}

static char write_only[LIST_SIZE];
static struct kparam_string write_only_string = { LIST_SIZE, write_only };
static const struct kernel_param_ops write_only_ops = {
	.set = set_write_only,
	.get = param_get_string,
};
module_param_cb(write_only, &write_only_ops, &write_only_string, 0644);
MODULE_PARM_DESC(write_only, "Backpacks that are never read, such as 1-0027,1-003f, or all");

bool auxlcd_is_write_only(struct device *dev)
{
	bool is_listed = false;
	const char *item;

	kernel_param_lock(THIS_MODULE);
	for (item = write_only; *item; item = next_item(item))
		is_listed |= item_is(item, dev_name(dev)) || item_is(item, "all");
	kernel_param_unlock(THIS_MODULE);

	return is_listed || device_property_read_bool(dev, "auxlcd,write-only");
}
