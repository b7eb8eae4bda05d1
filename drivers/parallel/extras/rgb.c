// SPDX-License-Identifier: GPL-2.0-only
/* The colour of the backlight, as a multicolour LED. The backlight's own level dims that. */

#include <linux/device.h>
#include <linux/led-class-multicolor.h>

#include "rgb.h"

struct rgb {
	struct led_classdev_mc led;
	struct mc_subled parts[AUXLCD_CHANNELS];
	struct auxlcd_parallel *par;
};

/* The display's worker sends it, so that nothing else talks on the bus. */
static int rgb_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct rgb *rgb = container_of(lcdev_to_mccdev(cdev), struct rgb, led);
	unsigned int i;
	u32 colour = 0;

	/* The class lets an intensity be any number. */
	for (i = 0; i < AUXLCD_CHANNELS; i++)
		colour = colour << 8 | min_t(unsigned int, rgb->parts[i].intensity, U8_MAX);

	WRITE_ONCE(rgb->par->colour, auxlcd_colour_dim(colour, brightness));
	auxlcd_redraw(rgb->par->lcd);

	return 0;
}

int auxlcd_rgb_register(struct auxlcd_parallel *par)
{
	static const unsigned int ids[] = {
		LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE
	};
	struct device *dev = par->dev;
	struct led_classdev *cdev;
	struct rgb *rgb;
	int i, ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) || !par->bus->has_colours)
		return 0;

	rgb = devm_kzalloc(dev, sizeof(*rgb), GFP_KERNEL);
	if (!rgb)
		return -ENOMEM;

	rgb->par = par;
	rgb->led.subled_info = rgb->parts;
	rgb->led.num_colors = AUXLCD_CHANNELS;
	for (i = 0; i < AUXLCD_CHANNELS; i++) {
		rgb->parts[i].color_index = ids[i];
		rgb->parts[i].intensity = U8_MAX;
	}

	cdev = &rgb->led.led_cdev;
	cdev->brightness = U8_MAX;
	cdev->max_brightness = U8_MAX;
	cdev->brightness_set_blocking = rgb_set;
	/* The farewell decides. */
	cdev->flags = LED_RETAIN_AT_SHUTDOWN;
	cdev->name = devm_kasprintf(dev, GFP_KERNEL, "%s:rgb:backlight", auxlcd_name(par->lcd));
	if (!cdev->name)
		return -ENOMEM;

	ret = devm_led_classdev_multicolor_register(dev, &rgb->led);

	return ret ? dev_err_probe(dev, ret, "cannot add the light's LED\n") : 0;
}
