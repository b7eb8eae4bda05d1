// SPDX-License-Identifier: GPL-2.0-only
/* A PCF8574 or an MCP23008 that passes each byte to the module's pins as it arrives. */

#include "board.h"

enum { IODIR = 0, IOCON = 5, INTF = 7, INTCAP, GPIO = 9, OLAT = 10 };

#define SEQOP		0x20

/* What P0 to P7 are wired to. */
static const unsigned int wires[][8] = {
	[COMMON] = { PIN_RS, PIN_RW, PIN_E, BIT(LIGHT), 0x10, 0x20, 0x40, 0x80 },
	[LCM1602] = { PIN_RS, PIN_RW, PIN_E, BIT(LIGHT), 0x10, 0x20, 0x40, 0x80 },
	[MJKDZ] = { 0x10, 0x20, 0x40, 0x80, PIN_E, PIN_RW, PIN_RS, BIT(LIGHT) },
	[ADAFRUIT] = { 0, PIN_RS, PIN_E, 0x10, 0x20, 0x40, 0x80, BIT(LIGHT) },
	[LCDXIO] = { 0x10, 0x20, 0x40, 0x80, PIN_RS, PIN_RW, PIN_E, BIT(LIGHT) },
	[ELECFREAKS] = { 0, BIT(LIGHT), 0x80, 0x40, 0x20, 0x10, PIN_E, PIN_RS },
};

static struct board *to_board(struct i2c_chip *chip)
{
	return container_of(chip, struct board, backpack.chip);
}

static bool is_mcp23008(const struct backpack *pack)
{
	return pack->wiring == ADAFRUIT || pack->wiring == ELECFREAKS;
}

static unsigned long lines_of(const struct backpack *pack, u8 port)
{
	unsigned long lines = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (port & BIT(i))
			lines |= wires[pack->wiring % ARRAY_SIZE(wires)][i];

	return lines;
}

/* A PCF8574's high is so weak that the module can pull a data line down. */
static void drive(struct board *board, u64 now)
{
	struct backpack *pack = &board->backpack;
	unsigned long high = lines_of(pack, pack->port), driven;

	if (is_mcp23008(pack)) {
		driven = lines_of(pack, ~pack->registers[IODIR]);
		high = lines_of(pack, pack->registers[OLAT]) & driven;
	} else {
		driven = lines_of(pack, 0xff) & ~(high & PIN_DATA);
	}

	if (board->halves && (high & PIN_RW))
		high |= BIT(SECOND_E);
	if (board->halves || pack->rw_grounded)
		high &= ~PIN_RW;
	if (pack->wiring == LCM1602 || pack->wiring == MJKDZ || pack->wiring == LCDXIO)
		high ^= BIT(LIGHT);

	board->chip.takes_any_address = pack->rw_grounded;
	board_drive(board, high, driven, now);
}

static void move_on(struct backpack *pack)
{
	if (!(pack->registers[IOCON] & SEQOP))
		pack->pointer = (pack->pointer + 1) % sizeof(pack->registers);
}

static void receive(struct i2c_chip *chip, u8 byte, unsigned int index, u64 now)
{
	struct board *board = to_board(chip);
	struct backpack *pack = &board->backpack;

	if (!is_mcp23008(pack)) {
		pack->port = byte;
	} else if (!index) {
		pack->pointer = byte % sizeof(pack->registers);
	} else {
		if (pack->pointer != INTF && pack->pointer != INTCAP)
			pack->registers[pack->pointer == GPIO ? OLAT : pack->pointer] = byte;
		move_on(pack);
	}
	drive(board, now);
}

static u8 send(struct i2c_chip *chip, u64 now)
{
	struct board *board = to_board(chip);
	struct backpack *pack = &board->backpack;
	unsigned long low;
	unsigned int i;
	u8 byte;

	if (is_mcp23008(pack)) {
		byte = pack->registers[pack->pointer == GPIO ? OLAT : pack->pointer];
		move_on(pack);
		return byte | pack->stuck_high;
	}

	/* The base of a transistor that a high level switches on holds its line low. */
	low = (u8)~board_data(board, now) | (pack->wiring == COMMON ? BIT(LIGHT) : 0);
	for (byte = pack->port, i = 0; i < 8; i++)
		if (lines_of(pack, BIT(i)) & low)
			byte &= ~BIT(i);

	return byte | pack->stuck_high;
}

void backpack_power_on(struct board *board)
{
	struct backpack *pack = &board->backpack;
	u32 disturbed = board->chip.log.disturbed;

	pack->port = 0xff;
	pack->pointer = 0;
	memset(pack->registers, 0, sizeof(pack->registers));
	pack->registers[IODIR] = 0xff;

	/* These levels came with the power, and broke no rule. */
	board->chip.log.disturbed = 1;
	drive(board, 0);
	board->chip.log.disturbed = disturbed;
}

void backpack_renew(struct board *board)
{
	struct backpack *pack = &board->backpack;

	pack->chip = (struct i2c_chip){ 0x27, receive, send };
	pack->wiring = COMMON;
	pack->rw_grounded = 0;
	pack->stuck_high = 0;
}
