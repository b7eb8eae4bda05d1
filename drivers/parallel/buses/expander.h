/* SPDX-License-Identifier: GPL-2.0-only */
/* A stream of bytes to the port of a PCF8574 or MCP23008, with pauses. */
#ifndef AUXLCD_PARALLEL_EXPANDER_H
#define AUXLCD_PARALLEL_EXPANDER_H

#include <linux/i2c.h>
#include <linux/ktime.h>

#include "bus.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_DEFVAL		0x03
#define MCP23008_IOCON		0x05
#define MCP23008_INTF		0x07
#define MCP23008_OLAT		0x0a

struct auxlcd_expander {
	struct auxlcd_bus *bus;		/* nothing is sent while it has an error */
	struct i2c_client *client;
	u32 functions;			/* of the adapter, where asking may be a USB transfer */
	bool is_mcp23008;
	bool rate_is_known;
	u32 byte_ns;			/* the least that a byte takes on the bus */
	unsigned int capacity;		/* of a transfer */
	unsigned int max_padding;	/* more idle bytes would cost more than a new transfer */

	u8 out[128];
	unsigned int length;
	u8 port;			/* the last byte */
	bool is_parked;			/* nothing has been sent since auxlcd_expander_park() */
	ktime_t sent_at;
	u32 owed_ns;			/* of a pause, after the last byte */
	bool has_answered;
};

int auxlcd_expander_init(struct auxlcd_expander *expander, struct auxlcd_bus *bus,
			 struct i2c_client *client, bool is_mcp23008);
bool auxlcd_expander_can_read(const struct auxlcd_expander *expander);
void auxlcd_expander_send(struct auxlcd_expander *expander, const u8 *bytes, unsigned int count);
void auxlcd_expander_restart(struct auxlcd_expander *expander, u8 port);
void auxlcd_expander_measure(struct auxlcd_expander *expander);
void auxlcd_expander_put(struct auxlcd_expander *expander, u8 port);
void auxlcd_expander_pause(struct auxlcd_expander *expander);
void auxlcd_expander_wait(struct auxlcd_expander *expander, u32 extra_ns);
u8 auxlcd_expander_get(struct auxlcd_expander *expander);
void auxlcd_expander_park(struct auxlcd_expander *expander, u8 port);
void auxlcd_expander_watch(struct auxlcd_expander *expander);

#endif
