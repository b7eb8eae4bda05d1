// SPDX-License-Identifier: GPL-2.0-only
/* Driver for character modules with an ST7066U, KS0066 or US2011 on GPIO lines. */

#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "backend.h"
#include "keypad.h"
#include "leds.h"
#include "us2011.h"

static int read_layout(struct auxlcd_parallel *par, const struct auxlcd_parallel_model *model,
		       struct auxlcd_caps *caps)
{
	struct auxlcd_layout *layout = &par->layout;
	const char *allowed = NULL;
	int ret;

	ret = auxlcd_read_geometry(par->dev, caps);
	if (ret)
		return ret;

	layout->columns = caps->columns;
	layout->rows = caps->rows;
	layout->split = caps->columns == 16 && caps->rows == 1 &&
			!device_property_read_bool(par->dev, "auxlcd,single-line");

	if (!auxlcd_layout_is_valid(layout))
		allowed = "8 to 40 by 1 or 2, or 8 to 20 by 4";
	if (par->controller->is_us2011 &&
	    (caps->columns != model->columns || caps->rows != model->rows))
		allowed = "16x2";
	if (allowed)
		return dev_err_probe(par->dev, -EINVAL,
				     "display-width-chars by display-height-chars must be %s\n",
				     allowed);

	return 0;
}

static int get_supply(struct device *dev, const char *name, struct regulator **supply)
{
	char property[sizeof("vdd-supply")];

	/* Without the property, the core would offer any regulator of that name. */
	snprintf(property, sizeof(property), "%s-supply", name);
	if (!IS_ENABLED(CONFIG_REGULATOR) || !device_property_present(dev, property))
		return 0;

	*supply = devm_regulator_get_optional(dev, name);
	if (IS_ERR(*supply))
		return dev_err_probe(dev, PTR_ERR(*supply), "cannot get %s\n", property);

	return 0;
}

/* The contrast of an OLED is its brightness. */
static int set_up_oled(struct auxlcd_parallel *par, struct auxlcd_config *config)
{
	config->roms = AUXLCD_US2011_ROMS;
	config->max_light = U8_MAX;
	config->light = AUXLCD_US2011_CONTRAST;
	config->burns_in = true;

	return auxlcd_us2011_read_properties(par) ?: get_supply(par->dev, "vpp", &par->vpp);
}

static int set_up_lcd(struct auxlcd_parallel *par, struct auxlcd_config *config)
{
	struct device *dev = par->dev;

	par->light_line = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(par->light_line))
		return dev_err_probe(dev, PTR_ERR(par->light_line), "cannot get backlight-gpios\n");

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		par->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(par->backlight))
		return dev_err_probe(dev, PTR_ERR(par->backlight), "cannot get backlight\n");

	config->roms = AUXLCD_ROMS_ALL;
	/* A backlight that has a phandle has a class device already. */
	config->max_light = par->light_line ? 1 : 0;
	config->light = 1;

	return 0;
}

static int auxlcd_parallel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct auxlcd_parallel_model *model = device_get_match_data(dev);
	struct auxlcd_config config = {
		.ops = &auxlcd_parallel_ops,
		.caps = { .cell_width = 5, .slots = 8, .blink = true, .display_off = true },
		.rom = AUXLCD_ROM_A00,
	};
	struct auxlcd_parallel *par;
	int ret;

	if (!model)
		return -ENODEV;

	par = devm_kzalloc(dev, sizeof(*par), GFP_KERNEL);
	if (!par)
		return -ENOMEM;

	par->dev = dev;
	par->controller = model->controller;
	platform_set_drvdata(pdev, par);
	config.backend = par;
	config.model = model->name;
	config.caps.columns = model->columns;
	config.caps.rows = model->rows;

	ret = read_layout(par, model, &config.caps);
	if (ret)
		return ret;

	ret = auxlcd_bus_init(&par->bus, dev, par->controller);
	if (ret)
		return ret;

	ret = get_supply(dev, "vdd", &par->vdd);
	if (ret)
		return ret;

	ret = par->controller->is_us2011 ? set_up_oled(par, &config) : set_up_lcd(par, &config);
	if (ret)
		return ret;

	ret = auxlcd_parallel_keypad_register(par);
	if (ret)
		return ret;

	par->lcd = devm_auxlcd_alloc(dev, &config);
	if (IS_ERR(par->lcd))
		return PTR_ERR(par->lcd);

	ret = devm_auxlcd_register(par->lcd);
	if (ret)
		return ret;

	return auxlcd_leds_register(dev, auxlcd_name(par->lcd));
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

static DEFINE_SIMPLE_DEV_PM_OPS(auxlcd_parallel_pm_ops, auxlcd_parallel_suspend,
				auxlcd_parallel_resume);

static const struct of_device_id auxlcd_parallel_match[] = {
	{ .compatible = "gifar,gfc2002p", .data = &auxlcd_gfc2002p },
	{ .compatible = "gifar,gfoc1602d", .data = &auxlcd_gfoc1602d },
	{ .compatible = "vitek,vc2041", .data = &auxlcd_vc2041 },
	{ .compatible = "sitronix,st7066u", .data = &auxlcd_st7066u },
	{ .compatible = "samsung,ks0066", .data = &auxlcd_ks0066 },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_parallel_match);

static struct platform_driver auxlcd_parallel_driver = {
	.driver = {
		.name = "auxlcd-parallel",
		.of_match_table = auxlcd_parallel_match,
		.pm = pm_sleep_ptr(&auxlcd_parallel_pm_ops),
	},
	.probe = auxlcd_parallel_probe,
};
module_platform_driver(auxlcd_parallel_driver);

MODULE_DESCRIPTION("ST7066U, KS0066 and US2011 character modules on GPIO lines");
MODULE_LICENSE("GPL");
