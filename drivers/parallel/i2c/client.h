/* SPDX-License-Identifier: GPL-2.0-only */
/* A chip on an I2C bus, over whatever transfers the adapter has. */
#ifndef AUXLCD_PARALLEL_CLIENT_H
#define AUXLCD_PARALLEL_CLIENT_H

#include <linux/i2c.h>

#include "../bus.h"

#define BITS_PER_I2C_BYTE	9

struct auxlcd_client {
	struct auxlcd_bus *bus;		/* nothing is sent while bus->error is set */
	struct i2c_client *i2c;
	const char *what;		/* the chip's name in the log, such as "backpack" */
	const char *hint;		/* for the log: the usual addresses of such chips */
	u32 functions;			/* the adapter's, cached: asking may be a USB transfer */
	u32 rate;			/* the clock in Hz as the firmware states it, or 0 */
	u32 byte_ns;			/* the least that a byte takes on the bus */
	unsigned int longest;		/* the limit on a write; lowered when a long one fails */
	unsigned int proven;		/* the longest write that has succeeded */
	bool has_answered;		/* some transfer has succeeded */
	bool is_absent;			/* the last transfer failed */
};

void auxlcd_client_init(struct auxlcd_client *client, struct auxlcd_bus *bus,
			struct i2c_client *i2c, const char *what, const char *hint);
void auxlcd_client_send(struct auxlcd_client *client, const u8 *bytes, unsigned int count);
void auxlcd_client_set(struct auxlcd_client *client, u8 reg, u8 value);
u8 auxlcd_client_get(struct auxlcd_client *client);
u8 auxlcd_client_get_register(struct auxlcd_client *client, u8 reg);
void auxlcd_client_ping(struct auxlcd_client *client);

static inline bool auxlcd_client_offers(const struct auxlcd_client *client, u32 functions)
{
	return (client->functions & functions) == functions;
}

#endif
