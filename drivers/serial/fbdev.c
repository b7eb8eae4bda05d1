// SPDX-License-Identifier: GPL-2.0-only
/*
 * The graphic module as a framebuffer, laid out as the pixels of a raw PBM are: the leftmost
 * pixel in the MSB, and 1 for ink.
 */

#include <linux/fb.h>
#include <linux/module.h>
#include <linux/rwsem.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "../include/compat.h"
#include "canvas.h"
#include "fbdev.h"

#define WIDTH		AUXLCD_PIXEL_COLUMNS
#define HEIGHT		(8 * AUXLCD_PIXEL_BANDS)

static bool fbdev = true;
module_param(fbdev, bool, 0644);
MODULE_PARM_DESC(fbdev, "Offer the GFR128032CA as a framebuffer (default: Y)");

/* Lives until the last file is closed, which may be long after unbind. */
struct picture {
	struct fb_deferred_io deferred;
	struct rw_semaphore bound;	/* held for reading while @lcd is used */
	struct auxlcd *lcd;		/* NULL after unbind */
};

/* Give the core the bytes from @start to @end, and every pixel changed through mmap(). */
static void fbdev_paint(struct fb_info *info, size_t start, size_t end)
{
	struct picture *picture = info->par;

	down_read(&picture->bound);
	if (picture->lcd)
		auxlcd_paint(picture->lcd, start, end);
	up_read(&picture->bound);
}

static void mapping_written(struct fb_info *info, struct list_head *pages)
{
	fbdev_paint(info, 0, 0);
}

/* Refuse fbcon, which opens with @user == 0. */
static int picture_open(struct fb_info *info, int user)
{
	return user ? 0 : -ENODEV;
}

/* fb_sys_read() and fb_sys_write() depend on options that an external module cannot select. */
static ssize_t picture_read(struct fb_info *info, char __user *to, size_t count, loff_t *pos)
{
	return simple_read_from_buffer(to, count, pos, info->screen_buffer,
				       AUXLCD_FRAMEBUFFER_SIZE);
}

static ssize_t picture_write(struct fb_info *info, const char __user *from, size_t count,
			     loff_t *pos)
{
	ssize_t done;

	if (count && *pos >= AUXLCD_FRAMEBUFFER_SIZE)
		return -ENOSPC;

	done = simple_write_to_buffer(info->screen_buffer, AUXLCD_FRAMEBUFFER_SIZE, pos, from,
				      count);
	if (done > 0)
		fbdev_paint(info, *pos - done, *pos);

	return done;
}

static int wait_for_picture(struct fb_info *info, unsigned int command, unsigned long arg)
{
	struct picture *picture = info->par;
	int ret;

	if (command != FBIO_WAITFORVSYNC)
		return -ENOTTY;

	fbdev_paint(info, 0, 0);

	down_read(&picture->bound);
	ret = picture->lcd ? auxlcd_sync(picture->lcd, true) : -ENODEV;
	up_read(&picture->bound);

	return ret;
}

/*
 * Drop the fb_info lock while waiting: a picture takes seconds, and other tasks wait for that lock
 * while they hold the console lock.
 */
static int picture_ioctl(struct fb_info *info, unsigned int command, unsigned long arg)
{
	int ret;

	unlock_fb_info(info);
	ret = wait_for_picture(info, command, arg);
	lock_fb_info(info);

	return ret;
}

static int picture_blank(int mode, struct fb_info *info)
{
	struct picture *picture = info->par;
	int ret = -ENODEV;

	down_read(&picture->bound);
	if (picture->lcd) {
		auxlcd_blank(picture->lcd, mode != FB_BLANK_UNBLANK);
		ret = 0;
	}
	up_read(&picture->bound);

	return ret;
}

static void picture_destroy(struct fb_info *info)
{
	fb_deferred_io_cleanup(info);
	vfree(info->screen_buffer);
	framebuffer_release(info);
}

static const struct fb_ops picture_ops = {
	.owner = THIS_MODULE,
	.fb_open = picture_open,
	.fb_read = picture_read,
	.fb_write = picture_write,
	.fb_blank = picture_blank,
	.fb_mmap = fb_deferred_io_mmap,
	.fb_ioctl = picture_ioctl,
	.fb_compat_ioctl = wait_for_picture,	/* called without the lock */
	.fb_destroy = picture_destroy,
};

static const struct fb_fix_screeninfo picture_fix = {
	.smem_len = AUXLCD_FRAMEBUFFER_SIZE,
	.type = FB_TYPE_PACKED_PIXELS,
	.visual = FB_VISUAL_MONO01,
	.line_length = WIDTH / 8,
	.accel = FB_ACCEL_NONE,
};

static const struct fb_var_screeninfo picture_var = {
	.yres = HEIGHT,
	.xres_virtual = WIDTH,
	.yres_virtual = HEIGHT,
	.bits_per_pixel = 1,
	.red = { .length = 1 },
	.green = { .length = 1 },
	.blue = { .length = 1 },
	/* The kernel's own order has the leftmost pixel in bit 0. */
	.nonstd = FB_NONSTD_REV_PIX_IN_B,
	.width = 42,
	.height = 9,
};

static void fbdev_unregister(void *data)
{
	struct fb_info *info = data;
	struct picture *picture = info->par;

	auxlcd_dismiss_users(picture->lcd);
	down_write(&picture->bound);
	auxlcd_set_framebuffer(picture->lcd, NULL);
	picture->lcd = NULL;
	up_write(&picture->bound);

	unregister_framebuffer(info);
}

int auxlcd_fbdev_register(struct auxlcd_serial *serial)
{
	struct picture *picture;
	struct fb_info *info;
	int ret;

	if (!fbdev || !AUXLCD_FB_HAS_NODE || !serial->canvas)
		return 0;

	info = framebuffer_alloc(sizeof(*picture), serial->dev);
	if (!info)
		return -ENOMEM;

	picture = info->par;
	picture->lcd = serial->lcd;
	picture->deferred.delay = HZ / 25;
	picture->deferred.deferred_io = mapping_written;
	init_rwsem(&picture->bound);

	info->fbops = &picture_ops;
	info->fix = picture_fix;
	strscpy(info->fix.id, serial->model->name, sizeof(info->fix.id));
	info->var = picture_var;
	info->var.xres = auxlcd_canvas_width(serial->canvas);
	info->flags = FBINFO_VIRTFB;
	info->skip_vt_switch = true;
	info->fbdefio = &picture->deferred;
	info->screen_buffer = vzalloc(AUXLCD_FRAMEBUFFER_SIZE);

	ret = info->screen_buffer ? fb_deferred_io_init(info) : -ENOMEM;
	if (ret) {
		vfree(info->screen_buffer);
		framebuffer_release(info);
		return ret;
	}

	auxlcd_set_framebuffer(serial->lcd, info->screen_buffer);

	/*
	 * picture_open() refuses fbcon, which can make this return an error even though the
	 * framebuffer is registered. A nonzero info->count shows that it is.
	 */
	ret = register_framebuffer(info);
	if (ret && !refcount_read(&info->count)) {
		auxlcd_set_framebuffer(serial->lcd, NULL);
		picture_destroy(info);
		return ret;
	}

	return devm_add_action_or_reset(serial->dev, fbdev_unregister, info);
}
