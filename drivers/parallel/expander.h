/* SPDX-License-Identifier: GPL-2.0-only */
/* A stream of bytes to the port of a PCF8574 or MCP23008, with pauses. */
#ifndef AUXLCD_PARALLEL_EXPANDER_H
#define AUXLCD_PARALLEL_EXPANDER_H

#include <linux/i2c.h>
#include <linux/ktime.h>

struct auxlcd_expander {
	struct i2c_client *client;
	bool is_mcp23008;
	bool rate_is_known;
	u32 byte_ns;		/* the least that a byte takes on the bus */
	unsigned int capacity;	/* of a transfer */

	u8 out[128];
	unsigned int length;
	u8 port;		/* the last byte */
	ktime_t sent_at;
	u32 owed_ns;		/* of a pause, after the last byte */
	bool has_answered;
	int *error;		/* nothing is sent while this is set */
};

int auxlcd_expander_init(struct auxlcd_expander *expander, struct i2c_client *client,
			 bool is_mcp23008, int *error);
void auxlcd_expander_restart(struct auxlcd_expander *expander, u8 port);
void auxlcd_expander_put(struct auxlcd_expander *expander, u8 port);
void auxlcd_expander_pause(struct auxlcd_expander *expander);
void auxlcd_expander_wait(struct auxlcd_expander *expander, u32 extra_ns);
u8 auxlcd_expander_get(struct auxlcd_expander *expander);

#endif
