// SPDX-License-Identifier: GPL-2.0-only
/* A chip on an I2C bus, over whatever transfers the adapter has. Errors go to the module's bus. */

#include <linux/property.h>

#include "client.h"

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
	u32 rate = bus_rate(i2c);

	client->bus = bus;
	client->i2c = i2c;
	client->what = what;
	client->hint = hint;
	client->functions = i2c_get_functionality(i2c->adapter);
	client->rate = rate;
	/* A clock may run a quarter faster than it is said to. */
	client->byte_ns = NSEC_PER_SEC / (rate ? rate + rate / 4 : I2C_MAX_FAST_MODE_PLUS_FREQ) *
			  BITS_PER_I2C_BYTE;
	client->longest = longest_write(client);
}

/* Return: the byte that was read, if any. */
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
	client->bus->error = ret;

	return 0;
}

/* One transfer, at once. To SMBus the first byte is a command; on the wire it is as any other. */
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
	note_result(client, ret);
}

void auxlcd_client_set(struct auxlcd_client *client, u8 reg, u8 value)
{
	auxlcd_client_send(client, (const u8[]){ reg, value }, 2);
}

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

/* Its address and nothing else, as i2cdetect sends. Only with I2C_FUNC_SMBUS_QUICK. */
void auxlcd_client_call(struct auxlcd_client *client)
{
	struct i2c_client *i2c = client->i2c;

	if (!client->bus->error)
		note_result(client, i2c_smbus_xfer(i2c->adapter, i2c->addr, i2c->flags,
						   I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL));
}
