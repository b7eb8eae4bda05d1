// SPDX-License-Identifier: GPL-2.0-only
/* Adafruit's plate: a backpack on port B of an MCP23017, and keys and colours on port A. */

#include "plate.h"

struct plate {
	struct auxlcd_backpack pack;
	struct auxlcd_bus_ops ops;
	u8 port_a;
};

/* DB4 to DB7 are in reverse order, and the backpack's backlight line is the blue LED. */
static const struct auxlcd_wiring plate_wiring = {
	BIT(7), BIT(6), BIT(5), { BIT(4), BIT(3), BIT(2), BIT(1) }, BIT(0), true
};

static struct plate *to_plate(struct auxlcd_bus *bus)
{
	return container_of(bus, struct plate, pack.bus);
}

static void plate_set(struct auxlcd_bus *bus, u8 reg, u8 value)
{
	auxlcd_client_set(&to_plate(bus)->pack.expander.client, reg, value);
}

/*
 * Clear IOCON.BANK. If BANK is clear already, the write goes to port B's OLAT instead, and only
 * lights the blue LED.
 */
static void clear_iocon_bank(struct auxlcd_bus *bus)
{
	plate_set(bus, MCP23017_PORT_B + MCP23008_IOCON, 0);
}

/*
 * Set the MCP23017 up from any state, and drive the module's lines low. Set BANK as well as SEQOP:
 * with BANK clear, a long write alternates between the two ports.
 */
static void plate_rest(struct auxlcd_bus *bus)
{
	auxlcd_backpack_ops.wait(bus, 0);
	clear_iocon_bank(bus);
	plate_set(bus, MCP23017_PAIRED(MCP23008_IOCON), MCP23017_BANK | MCP23008_SEQOP);

	plate_set(bus, MCP23008_OLAT, to_plate(bus)->port_a);
	plate_set(bus, MCP23008_IODIR, U8_MAX ^ (PLATE_RED | PLATE_GREEN));
	plate_set(bus, MCP23008_IPOL, 0);
	plate_set(bus, MCP23008_GPPU, PLATE_KEY_BITS);
	plate_set(bus, MCP23008_INTCON, 0);
	plate_set(bus, MCP23008_GPINTEN, PLATE_KEY_BITS);

	auxlcd_backpack_ops.rest(bus);
}

static void plate_light(struct auxlcd_bus *bus, u32 colour)
{
	struct plate *plate = to_plate(bus);

	/* Blue first: that write detects a loss of power, after which OLAT has another address. */
	auxlcd_backpack_ops.light(bus, auxlcd_colour_has(colour, AUXLCD_BLUE));

	plate->port_a = (auxlcd_colour_has(colour, AUXLCD_RED) ? 0 : PLATE_RED) |
			(auxlcd_colour_has(colour, AUXLCD_GREEN) ? 0 : PLATE_GREEN);
	plate_set(bus, MCP23008_OLAT, plate->port_a);
}

/*
 * Disable the keys' interrupt-on-change and clear BANK. BANK survives a reboot, and other programs
 * assume that it is clear, as at power-on.
 */
static void plate_release(struct auxlcd_bus *bus)
{
	plate_set(bus, MCP23008_GPINTEN, 0);
	clear_iocon_bank(bus);
	auxlcd_bus_finish(bus);
}

/*
 * Prepare the bus as for any backpack, then release the MCP23017, because probe may still fail. The
 * backend's start() sets the chip up again.
 */
static int plate_prepare(struct auxlcd_bus *bus)
{
	int ret = auxlcd_backpack_ops.prepare(bus);

	if (!ret)
		plate_release(bus);

	return ret;
}

static int plate_add_keys(struct auxlcd_bus *bus, struct auxlcd *lcd)
{
	struct auxlcd_expander *expander = &to_plate(bus)->pack.expander;

	return expander->may_read ? auxlcd_plate_add_keys(expander->client.i2c, lcd) : 0;
}

struct auxlcd_bus *auxlcd_plate_new(struct i2c_client *client, const struct auxlcd_times *times)
{
	struct plate *plate = devm_kzalloc(&client->dev, sizeof(*plate), GFP_KERNEL);
	int ret;

	if (!plate)
		return ERR_PTR(-ENOMEM);

	plate->ops = auxlcd_backpack_ops;
	plate->ops.rest = plate_rest;
	plate->ops.light = plate_light;
	plate->ops.prepare = plate_prepare;
	plate->ops.release = plate_release;
	plate->ops.add_keys = plate_add_keys;
	plate->pack.wiring = plate_wiring;
	plate->pack.bus.has_colours = true;

	ret = auxlcd_bus_init(&plate->pack.bus, &client->dev, &plate->ops, times) ?:
	      auxlcd_backpack_init(&plate->pack, client, AUXLCD_MCP23017, true);

	return ret ? ERR_PTR(ret) : &plate->pack.bus;
}
