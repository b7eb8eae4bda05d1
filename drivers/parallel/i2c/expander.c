// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stream of bytes to the port of a PCF8574 or MCP230xx, with pauses. Each byte
 * of a long write reaches the pins as it arrives, so the bus's own clock times the
 * strobes, and a short pause is a few more of the same byte.
 *
 * Such repeated bytes are "padding". A transfer takes as many bytes as fit in HOLD_US. Where the
 * firmware states the bus's rate, a short pause is always padded. Where it does not, padding must
 * suit 1 MHz, so probe times a short and a long transfer, and pauses are padded only where a new
 * transfer would cost more, as over USB.
 *
 * Between frames the port is "parked" at a known value. If it then reads otherwise, the expander
 * has lost power.
 */

#include "expander.h"

/* The longest that other devices on the bus are kept waiting, except behind a USB bridge. */
#define HOLD_US			5000
/* At a known rate, a pause of more than this many bytes ends the transfer instead. */
#define MAX_PADDING		10
/* What fits in one packet of a USB bridge. */
#define BRIDGE_CAPACITY		61
/*
 * To time a bus, compare two transfers whose lengths differ by up to TIMED_BYTES. Each is timed
 * TIMED_TRIES times, and the shortest time counts.
 */
#define TIMED_BYTES		17
#define TIMED_TRIES		3

int auxlcd_expander_init(struct auxlcd_expander *expander, struct auxlcd_bus *bus,
			 struct i2c_client *i2c, enum auxlcd_expander_chip chip)
{
	struct auxlcd_client *client = &expander->client;
	unsigned int fits;

	auxlcd_client_init(client, bus, i2c, "backpack", "most are at 0x27, 0x3f or 0x20");
	expander->chip = chip;
	expander->max_padding = client->rate ? MAX_PADDING : 0;

	/* Count the bytes that fit in HOLD_US. One of them is the address. */
	fits = (client->rate ?: I2C_MAX_STANDARD_MODE_FREQ) / BITS_PER_I2C_BYTE * HOLD_US /
	       USEC_PER_SEC;
	expander->capacity = min_t(unsigned int, client->longest,
				   clamp_t(unsigned int, fits, 3, sizeof(expander->out)) - 1);

	if (expander->capacity < (chip == AUXLCD_PCF8574 ? 1 : 2) ||
	    !(client->functions & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE)))
		return dev_err_probe(bus->dev, -EOPNOTSUPP,
				     "this I2C adapter cannot write to a backpack\n");

	if (chip == AUXLCD_PCF8574 && client->rate > I2C_MAX_STANDARD_MODE_FREQ)
		dev_warn(bus->dev, "the bus runs at %u kHz, but a PCF8574 is rated for 100\n",
			 client->rate / 1000);

	return 0;
}

bool auxlcd_expander_can_read(const struct auxlcd_expander *expander)
{
	u32 more = expander->chip == AUXLCD_MCP23017 ? I2C_FUNC_SMBUS_READ_BYTE_DATA : 0;

	return auxlcd_client_offers(&expander->client, I2C_FUNC_SMBUS_BYTE | more);
}

static bool has_registers(const struct auxlcd_expander *expander)
{
	return expander->chip != AUXLCD_PCF8574;
}

/* Return: the address of MCP23008 register @reg for the module's port on this chip. */
static u8 port_register(const struct auxlcd_expander *expander, u8 reg)
{
	return expander->chip == AUXLCD_MCP23017 ? MCP23017_PORT_B + reg : reg;
}

static u8 iocon(const struct auxlcd_expander *expander)
{
	return MCP23008_SEQOP | (expander->chip == AUXLCD_MCP23017 ? MCP23017_BANK : 0);
}

static void expander_flush(struct auxlcd_expander *expander)
{
	if (!expander->length)
		return;

	auxlcd_client_send(&expander->client, expander->out, expander->length);
	expander->length = 0;
	expander->sent_at = ktime_get();
}

static void shorten_pause(struct auxlcd_expander *expander, s64 ns)
{
	expander->wait_ns -= min_t(s64, ns, expander->wait_ns);
}

/* Queue @port as the next value of the pins. If the queue is full, send it first. */
void auxlcd_expander_put(struct auxlcd_expander *expander, u8 port)
{
	/* Check for a loss of power first, because this write would hide the evidence. */
	auxlcd_expander_watch(expander);
	if (expander->client.bus->error)
		return;
	expander->is_parked = false;

	if (expander->length >= min(expander->capacity, expander->client.longest))
		expander_flush(expander);

	if (!expander->length) {
		shorten_pause(expander, ktime_to_ns(ktime_sub(ktime_get(), expander->sent_at)));
		if (has_registers(expander))
			expander->out[expander->length++] = port_register(expander, MCP23008_OLAT);
	}

	expander->out[expander->length++] = port;
	expander->port = port;
	shorten_pause(expander, expander->client.byte_ns);
}

