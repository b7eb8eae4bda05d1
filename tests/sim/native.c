// SPDX-License-Identifier: GPL-2.0-only
/* An AiP31068 or ST7032 on the I2C bus. It takes each byte as it comes, busy or not. */

#include "board.h"

#define CONTINUES	0x80
#define REGISTER	0x40

static struct board *to_board(struct i2c_chip *chip)
{
	return container_of(chip, struct board, native.chip);
}

static void carry_out(struct chip *chip, bool is_data, u8 byte, u64 now)
{
	if (now < chip->core.busy_until) {
		sim_fault(&chip->log, "a byte while busy for another %llu ns",
			  chip->core.busy_until - now);
		return;
	}

	chip->bytes++;
	if (is_data)
		chip_data(chip, byte, now);
	else
		chip_instruction(chip, byte, now);
	if (chip->core.four_bit)
		sim_fault(&chip->log, "on I2C the interface must stay at 8 bits");
}

static void receive(struct i2c_chip *chip, u8 byte, unsigned int index, u64 now)
{
	struct board *board = to_board(chip);
	struct native *native = &board->native;

	if (board->chip.type == CHIP_AIP31068 && index > 20)
		sim_fault(&board->chip.log, "a write of more than 20 bytes");

	if (!index || native->awaits_control) {
		if (byte & ~(CONTINUES | REGISTER))
			sim_fault(&board->chip.log, "%#x is no control byte", byte);
		native->control = byte;
		native->awaits_control = false;
		return;
	}

	carry_out(&board->chip, native->control & REGISTER, byte, now);
	native->awaits_control = native->control & CONTINUES;
	sim_panel_glance(&board->panel);
}

static u8 send(struct i2c_chip *chip, u64 now)
{
	sim_fault(&to_board(chip)->chip.log, "a read, which may hang it");

	return 0xff;
}

void native_renew(struct board *board)
{
	board->native = (struct native){ { 0, receive, send } };
}
