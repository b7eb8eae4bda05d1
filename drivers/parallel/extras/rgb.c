// SPDX-License-Identifier: GPL-2.0-only
/* The backlight's colour, as a multicolour LED. The backlight's brightness scales that colour. */

#include <linux/device.h>
#include <linux/led-class-multicolor.h>

#include "rgb.h"

struct auxlcd_rgb {
	struct led_classdev_mc led;
	struct mc_subled parts[AUXLCD_CHANNELS];
	struct auxlcd_parallel *par;
};

/* Set par->colour from the three intensities, scaled by @brightness. */
static void rgb_mix(struct auxlcd_rgb *rgb, u8 brightness)
{
	unsigned int i;
	u32 colour = 0;

	/* Clamp each intensity, because the multicolour class accepts any number. */
	for (i = 0; i < AUXLCD_CHANNELS; i++)
		colour = colour << 8 | min_t(unsigned int, rgb->parts[i].intensity, U8_MAX);

	WRITE_ONCE(rgb->par->colour, auxlcd_colour_dim(colour, brightness));
}

/* Only store the colour. The display's worker sends it, so that nothing else uses the bus. */
static int rgb_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct auxlcd_rgb *rgb = container_of(lcdev_to_mccdev(cdev), struct auxlcd_rgb, led);

	rgb_mix(rgb, brightness);
	auxlcd_redraw(rgb->par->lcd);

	return 0;
}

/*
 * Turn the LED back on if it is off and has no trigger. The LED class leaves an LED off when its
 * trigger is removed, and programs that switch the backlight on know nothing of the LED.
 */
void auxlcd_rgb_relight(void *backend)
{
	struct auxlcd_rgb *rgb = ((struct auxlcd_parallel *)backend)->rgb;

	if (!rgb || READ_ONCE(rgb->led.led_cdev.brightness) ||
	    auxlcd_has_trigger(&rgb->led.led_cdev))
		return;

	WRITE_ONCE(rgb->led.led_cdev.brightness, U8_MAX);
	rgb_mix(rgb, U8_MAX);
}

/*
 * Allocate the LED, if the backlight has colours. Call before the display is registered, so that
 * the LED's memory outlives the display's writers.
 */
int auxlcd_rgb_alloc(struct auxlcd_parallel *par)
{
	static const unsigned int ids[] = {
		LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE
	};
	struct led_classdev *cdev;
	struct auxlcd_rgb *rgb;
	int i;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) || !par->bus->has_colours)
		return 0;

	rgb = devm_kzalloc(par->dev, sizeof(*rgb), GFP_KERNEL);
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
	/* The display's last frame decides whether the backlight stays on. */
	cdev->flags = LED_RETAIN_AT_SHUTDOWN;
	par->rgb = rgb;

	return 0;
}

int auxlcd_rgb_register(struct auxlcd_parallel *par)
{
	struct device *dev = par->dev;
	struct led_classdev *cdev;
	int ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR) || !par->rgb)
		return 0;

	cdev = &par->rgb->led.led_cdev;
	cdev->name = devm_kasprintf(dev, GFP_KERNEL, "%s:rgb:backlight", auxlcd_name(par->lcd));
	if (!cdev->name)
		return -ENOMEM;

	ret = devm_led_classdev_multicolor_register(dev, &par->rgb->led);

	return ret ? dev_err_probe(dev, ret, "cannot add the light's LED\n") : 0;
}
