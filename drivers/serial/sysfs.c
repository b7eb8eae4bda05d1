// SPDX-License-Identifier: GPL-2.0-only
/* The files that the RS232 modules add to /sys/class/misc/lcd. */

#include <linux/bitmap.h>
#include <linux/capability.h>
#include <linux/device.h>
#include <linux/user_namespace.h>

#include "query.h"
#include "session.h"
#include "speed.h"
#include "storage.h"
#include "sysfs.h"

/* Anyone may read the module's answers, but only root may keep the line busy with queries. */
static bool may_query(void)
{
	return ns_capable_noaudit(&init_user_ns, CAP_SYS_ADMIN);
}

static int read_model_number(struct auxlcd_serial *serial)
{
	int ret;

	if (!may_query()) {
		ret = wait_for_completion_interruptible(&serial->searched);
	} else {
		ret = auxlcd_session_lock(serial);
		if (!ret)
			ret = auxlcd_session_unlock(serial, auxlcd_query_confirm(serial));
	}

	return ret ?: auxlcd_query_model_number(serial);
}

static int read_firmware_version(struct auxlcd_serial *serial)
{
	int ret;

	if (!may_query())
		return wait_for_completion_interruptible(&serial->searched) ?:
		       READ_ONCE(serial->firmware_version);

	ret = auxlcd_session_lock(serial);
	if (ret)
		return ret;

	ret = auxlcd_query_confirm(serial) ?: auxlcd_session_read_firmware(serial);

	return auxlcd_session_unlock(serial, ret);
}

static ssize_t model_number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int answer = read_model_number(auxlcd_backend(dev));

	return answer < 0 ? answer : sysfs_emit(buf, "%04x\n", answer);
}
static DEVICE_ATTR_RO(model_number);

static ssize_t firmware_version_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int answer = read_firmware_version(auxlcd_backend(dev));

	return answer < 0 ? answer : sysfs_emit(buf, "%u.%u\n", answer >> 8, answer & 0xff);
}
static DEVICE_ATTR_RO(firmware_version);

static const struct auxlcd_machine *machine_of(struct device *dev)
{
	struct auxlcd_serial *serial = auxlcd_backend(dev);

	return serial->link.machine;
}

static ssize_t speed_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(machine_of(dev)->text_speed));
}
static DEVICE_ATTR_RO(speed);

static ssize_t max_speed_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_serial *serial = auxlcd_backend(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(serial->max_speed));
}

static ssize_t max_speed_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	u32 speed;
	int ret;

	ret = kstrtou32(buf, 10, &speed);
	if (ret)
		return ret;

	ret = auxlcd_speed_set_max(auxlcd_backend(dev), speed);

	return ret ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(max_speed);

static ssize_t keep_startup_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd_serial *serial = auxlcd_backend(dev);

	return sysfs_emit(buf, "%d\n", serial->keeps_startup);
}
static DEVICE_ATTR_RO(keep_startup);

static ssize_t link_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_link_state_names[READ_ONCE(machine_of(dev)->state)]);
}
static DEVICE_ATTR_RO(link);

static ssize_t link_echo_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(machine_of(dev)->is_loop));
}
static DEVICE_ATTR_RO(link_echo);

static ssize_t link_losses_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(machine_of(dev)->losses));
}
static DEVICE_ATTR_RO(link_losses);

static ssize_t link_stray_bytes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(machine_of(dev)->strays));
}
static DEVICE_ATTR_RO(link_stray_bytes);

/* An integer sysfs file, stored at @offset in struct auxlcd_serial. The next update acts on it. */
struct setting {
	struct device_attribute attr;
	size_t offset;
	unsigned int max;	/* or 0 for the contrast, whose limit is the model's */
};

static int *setting_value(struct device *dev, struct device_attribute *attr)
{
	return auxlcd_backend(dev) + container_of(attr, struct setting, attr)->offset;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int value = READ_ONCE(*setting_value(dev, attr));

	return value == AUXLCD_UNSET ? -ENODATA : sysfs_emit(buf, "%d\n", value);
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct auxlcd_serial *serial = auxlcd_backend(dev);
	unsigned int value;
	int ret;

	ret = kstrtouint(buf, 10, &value);
	if (ret)
		return ret;
	if (value > (container_of(attr, struct setting, attr)->max ?: serial->model->max_contrast))
		return -EINVAL;

	ret = auxlcd_bus_lock(serial->lcd);
	if (ret)
		return ret;
	WRITE_ONCE(*setting_value(dev, attr), value);
	auxlcd_bus_unlock(serial->lcd);
	auxlcd_setting_changed(serial->lcd);

	return count;
}

