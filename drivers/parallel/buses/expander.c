// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stream of bytes to the port of a PCF8574 or MCP23008, with pauses. Each byte
 * of a long write reaches the pins as it arrives, so the bus's own clock times the
 * strobes, and a short pause is a few more of the same byte.
 */

#include <linux/property.h>

#include "expander.h"

#define BITS_PER_I2C_BYTE	9
/* The longest that other devices on the bus are kept waiting. */
#define HOLD_US			5000
/* At a known rate, a longer pause than this many bytes gives the bus back. */
#define MAX_PADDING		10
/* A CP2112 takes no more, and does not say so. */
#define BRIDGE_CAPACITY		61
/* To time a bus: so many bytes beside one, and the best of so many tries. */
#define TIMED_BYTES		17
#define TIMED_TRIES		3

#define MCP23008_STAY		BIT(5)	/* at one register during a long write */

/* Return: the rate that the firmware gives the bus, or 0. */
static u32 bus_rate(struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter;
	struct device *dev;
	u32 rate = 0;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	dev = &root->dev;
	if (device_property_read_u32(dev, "clock-frequency", &rate) && dev->parent)
		device_property_read_u32(dev->parent, "clock-frequency", &rate);

	return rate >= 1000 && rate <= I2C_MAX_FAST_MODE_PLUS_FREQ ? rate : 0;
}

static bool offers(const struct auxlcd_expander *expander, u32 functions)
{
	return (expander->functions & functions) == functions;
}

