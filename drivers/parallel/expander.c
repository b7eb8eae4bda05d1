// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stream of bytes to the port of a PCF8574 or MCP23008, with pauses. Each byte
 * of a long write reaches the pins as it arrives, so the bus's own clock times the
 * strobes, and a short pause is a few more of the same byte.
 */

#include <linux/property.h>

#include "bus.h"
#include "expander.h"

#define BITS_PER_I2C_BYTE	9
/* The longest that other devices on the bus are kept waiting. */
#define HOLD_US			5000
/* A longer pause than this many bytes gives the bus back. */
#define MAX_PADDING		10

#define MCP23008_IODIR		0x00
#define MCP23008_IOCON		0x05
#define MCP23008_OLAT		0x0a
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

static unsigned int longest_write(struct i2c_adapter *adapter)
{
	unsigned int limit = adapter->quirks ? adapter->quirks->max_write_len : 0, length = 1;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		length = UINT_MAX;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK |
						  I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		length = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		length = 2;

	return min_not_zero(length, limit);
}

int auxlcd_expander_init(struct auxlcd_expander *expander, struct i2c_client *client,
			 bool is_mcp23008, int *error)
{
	u32 rate = bus_rate(client), slowest = rate ?: I2C_MAX_STANDARD_MODE_FREQ;
	unsigned int fits = slowest / BITS_PER_I2C_BYTE * HOLD_US / USEC_PER_SEC;

	expander->client = client;
	expander->is_mcp23008 = is_mcp23008;
	expander->error = error;
	expander->rate_is_known = rate;
	/* A clock may run a quarter faster than it is said to. */
	expander->byte_ns = NSEC_PER_SEC / (rate ?: I2C_MAX_FAST_MODE_PLUS_FREQ) *
			    BITS_PER_I2C_BYTE * 4 / 5;
	/* The address takes a byte's time too. */
	expander->capacity = min_t(unsigned int, longest_write(client->adapter),
				   clamp_t(unsigned int, fits, 3, sizeof(expander->out)) - 1);

	if (is_mcp23008 ? expander->capacity < 2 :
	    !(i2c_get_functionality(client->adapter) & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE)))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "this I2C adapter cannot write to a backpack\n");

	return 0;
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
	*expander->error = ret;
}

/* To SMBus, the first byte is a command; on the wire it is a byte like the others. */
static void send(struct auxlcd_expander *expander, const u8 *bytes, unsigned int count)
{
	struct i2c_client *client = expander->client;
	int ret;

	if (*expander->error)
		return;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C))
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

	send(expander, expander->out, expander->length);
	expander->length = 0;
	expander->sent_at = ktime_get();
}

static void pass_time(struct auxlcd_expander *expander, s64 ns)
{
	expander->owed_ns -= min_t(s64, ns, expander->owed_ns);
}

void auxlcd_expander_put(struct auxlcd_expander *expander, u8 port)
{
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
	flush(expander);
	if (expander->is_mcp23008)
		send(expander, (const u8[]){ MCP23008_IOCON, MCP23008_STAY }, 2);

	auxlcd_expander_put(expander, port);

	if (expander->is_mcp23008) {
		flush(expander);
		send(expander, (const u8[]){ MCP23008_IODIR, 0 }, 2);
	}
}

/* Return when the last byte has arrived, and the pause and @extra_ns have passed. */
void auxlcd_expander_wait(struct auxlcd_expander *expander, u32 extra_ns)
{
	flush(expander);
	auxlcd_wait_until(ktime_add_ns(expander->sent_at, expander->owed_ns + extra_ns));
	expander->owed_ns = 0;
}

/*
 * Have the pause over when the next byte arrives. At an unknown rate the padding
 * would have to suit the fastest, and so cost more than a new transfer does.
 */
void auxlcd_expander_pause(struct auxlcd_expander *expander)
{
	unsigned int most = expander->rate_is_known && expander->length ? MAX_PADDING : 0;

	if (expander->owed_ns > (most + 1) * expander->byte_ns)
		auxlcd_expander_wait(expander, 0);

	while (expander->owed_ns > expander->byte_ns)
		auxlcd_expander_put(expander, expander->port);
}

/* A PCF8574's pins; those that it holds low read as low. */
u8 auxlcd_expander_get(struct auxlcd_expander *expander)
{
	int ret;

	flush(expander);
	if (*expander->error)
		return 0;

	ret = i2c_smbus_read_byte(expander->client);
	note_result(expander, ret);

	return ret;
}
