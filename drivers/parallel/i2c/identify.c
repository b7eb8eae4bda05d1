// SPDX-License-Identifier: GPL-2.0-only
/*
 * Check that the chip at an address acts as the expander that was named. Relay boards, memories
 * and other expanders share these addresses. So the tests begin with single bytes, which set the
 * port of a PCF8574, but on nearly any other chip only select a register.
 */

#include "identify.h"

/*
 * Safe to toggle: on no known backpack do P0 and P6 raise E together with R/W, or switch the
 * light.
 */
#define TEST_LINES	(BIT(0) | BIT(6))
#define POWER_ON_PORT	0xff
/* POWER_ON_PORT with P2 and P4, the usual E lines, low. */
#define NEARLY_POWER_ON	0xeb

/* Bits that are 0 in an MCP23008's IOCON. An MCP23017 with the same layout has BANK, bit 7, set. */
#define IOCON_UNUSED	0xc1
#define TEST_PATTERN	0x5a

static void send_byte(struct auxlcd_expander *expander, u8 byte)
{
	auxlcd_client_send(&expander->client, &byte, 1);
}

static u8 write_then_read(struct auxlcd_expander *expander, u8 byte)
{
	send_byte(expander, byte);

	return auxlcd_expander_get(expander);
}

/*
 * Write and read back each combination of @lines, with the backlight's bit @light on the port. Do
 * not compare that bit: a transistor may hold it low.
 */
static bool acts_as_pcf8574(struct auxlcd_expander *expander, u8 light, u8 lines)
{
	unsigned int levels;

	for (levels = 0; levels <= lines; levels++) {
		if (levels & ~lines)
			continue;
		if ((write_then_read(expander, light | levels) & ~light) != levels)
			return false;
	}

	return true;
}

/* Return: whether these @bits of register @reg can be changed. The old value is restored. */
static bool is_writable(struct auxlcd_expander *expander, u8 reg, u8 bits)
{
	u8 now, before = write_then_read(expander, reg);

	auxlcd_client_set(&expander->client, reg, before ^ bits);
	now = write_then_read(expander, reg);
	if (now != before)
		auxlcd_client_set(&expander->client, reg, before);

	return now == (before ^ bits);
}

/*
 * Reads alone tell an MCP23008 from most chips, but not from an MCP23017 whose pins are all
 * outputs. An MCP23017 has a writable DEFVAL at the address of the MCP23008's read-only INTF, so
 * try a write there. Writing a DEFVAL changes no pin.
 */
static bool acts_as_mcp23008(struct auxlcd_expander *expander)
{
	return !acts_as_pcf8574(expander, 0, TEST_LINES) &&
	       !write_then_read(expander, MCP23008_IPOL) &&
	       !(write_then_read(expander, MCP23008_IOCON) & IOCON_UNUSED) &&
	       !write_then_read(expander, MCP23008_INTF) &&
	       !is_writable(expander, MCP23008_INTF, BIT(0)) &&
	       is_writable(expander, MCP23008_DEFVAL, TEST_PATTERN);
}

/* Return: whether @first and @second read as the same IOCON, with @bank as its BANK bit. */
static bool is_iocon(struct auxlcd_expander *expander, u8 first, u8 second, u8 bank)
{
	u8 value = write_then_read(expander, first);

	return (value & (MCP23017_BANK | BIT(0))) == bank &&
	       write_then_read(expander, second) == value;
}

/*
 * BANK survives a reboot, so try both register layouts. The test write goes to INTCON, at whose
 * address other chips have nothing that changes a pin.
 */
static bool acts_as_mcp23017(struct auxlcd_expander *expander)
{
	u8 paired = MCP23017_PAIRED(MCP23008_IOCON);

	if (acts_as_pcf8574(expander, 0, TEST_LINES))
		return false;
	if (is_iocon(expander, MCP23008_IOCON, MCP23017_PORT_B + MCP23008_IOCON, MCP23017_BANK))
		return is_writable(expander, MCP23008_INTCON, TEST_PATTERN);

	return is_iocon(expander, paired, paired + 1, 0) &&
	       !write_then_read(expander, MCP23017_PAIRED(MCP23008_IPOL)) &&
	       is_writable(expander, MCP23017_PAIRED(MCP23008_INTCON), TEST_PATTERN) &&
	       !is_writable(expander, MCP23017_PAIRED(MCP23008_INTF), BIT(0));
}

/**
 * auxlcd_identify() - check that the chip is the named expander, and log an error if not
 * @expander: the expander, with the chip type that the user named
 * @first: the first byte for a PCF8574, which lowers E before any other line
 * @light: the backlight's bit, as it is to stay on the port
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
		/* If the wiring leaves none of TEST_LINES free, test the lowest free line. */
		u8 lines = (free & TEST_LINES) ?: BIT(__ffs(free));

		send_byte(expander, first);
		is_right = acts_as_pcf8574(expander, light, lines);
	}
	if (is_right || expander->client.bus->error)
		return expander->client.bus->error;

	/* If the chip is a PCF8574 after all, this releases its lines and leaves relays off. */
	send_byte(expander, NEARLY_POWER_ON);
	send_byte(expander, POWER_ON_PORT);
	dev_err(expander->client.bus->dev, "the chip at address 0x%02x does not act as %s\n",
		expander->client.i2c->addr, names[expander->chip]);

	return -ENODEV;
}
