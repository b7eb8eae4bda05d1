// SPDX-License-Identifier: GPL-2.0-only
/* The backlight class device, kept in step with the escapes that switch the light. */

#include <linux/backlight.h>

#include "../include/compat.h"
#include "core.h"

static int update_status(struct backlight_device *backlight)
{
	struct auxlcd *lcd = bl_get_data(backlight);

	mutex_lock(&lcd->lock);
	if (backlight->props.brightness)
		lcd->level = backlight->props.brightness;
	lcd->display.light = backlight_get_brightness(backlight);
	lcd->display.requests |= AUXLCD_REQUEST_RELIGHT;
	auxlcd_changed(lcd);
	mutex_unlock(&lcd->lock);

	return 0;
}

static int get_brightness(struct backlight_device *backlight)
{
	struct auxlcd *lcd = bl_get_data(backlight);
	int level;

	mutex_lock(&lcd->lock);
	level = auxlcd_light(lcd);
	mutex_unlock(&lcd->lock);

	return level;
}

/* Match no framebuffer. By default, blanking any monitor would switch this backlight off. */
static auxlcd_backlight_match_t follows_display(struct backlight_device *backlight,
						auxlcd_backlight_display_t *display)
{
	return false;
}

static const struct backlight_ops backlight_ops = {
	.update_status = update_status,
	.get_brightness = get_brightness,
	.AUXLCD_BACKLIGHT_MATCH = follows_display,
};

/* The class's ops_lock guards the properties, and is taken before the display's lock. */
static void backlight_copy_state(struct auxlcd *lcd, struct backlight_device *backlight)
{
	mutex_lock(&backlight->ops_lock);
	mutex_lock(&lcd->lock);
	backlight->props.brightness = lcd->display.light ? lcd->level : 0;
	backlight->props.power = AUXLCD_BACKLIGHT_POWER_ON;
	mutex_unlock(&lcd->lock);
	mutex_unlock(&backlight->ops_lock);
}

/* Update the class device after an escape has switched the light. Call without lcd->lock. */
void auxlcd_backlight_follow(struct auxlcd *lcd)
{
	struct backlight_device *backlight;

	mutex_lock(&lcd->lock);
	backlight = lcd->backlight;
	if (backlight)
		get_device(&backlight->dev);
	mutex_unlock(&lcd->lock);

	if (backlight) {
		backlight_copy_state(lcd, backlight);
		put_device(&backlight->dev);
	}
}

static void set_backlight(struct auxlcd *lcd, struct backlight_device *backlight)
{
	mutex_lock(&lcd->lock);
	lcd->backlight = backlight;
	mutex_unlock(&lcd->lock);

	auxlcd_backlight_follow(lcd);
}

static void forget_backlight(void *lcd)
{
	set_backlight(lcd, NULL);
}

int auxlcd_backlight_register(struct auxlcd *lcd)
{
	const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.max_brightness = lcd->config.max_light,
		.brightness = lcd->config.light,
	};
	struct backlight_device *backlight;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) || !lcd->config.max_light)
		return 0;

	backlight = devm_backlight_device_register(lcd->dev, lcd->name, lcd->dev, lcd,
						   &backlight_ops, &properties);
	if (IS_ERR(backlight))
		return dev_err_probe(lcd->dev, PTR_ERR(backlight), "cannot add the backlight\n");

	set_backlight(lcd, backlight);

	return devm_add_action_or_reset(lcd->dev, forget_backlight, lcd);
}
