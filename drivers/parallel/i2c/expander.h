/* SPDX-License-Identifier: GPL-2.0-only */
/* A stream of bytes to the port of a PCF8574 or MCP230xx, with pauses. */
#ifndef AUXLCD_PARALLEL_EXPANDER_H
#define AUXLCD_PARALLEL_EXPANDER_H

#include <linux/ktime.h>

#include "client.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_GPINTEN	0x02
#define MCP23008_DEFVAL		0x03
#define MCP23008_INTCON		0x04
#define MCP23008_IOCON		0x05
#define MCP23008_GPPU		0x06
#define MCP23008_INTF		0x07
#define MCP23008_INTCAP		0x08
#define MCP23008_GPIO		0x09
#define MCP23008_OLAT		0x0a

/* IOCON.SEQOP: do not advance the register pointer during a long write. */
#define MCP23008_SEQOP		BIT(5)
/* IOCON.BANK: lay the registers out as two MCP23008s, with port B's from MCP23017_PORT_B on. */
#define MCP23017_BANK		BIT(7)
#define MCP23017_PORT_B		0x10
/*
 * The address of port A's @reg while BANK is 0, as at power-on, when the ports' registers
 * alternate.
 */
#define MCP23017_PAIRED(reg)	(2 * (reg))

/* On an MCP23017, the module is on port B, and BANK is set. */
enum auxlcd_expander_chip { AUXLCD_PCF8574, AUXLCD_MCP23008, AUXLCD_MCP23017 };

struct auxlcd_expander {
	struct auxlcd_client client;
	enum auxlcd_expander_chip chip;
	bool may_read;			/* the expander can be read, even if the module cannot */
	unsigned int capacity;		/* the most bytes in one transfer */
	unsigned int max_padding;	/* in bytes; more would cost more than a new transfer */

	u8 out[128];			/* the bytes queued for the next transfer */
	unsigned int length;
	u8 port;			/* the last value queued for the port */
	bool is_parked;			/* nothing has been sent since auxlcd_expander_park() */
	ktime_t sent_at;
	u32 wait_ns;			/* the rest of the pause after the last byte */
};

int auxlcd_expander_init(struct auxlcd_expander *expander, struct auxlcd_bus *bus,
			 struct i2c_client *i2c, enum auxlcd_expander_chip chip);
bool auxlcd_expander_can_read(const struct auxlcd_expander *expander);
void auxlcd_expander_restart(struct auxlcd_expander *expander, u8 port);
void auxlcd_expander_measure(struct auxlcd_expander *expander);
void auxlcd_expander_put(struct auxlcd_expander *expander, u8 port);
void auxlcd_expander_pause(struct auxlcd_expander *expander);
void auxlcd_expander_wait(struct auxlcd_expander *expander, u32 extra_ns);
u8 auxlcd_expander_get(struct auxlcd_expander *expander);
void auxlcd_expander_park(struct auxlcd_expander *expander, u8 port);
void auxlcd_expander_watch(struct auxlcd_expander *expander);

#endif
