// SPDX-License-Identifier: GPL-2.0-only
/* The character device, /dev/lcd. text/file.c interprets the bytes that are written to it. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "core.h"
#include "text/encodings.h"
#include "text/file.h"

/* A write of up to this size is applied under one lock, so no other writer comes between. */
#define ATOMIC_WRITE	4096

#define MAX_DISPLAYS	256

static DEFINE_IDA(display_ids);

struct lcd_client {
	struct auxlcd *lcd;
	struct auxlcd_file file;
	bool has_written;
};

static int lcd_open(struct inode *inode, struct file *file)
{
	struct auxlcd *lcd = auxlcd_from_misc(file->private_data);
	struct lcd_client *client;

	if ((file->f_mode & FMODE_READ) && !(file->f_mode & FMODE_WRITE))
		return -EPERM;

	client = kzalloc(sizeof(*client), GFP_KERNEL_ACCOUNT);
	if (!client)
		return -ENOMEM;

	/* misc_open() holds the lock that misc_deregister() needs. */
	kref_get(&lcd->ref);
	client->lcd = lcd;
	file->private_data = client;

	mutex_lock(&lcd->lock);
	auxlcd_file_open(&client->file, &lcd->display);
	auxlcd_end_greeting(lcd);
	mutex_unlock(&lcd->lock);

	/* Leave a read-write file seekable, because Python's open() mode "w+" requires that. */
	return file->f_mode & FMODE_READ ? 0 : stream_open(inode, file);
}

static int lcd_release(struct inode *inode, struct file *file)
{
	struct lcd_client *client = file->private_data;
	struct auxlcd *lcd = client->lcd;

	mutex_lock(&lcd->lock);
	/* Drop the file's unfinished marquee, which would overwrite the farewell. */
	if (lcd->gone)
		client->file.parser.writer.collecting = false;
	if (auxlcd_file_close(&client->file) && !lcd->gone)
		auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);

	wake_up_all(&lcd->restacked);
	auxlcd_put(lcd);
	kfree(client);

	return 0;
}

/* Log a hint if the bytes seem to be in another encoding than the one that they are read in. */
static void lcd_check_encoding(struct lcd_client *client, const u8 *bytes, size_t count)
{
	const struct auxlcd_writer *writer = &client->file.parser.writer;
	struct auxlcd *lcd = client->lcd;
	enum auxlcd_encoding encoding;

	encoding = auxlcd_writer_encoding(writer, auxlcd_file_layer(&client->file));
	if (!client->has_written && encoding != AUXLCD_RAW && auxlcd_looks_like_utf16(bytes, count))
		dev_warn_ratelimited(lcd->dev, "the text looks like UTF-16; save it as UTF-8\n");
	client->has_written = true;

	if (!lcd->warned_of_1252 && encoding == AUXLCD_UTF8 && !writer->has_encoding &&
	    auxlcd_looks_like_1252(bytes, count)) {
		dev_warn(lcd->dev, "the text looks like windows-1252; if so, set that encoding\n");
		lcd->warned_of_1252 = true;
	}
}

static int lcd_apply(struct lcd_client *client, const u8 *bytes, size_t count)
{
	struct auxlcd *lcd = client->lcd;
	bool was_lit, switches_light;
	unsigned int top_changes;
	int ret;

	mutex_lock(&lcd->lock);
	if (lcd->gone) {
		mutex_unlock(&lcd->lock);
		return -ENODEV;
	}

	lcd_check_encoding(client, bytes, count);
	was_lit = lcd->display.light;
	top_changes = lcd->display.top_changes;
	lcd->pause = AUXLCD_NOT_PAUSED;

	ret = auxlcd_file_write(&client->file, bytes, count, auxlcd_now_ms());
	if (ret == -ENOSPC)
		dev_warn_ratelimited(lcd->dev, "no more than %d programs can have a page\n",
				     AUXLCD_MAX_PAGES);

	switches_light = lcd->display.light != was_lit;
	if (lcd->display.top_changes != top_changes)
		wake_up_all(&lcd->restacked);
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);

	if (switches_light)
		auxlcd_backlight_follow(lcd);

	return ret;
}

/* fsync() declares the redraw complete: end the hold of this file's layer only, then wait. */
static int lcd_sync(struct lcd_client *client)
{
	struct auxlcd *lcd = client->lcd;
	struct auxlcd_hold *hold;

	mutex_lock(&lcd->lock);
	hold = &auxlcd_file_layer(&client->file)->hold;
	if (hold->has_begun) {
		auxlcd_hold_end(hold);
		auxlcd_flush_request(lcd);
	}
	mutex_unlock(&lcd->lock);

	return auxlcd_sync(lcd, false);
}

