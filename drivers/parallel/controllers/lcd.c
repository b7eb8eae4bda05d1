// SPDX-License-Identifier: GPL-2.0-only
/* The LCD controllers with only the HD44780's instructions. Times are for a 190 kHz oscillator. */

#include <linux/backlight.h>

#include "hd44780.h"

/* The datasheets give "clear" the time of "home", but owners have measured up to 2.4 ms. */
#define CLEAR_US	3000

int auxlcd_lcd_set_up(struct auxlcd_parallel *par, struct auxlcd_config *config)
{
	struct device *dev = par->dev;

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		par->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(par->backlight))
		return dev_err_probe(dev, PTR_ERR(par->backlight), "cannot get backlight\n");

	config->roms = AUXLCD_ROMS_ALL;
	/*
	 * max_light counts only the bus's backlight: one given by phandle has a class device
	 * already.
	 */
	config->max_light = par->bus->can_dim ? U8_MAX : par->bus->has_light;
	config->light = config->max_light ?: 1;

	return 0;
}

/* GFC2002P 5.3 and 5.4. */
const struct auxlcd_controller auxlcd_st7066u_controller = {
	.times = {
		.hold_ns = 50,
		.command_us = 53,
		.data_us = 53,
		.home_us = 2200,
		.clear_us = CLEAR_US,
	},
	.power_on_ms = AUXLCD_POWER_ON_MS,
	.has_one_clock = true,
	.set_up = auxlcd_lcd_set_up,
	.sync = auxlcd_hd44780_sync,
};

/* VC2041 7.4 and 7.5. An AiP31068 has the same times, and may lose a write's 21st character. */
const struct auxlcd_controller auxlcd_ks0066_controller = {
	.times = {
		.hold_ns = 50,
		.command_us = 56,
		.data_us = 62,
		.home_us = 2200,
		.clear_us = CLEAR_US,
		.longest_write = 21,
	},
	.power_on_ms = AUXLCD_POWER_ON_MS,
	.has_one_clock = true,
	.set_up = auxlcd_lcd_set_up,
	.sync = auxlcd_hd44780_sync,
};
