// SPDX-License-Identifier: GPL-2.0-only
/* The files in /sys/class/misc/lcd that every model has. */

#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/jhash.h>

#include "core.h"
#include "glyphs/charset.h"
#include "glyphs/rom.h"
#include "text/utf8.h"

/* With a shorter period, refreshing would leave no time for real changes. */
#define REFRESH_MIN_MS	100
#define STEP_MIN_MS	50
#define BOOT_MESSAGE_MAX	255

static struct auxlcd *to_lcd(struct device *dev)
{
	return auxlcd_from_misc(dev_get_drvdata(dev));
}

/**
 * auxlcd_backend() - find the backend from a callback of its own sysfs attributes
 * @sysfs_dev: the device that was passed to show() or store()
 *
 * Return: &auxlcd_config.backend.
 */
void *auxlcd_backend(struct device *sysfs_dev)
{
	return to_lcd(sysfs_dev)->config.backend;
}
EXPORT_SYMBOL_GPL(auxlcd_backend);

/* As sysfs_match_string(), but ignoring case. */
static int match_name(const char *const *names, unsigned int count, const char *buf)
{
	size_t length = strlen(buf);
	unsigned int i;

	if (length && buf[length - 1] == '\n')
		length--;
	for (i = 0; i < count; i++)
		if (strlen(names[i]) == length && !strncasecmp(names[i], buf, length))
			return i;

	return -EINVAL;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcd(dev)->config.caps.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcd(dev)->config.caps.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcd(dev)->config.model);
}
static DEVICE_ATTR_RO(model);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_lcd(dev);
	ssize_t size;

	mutex_lock(&lcd->lock);
	size = sysfs_emit(buf, "%s\n", lcd->label);
	mutex_unlock(&lcd->lock);

	return size;
}
static DEVICE_ATTR_RO(label);

/*
 * set_label is separate from "label", which does not exist until the display has a label. The
 * uevent lets udev make a symlink from the new label.
 */
static ssize_t set_label_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	size_t i, length = count - (buf[count - 1] == '\n');
	struct auxlcd *lcd = to_lcd(dev);
	bool is_first;
	int ret = 0;

	if (!length || length >= sizeof(lcd->given_label) || !isalnum(buf[0]))
		return -EINVAL;
	for (i = 0; i < length; i++)
		if (!isascii(buf[i]) || (!isalnum(buf[i]) && !memchr("_-.", buf[i], 3)))
			return -EINVAL;

	mutex_lock(&lcd->lock);
	is_first = !lcd->label;
	strscpy(lcd->given_label, buf, length + 1);
	lcd->label = lcd->given_label;
	mutex_unlock(&lcd->lock);

	if (is_first)
		ret = sysfs_add_file_to_group(&dev->kobj, &dev_attr_label.attr, NULL);
	if (ret)
		return ret;

	return kobject_uevent(&dev->kobj, KOBJ_CHANGE) ?: (ssize_t)count;
}
static DEVICE_ATTR_WO(set_label);

static ssize_t screen_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_lcd(dev);
	const struct auxlcd_caps *caps = &lcd->config.caps;
	const struct auxlcd_layer *screen;
	u32 cells[AUXLCD_MAX_CELLS];
	unsigned int i, size = 0;

	BUILD_BUG_ON(AUXLCD_MAX_CELLS * (AUXLCD_UTF8_MAX + 1) > PAGE_SIZE);

	mutex_lock(&lcd->lock);
	screen = lcd->display.top;
	auxlcd_layer_view(screen, cells);
	for (i = 0; i < auxlcd_cell_count(caps); i++) {
		size += auxlcd_utf8_encode(auxlcd_charset_char(screen, cells[i]), buf + size);
		if ((i + 1) % caps->columns == 0)
			buf[size++] = '\n';
	}
	mutex_unlock(&lcd->lock);

	return size;
}
static DEVICE_ATTR_RO(screen);