static struct setting contrast = {
	__ATTR(contrast, 0644, setting_show, setting_store),
	offsetof(struct auxlcd_serial, contrast)
};

static struct setting key_hold = {
	__ATTR(key_hold, 0644, setting_show, setting_store),
	offsetof(struct auxlcd_serial, key_hold), 1
};

static struct setting glyph_stamping = {
	__ATTR(glyph_stamping, 0644, setting_show, setting_store),
	offsetof(struct auxlcd_serial, stamping), 1
};

static struct setting pacing_us = {
	__ATTR(pacing_us, 0644, setting_show, setting_store),
	offsetof(struct auxlcd_serial, link.pacing_us), AUXLCD_MAX_PACING_US
};

/* Return: the slots of a list such as "0-3,7" or "all", or a negative error. */
static int parse_slots(struct auxlcd_serial *serial, const char *buf)
{
	unsigned long slots;

	if (bitmap_parselist(buf, &slots, serial->caps.slots) || !slots)
		return -EINVAL;

	return slots;
}

static ssize_t save_glyphs_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct auxlcd_serial *serial = auxlcd_backend(dev);
	int slots = parse_slots(serial, buf);

	if (slots < 0)
		return slots;

	return auxlcd_storage_save_glyphs(serial, slots) ?: (ssize_t)count;
}
static DEVICE_ATTR_WO(save_glyphs);

static ssize_t load_glyphs_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct auxlcd_serial *serial = auxlcd_backend(dev);
	int slots = parse_slots(serial, buf);

	if (slots < 0)
		return slots;

	auxlcd_use_stored_glyphs(serial->lcd, slots);

	return count;
}
static DEVICE_ATTR_WO(load_glyphs);

/* A write-only sysfs file that calls @run when 1 is written. */
struct action {
	struct device_attribute attr;
	int (*run)(struct auxlcd_serial *serial);
};

static ssize_t action_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	return container_of(attr, struct action, attr)->run(auxlcd_backend(dev)) ?: (ssize_t)count;
}

static struct action save_startup = {
	__ATTR(save_startup, 0200, NULL, action_store), auxlcd_storage_save_startup
};

static struct action show_startup = {
	__ATTR(show_startup, 0200, NULL, action_store), auxlcd_storage_show_startup
};

static struct action restore_logo = {
	__ATTR(restore_logo, 0200, NULL, action_store), auxlcd_storage_factory_logo
};

static struct action reset = {
	__ATTR(reset, 0200, NULL, action_store), auxlcd_storage_reset
};

static struct attribute *serial_attrs[] = {
	&dev_attr_model_number.attr,
	&dev_attr_firmware_version.attr,
	&dev_attr_speed.attr,
	&dev_attr_max_speed.attr,
	&dev_attr_keep_startup.attr,
	&dev_attr_link.attr,
	&dev_attr_link_echo.attr,
	&dev_attr_link_losses.attr,
	&dev_attr_link_stray_bytes.attr,
	&contrast.attr.attr,
	&key_hold.attr.attr,
	&glyph_stamping.attr.attr,
	&pacing_us.attr.attr,
	&dev_attr_save_glyphs.attr,
	&dev_attr_load_glyphs.attr,
	&save_startup.attr.attr,
	&show_startup.attr.attr,
	&restore_logo.attr.attr,
	&reset.attr.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct auxlcd_serial *serial = auxlcd_backend(kobj_to_dev(kobj));

	if (attr == &contrast.attr.attr && !serial->model->max_contrast)
		return 0;
	if (attr == &glyph_stamping.attr.attr && !serial->canvas)
		return 0;
	if (attr == &restore_logo.attr.attr && !serial->model->has_logo)
		return 0;

	return attr->mode;
}

const struct attribute_group auxlcd_serial_group = {
	.attrs = serial_attrs,
	.is_visible = is_visible,
};
