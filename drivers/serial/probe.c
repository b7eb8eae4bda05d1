// SPDX-License-Identifier: GPL-2.0-only
/*
 * Probe. A transport calls auxlcd_serial_create(), opens its port, then auxlcd_serial_register().
 */

#include <linux/device.h>
#include <linux/property.h>

#include "canvas.h"
#include "fbdev.h"
#include "keypad.h"
#include "probe.h"
#include "query.h"
#include "session.h"
#include "storage.h"
#include "sysfs.h"

/*
 * A graphic module's state, allocated as one block that fits in 4 KiB. Allocated separately, each
 * member would be rounded up to a power of two.
 */
struct graphic_module {
	struct auxlcd_serial serial;
	struct auxlcd_canvas canvas;
	struct auxlcd_pixels frame_pixels;
};

static struct graphic_module *to_graphic(struct auxlcd_serial *serial)
{
	return container_of(serial, struct graphic_module, serial);
}

static int read_speed(struct auxlcd_serial *serial, const char *name, u32 *speed)
{
	char rates[AUXLCD_LIST_SIZE];

	if (!device_property_present(serial->dev, name))
		return 0;

	if (device_property_read_u32(serial->dev, name, speed) ||
	    !auxlcd_find_rate(serial->model, *speed))
		return dev_err_probe(serial->dev, -EINVAL, "%s must be %s\n", name,
				     auxlcd_list_rates(serial->model, rates));

	return 0;
}

static int read_properties(struct auxlcd_serial *serial)
{
	const struct auxlcd_serial_model *model = serial->model;
	struct auxlcd_caps *caps = &serial->caps;
	struct device *dev = serial->dev;
	char sizes[AUXLCD_LIST_SIZE];
	u32 contrast = AUXLCD_UNSET;
	int ret;

	*caps = model->caps;
	caps->columns = model->geometries[0].columns;
	caps->rows = model->geometries[0].rows;
	ret = auxlcd_read_geometry(dev, caps);
	if (ret)
		return ret;

	serial->geometry = auxlcd_find_geometry(model, caps->columns, caps->rows);
	if (!serial->geometry)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars by display-height-chars must be %s\n",
				     auxlcd_list_geometries(model, sizes));

	if (serial->canvas)
		serial->canvas->columns = caps->columns;
	if (model->max_contrast) {
		ret = auxlcd_read_u32(dev, "auxlcd,contrast", 0, model->max_contrast, &contrast);
		if (ret)
			return ret;
	}
	serial->contrast = contrast;
	serial->key_hold = device_property_read_bool(dev, "auxlcd,key-hold");
	serial->stamping = device_property_read_bool(dev, "auxlcd,glyph-stamping");
	serial->keeps_startup = device_property_read_bool(dev, "auxlcd,keep-startup");
	serial->first_speed = model->rates[0].speed;

	ret = read_speed(serial, "current-speed", &serial->first_speed);
	if (ret)
		return ret;
	ret = read_speed(serial, "max-speed", &serial->max_speed);
	if (ret)
		return ret;

	return auxlcd_read_u32(dev, "auxlcd,pacing-us", 0, AUXLCD_MAX_PACING_US,
			       &serial->link.pacing_us);
}

static int make_display(struct auxlcd_serial *serial)
{
	const struct auxlcd_serial_model *model = serial->model;
	const struct auxlcd_config config = {
		.ops = &auxlcd_serial_ops,
		.backend = serial,
		.model = model->name,
		.caps = serial->caps,
		.frame_pixels = serial->canvas ? &to_graphic(serial)->frame_pixels : NULL,
		.rom = model->rom,
		.roms = model->roms,
		.max_light = model->max_light,
		.light = model->max_light,
		.keeps_startup = serial->keeps_startup,
		.groups = { &auxlcd_serial_group },
	};

	serial->lcd = devm_auxlcd_alloc(serial->dev, &config);

	return PTR_ERR_OR_ZERO(serial->lcd);
}

/*
 * Allocate the driver's state, read the properties and register the keypad, all without using the
 * port. Afterwards auxlcd_query_receive() may be called.
 *
 * Return: the state, or an error pointer.
 */
struct auxlcd_serial *auxlcd_serial_create(struct device *dev,
					   const struct auxlcd_serial_model *model,
					   const struct auxlcd_transport *transport, void *port)
{
	struct auxlcd_serial *serial;
	int ret;

	serial = devm_kzalloc(dev, model->caps.pixels ? sizeof(struct graphic_module) :
						       sizeof(*serial), GFP_KERNEL);
	if (!serial)
		return ERR_PTR(-ENOMEM);

	if (model->caps.pixels)
		serial->canvas = &to_graphic(serial)->canvas;
	serial->dev = dev;
	serial->model = model;
	serial->link.dev = dev;
	serial->link.transport = transport;
	serial->link.port = port;
	serial->firmware_version = -ETIMEDOUT;
	init_completion(&serial->searched);
	dev_set_drvdata(dev, serial);

	ret = read_properties(serial);
	if (!ret)
		ret = make_display(serial);
	if (!ret)
		ret = auxlcd_serial_keypad_register(serial);
	if (!ret)
		ret = auxlcd_status_init(serial);
	if (!ret)
		ret = auxlcd_query_init(serial);

	return ret ? ERR_PTR(ret) : serial;
}

/*
 * Wake the sysfs readers that wait for the first search. Unbind waits for those readers, and
 * meanwhile blocks the open of every misc device.
 */
static void release_readers(void *data)
{
	struct auxlcd_serial *serial = data;

	complete_all(&serial->searched);
}

int auxlcd_serial_register(struct auxlcd_serial *serial)
{
	int ret;

	auxlcd_link_set_speed(&serial->link, serial->first_speed);

	/* No search begins before the first write, so there is none to wait for. */
	if (serial->keeps_startup)
		complete_all(&serial->searched);

	ret = devm_auxlcd_register(serial->lcd);
	if (ret)
		return ret;

	auxlcd_status_find_file(serial);
	ret = devm_add_action_or_reset(serial->dev, release_readers, serial);
	if (ret)
		return ret;

	ret = auxlcd_storage_register(serial);
	if (ret)
		return dev_err_probe(serial->dev, ret, "cannot add the settings memory\n");

	ret = auxlcd_fbdev_register(serial);
	if (ret)
		return dev_err_probe(serial->dev, ret, "cannot add the framebuffer\n");

	return 0;
}

static int serial_suspend(struct device *dev)
{
	struct auxlcd_serial *serial = dev_get_drvdata(dev);

	return auxlcd_suspend(serial->lcd);
}

static int serial_resume(struct device *dev)
{
	struct auxlcd_serial *serial = dev_get_drvdata(dev);

	return auxlcd_resume(serial->lcd);
}

const struct dev_pm_ops auxlcd_serial_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(serial_suspend, serial_resume)
};