static unsigned int longest_write(const struct auxlcd_expander *expander)
{
	const struct i2c_adapter_quirks *quirks = expander->client->adapter->quirks;
	unsigned int limit = quirks ? quirks->max_write_len : 0, length = 1;

	if (offers(expander, I2C_FUNC_I2C))
		length = UINT_MAX;
	else if (offers(expander, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK | I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		length = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (offers(expander, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		length = 2;

	return min_not_zero(length, limit);
}

int auxlcd_expander_init(struct auxlcd_expander *expander, struct auxlcd_bus *bus,
			 struct i2c_client *client, bool is_mcp23008)
{
	u32 rate = bus_rate(client), slowest = rate ?: I2C_MAX_STANDARD_MODE_FREQ;
	unsigned int fits = slowest / BITS_PER_I2C_BYTE * HOLD_US / USEC_PER_SEC;

	expander->bus = bus;
	expander->client = client;
	expander->functions = i2c_get_functionality(client->adapter);
	expander->is_mcp23008 = is_mcp23008;
	expander->rate_is_known = rate;
	expander->max_padding = rate ? MAX_PADDING : 0;
	/* A clock may run a quarter faster than it is said to. */
	expander->byte_ns = NSEC_PER_SEC / (rate ? rate + rate / 4 : I2C_MAX_FAST_MODE_PLUS_FREQ) *
			    BITS_PER_I2C_BYTE;
	/* The address takes a byte's time too. */
	expander->capacity = min_t(unsigned int, longest_write(expander),
				   clamp_t(unsigned int, fits, 3, sizeof(expander->out)) - 1);

	if (is_mcp23008 ? expander->capacity < 2 :
	    !(expander->functions & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE)))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "this I2C adapter cannot write to a backpack\n");

	if (!is_mcp23008 && rate > I2C_MAX_STANDARD_MODE_FREQ)
		dev_warn(&client->dev, "the bus runs at %u kHz, but a PCF8574 is rated for 100\n",
			 rate / 1000);

	return 0;
}

bool auxlcd_expander_can_read(const struct auxlcd_expander *expander)
{
	return offers(expander, I2C_FUNC_SMBUS_BYTE);
}

static void note_result(struct auxlcd_expander *expander, int ret)
{
	if (ret >= 0) {
		expander->has_answered = true;
		return;
	}

	if (!expander->has_answered)
		dev_err(&expander->client->dev,
			"no backpack answers at address 0x%02x; most are at 0x27, 0x3f or 0x20\n",
			expander->client->addr);
	expander->bus->error = ret;
}

/* One transfer, at once. To SMBus the first byte is a command; on the wire it is as any other. */
void auxlcd_expander_send(struct auxlcd_expander *expander, const u8 *bytes, unsigned int count)
{
	struct i2c_client *client = expander->client;
	int ret;

	if (expander->bus->error)
		return;

	if (offers(expander, I2C_FUNC_I2C))
		ret = i2c_master_send(client, bytes, count);
	else if (count == 1)
		ret = i2c_smbus_write_byte(client, bytes[0]);
	else if (count == 2)
		ret = i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	else
		ret = i2c_smbus_write_i2c_block_data(client, bytes[0], count - 1, bytes + 1);
	note_result(expander, ret);
}

static void flush(struct auxlcd_expander *expander)
{
	if (!expander->length)
		return;

	auxlcd_expander_send(expander, expander->out, expander->length);
	expander->length = 0;
	expander->sent_at = ktime_get();
}

static void pass_time(struct auxlcd_expander *expander, s64 ns)
{
	expander->owed_ns -= min_t(s64, ns, expander->owed_ns);
}

void auxlcd_expander_put(struct auxlcd_expander *expander, u8 port)
{
	/* This byte would wipe out the sign of a loss of power. */
	auxlcd_expander_watch(expander);
	if (expander->bus->error)
		return;
	expander->is_parked = false;

	if (expander->length == expander->capacity)
		flush(expander);

	if (!expander->length) {
		pass_time(expander, ktime_to_ns(ktime_sub(ktime_get(), expander->sent_at)));
		if (expander->is_mcp23008)
			expander->out[expander->length++] = MCP23008_OLAT;
	}

	expander->out[expander->length++] = port;
	expander->port = port;
	pass_time(expander, expander->byte_ns);
}

/* The chip may have lost its power. Set it up, with @port on its pins. */
void auxlcd_expander_restart(struct auxlcd_expander *expander, u8 port)
{
	expander->is_parked = false;
	flush(expander);
	if (expander->is_mcp23008)
		auxlcd_expander_send(expander, (const u8[]){ MCP23008_IOCON, MCP23008_STAY }, 2);

	auxlcd_expander_put(expander, port);

	if (expander->is_mcp23008) {
		flush(expander);
		auxlcd_expander_send(expander, (const u8[]){ MCP23008_IODIR, 0 }, 2);
	}
}

/* Return: the least time that a transfer of the port's present value took. */
static s64 time_transfer(struct auxlcd_expander *expander, unsigned int count)
{
	s64 least = S64_MAX;
	unsigned int try;
	ktime_t start;

	for (try = 0; try < TIMED_TRIES; try++) {
		while (expander->length < count && !expander->bus->error)
			auxlcd_expander_put(expander, expander->port);
		start = ktime_get();
		flush(expander);
		least = min(least, ktime_to_ns(ktime_sub(ktime_get(), start)));
	}

	return least;
}

/*
 * At an unknown rate, padding has to suit the fastest. That is still cheaper than a new
 * transfer where those are dear, as over USB. A wrong result here only costs time.
 */
void auxlcd_expander_measure(struct auxlcd_expander *expander)
{
	unsigned int few = 1 + expander->is_mcp23008;
	s64 short_ns, byte_ns;

	if (expander->rate_is_known || expander->capacity < few + TIMED_BYTES)
		return;

	flush(expander);
	short_ns = time_transfer(expander, few);
	byte_ns = div_s64(time_transfer(expander, few + TIMED_BYTES) - short_ns, TIMED_BYTES);
	byte_ns = max_t(s64, byte_ns, expander->byte_ns);

	/* The last byte of the short one has to be sent either way. */
	expander->max_padding = clamp_t(s64, div64_s64(short_ns, byte_ns) - 1, 0, BRIDGE_CAPACITY);
	if (expander->max_padding > MAX_PADDING)
		expander->capacity = min_t(unsigned int, longest_write(expander), BRIDGE_CAPACITY);
}

/* Return when the last byte has arrived, and the pause and @extra_ns have passed. */
void auxlcd_expander_wait(struct auxlcd_expander *expander, u32 extra_ns)
{
	flush(expander);
	auxlcd_wait_until(ktime_add_ns(expander->sent_at, expander->owed_ns + extra_ns));
	expander->owed_ns = 0;
}

/* Have the pause over when the next byte arrives. */
void auxlcd_expander_pause(struct auxlcd_expander *expander)
{
	unsigned int most = expander->length ? expander->max_padding : 0;

	if (expander->bus->is_unhurried)
		most = max_t(unsigned int, most, MAX_PADDING);
	if (expander->owed_ns > (most + 1) * expander->byte_ns)
		auxlcd_expander_wait(expander, 0);

	while (expander->owed_ns > expander->byte_ns && !expander->bus->error)
		auxlcd_expander_put(expander, expander->port);
}

/* A PCF8574's pins, of which those that it holds low read as low; an MCP23008's last register. */
u8 auxlcd_expander_get(struct auxlcd_expander *expander)
{
	int ret;

	flush(expander);
	if (expander->bus->error)
		return 0;

	ret = i2c_smbus_read_byte(expander->client);
	note_result(expander, ret);

	return ret;
}

/* Leave @port on the pins until further notice. */
void auxlcd_expander_park(struct auxlcd_expander *expander, u8 port)
{
	if (expander->is_parked)
		return;

	if (expander->port != port)
		auxlcd_expander_put(expander, port);
	flush(expander);
	expander->is_parked = !expander->bus->error;
}

/* After a loss of power a PCF8574 holds no line low, and an MCP23008 no longer reads as OLAT. */
void auxlcd_expander_watch(struct auxlcd_expander *expander)
{
	struct auxlcd_bus *bus = expander->bus;
	u8 wrong;

	if (!expander->is_parked || !bus->may_watch || bus->error)
		return;

	wrong = auxlcd_expander_get(expander) ^ expander->port;
	if (!expander->is_mcp23008)
		wrong &= ~expander->port;
	if (wrong && !bus->error)
		bus->error = AUXLCD_POWER_LOST;
	bus->watched_at = ktime_get();
}
