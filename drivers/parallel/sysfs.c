// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files for reading a parallel module back, and for its count of repairs. */

#include <linux/device.h>

#include "parallel.h"
#include "sysfs.h"

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_parallel *par = auxlcd_backend(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(par->repairs));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t answered_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_parallel *par = auxlcd_backend(dev);

	return sysfs_emit(buf, "%d\n", READ_ONCE(par->readback.has_answered));
}
static DEVICE_ATTR_RO(answered);

static bool reads_back(struct auxlcd_parallel *par)
{
	return READ_ONCE(par->readback.state) == AUXLCD_READ_WORKING;
}

static ssize_t read_back_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", reads_back(auxlcd_backend(dev)));
}

/* Set the read-back state, and wait until the worker has acted on it. */
static int set_reading(struct auxlcd_parallel *par, enum auxlcd_reading state)
{
	int ret = auxlcd_bus_lock(par->lcd);

	if (ret)
		return ret;

	auxlcd_readback_set(par, state);
	auxlcd_bus_unlock(par->lcd);
	auxlcd_redraw(par->lcd);

	return auxlcd_sync(par->lcd, false);
}

static ssize_t read_back_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct auxlcd_parallel *par = auxlcd_backend(dev);
	bool on = sysfs_streq(buf, "1");
	int ret;

	if (!on && !sysfs_streq(buf, "0"))
		return -EINVAL;

	ret = set_reading(par, on ? AUXLCD_READ_ASKED : AUXLCD_READ_OFF);
	if (on && (ret || !reads_back(par))) {
		set_reading(par, AUXLCD_READ_OFF);
		return ret ?: -EIO;
	}

	return ret ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(read_back);

static struct attribute *parallel_attrs[] = {
	&dev_attr_repairs.attr,
	&dev_attr_answered.attr,
	&dev_attr_read_back.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct auxlcd_parallel *par = auxlcd_backend(kobj_to_dev(kobj));

	if (attr == &dev_attr_repairs.attr && par->bus->may_watch)
		return attr->mode;

	return par->bus->may_read ? attr->mode : 0;
}

const struct attribute_group auxlcd_parallel_group = {
	.attrs = parallel_attrs,
	.is_visible = is_visible,
};
