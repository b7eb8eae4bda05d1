// SPDX-License-Identifier: GPL-2.0-only
/*
 * A module behind an I2C backpack. Half a byte is two bytes to the port, one with
 * E high and one with it low; a third goes first when RS or R/W changes.
 */

#include <linux/module.h>
#include <linux/property.h>

#include "../../include/compat.h"
#include "../probe.h"
#include "buses.h"
#include "expander.h"
#include "identify.h"
#include "options.h"

enum { PCF8574, LCM1602, MJKDZ, MCP23008, WIRINGS };

static const char *const wiring_names[WIRINGS] = { "pcf8574", "lcm1602", "mjkdz", "mcp23008" };

/* The port's bit for each line, or 0. DB4 to DB7 are four in a row. */
static const struct wiring {
	u8 rs, rw, e, db4, light;
	bool light_is_low;
} wirings[WIRINGS] = {
	[PCF8574] = { BIT(0), BIT(1), BIT(2), BIT(4), BIT(3) },
	[LCM1602] = { BIT(0), BIT(1), BIT(2), BIT(4), BIT(3), true },
	[MJKDZ] = { BIT(6), BIT(5), BIT(4), BIT(0), BIT(7), true },
	[MCP23008] = { BIT(1), 0, BIT(2), BIT(3), BIT(7) },
};

struct backpack {
	struct auxlcd_bus bus;
	struct auxlcd_expander expander;
	const struct wiring *wiring;
	u8 light;	/* its bit of the port */
};

static struct backpack *to_backpack(struct auxlcd_bus *bus)
{
	return container_of(bus, struct backpack, bus);
}

/* With two controllers, the second E takes R/W's place. */
static u8 rw_bit(struct backpack *pack)
{
	return pack->bus.chips == 1 ? pack->wiring->rw : 0;
}

/* Return: the port with RS and R/W set, as it now is on the pins or on its way there. */
static u8 select_register(struct backpack *pack, bool is_data, bool read)
{
	const struct wiring *wiring = pack->wiring;
	u8 port = pack->light | (is_data ? wiring->rs : 0);

	/* A PCF8574 reads a line by holding it weakly high. */
	if (read)
		port |= wiring->rw | 0xf * wiring->db4;
	if ((port ^ pack->expander.port) & (wiring->rs | rw_bit(pack)))
		auxlcd_expander_put(&pack->expander, port);
	auxlcd_expander_pause(&pack->expander);

	return port;
}

static void write_half(struct backpack *pack, u8 port, u8 nibble)
{
	const struct wiring *wiring = pack->wiring;
	u8 enables = (pack->bus.selected & BIT(0) ? wiring->e : 0) |
		     (pack->bus.selected & BIT(1) ? wiring->rw : 0);

	port |= nibble * wiring->db4;
	auxlcd_expander_put(&pack->expander, port | enables);
	auxlcd_expander_put(&pack->expander, port);
}

static void backpack_write(struct auxlcd_bus *bus, bool is_data, u8 byte, bool whole, u32 busy_ns)
{
	struct backpack *pack = to_backpack(bus);
	u8 port = select_register(pack, is_data, false);

	write_half(pack, port, byte >> 4);
	if (whole)
		write_half(pack, port, byte & 0xf);
	pack->expander.owed_ns = busy_ns;
}

static u8 read_half(struct backpack *pack, u8 port)
{
	u8 pins;

	auxlcd_expander_put(&pack->expander, port | pack->wiring->e);
	pins = auxlcd_expander_get(&pack->expander);
	auxlcd_expander_put(&pack->expander, port);

	return pins / pack->wiring->db4 & 0xf;
}

static u8 backpack_read(struct auxlcd_bus *bus, bool is_data, u32 busy_ns)
{
	struct backpack *pack = to_backpack(bus);
	u8 port = select_register(pack, is_data, true);
	u8 byte = read_half(pack, port) << 4;

	byte |= read_half(pack, port);
	pack->expander.owed_ns = busy_ns;

	return byte;
}

static void backpack_wait(struct auxlcd_bus *bus, u32 extra_ns)
{
	auxlcd_expander_wait(&to_backpack(bus)->expander, extra_ns);
}

/* A PCF8574 starts with every line high, and E must be the first to fall. */
static u8 first_port(struct backpack *pack)
{
	return pack->light | pack->wiring->rs | rw_bit(pack) | 0xf * pack->wiring->db4;
}

