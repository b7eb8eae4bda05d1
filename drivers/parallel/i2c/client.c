// SPDX-License-Identifier: GPL-2.0-only
/*
 * Transfers to one I2C chip, by plain I2C or SMBus as the adapter allows. Errors are stored in the
 * module's struct auxlcd_bus.
 *
 * Some adapters have limits that their drivers do not declare; known_adapters lists those by name.
 * Other limits are learnt: if a write fails though the chip is there, and is longer than any that
 * has succeeded, later writes are limited to half its length (but no less than has succeeded), and
 * the frame is sent again at once.
 */

#include <linux/property.h>

#include "client.h"

/* A register and its value, which every adapter can send. */
#define SHORTEST_WRITE	2U

/* Limits that these adapters' drivers do not declare. */
static const struct known_adapter {
	const char *name;	/* a prefix of the adapter's name */
	unsigned int longest;	/* the longest write, in bytes */
	u32 fastest;		/* the highest possible clock rate, in Hz */
} known_adapters[] = {
	/* A write must end within 1 ms, at a rate that may be as low as 100 kHz. */
	{ "MCP2221", 9, 500000 },
	{ "CP2112", 61, 500000 },
	/* This adapter puts a register number in front of every byte, so it is unusable. */
	{ "DesignWare HDMI", 0, 500000 },
	{ "", UINT_MAX, I2C_MAX_FAST_MODE_PLUS_FREQ },
};

/* Return: the adapter that drives the clock, above any multiplexers. */
static struct i2c_adapter *root_adapter(struct i2c_client *client)
{
	struct i2c_adapter *root = client->adapter;

	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	return root;
}

/* Return: the rate that the firmware gives the bus, or 0. */
static u32 bus_rate(struct i2c_client *client)
{
	struct device *dev = &root_adapter(client)->dev;
	u32 rate = 0;

	if (device_property_read_u32(dev, "clock-frequency", &rate) && dev->parent)
		device_property_read_u32(dev->parent, "clock-frequency", &rate);

	return rate >= 1000 && rate <= I2C_MAX_FAST_MODE_PLUS_FREQ ? rate : 0;
}

static unsigned int longest_write(const struct auxlcd_client *client)
{
	const struct i2c_adapter_quirks *quirks = client->i2c->adapter->quirks;
	unsigned int limit = quirks ? quirks->max_write_len : 0, length = 1;

	if (auxlcd_client_offers(client, I2C_FUNC_I2C))
		length = UINT_MAX;
	else if (auxlcd_client_offers(client, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK |
					      I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		length = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (auxlcd_client_offers(client, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		length = 2;

	return min_not_zero(length, limit);
}

void auxlcd_client_init(struct auxlcd_client *client, struct auxlcd_bus *bus,
			struct i2c_client *i2c, const char *what, const char *hint)
{
	const struct known_adapter *known = known_adapters;
	u32 rate = bus_rate(i2c);

	while (!strstarts(root_adapter(i2c)->name, known->name))
		known++;

	client->bus = bus;
	client->i2c = i2c;
	client->what = what;
	client->hint = hint;
	client->functions = i2c_get_functionality(i2c->adapter);
	client->rate = rate;
	/* A clock may run a quarter faster than it is said to. */
	client->byte_ns = NSEC_PER_SEC / (rate ? rate + rate / 4 : known->fastest) *
			  BITS_PER_I2C_BYTE;
	client->longest = min(longest_write(client), known->longest);
}

/* Record the outcome @ret of a transfer. Return: the byte that it read, or 0. */
static u8 note_result(struct auxlcd_client *client, int ret)
{
	client->is_absent = ret < 0;
	if (ret >= 0) {
		client->has_answered = true;
		return ret;
	}

	if (!client->has_answered)
		dev_err(client->bus->dev, "no %s answers at address 0x%02x; %s\n", client->what,
			client->i2c->addr, client->hint);
	client->bus->error = ret == AUXLCD_TOO_LONG ? -EIO : ret;

	return 0;
}

/* Write @bytes in one transfer. SMBus calls the first a command, but the wire is the same. */
void auxlcd_client_send(struct auxlcd_client *client, const u8 *bytes, unsigned int count)
{
	struct i2c_client *i2c = client->i2c;
	int ret;

	if (client->bus->error)
		return;

	if (auxlcd_client_offers(client, I2C_FUNC_I2C))
		ret = i2c_master_send(i2c, bytes, count);
	else if (count == 1)
		ret = i2c_smbus_write_byte(i2c, bytes[0]);
	else if (count == 2)
		ret = i2c_smbus_write_byte_data(i2c, bytes[0], bytes[1]);
	else
		ret = i2c_smbus_write_i2c_block_data(i2c, bytes[0], count - 1, bytes + 1);

	/* Blame the length if the last transfer worked and no write this long ever has. */
	if (ret < 0 && count > max(client->proven, SHORTEST_WRITE) && client->has_answered &&
	    !client->is_absent) {
		client->longest = max3(count / 2, client->proven, SHORTEST_WRITE);
		client->bus->error = AUXLCD_TOO_LONG;
		dev_info(client->bus->dev, "a write of %u bytes failed (%pe); keeping to %u\n",
			 count, ERR_PTR(ret), client->longest);
		return;
	}

	if (ret >= 0)
		client->proven = max(client->proven, count);
	note_result(client, ret);
}

void auxlcd_client_set(struct auxlcd_client *client, u8 reg, u8 value)
{
	auxlcd_client_send(client, (const u8[]){ reg, value }, 2);
}

/* Read one byte without naming a register. Return: the byte, or 0 on an error. */
u8 auxlcd_client_get(struct auxlcd_client *client)
{
	return client->bus->error ? 0 : note_result(client, i2c_smbus_read_byte(client->i2c));
}

u8 auxlcd_client_get_register(struct auxlcd_client *client, u8 reg)
{
	if (client->bus->error)
		return 0;

	return note_result(client, i2c_smbus_read_byte_data(client->i2c, reg));
}

/*
 * Check that the chip is there by sending only its address, as i2cdetect does. Many adapters cannot
 * do that; on those, send one zero byte, which a native controller takes as a control byte without
 * data.
 */
void auxlcd_client_ping(struct auxlcd_client *client)
{
	struct i2c_client *i2c = client->i2c;

	if (!auxlcd_client_offers(client, I2C_FUNC_SMBUS_QUICK) ||
	    i2c_check_quirks(i2c->adapter, I2C_AQ_NO_ZERO_LEN_WRITE))
		auxlcd_client_send(client, (const u8[]){ 0 }, 1);
	else if (!client->bus->error)
		note_result(client, i2c_smbus_xfer(i2c->adapter, i2c->addr, i2c->flags,
						   I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL));
}
