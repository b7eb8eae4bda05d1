// SPDX-License-Identifier: GPL-2.0-only
/* The chip's pins and supplies: bus timing, nibbles, power order and noise. */

#include "chip.h"

static const struct timing {
	unsigned int cycle, high, high_read, low, address_setup, address_hold;
	unsigned int data_setup, data_hold, access, release;
} timings[] = {
	/* GFC2002P 5.3 */
	[CHIP_ST7066U] = { 1200, 140, 140, 0, 0, 10, 40, 10, 100, 10 },
	/* VC2041 7.5 */
	[CHIP_KS0066] = { 500, 230, 230, 0, 40, 10, 80, 10, 100, 5 },
	/* GFOC1602D 3.3.1 */
	[CHIP_US2011] = { 500, 166, 200, 166, 0, 0, 66, 25, 280, 140 },
	[CHIP_WS0010] = { 500, 250, 250, 0, 20, 0, 40, 20, 180, 10 },
	/* The rest have no pins. */
	[CHIP_ST7032] = { },
};

static void require(struct chip *chip, const char *rule, u64 since, u64 now, u64 least)
{
	if (since && now - since < least)
		sim_fault(&chip->log, "%s: %llu ns, needs %llu", rule, now - since, least);
}

static void note_least(u32 *least, u64 since, u64 now)
{
	if (since && now - since < *least)
		*least = now - since;
}

/* Keeps the module's description; powered long ago unless it has rails. */
void chip_init(struct chip *chip, u64 now)
{
	chip->vdd = !chip->rails;
	chip->vpp = 0;
	chip->vpp_at = 0;
	chip->stage = STAGE_POWERED;
	chip->pins = 0;
	chip->driven = 0;
	chip->noise = NOISE_NONE;
	chip->least_high = U32_MAX;
	chip->least_cycle = U32_MAX;
	chip->least_setup = U32_MAX;
	chip->least_hold = U32_MAX;
	chip_reset(chip, now);
	chip->core.busy_until = 0;
}

static void latch(struct chip *chip, unsigned int pins, u64 now)
{
	struct chip_core *core = &chip->core;
	u8 byte = pins & PIN_DATA;

	if (!(pins & PIN_RW) && now < core->busy_until) {
		sim_fault(&chip->log, "strobe while busy for another %llu ns",
			  core->busy_until - now);
		return;
	}

	if (chip->type == CHIP_WS0010 && ws0010_strobe(chip, pins))
		return;

	if (core->four_bit) {
		core->second_nibble = !core->second_nibble;
		if (core->second_nibble) {
			core->first_nibble = byte & 0xf0;
			return;
		}
		byte = core->first_nibble | byte >> 4;
	}

	if (pins & PIN_RW) {
		if (pins & PIN_RS)
			chip_fetched(chip, now);
		chip->reads++;
		return;
	}

	core->written_at = now;
	chip->bytes++;
	if (pins & PIN_RS) {
		chip_data(chip, byte, now);
		return;
	}

	if (chip->noise == NOISE_FLIP && !chip->noise_delay) {
		byte ^= chip->noise_bits;
		chip->noise = NOISE_NONE;
		chip->struck_ms = div_u64(now, SIM_MS);
	}
	chip_instruction(chip, byte, now);
}

static void strike(struct chip *chip, u64 now)
{
	if (!chip->noise || chip->noise == NOISE_FLIP || chip->noise_delay)
		return;

	if (chip->noise == NOISE_PULSE)
		latch(chip, chip->noise_bits & (PIN_DATA | PIN_RS), now);
	if (chip->noise == NOISE_BROWN_OUT)
		chip_reset(chip, now);
	chip->noise = NOISE_NONE;
	chip->struck_ms = div_u64(now, SIM_MS);
}

/* After @delay more strobes. @bits are a pulse's pins, or the bits to flip. */
void chip_disturb(struct chip *chip, enum chip_noise noise, unsigned int delay, unsigned int bits,
		  u64 now)
{
	chip->log.disturbed = 1;
	chip->noise = noise;
	chip->noise_delay = delay;
	chip->noise_bits = bits;
	strike(chip, now);
}

static void enable_falls(struct chip *chip, u64 now)
{
	const struct timing *t = &timings[chip->type];
	bool read = chip->pins & PIN_RW;

	require(chip, "enable pulse", chip->rise_at, now, read ? t->high_read : t->high);
	note_least(&chip->least_high, chip->rise_at, now);
	if (!read)
		require(chip, "data set-up", chip->data_at, now, t->data_setup);
	chip->fall_at = now;

	latch(chip, chip->pins, now);
	if (chip->noise_delay)
		chip->noise_delay--;
	strike(chip, now);
}

