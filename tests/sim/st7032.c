// SPDX-License-Identifier: GPL-2.0-only
/* Where an ST7032 differs, from the ST7036's datasheet and Winstar's for the WO1602I. */

#include "chip.h"

static void table1(struct chip *chip, u8 byte, u64 now)
{
	struct chip_core *core = &chip->core;

	if ((byte & 0xf0) == 0x50) {
		core->booster = byte & 0x04;
		core->contrast = (core->contrast & 0x0f) | (byte & 3) << 4;
		if (core->booster && chip->supply_mv > 3500)
			sim_fault(&chip->log, "the booster is on at %u mV", chip->supply_mv);
	} else if ((byte & 0xf0) == 0x60) {
		if (!core->follower)
			core->follower_at = now;
		core->follower = byte & 0x08;
		core->gain = byte & 7;
	} else if ((byte & 0xf0) == 0x70) {
		core->contrast = (core->contrast & 0x30) | (byte & 0x0f);
	} else if (byte != 0x14) {
		sim_fault(&chip->log, "table 1: %#x is for icons, or for another panel", byte);
	}
}

bool st7032_instruction(struct chip *chip, u8 byte, u64 now)
{
	struct chip_core *core = &chip->core;

	if ((byte & 0xe0) == 0x20) {
		core->table1 = byte & 0x01;
		if (byte & 0x06)
			sim_fault(&chip->log, "function set %#x has a double height", byte);
	}
	if ((byte & 0xfc) == 0x0c && (!core->follower || now - core->follower_at < 200 * SIM_MS))
		sim_fault(&chip->log, "display on before the follower has had 200 ms");

	if (!core->table1 || ((byte & 0xf0) != 0x10 && (byte & 0xc0) != 0x40))
		return false;
	table1(chip, byte, now);

	return true;
}

/* Return: below 0 if the screen is too pale to read, and above 0 if it is all black. */
int st7032_shade(const struct chip *chip)
{
	static const unsigned int percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct chip_core *core = &chip->core;
	unsigned int mv = percent[core->gain] * chip->supply_mv * (core->contrast + 36) / 10000;

	if (mv > chip->supply_mv && !core->booster)
		mv = chip->supply_mv;

	return !core->follower || mv < 4200 ? -1 : mv > 4800;
}
