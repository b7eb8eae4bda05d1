// SPDX-License-Identifier: GPL-2.0-only
/* The WS0010 and RS0010 OLED controllers, which have no reset pin and no brightness. */

#include <linux/device.h>

#include "hd44780.h"

#define SYNC_NIBBLES		5
#define FOUR_BIT		0x20
#define TEXT_AND_CONVERTER	0x17
#define CONVERTER_US		500

struct ws0010 {
	u8 font;	/* the low bits of function set; the same numbers as enum auxlcd_rom */
};

static int ws0010_set_up(struct auxlcd_parallel *par, struct auxlcd_config *config)
{
	par->own = devm_kzalloc(par->dev, sizeof(struct ws0010), GFP_KERNEL);
	config->roms = GENMASK(AUXLCD_ROM_0B, AUXLCD_ROM_A00);
	config->light = 1;
	config->burns_in = true;

	return par->own ? 0 : -ENOMEM;
}

static void set_function(struct auxlcd_parallel *par)
{
	struct ws0010 *own = par->own;

	auxlcd_bus_select_all(par->bus);
	auxlcd_bus_command(par->bus, auxlcd_hd44780_function(par) | own->font);
}

/*
 * Restore the nibble order by the datasheet's "synchronization function". The HD44780's reset would
 * not do: it leaves a WS0010 out of step if the WS0010 has kept its power. After the zeros the
 * controller awaits a lower nibble, so the 2 that follows may execute as "return home".
 */
static void sync_nibbles(struct auxlcd_parallel *par)
{
	struct auxlcd_bus *bus = par->bus;
	unsigned int i;

	for (i = 0; i < SYNC_NIBBLES; i++)
		auxlcd_bus_strobe(bus, 0, bus->times->command_us);
	auxlcd_bus_strobe(bus, FOUR_BIT, bus->times->home_us);
	set_function(par);
}

/*
 * Switch the display off and send "function set". Outside the synchronization, a function set is
 * only sure to be accepted with the display off.
 */
static void change_function(struct auxlcd_parallel *par)
{
	auxlcd_hd44780_control(par, AUXLCD_CONTROL);
	set_function(par);
}

/*
 * Send "function set" invisibly, then restore the display control @control. The display is off for
 * just two instructions, which is a small part of one scan of its rows.
 */
static void change_function_unseen(struct auxlcd_parallel *par, u8 control)
{
	par->bus->ops->wait(par->bus, 0);
	par->bus->is_urgent = true;
	change_function(par);
	auxlcd_hd44780_control(par, control);
	par->bus->is_urgent = false;
}

/*
 * Synchronise a 4-bit bus, and send "function set" with the display off. A refresh on a 4-bit bus
 * skips the second step, because the synchronization ends in a function set.
 */
static void ws0010_sync(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	int control = par->control[0];

	auxlcd_hd44780_forget_state(par);
	if (par->bus->width == 4)
		sync_nibbles(par);
	if (par->bus->width == 4 && trust != AUXLCD_RESET)
		return;

	if (trust != AUXLCD_RESET && control != AUXLCD_UNKNOWN)
		change_function_unseen(par, control);
	else
		change_function(par);
	auxlcd_bus_select_all(par->bus);
}

/* Select text mode and turn the DC-DC converter on: a warm start resets neither. */
static void ws0010_restore(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	auxlcd_bus_slow_command(par->bus, TEXT_AND_CONVERTER, CONVERTER_US);
}

static void ws0010_update(struct auxlcd_parallel *par, const struct auxlcd_frame *frame)
{
	struct ws0010 *own = par->own;

	if (own->font == frame->rom)
		return;

	own->font = frame->rom;
	change_function(par);
}

/* Switch the display off, because text left on an OLED would burn in. */
static int ws0010_power_down(struct auxlcd_parallel *par)
{
	auxlcd_hd44780_control(par, AUXLCD_CONTROL);
	auxlcd_bus_finish(par->bus);

	return 0;
}

/* The datasheet has a time only for clear, 6.2 ms. The others are those of an LCD. */
const struct auxlcd_controller auxlcd_ws0010_controller = {
	.times = {
		.hold_ns = 250,
		.command_us = 53,
		.data_us = 53,
		.home_us = 2200,
		.clear_us = 9000,
	},
	.power_on_ms = 500,
	.set_up = ws0010_set_up,
	.sync = ws0010_sync,
	.restore = ws0010_restore,
	.power_down = ws0010_power_down,
	.update = ws0010_update,
};
