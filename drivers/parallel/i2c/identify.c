// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether the chip at an address acts as the expander that was named. Relay boards,
 * memories and other expanders share these addresses. A single byte is the port to a
 * PCF8574, but to nearly anything else it only chooses a register.
 */

#include "identify.h"

/* On no known backpack is P0 or P6 an E whose R/W is high with it, or the light. */
#define TEST_LINES	(BIT(0) | BIT(6))
#define POWER_ON_PORT	0xff
/* With the usual E lines low. */
#define NEARLY_POWER_ON	0xeb

/* IOCON has no such bits. On an MCP23017 that looks like two MCP23008s, the top one is set. */
#define IOCON_UNUSED	0xc1
#define DEFVAL_TEST	0x5a

static void send_byte(struct auxlcd_expander *expander, u8 byte)
{
	auxlcd_client_send(&expander->client, &byte, 1);
}

static u8 identify_exchange(struct auxlcd_expander *expander, u8 byte)
{
	send_byte(expander, byte);

	return auxlcd_expander_get(expander);
}

/* Try each setting of the @lines. A transistor may hold a high @light low. */
static bool acts_as_pcf8574(struct auxlcd_expander *expander, u8 light, u8 lines)
{
	u8 levels = 0;

	do {
		if ((identify_exchange(expander, light | levels) & ~light) != levels)
			return false;
		levels = (levels - lines) & lines;
	} while (levels);

	return true;
}

/* Return: whether the register can be changed in these @bits. It is put back. */
static bool is_writable(struct auxlcd_expander *expander, u8 reg, u8 bits)
{
	u8 now, before = identify_exchange(expander, reg);

	auxlcd_client_set(&expander->client, reg, before ^ bits);
	now = identify_exchange(expander, reg);
	if (now != before)
		auxlcd_client_set(&expander->client, reg, before);

	return now == (before ^ bits);
}

/*
 * Reading tells most chips from it, but not an MCP23017 whose pins are all outputs.
 * That has a DEFVAL where this has the read-only INTF; no DEFVAL moves a pin.
 */
static bool acts_as_mcp23008(struct auxlcd_expander *expander)
{
	return !acts_as_pcf8574(expander, 0, TEST_LINES) &&
	       !identify_exchange(expander, MCP23008_IPOL) &&
	       !(identify_exchange(expander, MCP23008_IOCON) & IOCON_UNUSED) &&
	       !identify_exchange(expander, MCP23008_INTF) &&
	       !is_writable(expander, MCP23008_INTF, BIT(0)) &&
	       is_writable(expander, MCP23008_DEFVAL, DEFVAL_TEST);
}

/* Return: whether these two registers read as one IOCON, with @halves for its top bit. */
static bool is_iocon(struct auxlcd_expander *expander, u8 first, u8 second, u8 halves)
{
	u8 value = identify_exchange(expander, first);

	return (value & (MCP23017_HALVES | BIT(0))) == halves &&
	       identify_exchange(expander, second) == value;
}

/* Its mode outlasts a reboot. Where it has INTCON, other chips have nothing that moves a pin. */
static bool acts_as_mcp23017(struct auxlcd_expander *expander)
{
	u8 paired = MCP23017_PAIRED(MCP23008_IOCON);

	if (acts_as_pcf8574(expander, 0, TEST_LINES))
		return false;
	if (is_iocon(expander, MCP23008_IOCON, MCP23017_PORT_B + MCP23008_IOCON, MCP23017_HALVES))
		return is_writable(expander, MCP23008_INTCON, DEFVAL_TEST);

	return is_iocon(expander, paired, paired + 1, 0) &&
	       !identify_exchange(expander, MCP23017_PAIRED(MCP23008_IPOL)) &&
	       is_writable(expander, MCP23017_PAIRED(MCP23008_INTCON), DEFVAL_TEST) &&
	       !is_writable(expander, MCP23017_PAIRED(MCP23008_INTF), BIT(0));
}

/**
 * auxlcd_identify() - check the chip, and say so if it is another
 * @expander: as it was named
 * @first: what a PCF8574 must be sent first
 * @light: its bit of the port
 * @free: the lines that may change without a strobe
 *
 * Return: 0, -ENODEV or the bus's error.
 */
int auxlcd_identify(struct auxlcd_expander *expander, u8 first, u8 light, u8 free)
{
	static const char *const names[] = { "a PCF8574", "an MCP23008", "an MCP23017" };
	bool is_right;

	if (expander->chip == AUXLCD_MCP23017) {
		is_right = acts_as_mcp23017(expander);
	} else if (expander->chip == AUXLCD_MCP23008) {
		is_right = acts_as_mcp23008(expander);
	} else {
		send_byte(expander, first);
		is_right = acts_as_pcf8574(expander, light, free & TEST_LINES ?: BIT(__ffs(free)));
	}
	if (is_right || expander->client.bus->error)
		return expander->client.bus->error;

	/* Should it be a PCF8574, this drives no line and leaves relays off. */
	send_byte(expander, NEARLY_POWER_ON);
	send_byte(expander, POWER_ON_PORT);
	dev_err(expander->client.bus->dev, "the chip at address 0x%02x does not act as %s\n",
		expander->client.i2c->addr, names[expander->chip]);

	return -ENODEV;
}
