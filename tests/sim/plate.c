// SPDX-License-Identifier: GPL-2.0-only
/* Adafruit's plate: an MCP23017 with the module, a light of three colours and five keys. */

#include "board.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };
enum { A, B };

#define BANK	0x80
#define SEQOP	0x20

static const unsigned int port_b_wires[8] = { 0, 0x80, 0x40, 0x20, 0x10, PIN_E, PIN_RW, PIN_RS };

static struct board *to_board(struct i2c_chip *chip)
{
	return container_of(chip, struct board, plate.chip);
}

/* A key pulls its pin low. Without its pull-up, the pin stays there. */
static u8 pins_of(struct board *board, unsigned int port)
{
	const u8 *reg = board->plate.registers[port];
	u8 inputs = reg[GPPU] & ~(port == A ? board->keys : 0);

	return (reg[OLAT] & ~reg[IODIR]) | ((inputs ^ reg[IPOL]) & reg[IODIR]);
}

/* The first change is kept until GPIO or INTCAP is read. */
void plate_keys_moved(struct board *board)
{
	struct plate *plate = &board->plate;
	u8 *reg = plate->registers[A], pins = pins_of(board, A);
	u8 changed = (pins ^ ((plate->last_pins & ~reg[INTCON]) | (reg[DEFVAL] & reg[INTCON])));

	if (!reg[INTF] && (changed & reg[GPINTEN] & reg[IODIR])) {
		reg[INTF] = changed & reg[GPINTEN];
		reg[INTCAP] = pins;
	}
	plate->last_pins = pins;
}

static void drive(struct board *board, u64 now)
{
	const u8 *a = board->plate.registers[A], *b = board->plate.registers[B];
	u8 low_a = ~a[IODIR] & ~a[OLAT], low_b = ~b[IODIR] & ~b[OLAT];
	unsigned long high = 0, driven = 0;
	unsigned int i;

	if (~a[IODIR] & 0x1f)
		sim_fault(&board->chip.log, "a key's pin is an output");

	for (i = 0; i < 8; i++) {
		driven |= b[IODIR] & BIT(i) ? 0 : port_b_wires[i];
		high |= b[OLAT] & BIT(i) ? port_b_wires[i] : 0;
	}
	board->colour = (low_a & BIT(6) ? 0xff0000 : 0) | (low_a & BIT(7) ? 0xff00 : 0) |
			(low_b & BIT(0) ? 0xff : 0);
	board_drive(board, (high & driven) | (board->colour ? BIT(LIGHT) : 0), driven, now);
	plate_keys_moved(board);
}

/* Set @port and @reg to where the pointer is, and move it on. Return: whether one is there. */
static bool take(struct plate *plate, unsigned int *port, unsigned int *reg)
{
	bool in_halves = plate->iocon & BANK;

	*port = in_halves ? plate->pointer >> 4 : plate->pointer % 2;
	*reg = in_halves ? plate->pointer % 16 : plate->pointer / 2;
	if (!(plate->iocon & SEQOP))
		plate->pointer++;
	else if (!in_halves)
		plate->pointer ^= 1;

	return *port <= B && *reg < REGISTERS;
}

static void receive(struct i2c_chip *chip, u8 byte, unsigned int index, u64 now)
{
	struct board *board = to_board(chip);
	struct plate *plate = &board->plate;
	unsigned int port, reg;

	if (!index) {
		plate->pointer = byte;
		return;
	}

	if (!take(plate, &port, &reg))
		sim_fault(&board->chip.log, "the MCP23017 has no such register");
	else if (reg == IOCON)
		plate->iocon = byte & 0xfe;
	else if (reg != INTF && reg != INTCAP)
		plate->registers[port][reg == GPIO ? OLAT : reg] = byte;
	drive(board, now);
}

static u8 send(struct i2c_chip *chip, u64 now)
{
	struct board *board = to_board(chip);
	struct plate *plate = &board->plate;
	unsigned int port, reg;

	if (!take(plate, &port, &reg))
		return 0;
	if (reg == GPIO || reg == INTCAP)
		plate->registers[port][INTF] = 0;
	if (reg == GPIO)
		return pins_of(board, port);

	return reg == IOCON ? plate->iocon : plate->registers[port][reg];
}

void plate_power_on(struct board *board)
{
	struct plate *plate = &board->plate;

	*plate = (struct plate){ { 0, receive, send } };
	plate->registers[A][IODIR] = 0xff;
	plate->registers[B][IODIR] = 0xff;
}
