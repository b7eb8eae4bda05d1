// SPDX-License-Identifier: GPL-2.0-only
/*
 * A module behind an I2C backpack: an expander whose 8-bit port drives a 4-bit bus.
 *
 * A nibble is two bytes to the port, one with E high and one with E low, so a character is four.
 * One more goes first when RS or R/W changes.
 *
 * A backpack may not be what the user named. So before the first strobe the chip must act as the
 * named expander (identify.c), and between frames every line but the backlight's is low, so that
 * under a wrong wiring the module never drives against the expander.
 */

#include <linux/property.h>

#include "../../include/auxlcd.h"
#include "backpack.h"
#include "identify.h"
#include "options.h"

/*
 * A PCF8574A may have this address, but so may a native I2C controller, which a read is said to
 * hang. So the chip at this address is read only if it is known to be a backpack.
 */
#define NATIVE_ADDRESS	0x3e

enum { PCF8574, LCM1602, MJKDZ, MCP23008, WIRINGS };

static const char *const wiring_names[WIRINGS] = { "pcf8574", "lcm1602", "mjkdz", "mcp23008" };

static const struct auxlcd_wiring wirings[WIRINGS] = {
	[PCF8574] = { BIT(0), BIT(1), BIT(2), { BIT(4), BIT(5), BIT(6), BIT(7) }, BIT(3) },
	[LCM1602] = { BIT(0), BIT(1), BIT(2), { BIT(4), BIT(5), BIT(6), BIT(7) }, BIT(3), true },
	[MJKDZ] = { BIT(6), BIT(5), BIT(4), { BIT(0), BIT(1), BIT(2), BIT(3) }, BIT(7), true },
	[MCP23008] = { BIT(1), 0, BIT(2), { BIT(3), BIT(4), BIT(5), BIT(6) }, BIT(7) },
};

static struct auxlcd_backpack *to_backpack(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_backpack, bus);
}

static u8 data_bits(struct auxlcd_backpack *pack)
{
	return auxlcd_wiring_port(&pack->wiring, 0xf);
}

/* Return: R/W's bit on the port, or 0 with two controllers, where the second E takes its place. */
static u8 rw_bit(struct auxlcd_backpack *pack)
{
	return pack->bus.chips == 1 ? pack->wiring.rw : 0;
}

/* Set RS and R/W, and wait for the controller. Return: the port's value, sent or queued. */
static u8 select_register(struct auxlcd_backpack *pack, bool is_data, bool read)
{
	const struct auxlcd_wiring *wiring = &pack->wiring;
	u8 port = pack->light | (is_data ? wiring->rs : 0);

	/* A PCF8574 reads a line by holding it weakly high. */
	if (read)
		port |= wiring->rw | data_bits(pack);
	if ((port ^ pack->expander.port) & (wiring->rs | rw_bit(pack)))
		auxlcd_expander_put(&pack->expander, port);
	auxlcd_expander_pause(&pack->expander);

	return port;
}

static void write_nibble(struct auxlcd_backpack *pack, u8 port, u8 nibble)
{
	const struct auxlcd_wiring *wiring = &pack->wiring;
	u8 enables = (pack->bus.selected & BIT(0) ? wiring->e : 0) |
		     (pack->bus.selected & BIT(1) ? wiring->rw : 0);

	port |= auxlcd_wiring_port(wiring, nibble);
	auxlcd_expander_put(&pack->expander, port | enables);
	auxlcd_expander_put(&pack->expander, port);
}

static void backpack_write(struct auxlcd_bus *bus, bool is_data, u8 byte, bool whole, u32 busy_ns)
{
	struct auxlcd_backpack *pack = to_backpack(bus);
	u8 port = select_register(pack, is_data, false);

	write_nibble(pack, port, byte >> 4);
	if (whole)
		write_nibble(pack, port, byte & 0xf);
	pack->expander.wait_ns = busy_ns;
}

static u8 read_nibble(struct auxlcd_backpack *pack, u8 port)
{
	u8 pins;

	auxlcd_expander_put(&pack->expander, port | pack->wiring.e);
	pins = auxlcd_expander_get(&pack->expander);
	auxlcd_expander_put(&pack->expander, port);

	return auxlcd_wiring_nibble(&pack->wiring, pins);
}

static u8 backpack_read(struct auxlcd_bus *bus, bool is_data, u32 busy_ns)
{
	struct auxlcd_backpack *pack = to_backpack(bus);
	u8 port = select_register(pack, is_data, true);
	u8 byte = read_nibble(pack, port) << 4;

	byte |= read_nibble(pack, port);
	pack->expander.wait_ns = busy_ns;

	return byte;
}

static void backpack_wait(struct auxlcd_bus *bus, u32 extra_ns)
{
	auxlcd_expander_wait(&to_backpack(bus)->expander, extra_ns);
}