/* Data lines that nothing drives are pulled up; the others are tied low. */
void chip_set_pins(struct chip *chip, unsigned int levels, unsigned int driven, u64 now)
{
	unsigned int pins = (levels & driven) | (PIN_DATA & ~driven), changed = pins ^ chip->pins;
	const struct timing *t = &timings[chip->type];
	bool was_high = chip->pins & PIN_E;

	if (!chip->vdd) {
		if (levels & driven)
			sim_fault(&chip->log, "lines %#x are high without VDD", levels & driven);
		goto out;
	}

	if (was_high && (changed & PIN_E))
		enable_falls(chip, now);

	if (changed & (PIN_RS | PIN_RW)) {
		if (was_high)
			sim_fault(&chip->log, "RS or R/W changed while E was high");
		require(chip, "address hold", chip->fall_at, now, t->address_hold);
		chip->select_at = now;
	}
	if (changed & PIN_DATA) {
		require(chip, "data hold", chip->fall_at, now, t->data_hold);
		note_least(&chip->least_hold, chip->fall_at, now);
		chip->data_at = now;
	}
	if ((driven & ~chip->driven & PIN_DATA))
		require(chip, "output disable", chip->fall_at, now, t->release);
	if ((pins & PIN_E) && (pins & PIN_RW) && (driven & PIN_DATA))
		sim_fault(&chip->log, "host and chip both drive the data lines");

	if (!was_high && (changed & PIN_E)) {
		require(chip, "address set-up", chip->select_at, now, t->address_setup);
		require(chip, "enable cycle", chip->rise_at, now, t->cycle);
		require(chip, "enable low", chip->fall_at, now, t->low);
		note_least(&chip->least_cycle, chip->rise_at, now);
		note_least(&chip->least_setup, max(chip->select_at, chip->data_at), now);
		chip->rise_at = now;
	}
out:
	chip->pins = pins;
	chip->driven = driven;
}

u8 chip_get_data(struct chip *chip, u64 now)
{
	u8 status = chip->pins & PIN_RS ? chip_fetch(chip) ^ chip->memory_xor :
					  chip_status(chip, chip->rise_at);

	if ((chip->pins & (PIN_E | PIN_RW)) != (PIN_E | PIN_RW))
		return chip->pins;

	require(chip, "access time", chip->rise_at, now, timings[chip->type].access);
	if ((chip->pins & PIN_RS) && chip->rise_at < chip->core.busy_until)
		sim_fault(&chip->log, "the memory was read while busy");
	/* The ST7066U's own datasheet is quoted for this. */
	if (!(chip->pins & PIN_RS) && chip->type == CHIP_ST7066U)
		require(chip, "instruction to flag", chip->core.written_at, chip->rise_at,
			80 * SIM_US);
	if (chip->core.four_bit && chip->core.second_nibble)
		status <<= 4;

	return (status | chip->read_or) & chip->read_and;
}

void chip_set_vdd(struct chip *chip, bool on, u64 now)
{
	if (on == chip->vdd)
		return;

	/* Take the module's own converter to stop with the display. */
	if (!on && chip->makes_vpp && !chip->core.display) {
		chip->vpp = 0;
		chip->vpp_at = chip->dark_at;
	}

	if (!on && chip->vpp)
		sim_fault(&chip->log, "VDD fell before VPP");
	if (!on)
		require(chip, "VPP off to VDD off", chip->vpp_at, now, 100 * SIM_MS);
	if (chip->pins & chip->driven)
		sim_fault(&chip->log, "lines %#x are high without VDD", chip->pins & chip->driven);

	chip->vdd = on;
	chip->power_ups += on;
	chip->vpp_at = 0;
	chip->stage = STAGE_POWERED;
	chip_reset(chip, now);
}

void chip_set_vpp(struct chip *chip, bool on, u64 now)
{
	if (on == chip->vpp)
		return;

	if (on && (!chip->vdd || chip->stage != STAGE_CLEARED || now < chip->core.busy_until))
		sim_fault(&chip->log, "VPP rose before display off, initialisation and clear");
	if (chip->core.display)
		sim_fault(&chip->log, "VPP switched with the display on");

	chip->vpp = on;
	chip->vpp_at = now;
}
