// SPDX-License-Identifier: GPL-2.0-only
/* Chips that are no display, at the addresses where one is looked for. */

#include "board.h"

enum { RELAYS, MCP23017, PCA9555, EEPROM, SSD1306 };

/* An MCP23017 in bank 0. */
enum { IOCON = 0x0a, INTFA = 0x0e, GPIOA = 0x12, OLATA = 0x14 };

#define SEQOP	0x20

static const struct kind {
	const char *name;
	unsigned int size;
	u8 power_on[8];
} kinds[] = {
	/* On a PCF8574. */
	[RELAYS] = { "relays", 1, { 0xff } },
	[MCP23017] = { "mcp23017", 0x16, { 0xff, 0xff } },
	[PCA9555] = { "pca9555", 8, { 0xff, 0xff, 0xff, 0xff, 0, 0, 0xff, 0xff } },
	/* Every read gives its status. */
	[SSD1306] = { "ssd1306", 1, { 0x43 } },
	[EEPROM] = { "eeprom", 256, "contents" },
};

/* Return: the register that the pointer was at. */
static unsigned int move_on(struct neighbour *n)
{
	unsigned int reg = n->pointer;

	if (n->kind == PCA9555 || (n->kind == MCP23017 && (n->registers[IOCON] & SEQOP)))
		n->pointer ^= 1;
	else
		n->pointer = (n->pointer + 1) % kinds[n->kind].size;

	if (n->kind == MCP23017 && (reg & ~1) == GPIOA)
		return OLATA + reg % 2;

	return n->kind == MCP23017 && reg == IOCON + 1 ? IOCON : reg;
}

static bool is_read_only(struct neighbour *n, unsigned int reg)
{
	return (n->kind == MCP23017 && reg >= INTFA && reg < GPIOA) ||
	       (n->kind == PCA9555 && reg < 2);
}

static void receive(struct i2c_chip *chip, u8 byte, unsigned int index, u64 now)
{
	struct neighbour *n = container_of(chip, struct neighbour, chip);
	unsigned int reg;

	if (!index && n->kind != RELAYS) {
		n->pointer = byte % kinds[n->kind].size;
		return;
	}

	reg = move_on(n);
	if (!is_read_only(n, reg))
		n->registers[reg] = byte;
	n->board->i2c.neighbour_writes++;
}

static u8 send(struct i2c_chip *chip, u64 now)
{
	struct neighbour *n = container_of(chip, struct neighbour, chip);

	return n->registers[move_on(n)];
}

int neighbour_add(struct board *board, const char *name, unsigned int address)
{
	struct sim_i2c *bus = &board->i2c;
	unsigned int kind = 0;
	u8 *registers;

	while (kind < ARRAY_SIZE(kinds) && strcmp(name, kinds[kind].name))
		kind++;
	if (kind == ARRAY_SIZE(kinds) || bus->neighbour_count == MAX_NEIGHBOURS)
		return -EINVAL;

	registers = bus->registers[bus->neighbour_count];
	memset(registers, 0, sizeof(bus->registers[0]));
	memcpy(registers, kinds[kind].power_on, sizeof(kinds[kind].power_on));
	bus->neighbours[bus->neighbour_count++] = (struct neighbour) {
		{ address, receive, send }, board, kind, 0, registers
	};

	return 0;
}

/* A register of the last one that was added. */
int neighbour_set(struct board *board, unsigned int reg, u8 value)
{
	struct sim_i2c *bus = &board->i2c;

	if (!bus->neighbour_count)
		return -ENODEV;
	bus->registers[bus->neighbour_count - 1][reg % sizeof(bus->registers[0])] = value;

	return 0;
}
