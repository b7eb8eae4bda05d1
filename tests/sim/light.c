// SPDX-License-Identifier: GPL-2.0-only
/* A PCA9633, SGM31323 or SN3193, or DFRobot's unnamed chip, and the light that it gives. */

#include "board.h"

/* The fifth is as the fourth, but DFRobot gives its LED only 10 mA. */
enum { NONE, PCA9633, SGM31323, SN3193, SN3193_MONO, SN3193_DFROBOT, DFROBOT_V2 };

static bool is_sn3193(const struct lamp *lamp)
{
	return lamp->kind >= SN3193 && lamp->kind <= SN3193_DFROBOT;
}

static struct board *to_board(struct i2c_chip *chip)
{
	return container_of(chip, struct board, lamp.chip);
}

/* Asleep it has no PWM. Each output is off, on, on its own PWM, or on that and the group's. */
static u8 pca9633_level(const u8 *reg, unsigned int output)
{
	unsigned int mode = reg[8] >> 2 * output & 3;

	if (mode < 2)
		return mode * 255;

	return reg[0] & 0x10 ? 0 : reg[2 + output] * (mode == 3 ? reg[6] : 255) / 255;
}

/* As a part of 24 mA, where its steps end. Its lowest is not dark, as on a KTD2026. */
static u8 sgm31323_level(const u8 *reg, unsigned int output)
{
	return (reg[4] >> 2 * output & 3) == 1 ? min((reg[6 + output] + 1) * 255 / 192, 255) : 0;
}

static u8 sn3193_level(const struct lamp *lamp, unsigned int output)
{
	const u8 *reg = lamp->registers;

	return (reg[0] & 0x21) == 0x20 && !reg[2] ? lamp->latched[output] : 0;
}

static void shine(struct board *board)
{
	static const u8 currents[] = { 42, 10, 5, 30 };
	const struct lamp *lamp = &board->lamp;
	const u8 *reg = lamp->registers;
	unsigned int part;
	u8 level;

	board->colour = 0;
	for (part = 0; part < 3; part++) {
		if (lamp->kind == PCA9633)
			level = pca9633_level(reg, 2 - part);
		else if (lamp->kind == SGM31323)
			level = sgm31323_level(reg, part);
		else if (lamp->kind == DFROBOT_V2)
			level = reg[1 + part];
		else
			level = sn3193_level(lamp, lamp->kind == SN3193 ? 2 - part : 0);
		board->colour = board->colour << 8 | level;
	}
	board->light = !!board->colour;

	if (is_sn3193(lamp))
		board->lamp.milliamps = reg[3] & 0x10 ? 17 : currents[reg[3] >> 2 & 3];
	if (board->light && lamp->kind == SN3193_DFROBOT && lamp->milliamps > 10)
		sim_fault(&board->chip.log, "%u mA through a light of 10", lamp->milliamps);
	sim_panel_glance(&board->panel);
}

void lamp_power_on(struct board *board)
{
	struct lamp *lamp = &board->lamp;

	memset(lamp->registers, 0, sizeof(lamp->registers));
	memset(lamp->latched, 0, sizeof(lamp->latched));
	lamp->hangs = false;
	if (lamp->kind == PCA9633) {
		lamp->registers[0] = 0x11;
		lamp->registers[6] = 0xff;
	} else if (is_sn3193(lamp)) {
		lamp->registers[0] = 0x01;
	}
	if (lamp->kind)
		shine(board);
}

static void receive(struct i2c_chip *chip, u8 byte, unsigned int index, u64 now)
{
	struct board *board = to_board(chip);
	struct lamp *lamp = &board->lamp;

	if (now < lamp->busy_until)
		sim_fault(&board->chip.log, "the light was written to during its reset");
	if (!index) {
		lamp->pointer = byte;
		return;
	}
	if (index > 1 || lamp->pointer >= sizeof(lamp->registers) ||
	    (lamp->kind == DFROBOT_V2 && (lamp->pointer < 1 || lamp->pointer > 3))) {
		sim_fault(&board->chip.log, "the light has no register %#x", lamp->pointer);
		return;
	}

	lamp->registers[lamp->pointer] = byte;
	if (lamp->kind == SGM31323 && !lamp->pointer && (byte & 7) == 7) {
		lamp_power_on(board);
		lamp->busy_until = now + 200 * SIM_US;
	}
	if (is_sn3193(lamp) && lamp->pointer == 7)
		memcpy(lamp->latched, &lamp->registers[4], sizeof(lamp->latched));
	shine(board);
}

/* A read is known to hang an SN3193's family. Of the others nothing is known. */
static u8 send(struct i2c_chip *chip, u64 now)
{
	struct board *board = to_board(chip);

	board->lamp.hangs = is_sn3193(&board->lamp);
	if (board->lamp.hangs)
		sim_fault(&board->chip.log, "a read has hung the light");

	return 0xff;
}

void lamp_renew(struct board *board)
{
	board->lamp = (struct lamp){ { 0, receive, send } };
	board->colour = 0;
}