static ssize_t lcd_write(struct file *file, const char __user *text, size_t count, loff_t *pos)
{
	struct lcd_client *client = file->private_data;
	size_t size, done = 0;
	int ret = 0;
	u8 *bytes;

	bytes = kmalloc(min_t(size_t, count, ATOMIC_WRITE), GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	while (done < count && !ret) {
		size = min_t(size_t, count - done, ATOMIC_WRITE);
		/* A signal, or the freezer, makes a long write a short one. */
		if (done && signal_pending(current))
			break;
		if (copy_from_user(bytes, text + done, size))
			ret = -EFAULT;
		else
			ret = lcd_apply(client, bytes, size);
		if (!ret)
			done += size;
		cond_resched();
	}
	kfree(bytes);

	/*
	 * If a page was refused, return the error and not a short count. The caller would write the
	 * rest again, and the page's text would land on the shared layer.
	 */
	if (!done || ret == -ENOSPC || ret == -ENOMEM)
		return ret;

	ret = file->f_flags & O_DSYNC ? lcd_sync(client) : 0;

	return ret ?: (ssize_t)done;
}

static int lcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return lcd_sync(file->private_data);
}

/*
 * Always writable. POLLWRBAND: this file's layer is on top, so the keys are meant for its program.
 * POLLPRI: the layer is covered.
 */
static __poll_t lcd_poll(struct file *file, poll_table *wait)
{
	struct lcd_client *client = file->private_data;
	struct auxlcd *lcd = client->lcd;
	bool is_on_top;

	poll_wait(file, &lcd->restacked, wait);
	mutex_lock(&lcd->lock);
	is_on_top = auxlcd_file_is_on_top(&client->file);
	mutex_unlock(&lcd->lock);

	if (READ_ONCE(lcd->gone))
		return DEFAULT_POLLMASK | EPOLLHUP;

	return DEFAULT_POLLMASK | (is_on_top ? EPOLLWRBAND : EPOLLPRI);
}

/* Support only TIOCGWINSZ, so that isatty() stays false. */
static long lcd_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	struct lcd_client *client = file->private_data;
	const struct auxlcd_caps *caps = &client->lcd->config.caps;
	const struct winsize size = {
		.ws_row = caps->rows,
		.ws_col = caps->columns,
		.ws_xpixel = caps->columns * caps->cell_width,
		.ws_ypixel = caps->rows * AUXLCD_CELL_HEIGHT,
	};

	if (command != TIOCGWINSZ)
		return -ENOTTY;

	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

static const struct file_operations lcd_fops = {
	.owner = THIS_MODULE,
	.open = lcd_open,
	.release = lcd_release,
	.llseek = noop_llseek,
	.write = lcd_write,
	.fsync = lcd_fsync,
	.poll = lcd_poll,
	.unlocked_ioctl = lcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

/* Register the misc device for @id; free @id on failure. Return: -EEXIST if the name is taken. */
static int register_as(struct auxlcd *lcd, int id)
{
	int ret;

	lcd->id = id;
	snprintf(lcd->name, sizeof(lcd->name), id ? "lcd%d" : "lcd", id);

	/* Display 0 uses the in-tree charlcd's minor, so -EBUSY means that "lcd" is taken. */
	lcd->misc = (struct miscdevice) {
		.minor = id ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = lcd->name,
		.fops = &lcd_fops,
		.parent = lcd->dev,
		.groups = lcd->groups,
	};

	ret = misc_register(&lcd->misc);
	if (ret)
		ida_free(&display_ids, id);

	return ret == -EBUSY && !id ? -EEXIST : ret;
}

static void lcd_unregister(void *data)
{
	struct auxlcd *lcd = data;

	misc_deregister(&lcd->misc);
	auxlcd_sysfs_removed(lcd);
	ida_free(&display_ids, lcd->id);
}

int auxlcd_chardev_register(struct auxlcd *lcd)
{
	int ret, id = -1;

	do {
		id = ida_alloc_range(&display_ids, id + 1, MAX_DISPLAYS - 1, GFP_KERNEL);
		ret = id < 0 ? id : register_as(lcd, id);
	} while (ret == -EEXIST);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot add the device node\n");

	auxlcd_sysfs_added(lcd);

	return devm_add_action_or_reset(lcd->dev, lcd_unregister, lcd);
}
