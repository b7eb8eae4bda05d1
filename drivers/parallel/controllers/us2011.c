// SPDX-License-Identifier: GPL-2.0-only
/*
 * The US2011 OLED controller: its panel supply VPP, and its command table 2 (GFOC1602D 4.1). The
 * opcodes of table 2 act as ordinary instructions while the table is closed, and on any other
 * controller.
 */

#include <linux/bitfield.h>
#include <linux/device.h>
#include <linux/property.h>

#include "../supply.h"
#include "hd44780.h"

#define SET_CLOCK		0x10
#define CLOCK_FREQUENCY		GENMASK(7, 4)
#define CLOCK_DIVIDER		GENMASK(3, 0)

#define SET_CONTRAST		0x40

#define SET_PANEL		0x50
#define PANEL_COM_REVERSE	BIT(5)
#define PANEL_SEG_REVERSE	BIT(4)
#define PANEL_DCS		BIT(2)
#define PANEL_VPP		GENMASK(1, 0)

#define SET_FONT		0x80
#define FONT_BLINK_DUTY		GENMASK(6, 4)
#define FONT_SELECT		BIT(2)
#define FONT_TABLE		GENMASK(1, 0)

#define POWER_ON_CLOCK		0x51
#define POWER_ON_CONTRAST	0x80
#define POWER_ON_PANEL		0x03

#define STATUS_ID		GENMASK(5, 0)
#define US2011_ID		0x11

/* GFOC1602D 4.2 */
#define VPP_SETTLE_US		100000

/* The argument byte of each command in table 2. */
struct settings {
	u8 clock;
	u8 contrast;
	u8 panel;
	u8 font;
};

struct us2011 {
	struct settings settings;
	struct regulator *vpp;
	unsigned int refreshes;
};

static_assert(AUXLCD_ROM_A00 == 0 && AUXLCD_ROM_WE1 == 1 && AUXLCD_ROM_CYR == 2 &&
	      AUXLCD_ROM_0B == 3, "the ROMs are numbered as the font tables");

static int read_properties(struct device *dev, struct settings *settings)
{
	/* The defaults are the power-on values. */
	u32 frequency = FIELD_GET(CLOCK_FREQUENCY, POWER_ON_CLOCK);
	u32 divider = FIELD_GET(CLOCK_DIVIDER, POWER_ON_CLOCK);
	u32 vpp = FIELD_GET(PANEL_VPP, POWER_ON_PANEL);
	u32 blink_duty = 2, rotation = 0;
	bool mirror_x = device_property_read_bool(dev, "auxlcd,mirror-x");
	bool mirror_y = device_property_read_bool(dev, "auxlcd,mirror-y");
	int ret;

	ret = auxlcd_read_u32(dev, "auxlcd,oscillator-frequency", 0, 15, &frequency);
	if (ret)
		return ret;
	ret = auxlcd_read_u32(dev, "auxlcd,clock-divider", 0, 15, &divider);
	if (ret)
		return ret;
	ret = auxlcd_read_u32(dev, "auxlcd,vpp-level", 0, 3, &vpp);
	if (ret)
		return ret;
	ret = auxlcd_read_u32(dev, "auxlcd,blink-duty", 0, 7, &blink_duty);
	if (ret)
		return ret;
	ret = auxlcd_read_u32(dev, "rotation", 0, 180, &rotation);
	if (ret)
		return ret;
	if (rotation % 180)
		return dev_err_probe(dev, -EINVAL, "rotation must be 0 or 180\n");

	*settings = (struct settings) {
		.clock = FIELD_PREP(CLOCK_FREQUENCY, frequency) |
			 FIELD_PREP(CLOCK_DIVIDER, divider),
		.contrast = POWER_ON_CONTRAST,
		.panel = (mirror_x != !!rotation ? PANEL_SEG_REVERSE : 0) |
			 (mirror_y != !!rotation ? PANEL_COM_REVERSE : 0) |
			 (device_property_read_bool(dev, "auxlcd,dcs") ? PANEL_DCS : 0) |
			 FIELD_PREP(PANEL_VPP, vpp),
		.font = FIELD_PREP(FONT_BLINK_DUTY, blink_duty) | FONT_SELECT,
	};

	return 0;
}

/*
 * Read the properties, and offer the contrast setting as the backlight level, because the contrast
 * of an OLED is its brightness.
 */
static int us2011_set_up(struct auxlcd_parallel *par, struct auxlcd_config *config)
{
	struct us2011 *own = devm_kzalloc(par->dev, sizeof(*own), GFP_KERNEL);

	if (!own)
		return -ENOMEM;

	par->own = own;
	config->roms = GENMASK(AUXLCD_ROM_0B, AUXLCD_ROM_A00);
	config->max_light = U8_MAX;
	config->light = POWER_ON_CONTRAST;
	config->burns_in = true;

	return read_properties(par->dev, &own->settings) ?:
	       auxlcd_supply_get(par->dev, "vpp", &own->vpp);
}

static void send_pair(struct auxlcd_parallel *par, u8 first, u8 second)
{
	auxlcd_bus_command(par->bus, first);
	auxlcd_bus_command(par->bus, second);
}