/*
 * Return: the first value to write to the port. A PCF8574 starts with every line high, and E must
 * be the first to fall, so RS, R/W and the data lines stay high.
 */
static u8 first_port(struct auxlcd_backpack *pack)
{
	return pack->light | pack->wiring.rs | rw_bit(pack) | data_bits(pack);
}

static void backpack_rest(struct auxlcd_bus *bus)
{
	struct auxlcd_backpack *pack = to_backpack(bus);

	auxlcd_expander_restart(&pack->expander, first_port(pack));
	auxlcd_expander_put(&pack->expander, pack->light);
	/* E was high at power-on, so lowering it may have sent a byte. */
	pack->expander.wait_ns = auxlcd_bus_busy_ns(bus, bus->times->data_us);
}

/* Drive all lines low: if the wiring is not as named, our data lines may be E and R/W. */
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
	struct auxlcd_backpack *pack = to_backpack(bus);
	int ret = 0;

	if (pack->expander.may_read)
		ret = auxlcd_identify(&pack->expander, first_port(pack), pack->light,
				      pack->wiring.rs | data_bits(pack));
	if (ret)
		return ret;

	do {
		bus->ops->rest(bus);
		auxlcd_expander_measure(&pack->expander);
		ret = auxlcd_bus_finish(bus);
	} while (ret == AUXLCD_TOO_LONG);

	return ret;
}

static u8 light_bit(const struct auxlcd_wiring *wiring, bool on)
{
	return on != wiring->light_is_low ? wiring->light : 0;
}

static void backpack_light(struct auxlcd_bus *bus, u32 colour)
{
	struct auxlcd_backpack *pack = to_backpack(bus);

	pack->light = light_bit(&pack->wiring, colour);
	auxlcd_expander_put(&pack->expander,
			    (pack->expander.port & ~pack->wiring.light) | pack->light);
}

const struct auxlcd_bus_ops auxlcd_backpack_ops = {
	.write = backpack_write,
	.read = backpack_read,
	.wait = backpack_wait,
	.rest = backpack_rest,
	.light = backpack_light,
	.end = backpack_end,
	.prepare = backpack_prepare,
	.watch = backpack_watch,
};

/*
 * Set up the expander, and record in @pack->bus what the backpack can do. Call with @pack->wiring
 * filled in and @pack->bus initialised. Unless @may_read, the chip is never read.
 */
int auxlcd_backpack_init(struct auxlcd_backpack *pack, struct i2c_client *client,
			 enum auxlcd_expander_chip chip, bool may_read)
{
	struct auxlcd_bus *bus = &pack->bus;
	int ret = auxlcd_expander_init(&pack->expander, bus, client, chip);

	if (ret)
		return ret;

	pack->light = light_bit(&pack->wiring, true);
	bus->has_light = pack->wiring.light;
	pack->expander.may_read = may_read && auxlcd_expander_can_read(&pack->expander) &&
				  !auxlcd_is_write_only(bus->dev);
	bus->may_watch = pack->expander.may_read;

	/* Only a PCF8574 can read the module without changing its pins' direction. */
	bus->may_read = pack->expander.may_read && pack->wiring.rw && chip == AUXLCD_PCF8574;
	bus->rw_can_enable = pack->wiring.rw && chip != AUXLCD_MCP23017;

	return 0;
}

/* Return: whether the firmware's properties show that the chip is a backpack, and safe to read. */
static bool is_known_backpack(struct device *dev)
{
	return device_property_present(dev, "auxlcd,backpack") ||
	       device_property_read_bool(dev, "auxlcd,use-busy-flag");
}

struct auxlcd_bus *auxlcd_backpack_new(struct i2c_client *client, const struct auxlcd_times *times)
{
	const char *suffix = strchr(client->name, '-');
	int named = suffix ? match_string(wiring_names, WIRINGS, suffix + 1) : -EINVAL;
	unsigned int kind = named < 0 ? PCF8574 : named;
	struct device *dev = &client->dev;
	struct auxlcd_backpack *pack;
	bool may_read;
	int ret;

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return ERR_PTR(-ENOMEM);

	ret = auxlcd_bus_init(&pack->bus, dev, &auxlcd_backpack_ops, times) ?:
	      auxlcd_read_choice(dev, "auxlcd,backpack", wiring_names, BIT(WIRINGS) - 1, &kind);
	if (ret)
		return ERR_PTR(ret);

	pack->wiring = wirings[kind];
	may_read = client->addr != NATIVE_ADDRESS || suffix || is_known_backpack(dev);
	ret = auxlcd_read_wiring(dev, &pack->wiring) ?:
	      auxlcd_backpack_init(pack, client,
				   kind == MCP23008 ? AUXLCD_MCP23008 : AUXLCD_PCF8574, may_read);
	if (ret)
		return ERR_PTR(ret);

	return &pack->bus;
}
