// SPDX-License-Identifier: GPL-2.0-only
/* The part of a probe that is the same on every bus. */

#include <linux/property.h>

#include "backend.h"
#include "extras/keypad.h"
#include "extras/leds.h"
#include "extras/rgb.h"
#include "probe.h"
#include "supply.h"
#include "sysfs.h"

#define SIZE_MUST_BE	"display-width-chars by display-height-chars must be "

static int read_layout(struct auxlcd_parallel *par, struct auxlcd_caps *caps)
{
	const struct auxlcd_parallel_model *model = par->model;
	struct auxlcd_layout *layout = &par->layout;
	struct auxlcd_bus *bus = par->bus;
	const char *allowed;
	int ret;

	caps->columns = bus->chips == 2 ? 40 : model->columns;
	caps->rows = bus->chips == 2 ? 4 : model->rows;
	ret = auxlcd_read_geometry(par->dev, caps);
	if (ret)
		return ret;

	layout->columns = caps->columns;
	layout->rows = caps->rows;
	layout->split = caps->columns == 16 && caps->rows == 1 &&
			!device_property_read_bool(par->dev, "auxlcd,single-line");

	/* Four rows that do not fit one controller need two, with R/W as the second E. */
	if (bus->rw_can_enable && caps->rows == 4 && !auxlcd_layout_is_valid(layout)) {
		bus->chips = 2;
		bus->may_read = false;
	}
	layout->halves = bus->chips == 2;
	caps->halves = layout->halves;

	if (par->controller->has_one_size &&
	    (caps->columns != model->columns || caps->rows != model->rows))
		return dev_err_probe(par->dev, -EINVAL, SIZE_MUST_BE "%ux%u\n", model->columns,
				     model->rows);

	if (auxlcd_layout_is_valid(layout))
		return 0;

	allowed = layout->halves ? "8 to 40 by 4 with two enable lines" :
		  "8 to 40 by 1 or 2, or 8 to 20 by 4; more takes a second enable line";

	return dev_err_probe(par->dev, -EINVAL, SIZE_MUST_BE "%s\n", allowed);
}

int auxlcd_parallel_probe(struct auxlcd_bus *bus, const struct auxlcd_parallel_model *model)
{
	struct device *dev = bus->dev;
	struct auxlcd_config config = {
		.ops = &auxlcd_parallel_ops,
		.caps = { .cell_width = 5, .slots = 8, .blink = true, .display_off = true },
		.rom = AUXLCD_ROM_A00,
		.groups = { &auxlcd_parallel_group },
	};
	struct auxlcd_parallel *par;
	int ret;

	par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	if (!par)
		return -ENOMEM;

	par->dev = dev;
	par->model = model;
	par->controller = model->controller;
	par->bus = bus;
	par->colour = AUXLCD_WHITE;
	dev_set_drvdata(dev, par);
	config.backend = par;
	config.model = model->name;

	ret = read_layout(par, &config.caps);
	if (ret)
		return ret;

	auxlcd_readback_init(par);

	ret = auxlcd_supply_get(dev, "vdd", &par->vdd);
	if (ret)
		return ret;
	ret = auxlcd_rgb_alloc(par);
	if (ret)
		return ret;
	ret = par->controller->set_up(par, &config);
	if (ret)
		return ret;

	par->lcd = devm_auxlcd_alloc(dev, &config);
	if (IS_ERR(par->lcd))
		return PTR_ERR(par->lcd);

	ret = bus->ops->prepare ? bus->ops->prepare(bus) : 0;
	if (ret)
		return ret;

	ret = bus->ops->add_keys ? bus->ops->add_keys(bus, par->lcd) :
				   auxlcd_parallel_keypad_register(par);
	if (ret)
		return ret;

	ret = devm_auxlcd_register(par->lcd);
	if (ret)
		return ret;

	return auxlcd_leds_register(dev, auxlcd_name(par->lcd)) ?: auxlcd_rgb_register(par);
}

static int auxlcd_parallel_suspend(struct device *dev)
{
	struct auxlcd_parallel *par = dev_get_drvdata(dev);

	return auxlcd_suspend(par->lcd);
}

static int auxlcd_parallel_resume(struct device *dev)
{
	struct auxlcd_parallel *par = dev_get_drvdata(dev);

	return auxlcd_resume(par->lcd);
}

const struct dev_pm_ops auxlcd_parallel_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(auxlcd_parallel_suspend, auxlcd_parallel_resume)
};