static void open_table(struct auxlcd_parallel *par)
{
	send_pair(par, 0xef, 0xfa);
}

static void close_table(struct auxlcd_parallel *par)
{
	send_pair(par, 0xfe, 0xeb);
	auxlcd_hd44780_forget_address(par);
}

/*
 * Close table 2 from any state. While the table is open, the controller may ignore the function
 * sets that restore the nibble order. So the closing pair FE EB is sent in both nibble alignments,
 * after one byte that a pending command may take as its argument. If the table is closed already,
 * all five bytes only set the DDRAM address.
 */
static void force_table_closed(struct auxlcd_parallel *par)
{
	static const u8 bytes[] = { 0x8f, 0xee, 0xb8, 0xfe, 0xeb };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bytes); i++)
		auxlcd_bus_careful_command(par->bus, bytes[i], par->bus->times->command_us);
	auxlcd_hd44780_forget_address(par);
}

static void us2011_sync(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	force_table_closed(par);
	auxlcd_hd44780_sync(par, trust);

	/* If the controller was set to the wrong bus width, it missed the first attempt. */
	if (trust == AUXLCD_RESET)
		force_table_closed(par);
}

/*
 * Send the settings of table 2. The datasheet does not promise that writing the clock or VPP
 * setting is invisible on a lit panel. So a refresh skips each of the two while it has its power-on
 * value, which a loss of power would restore anyway. Noise can still change them while table 2 is
 * open, so every AUXLCD_RARE_REFRESH-th refresh sends them regardless.
 */
static void us2011_restore(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	struct us2011 *own = par->own;
	bool all = trust == AUXLCD_RESET || ++own->refreshes % AUXLCD_RARE_REFRESH == 0;
	const struct settings *settings = &own->settings;

	open_table(par);
	if (all || settings->clock != POWER_ON_CLOCK)
		send_pair(par, SET_CLOCK, settings->clock);
	if (all || settings->panel != POWER_ON_PANEL)
		send_pair(par, SET_PANEL, settings->panel);
	send_pair(par, SET_CONTRAST, settings->contrast);
	send_pair(par, SET_FONT, settings->font);
	close_table(par);

	/* If noise has kept table 2 open, the text that follows would be taken for settings. */
	force_table_closed(par);
}

/*
 * Read the ID by a status read with table 2 open. That method is a guess, so a wrong ID is only
 * logged.
 */
static void check_id(struct auxlcd_parallel *par)
{
	u8 id;

	open_table(par);
	id = auxlcd_bus_status(par->bus) & STATUS_ID;
	close_table(par);
	if (id == US2011_ID)
		dev_info(par->dev, "US2011 ID %#x\n", id);
	else
		dev_warn(par->dev, "ID %#x is not the US2011's %#x\n", id, US2011_ID);
}

static void change_setting(struct auxlcd_parallel *par, u8 command, u8 *setting, u8 value)
{
	if (*setting == value)
		return;

	*setting = value;
	open_table(par);
	send_pair(par, command, value);
	close_table(par);
}

static void us2011_update(struct auxlcd_parallel *par, const struct auxlcd_frame *frame)
{
	struct us2011 *own = par->own;
	struct settings *settings = &own->settings;

	change_setting(par, SET_CONTRAST, &settings->contrast, frame->light);
	change_setting(par, SET_FONT, &settings->font, (settings->font & ~FONT_TABLE) | frame->rom);
}

/*
 * Wait for VPP to rise or fall. Avoid msleep(), which falls short when jiffies lag behind the
 * clock.
 */
static void let_vpp_settle(void)
{
	auxlcd_sleep_us(VPP_SETTLE_US + VPP_SETTLE_US / 10, VPP_SETTLE_US / 20);
}

static int us2011_power_up(struct auxlcd_parallel *par)
{
	struct us2011 *own = par->own;
	int ret = auxlcd_supply_enable(own->vpp);

	if (!ret)
		let_vpp_settle();

	return ret;
}

/*
 * Switch the display off, then VPP (GFOC1602D 4.2.2). Return an error if VPP cannot be switched
 * off, because VDD must then stay on (note 9 there).
 */
static int us2011_power_down(struct auxlcd_parallel *par)
{
	struct us2011 *own = par->own;
	int ret;

	auxlcd_hd44780_control(par, AUXLCD_CONTROL);
	auxlcd_bus_finish(par->bus);
	ret = auxlcd_supply_disable(own->vpp);
	if (!ret)
		let_vpp_settle();

	return ret;
}

/* GFOC1602D 3.3.1 has no execution times. These are the ST7066U's, except for clear and home. */
const struct auxlcd_controller auxlcd_us2011_controller = {
	.times = {
		.hold_ns = 300,		/* E must also stay low for 166 ns */
		.command_us = 53,
		.data_us = 53,
		.home_us = 10000,
		.clear_us = 10000,
	},
	.power_on_ms = AUXLCD_POWER_ON_MS,
	.has_one_size = true,
	.set_up = us2011_set_up,
	.sync = us2011_sync,
	.restore = us2011_restore,
	.identify = check_id,
	.power_up = us2011_power_up,
	.power_down = us2011_power_down,
	.update = us2011_update,
};
