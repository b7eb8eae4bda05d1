// SPDX-License-Identifier: GPL-2.0-only
/* Which pin of a backpack's port goes to which line of the module. No I/O. */

#include <linux/bits.h>

#include "wiring.h"

enum { PIN_RS, PIN_RW, PIN_E, PIN_DB4, PIN_DB5, PIN_DB6, PIN_DB7, PIN_LIGHT };

/*
 * Fill @wiring from a pin list. Return: false if a pin does not exist, is given twice, or is
 * missing and needed.
 */
bool auxlcd_wiring_from_pins(struct auxlcd_wiring *wiring, const u32 *pins, bool light_is_low)
{
	u8 bit[AUXLCD_PINS] = { }, taken = 0;
	unsigned int line;

	for (line = 0; line < AUXLCD_PINS; line++) {
		if (pins[line] == AUXLCD_NO_PIN && (line == PIN_RW || line == PIN_LIGHT))
			continue;
		if (pins[line] > 7 || (taken & BIT(pins[line])))
			return false;
		bit[line] = BIT(pins[line]);
		taken |= bit[line];
	}

	*wiring = (struct auxlcd_wiring) {
		bit[PIN_RS], bit[PIN_RW], bit[PIN_E],
		{ bit[PIN_DB4], bit[PIN_DB5], bit[PIN_DB6], bit[PIN_DB7] },
		bit[PIN_LIGHT], light_is_low
	};

	return true;
}

/* Parse eight pin digits, with - for no pin, and then L if the backlight is active low. */
bool auxlcd_wiring_from_text(struct auxlcd_wiring *wiring, const char *text, size_t length)
{
	bool light_is_low = length == AUXLCD_PINS + 1 && text[AUXLCD_PINS] == 'L';
	u32 pins[AUXLCD_PINS];
	unsigned int line;

	if (length != AUXLCD_PINS + light_is_low)
		return false;

	for (line = 0; line < AUXLCD_PINS; line++)
		pins[line] = text[line] == '-' ? AUXLCD_NO_PIN : (u32)(text[line] - '0');

	return auxlcd_wiring_from_pins(wiring, pins, light_is_low);
}

/* Return: the bits of the port that put @nibble on DB4 to DB7. */
u8 auxlcd_wiring_port(const struct auxlcd_wiring *wiring, u8 nibble)
{
	unsigned int i;
	u8 port = 0;

	for (i = 0; i < 4; i++)
		if (nibble & BIT(i))
			port |= wiring->data[i];

	return port;
}

u8 auxlcd_wiring_nibble(const struct auxlcd_wiring *wiring, u8 port)
{
	unsigned int i;
	u8 nibble = 0;

	for (i = 0; i < 4; i++)
		if (port & wiring->data[i])
			nibble |= BIT(i);

	return nibble;
}