/* Wake pollers of "screen" if its content has changed. Call for each frame, under lcd->lock. */
void auxlcd_sysfs_announce_screen(struct auxlcd *lcd)
{
	u32 hash, cells[AUXLCD_MAX_CELLS];

	auxlcd_layer_view(lcd->display.top, cells);
	hash = jhash2(cells, auxlcd_cell_count(&lcd->config.caps), lcd->display.rom);
	if (hash != lcd->screen_hash && lcd->screen_file)
		sysfs_notify_dirent(lcd->screen_file);
	lcd->screen_hash = hash;
}

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  auxlcd_encoding_names[READ_ONCE(to_lcd(dev)->display.shared.encoding)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int encoding = match_name(auxlcd_encoding_names, AUXLCD_ENCODING_COUNT, buf);
	struct auxlcd *lcd = to_lcd(dev);

	if (encoding < 0)
		return encoding;

	mutex_lock(&lcd->lock);
	auxlcd_display_set_encoding(&lcd->display, encoding);
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_rom_names[READ_ONCE(to_lcd(dev)->display.rom)]);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	int rom = match_name(auxlcd_rom_names, AUXLCD_ROM_COUNT, buf);
	struct auxlcd *lcd = to_lcd(dev);

	if (rom < 0 || !(lcd->config.roms & BIT(rom)))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	lcd->display.rom = rom;
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(rom);

static ssize_t farewell_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_farewell_names[READ_ONCE(to_lcd(dev)->farewell)]);
}

static ssize_t farewell_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int farewell = match_name(auxlcd_farewell_names, AUXLCD_FAREWELL_COUNT, buf);
	struct auxlcd *lcd = to_lcd(dev);

	if (farewell < 0)
		return farewell;

	mutex_lock(&lcd->lock);
	lcd->farewell = farewell;
	mutex_unlock(&lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(farewell);

static ssize_t farewell_occasion_store(struct device *dev, struct device_attribute *attr,
				       const char *buf, size_t count)
{
	int occasion = match_name(auxlcd_occasion_names, AUXLCD_OCCASION_COUNT, buf);

	if (occasion < 0)
		return occasion;
	WRITE_ONCE(to_lcd(dev)->unbind_occasion, occasion);

	return count;
}
static DEVICE_ATTR_WO(farewell_occasion);

static ssize_t boot_message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_lcd(dev);
	ssize_t size;

	mutex_lock(&lcd->lock);
	size = sysfs_emit(buf, "%s\n", lcd->boot_message ?: "");
	mutex_unlock(&lcd->lock);

	return size;
}

static ssize_t boot_message_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t count)
{
	size_t length = count - (buf[count - 1] == '\n');
	struct auxlcd *lcd = to_lcd(dev);
	const char *message = NULL;

	if (length > BOOT_MESSAGE_MAX)
		return -EMSGSIZE;
	if (length) {
		message = kstrndup(buf, length, GFP_KERNEL);
		if (!message)
			return -ENOMEM;
	}

	mutex_lock(&lcd->lock);
	swap(lcd->boot_message, message);
	if (lcd->greeting) {
		auxlcd_greet(lcd);
		auxlcd_changed(lcd);
	}
	mutex_unlock(&lcd->lock);
	kfree(message);

	return count;
}
static DEVICE_ATTR_RW(boot_message);

static int set_period(struct auxlcd *lcd, const char *buf, unsigned int min, unsigned int *period)
{
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;
	if ((ms && ms < min) || ms > AUXLCD_PERIOD_MAX_MS)
		return -EINVAL;

	mutex_lock(&lcd->lock);
	*period = ms;
	if (period == &lcd->light_ms)
		lcd->lit_at = get_jiffies_64();
	auxlcd_flush_request(lcd);
	mutex_unlock(&lcd->lock);

	return 0;
}

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd(dev)->refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
				size_t count)
{
	struct auxlcd *lcd = to_lcd(dev);

	return set_period(lcd, buf, REFRESH_MIN_MS, &lcd->refresh_ms) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t idle_timeout_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd(dev)->idle_ms));
}

