// SPDX-License-Identifier: GPL-2.0-only
/* The ST7032, which generates the LCD drive voltage itself, so contrast is set by instruction. */

#include <linux/device.h>

#include "hd44780.h"
#include "st7032_drive.h"

#define TABLE_1		0x01
#define FOLLOWER_MS	200

struct st7032 {
	u32 supply_mv;		/* sysfs writes this and contrast without the bus lock */
	int contrast;		/* or AUXLCD_UNKNOWN for the default at supply_mv */
	u8 sent[4];		/* the drive settings that were last sent */
};

static struct st7032 *to_st7032(struct device *sysfs_dev)
{
	struct auxlcd_parallel *par = auxlcd_backend(sysfs_dev);

	return par->own;
}

static u8 contrast_of(struct st7032 *own)
{
	int contrast = READ_ONCE(own->contrast);

	return contrast < 0 ? st7032_usual_contrast(READ_ONCE(own->supply_mv)) : contrast;
}

static ssize_t redraw_after_store(struct device *sysfs_dev, size_t count)
{
	struct auxlcd_parallel *par = auxlcd_backend(sysfs_dev);

	auxlcd_redraw(par->lcd);

	return count;
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", contrast_of(to_st7032(dev)));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct st7032 *own = to_st7032(dev);
	u8 contrast, usual = st7032_usual_contrast(READ_ONCE(own->supply_mv));

	if (kstrtou8(buf, 10, &contrast) || contrast > ST7032_MAX_CONTRAST)
		return -EINVAL;
	WRITE_ONCE(own->contrast, contrast == usual ? AUXLCD_UNKNOWN : contrast);

	return redraw_after_store(dev, count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t supply_mv_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_st7032(dev)->supply_mv));
}

static ssize_t supply_mv_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	u32 mv;

	if (kstrtou32(buf, 10, &mv) || !st7032_takes_supply(mv))
		return -EINVAL;
	WRITE_ONCE(to_st7032(dev)->supply_mv, mv);

	return redraw_after_store(dev, count);
}
static DEVICE_ATTR_RW(supply_mv);

static struct attribute *st7032_attrs[] = {
	&dev_attr_contrast.attr,
	&dev_attr_supply_mv.attr,
	NULL
};

static const struct attribute_group st7032_group = {
	.attrs = st7032_attrs,
};

static int st7032_set_up(struct auxlcd_parallel *par, struct auxlcd_config *config)
{
	u32 mv = par->model->supply_mv, contrast = U32_MAX;
	struct device *dev = par->dev;
	struct st7032 *own;
	int ret;

	own = devm_kzalloc(dev, sizeof(*own), GFP_KERNEL);
	if (!own)
		return -ENOMEM;

	ret = auxlcd_lcd_set_up(par, config);
	if (ret)
		return ret;
	ret = auxlcd_read_u32(dev, "auxlcd,supply-millivolt", 2700, 5500, &mv);
	if (ret)
		return ret;
	ret = auxlcd_read_u32(dev, "auxlcd,contrast", 0, ST7032_MAX_CONTRAST, &contrast);
	if (ret)
		return ret;
	if (!st7032_takes_supply(mv))
		return dev_err_probe(dev, -EINVAL,
				     "auxlcd,supply-millivolt must be up to 3500, or from 4500\n");

	own->supply_mv = mv;
	own->contrast = contrast == U32_MAX ? AUXLCD_UNKNOWN : (int)contrast;
	par->own = own;
	config->rom = AUXLCD_ROM_ST7032;
	config->groups[1] = &st7032_group;

	return 0;
}

/*
 * Send the drive settings. They are in instruction table 1, where they replace "set CGRAM
 * address".
 */
static void send_drive(struct auxlcd_parallel *par, const u8 *bytes)
{
	struct st7032 *own = par->own;
	unsigned int i;

	auxlcd_bus_command(par->bus, auxlcd_hd44780_function(par) | TABLE_1);
	for (i = 0; i < sizeof(own->sent); i++)
		auxlcd_bus_command(par->bus, bytes[i]);
	auxlcd_bus_command(par->bus, auxlcd_hd44780_function(par));
	memcpy(own->sent, bytes, sizeof(own->sent));
}

static void st7032_restore(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	struct st7032 *own = par->own;
	u8 bytes[sizeof(own->sent)];

	st7032_drive(bytes, READ_ONCE(own->supply_mv), contrast_of(own));
	send_drive(par, bytes);
	if (trust == AUXLCD_RESET && !par->bus->error)
		par->bus->ops->wait(par->bus, FOLLOWER_MS * NSEC_PER_MSEC);
}

static void st7032_update(struct auxlcd_parallel *par, const struct auxlcd_frame *frame)
{
	struct st7032 *own = par->own;
	u8 bytes[sizeof(own->sent)];

	st7032_drive(bytes, READ_ONCE(own->supply_mv), contrast_of(own));
	if (memcmp(bytes, own->sent, sizeof(bytes)))
		send_drive(par, bytes);
}

/*
 * The times are the ST7036's 26.3 us and 1.08 ms, scaled from 380 kHz to its slowest clock of 350
 * kHz. The time for "clear" is what other drivers wait.
 */
const struct auxlcd_controller auxlcd_st7032_controller = {
	.times = {
		.command_us = 30,
		.data_us = 30,
		.home_us = 1200,
		.clear_us = 2000,
	},
	.power_on_ms = AUXLCD_POWER_ON_MS,
	.set_up = st7032_set_up,
	.sync = auxlcd_hd44780_sync,
	.restore = st7032_restore,
	.update = st7032_update,
};