/* Set the expander up as after a loss of power, with @port on its pins. */
void auxlcd_expander_restart(struct auxlcd_expander *expander, u8 port)
{
	expander->is_parked = false;
	expander_flush(expander);
	if (has_registers(expander))
		auxlcd_client_set(&expander->client, port_register(expander, MCP23008_IOCON),
				  iocon(expander));

	auxlcd_expander_put(expander, port);

	if (has_registers(expander)) {
		expander_flush(expander);
		auxlcd_client_set(&expander->client, port_register(expander, MCP23008_IODIR), 0);
	}
}

/* Return: the shortest time in ns of a @count-byte transfer that leaves the port unchanged. */
static s64 time_transfer(struct auxlcd_expander *expander, unsigned int count)
{
	s64 least = S64_MAX;
	unsigned int try;
	ktime_t start;

	for (try = 0; try < TIMED_TRIES; try++) {
		while (expander->length < count && !expander->client.bus->error)
			auxlcd_expander_put(expander, expander->port);
		start = ktime_get();
		expander_flush(expander);
		least = min(least, ktime_to_ns(ktime_sub(ktime_get(), start)));
	}

	return least;
}

/*
 * Choose max_padding on a bus of unknown rate, where padding has to suit the fastest rate. Such
 * padding is still cheaper than a new transfer where transfers are slow to start, as over USB;
 * there, also set the capacity to BRIDGE_CAPACITY. A wrong result only costs time.
 */
void auxlcd_expander_measure(struct auxlcd_expander *expander)
{
	unsigned int few = 1 + has_registers(expander), most, more;
	s64 short_ns, byte_ns;

	most = min(expander->capacity, expander->client.longest);
	if (expander->client.rate || most <= few)
		return;

	more = min_t(unsigned int, most - few, TIMED_BYTES);
	expander_flush(expander);
	short_ns = time_transfer(expander, few);
	byte_ns = div_s64(time_transfer(expander, few + more) - short_ns, more);
	byte_ns = max_t(s64, byte_ns, expander->client.byte_ns);

	/* The short transfer's last byte has to be sent either way, so it is no cost. */
	expander->max_padding = clamp_t(s64, div64_s64(short_ns, byte_ns) - 1, 0, BRIDGE_CAPACITY);
	if (expander->max_padding > MAX_PADDING)
		expander->capacity = BRIDGE_CAPACITY;
}

/* Return when the last byte has arrived, and the pause and @extra_ns have passed. */
void auxlcd_expander_wait(struct auxlcd_expander *expander, u32 extra_ns)
{
	expander_flush(expander);
	auxlcd_wait_until(expander->client.bus,
			  ktime_add_ns(expander->sent_at, expander->wait_ns + extra_ns));
	expander->wait_ns = 0;
}

/* Pad or sleep, so that the pause has passed by the time the next byte reaches the pins. */
void auxlcd_expander_pause(struct auxlcd_expander *expander)
{
	unsigned int most = expander->length ? expander->max_padding : 0;

	if (expander->client.bus->is_unhurried)
		most = max_t(unsigned int, most, MAX_PADDING);
	if (expander->wait_ns > (most + 1) * expander->client.byte_ns)
		auxlcd_expander_wait(expander, 0);

	while (expander->wait_ns > expander->client.byte_ns && !expander->client.bus->error)
		auxlcd_expander_put(expander, expander->port);
}

/*
 * Send what is queued, then read a PCF8574's pins (those that it holds low read as low), or the
 * register of an MCP230xx that was last addressed.
 */
u8 auxlcd_expander_get(struct auxlcd_expander *expander)
{
	expander_flush(expander);

	return auxlcd_client_get(&expander->client);
}

/* Flush, and leave @port on the pins, where auxlcd_expander_watch() expects to find it. */
void auxlcd_expander_park(struct auxlcd_expander *expander, u8 port)
{
	if (expander->is_parked)
		return;

	if (expander->port != port)
		auxlcd_expander_put(expander, port);
	expander_flush(expander);
	expander->is_parked = !expander->client.bus->error;
}

/*
 * Return: whether the parked expander has lost power. After a loss, a PCF8574 holds no line low,
 * and a plain read of an MCP23008 no longer returns OLAT. On an MCP23017 the keypad may have moved
 * the register pointer, so check IOCON.
 */
static bool has_lost_power(struct auxlcd_expander *expander)
{
	struct auxlcd_client *client = &expander->client;

	if (expander->chip == AUXLCD_PCF8574)
		return auxlcd_expander_get(expander) & ~expander->port;
	if (expander->chip == AUXLCD_MCP23008)
		return auxlcd_expander_get(expander) != expander->port;

	return auxlcd_client_get_register(client, MCP23017_PORT_B + MCP23008_IOCON) !=
	       iocon(expander);
}

void auxlcd_expander_watch(struct auxlcd_expander *expander)
{
	struct auxlcd_bus *bus = expander->client.bus;

	if (!expander->is_parked || !bus->may_watch || bus->error)
		return;

	if (has_lost_power(expander) && !bus->error)
		bus->error = AUXLCD_POWER_LOST;
	bus->watched_at = ktime_get();
}