static void backpack_rest(struct auxlcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);

	auxlcd_expander_restart(&pack->expander, first_port(pack));
	auxlcd_expander_put(&pack->expander, pack->light);
	/* E was high at power-on, so lowering it may have sent a byte. */
	pack->expander.owed_ns = auxlcd_bus_busy_ns(bus, bus->times->data_us);
}

/* Under another wiring than we think, our data lines may be its E and R/W. So all go low. */
static void backpack_end(struct auxlcd_bus *bus)
{
	auxlcd_expander_park(&to_backpack(bus)->expander, to_backpack(bus)->light);
}

static void backpack_watch(struct auxlcd_bus *bus)
{
	auxlcd_expander_watch(&to_backpack(bus)->expander);
}

static int backpack_prepare(struct auxlcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	int ret = 0;

	if (bus->may_watch)
		ret = auxlcd_identify(&pack->expander, first_port(pack), pack->light,
				      pack->wiring->rs | 0xf * pack->wiring->db4);
	if (ret)
		return ret;

	backpack_rest(bus);
	auxlcd_expander_measure(&pack->expander);

	return auxlcd_bus_finish(bus);
}

static u8 light_bit(const struct wiring *wiring, bool on)
{
	return on != wiring->light_is_low ? wiring->light : 0;
}

static void backpack_light(struct auxlcd_bus *bus, bool on)
{
	struct backpack *pack = to_backpack(bus);

	pack->light = light_bit(pack->wiring, on);
	auxlcd_expander_put(&pack->expander,
			    (pack->expander.port & ~pack->wiring->light) | pack->light);
}

static const struct auxlcd_bus_ops backpack_ops = {
	.write = backpack_write,
	.read = backpack_read,
	.wait = backpack_wait,
	.rest = backpack_rest,
	.light = backpack_light,
	.end = backpack_end,
	.prepare = backpack_prepare,
	.watch = backpack_watch,
};

static int auxlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(auxlcd_i2c_ids, client);
	const char *suffix = id ? strchr(id->name, '-') : NULL;
	int named = suffix ? match_string(wiring_names, WIRINGS, suffix + 1) : -EINVAL;
	unsigned int wiring = named < 0 ? PCF8574 : named;
	const struct auxlcd_parallel_model *model;
	struct device *dev = &client->dev;
	struct backpack *pack;
	int ret;

	model = device_get_match_data(dev) ?: id ? (const void *)id->driver_data : NULL;
	if (!model)
		return dev_err_probe(dev, -ENODEV, "%s has no size; use a name such as lcd2004\n",
				     client->name);
	if (device_property_present(dev, "vdd-supply"))
		return dev_err_probe(dev, -EINVAL, "a backpack cannot have vdd-supply\n");

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	ret = auxlcd_bus_init(&pack->bus, dev, &backpack_ops, &model->controller->times) ?:
	      auxlcd_read_choice(dev, "auxlcd,backpack", wiring_names, BIT(WIRINGS) - 1, &wiring) ?:
	      auxlcd_expander_init(&pack->expander, &pack->bus, client, wiring == MCP23008);
	if (ret)
		return ret;

	pack->wiring = &wirings[wiring];
	pack->light = light_bit(pack->wiring, true);
	pack->bus.has_light = true;
	pack->bus.rw_can_enable = pack->wiring->rw;
	pack->bus.may_watch = auxlcd_expander_can_read(&pack->expander) &&
			      !auxlcd_is_write_only(dev);
	pack->bus.may_read = pack->bus.may_watch && pack->wiring->rw;

	return auxlcd_parallel_probe(&pack->bus, model);
}

static struct i2c_driver auxlcd_i2c_driver = {
	.driver = {
		.name = "auxlcd-i2c",
		.of_match_table = auxlcd_parallel_match,
		.pm = pm_sleep_ptr(&auxlcd_parallel_pm_ops),
	},
	.AUXLCD_I2C_PROBE = auxlcd_i2c_probe,
	.id_table = auxlcd_i2c_ids,
};

int auxlcd_i2c_init(void)
{
	return i2c_add_driver(&auxlcd_i2c_driver);
}

void auxlcd_i2c_exit(void)
{
	i2c_del_driver(&auxlcd_i2c_driver);
}
