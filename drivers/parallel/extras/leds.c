// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GFC2002P's two-colour LED, as two LED class devices. The diodes are in
 * anti-parallel (5.1): a colour is lit while its own line alone is high.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/leds.h>
#include <linux/mutex.h>

#include "leds.h"

#define COLOURS	2

struct colour {
	struct led_classdev cdev;
	struct gpio_desc *anode;
	struct lamp *lamp;
};

struct lamp {
	struct colour colour[COLOURS];
	struct mutex lock;		/* guards @lit and the lines */
	struct colour *lit;
};

/* Switch one colour on or off. Switching it on switches the other colour off. */
static int lamp_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct colour *colour = container_of(cdev, struct colour, cdev);
	struct lamp *lamp = colour->lamp;
	int ret = 0;

	mutex_lock(&lamp->lock);
	if (brightness && lamp->lit && lamp->lit != colour) {
		ret = gpiod_direction_output(lamp->lit->anode, 0);
		/* Tell the LED class, or resume would light the other colour again. */
		lamp->lit->cdev.brightness = LED_OFF;
	}
	if (!ret)
		ret = gpiod_direction_output(colour->anode, !!brightness);
	if (!ret && (brightness || lamp->lit == colour))
		lamp->lit = brightness ? colour : NULL;
	mutex_unlock(&lamp->lock);

	return ret;
}

int auxlcd_leds_register(struct device *dev, const char *display)
{
	static const char *const names[COLOURS] = { "red", "blue" };
	struct gpio_descs *lines;
	struct lamp *lamp;
	int i, ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS))
		return 0;

	lines = devm_gpiod_get_array_optional(dev, "led", GPIOD_OUT_LOW);
	if (IS_ERR(lines))
		return dev_err_probe(dev, PTR_ERR(lines), "cannot get led-gpios\n");
	if (!lines)
		return 0;
	if (lines->ndescs != COLOURS)
		return dev_err_probe(dev, -EINVAL, "led-gpios must have 2 entries\n");

	lamp = devm_kzalloc(dev, sizeof(*lamp), GFP_KERNEL);
	if (!lamp)
		return -ENOMEM;
	mutex_init(&lamp->lock);

	for (i = 0; i < COLOURS; i++) {
		struct colour *colour = &lamp->colour[i];

		colour->lamp = lamp;
		colour->anode = lines->desc[i];
		colour->cdev.max_brightness = 1;
		colour->cdev.brightness_set_blocking = lamp_set;
		colour->cdev.flags = LED_CORE_SUSPENDRESUME;
		colour->cdev.name = devm_kasprintf(dev, GFP_KERNEL, "%s:%s:indicator", display,
						   names[i]);
		if (!colour->cdev.name)
			return -ENOMEM;

		ret = devm_led_classdev_register(dev, &colour->cdev);
		if (ret)
			return dev_err_probe(dev, ret, "cannot add the %s LED\n", names[i]);
	}

	return 0;
}