static ssize_t idle_timeout_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct auxlcd *lcd = to_lcd(dev);

	return set_period(lcd, buf, 1, &lcd->idle_ms) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(idle_timeout_ms);

static ssize_t light_timeout_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd(dev)->light_ms));
}

static ssize_t light_timeout_ms_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	struct auxlcd *lcd = to_lcd(dev);

	return set_period(lcd, buf, 1, &lcd->light_ms) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(light_timeout_ms);

static ssize_t marquee_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd(dev)->marquee_step_ms));
}

static ssize_t marquee_step_ms_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct auxlcd *lcd = to_lcd(dev);

	return set_period(lcd, buf, STEP_MIN_MS, &lcd->marquee_step_ms) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(marquee_step_ms);

static ssize_t on_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = to_lcd(dev);
	bool on;

	mutex_lock(&lcd->lock);
	on = lcd->display.top->on;
	mutex_unlock(&lcd->lock);

	return sysfs_emit(buf, "%d\n", on);
}
static DEVICE_ATTR_RO(on);

static ssize_t pages_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd(dev)->display.page_count));
}
static DEVICE_ATTR_RO(pages);

static ssize_t page_changes_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd(dev)->display.top_changes));
}
static DEVICE_ATTR_RO(page_changes);

static ssize_t wakeups_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd(dev)->wakeups));
}
static DEVICE_ATTR_RO(wakeups);

static struct attribute *display_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_model.attr,
	&dev_attr_label.attr,
	&dev_attr_set_label.attr,
	&dev_attr_screen.attr,
	&dev_attr_on.attr,
	&dev_attr_pages.attr,
	&dev_attr_page_changes.attr,
	&dev_attr_wakeups.attr,
	&dev_attr_encoding.attr,
	&dev_attr_rom.attr,
	&dev_attr_boot_message.attr,
	&dev_attr_farewell.attr,
	&dev_attr_farewell_occasion.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_idle_timeout_ms.attr,
	&dev_attr_light_timeout_ms.attr,
	&dev_attr_marquee_step_ms.attr,
	NULL
};

static umode_t is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct auxlcd *lcd = to_lcd(kobj_to_dev(kobj));

	if (attr == &dev_attr_label.attr && !lcd->label)
		return 0;
	if (attr == &dev_attr_idle_timeout_ms.attr && !lcd->config.burns_in)
		return 0;

	return attr->mode;
}

const struct attribute_group auxlcd_sysfs_group = {
	.attrs = display_attrs,
	.is_visible = is_visible,
};

/**
 * auxlcd_get_sysfs_file() - look up a sysfs file, for sysfs_notify_dirent()
 * @lcd: a registered display
 * @name: a file in the display's sysfs folder
 *
 * Return: a reference to drop with sysfs_put(), or NULL if there is no such file.
 */
struct kernfs_node *auxlcd_get_sysfs_file(struct auxlcd *lcd, const char *name)
{
	return sysfs_get_dirent(lcd->misc.this_device->kobj.sd, name);
}
EXPORT_SYMBOL_GPL(auxlcd_get_sysfs_file);

/* Call after misc_register(), which creates the sysfs files. */
void auxlcd_sysfs_added(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->screen_file = auxlcd_get_sysfs_file(lcd, "screen");
	mutex_unlock(&lcd->lock);
}

/* Call after misc_deregister(). Removing a sysfs file does not wake its pollers, so do it here. */
void auxlcd_sysfs_removed(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->screen_file)
		sysfs_notify_dirent(lcd->screen_file);
	sysfs_put(lcd->screen_file);
	lcd->screen_file = NULL;
	mutex_unlock(&lcd->lock);
}
