// SPDX-License-Identifier: GPL-2.0-only
/* Where a WS0010 differs, from its datasheet. */

#include "chip.h"

/* Five zeros on four lines bring it in step, and "the next transfer" is a lower half. */
bool ws0010_strobe(struct chip *chip, unsigned int pins)
{
	struct chip_core *core = &chip->core;
	bool is_zero = !(pins & (PIN_RS | PIN_RW | 0xf0)) && !(chip->driven & 0x0f);

	core->zeros = is_zero ? core->zeros + 1 : 0;
	if (core->zeros < 5)
		return false;

	core->four_bit = true;
	core->second_nibble = true;
	core->first_nibble = 0;
	core->resynchronised = true;

	return true;
}

/*
 * Owners find that nothing but a loss of power takes it back to eight lines. The datasheet
 * forbids fonts 1 and 3 on four, but drivers use them. It forbids this with the display on too,
 * but its synchronization ends in one, and luma.oled sends both to a lit display at each update.
 */
static void function_set(struct chip *chip, u8 byte)
{
	struct chip_core *core = &chip->core;

	if (core->display && !core->resynchronised) {
		sim_fault(&chip->log, "function set %#x with the display on", byte);
		return;
	}

	core->four_bit |= !(byte & 0x10);
	core->two_lines = byte & 0x08;
	core->font = byte & 3;
	core->resynchronised = false;
}

bool ws0010_instruction(struct chip *chip, u8 byte)
{
	if ((byte & 0xe0) == 0x20) {
		function_set(chip, byte);
	} else if ((byte & 0xf3) == 0x13) {
		chip->core.graphic = byte & 0x08;
		chip->core.converter_off = !(byte & 0x04);
	} else if (byte) {
		return false;
	}

	return true;
}
