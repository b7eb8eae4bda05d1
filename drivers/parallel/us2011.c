// SPDX-License-Identifier: GPL-2.0-only
/*
 * The US2011's command table 2 (GFOC1602D 4.1). Outside the table, and to any
 * other controller, its opcodes are ordinary instructions.
 */

#include <linux/bitfield.h>
#include <linux/device.h>
#include <linux/property.h>

#include "hd44780.h"
#include "us2011.h"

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
#define POWER_ON_PANEL		0x03

#define STATUS_ID		GENMASK(5, 0)
#define US2011_ID		0x11

static_assert(AUXLCD_ROM_A00 == 0 && AUXLCD_ROM_WE1 == 1 && AUXLCD_ROM_CYR == 2 &&
	      AUXLCD_ROM_0B == 3, "the ROMs are numbered as the font tables");

int auxlcd_us2011_read_properties(struct auxlcd_parallel *par)
{
	/* The power-on values. */
	u32 frequency = 5, divider = 1, vpp = 3, blink_duty = 2, rotation = 0;
	struct device *dev = par->dev;
	bool mirror_x = device_property_read_bool(dev, "auxlcd,mirror-x");
	bool mirror_y = device_property_read_bool(dev, "auxlcd,mirror-y");
	int ret;

	ret = auxlcd_read_u32(dev, "auxlcd,oscillator-frequency", 0, 15, &frequency) ?:
	      auxlcd_read_u32(dev, "auxlcd,clock-divider", 0, 15, &divider) ?:
	      auxlcd_read_u32(dev, "auxlcd,vpp-level", 0, 3, &vpp) ?:
	      auxlcd_read_u32(dev, "auxlcd,blink-duty", 0, 7, &blink_duty) ?:
	      auxlcd_read_u32(dev, "rotation", 0, 180, &rotation);
	if (ret)
		return ret;
	if (rotation % 180)
		return dev_err_probe(dev, -EINVAL, "rotation must be 0 or 180\n");

	par->settings = (struct auxlcd_us2011_settings) {
		.clock = FIELD_PREP(CLOCK_FREQUENCY, frequency) |
			 FIELD_PREP(CLOCK_DIVIDER, divider),
		.contrast = AUXLCD_US2011_CONTRAST,
		.panel = (mirror_x != !!rotation ? PANEL_SEG_REVERSE : 0) |
			 (mirror_y != !!rotation ? PANEL_COM_REVERSE : 0) |
			 (device_property_read_bool(dev, "auxlcd,dcs") ? PANEL_DCS : 0) |
			 FIELD_PREP(PANEL_VPP, vpp),
		.font = FIELD_PREP(FONT_BLINK_DUTY, blink_duty) | FONT_SELECT,
	};

	return 0;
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
	auxlcd_hd44780_lose_address(par);
}

/*
 * Close the table if it is open. It may then ignore the function sets that fix the
 * nibble phase, so FE EB is here in both phases, behind a byte that a command may
 * take for its argument. With the table closed, all five only set the address.
 */
void auxlcd_us2011_escape_table(struct auxlcd_parallel *par)
{
	static const u8 bytes[] = { 0x8f, 0xee, 0xb8, 0xfe, 0xeb };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bytes); i++)
		auxlcd_bus_careful_command(par->bus, bytes[i], par->controller->command_us);
	auxlcd_hd44780_lose_address(par);
}

/*
 * Nothing says that a lit panel takes a write of its clock or VPP unseen. So a
 * refresh leaves out what a loss of power leaves right. Noise can still change
 * those while the table is open, which the rare refresh undoes.
 */
void auxlcd_us2011_restore(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	bool all = trust == AUXLCD_RESET || ++par->refreshes % AUXLCD_RARE_REFRESH == 0;
	const struct auxlcd_us2011_settings *settings = &par->settings;

	open_table(par);
	if (all || settings->clock != POWER_ON_CLOCK)
		send_pair(par, SET_CLOCK, settings->clock);
	if (all || settings->panel != POWER_ON_PANEL)
		send_pair(par, SET_PANEL, settings->panel);
	send_pair(par, SET_CONTRAST, settings->contrast);
	send_pair(par, SET_FONT, settings->font);
	close_table(par);

	/* Had noise kept it open, the text that follows would be taken for settings. */
	auxlcd_us2011_escape_table(par);
}

/* Where the ID can be read is a guess, so a wrong one is only logged. */
void auxlcd_us2011_check_id(struct auxlcd_parallel *par)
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

void auxlcd_us2011_update(struct auxlcd_parallel *par, const struct auxlcd_frame *frame)
{
	struct auxlcd_us2011_settings *settings = &par->settings;

	change_setting(par, SET_CONTRAST, &settings->contrast, frame->light);
	change_setting(par, SET_FONT, &settings->font, (settings->font & ~FONT_TABLE) | frame->rom);
}
