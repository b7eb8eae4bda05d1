// SPDX-License-Identifier: GPL-2.0-only
/* The linedisp interface: a message in sysfs that scrolls along one row. */

#include <linux/device.h>

#include "core.h"
#include "text/unicode.h"
#include "text/utf8.h"

#define MESSAGE_MAX	1024
#define LINEDISP_STEP_MS	500

struct message {
	char *text;
	size_t size;
	unsigned int length;
	u32 cell[];
};

/* @message and @marquee are guarded by lcd->lock. */
struct linedisp {
	struct device dev;
	struct auxlcd *lcd;
	struct message *message;
	struct auxlcd_marquee *marquee;
};

static struct linedisp *to_linedisp(struct device *dev)
{
	return container_of(dev, struct linedisp, dev);
}

static void linedisp_append(struct message *message, enum auxlcd_cluster *cluster, u32 c, bool kana)
{
	u32 *end = &message->cell[message->length];

	if (c < 8)
		c |= AUXLCD_CELL_GLYPH;
	else if (c < ' ' || c == 0x7f)
		c = ' ';

	message->length += auxlcd_unicode_cells(cluster, c, kana,
						message->length ? end - 1 : NULL, end);
}

static struct message *linedisp_decode(const char *text, size_t size, bool kana)
{
	enum auxlcd_cluster cluster = AUXLCD_CLUSTER_TEXT;
	struct auxlcd_utf8 utf8 = { };
	u32 chars[AUXLCD_UTF8_MAX];
	struct message *message;
	unsigned int j, count;
	size_t i;

	/*
	 * Allocate @size cells, followed by a copy of the text. That many cells suffice, as no
	 * character has more cells than bytes.
	 */
	message = kzalloc(size_add(struct_size(message, cell, size), size), GFP_KERNEL);
	if (!message)
		return NULL;

	message->text = memcpy(&message->cell[size], text, size);
	message->size = size;

	/* The CR of a CRLF would be a stray space. */
	if (text[size - 1] == '\r')
		size--;

	for (i = 0; i <= size; i++) {
		count = i < size ? auxlcd_utf8_feed(&utf8, text[i], chars) :
				   auxlcd_utf8_drain(&utf8, chars);
		for (j = 0; j < count; j++)
			linedisp_append(message, &cluster, chars[j], kana);
	}

	return message;
}

/* Show the message on its row, or free the row if there is none. Either way, erase the row. */
static void linedisp_show(struct linedisp *line)
{
	struct auxlcd_marquee *m = line->marquee;

	m->active = line->message;
	m->cell = line->message ? line->message->cell : NULL;
	m->length = line->message ? line->message->length : 0;
	auxlcd_layer_erase(&line->lcd->display.shared, m->y, 0, AUXLCD_FAR);
	auxlcd_changed(line->lcd);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct linedisp *line = to_linedisp(dev);
	size_t size = 0;

	/* sysfs_emit() would stop at a NUL byte, which in a message stands for glyph 0. */
	mutex_lock(&line->lcd->lock);
	if (line->message) {
		size = line->message->size;
		memcpy(buf, line->message->text, size);
	}
	mutex_unlock(&line->lcd->lock);
	buf[size] = '\n';

	return size + 1;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	size_t size = count && buf[count - 1] == '\n' ? count - 1 : count;
	struct linedisp *line = to_linedisp(dev);
	struct auxlcd *lcd = line->lcd;
	struct message *message = NULL;

	if (size > MESSAGE_MAX)
		return -EMSGSIZE;

	if (size) {
		bool has_kana = auxlcd_rom_has_kana(READ_ONCE(lcd->display.rom));

		message = linedisp_decode(buf, size, has_kana);
		if (!message)
			return -ENOMEM;
	}

	mutex_lock(&lcd->lock);
	swap(line->message, message);
	auxlcd_marquee_rewind(line->marquee);
	auxlcd_end_greeting(lcd);
	lcd->pause = AUXLCD_NOT_PAUSED;
	linedisp_show(line);
	mutex_unlock(&lcd->lock);
	kfree(message);

	return count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_linedisp(dev)->lcd->config.caps.columns);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_linedisp(dev)->lcd->line_step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct linedisp *line = to_linedisp(dev);
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;

	mutex_lock(&line->lcd->lock);
	line->lcd->line_step_ms = ms;
	line->marquee->stepped_at = 0;
	auxlcd_flush_request(line->lcd);
	mutex_unlock(&line->lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t row_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_linedisp(dev)->marquee->y));
}

static ssize_t row_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	struct linedisp *line = to_linedisp(dev);
	unsigned int row;
	int ret;

	ret = kstrtouint(buf, 10, &row);
	if (ret)
		return ret;
	if (row >= line->lcd->config.caps.rows)
		return -EINVAL;

	mutex_lock(&line->lcd->lock);
	swap(line->marquee->y, row);
	if (line->message) {
		auxlcd_layer_erase(&line->lcd->display.shared, row, 0, AUXLCD_FAR);
		linedisp_show(line);
	}
	mutex_unlock(&line->lcd->lock);

	return count;
}
static DEVICE_ATTR_RW(row);

static struct attribute *linedisp_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_row.attr,
	NULL
};
ATTRIBUTE_GROUPS(linedisp);

static void linedisp_release(struct device *dev)
{
	kfree(to_linedisp(dev));
}

static const struct device_type linedisp_type = {
	.groups = linedisp_groups,
	.release = linedisp_release,
};

static void linedisp_unregister(void *data)
{
	struct linedisp *line = data;

	device_del(&line->dev);

	/* The last frame may still show the message, so let auxlcd_release() free it. */
	mutex_lock(&line->lcd->lock);
	line->lcd->linedisp_message = line->message;
	mutex_unlock(&line->lcd->lock);

	put_device(&line->dev);
}

int auxlcd_linedisp_register(struct auxlcd *lcd)
{
	struct linedisp *line;
	int ret;

	line = kzalloc(sizeof(*line), GFP_KERNEL);
	if (!line)
		return -ENOMEM;

	line->lcd = lcd;
	line->marquee = &lcd->display.shared.marquee[AUXLCD_LINEDISP];
	WRITE_ONCE(lcd->line_step_ms, LINEDISP_STEP_MS);
	line->dev.parent = lcd->dev;
	line->dev.type = &linedisp_type;
	device_initialize(&line->dev);

	ret = dev_set_name(&line->dev, "linedisp.%d", lcd->id);
	if (!ret)
		ret = device_add(&line->dev);
	if (ret) {
		put_device(&line->dev);
		return dev_err_probe(lcd->dev, ret, "cannot add linedisp\n");
	}

	return devm_add_action_or_reset(lcd->dev, linedisp_unregister, line);
}
