// SPDX-License-Identifier: GPL-2.0-only
/* A PCA9633, SGM31323 or SN3193, and the light that it gives. */

#include "board.h"

enum { NONE, PCA9633, SGM31323, SN3193, SN3193_MONO };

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
		else
			level = sn3193_level(lamp, lamp->kind == SN3193 ? 2 - part : 0);
		board->colour = board->colour << 8 | level;
	}
	board->light = !!board->colour;
	sim_panel_glance(&board->panel);
}

void lamp_power_on(struct board *board)
{
	struct lamp *lamp = &board->lamp;

	memset(lamp->registers, 0, sizeof(lamp->registers));
	memset(lamp->latched, 0, sizeof(lamp->latched));
	if (lamp->kind == PCA9633) {
		lamp->registers[0] = 0x11;
		lamp->registers[6] = 0xff;
	} else if (lamp->kind >= SN3193) {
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
	if (index > 1 || lamp->pointer >= sizeof(lamp->registers)) {
		sim_fault(&board->chip.log, "the light has no register %#x", lamp->pointer);
		return;
	}

	lamp->registers[lamp->pointer] = byte;
	if (lamp->kind == SGM31323 && !lamp->pointer && (byte & 7) == 7) {
		lamp_power_on(board);
		lamp->busy_until = now + 200 * SIM_US;
	}
	if (lamp->kind >= SN3193 && lamp->pointer == 7)
		memcpy(lamp->latched, &lamp->registers[4], sizeof(lamp->latched));
	shine(board);
}

/* Nothing is known of a read, so it leaves the line alone. */
static u8 send(struct i2c_chip *chip, u64 now)
{
	return 0xff;
}

void lamp_renew(struct board *board)
{
	board->lamp = (struct lamp){ { 0, receive, send } };
	board->colour = 0;
}
