// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C adapter whose transfers take their time on the wire, and on it a PCF8574
 * or an MCP23008 that passes each byte to the module's pins as it arrives.
 */

#include <linux/delay.h>
#include <linux/of.h>

#include "board.h"

enum { COMMON, LCM1602, MJKDZ, ADAFRUIT };
enum { FULL_I2C, SMBUS_WITH_BLOCKS, SMBUS_BYTES_ONLY };
enum { IODIR = 0, IOCON = 5, GPIO = 9, OLAT = 10 };

#define SEQOP		0x20
#define BURST_GAP_NS	(20 * SIM_MS)

/* What P0 to P7 are wired to. */
static const unsigned int wires[][8] = {
	[COMMON] = { PIN_RS, PIN_RW, PIN_E, BIT(LIGHT), 0x10, 0x20, 0x40, 0x80 },
	[LCM1602] = { PIN_RS, PIN_RW, PIN_E, BIT(LIGHT), 0x10, 0x20, 0x40, 0x80 },
	[MJKDZ] = { 0x10, 0x20, 0x40, 0x80, PIN_E, PIN_RW, PIN_RS, BIT(LIGHT) },
	[ADAFRUIT] = { 0, PIN_RS, PIN_E, 0x10, 0x20, 0x40, 0x80, BIT(LIGHT) },
};

static struct board *to_board(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct board, backpack.adapter);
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

	if (pack->wiring == ADAFRUIT) {
		driven = lines_of(pack, ~pack->registers[IODIR]);
		high = lines_of(pack, pack->registers[OLAT]) & driven;
	} else {
		driven = lines_of(pack, 0xff) & ~(high & PIN_DATA);
	}

	if (board->halves && (high & PIN_RW))
		high |= BIT(SECOND_E);
	if (board->halves || pack->rw_grounded)
		high &= ~PIN_RW;
	if (pack->wiring == LCM1602 || pack->wiring == MJKDZ)
		high ^= BIT(LIGHT);

	board->chip.takes_any_address = pack->rw_grounded;
	board_drive(board, high, driven, now);
}

static void receive(struct board *board, u8 byte, bool first, u64 now)
{
	struct backpack *pack = &board->backpack;

	if (pack->wiring != ADAFRUIT) {
		pack->port = byte;
	} else if (first) {
		pack->pointer = byte % sizeof(pack->registers);
	} else {
		pack->registers[pack->pointer == GPIO ? OLAT : pack->pointer] = byte;
		if (!(pack->registers[IOCON] & SEQOP))
			pack->pointer = (pack->pointer + 1) % sizeof(pack->registers);
	}
	drive(board, now);
}

static u8 sample(struct board *board, u64 now)
{
	struct backpack *pack = &board->backpack;
	u8 low = ~board_data(board, now), port = pack->port;
	unsigned int i;

	for (i = 0; i < 8; i++)
		if (lines_of(pack, BIT(i)) & low)
			port &= ~BIT(i);

	return port;
}

void backpack_power_on(struct board *board)
{
	struct backpack *pack = &board->backpack;
	u32 disturbed = board->chip.log.disturbed;

	pack->port = 0xff;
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

	pack->hz = pack->declared_hz ?: 100000;
	pack->address = 0x27;
	pack->wiring = COMMON;
	pack->rw_grounded = 0;
	pack->adapter_kind = FULL_I2C;
	pack->quirks.max_write_len = 0;
	pack->longest_us = 0;
}

/* A start, nine clocks for the address and for each byte, and a stop. */
static int carry(struct board *board, u16 address, bool read, u8 *bytes, unsigned int count)
{
	struct backpack *pack = &board->backpack;
	bool acknowledged = address == pack->address && !board->broken;
	u32 i, bit_ns = NSEC_PER_SEC / pack->hz;
	u32 us = DIV_ROUND_UP((2 + 9 * (1 + (acknowledged ? count : 0))) * bit_ns, NSEC_PER_USEC);
	u64 start = ktime_get_ns();

	usleep_range(us, us + 1);

	spin_lock_irq(&board->panel.lock);
	for (i = 0; i < count && acknowledged; i++) {
		if (read)
			bytes[i] = sample(board, start + (10 + 9 * i) * bit_ns);
		else
			receive(board, bytes[i], !i, start + (19 + 9 * i) * bit_ns);
	}

	if (start - pack->ended > BURST_GAP_NS) {
		pack->burst_began = start;
		pack->bytes_before = board->chip.bytes;
	}
	pack->ended = ktime_get_ns();
	if (board->chip.bytes != pack->bytes_before)
		pack->burst_us = (pack->ended - pack->burst_began) / SIM_US;
	pack->longest_us = max(pack->longest_us, us);
	pack->transfers++;
	spin_unlock_irq(&board->panel.lock);

	return acknowledged ? 0 : -ENXIO;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct board *board = to_board(adapter);
	int i, ret = board->backpack.adapter_kind == FULL_I2C ? 0 : -EOPNOTSUPP;

	for (i = 0; i < count && !ret; i++)
		ret = carry(board, messages[i].addr, messages[i].flags & I2C_M_RD, messages[i].buf,
			    messages[i].len);

	return ret ?: count;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct board *board = to_board(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	unsigned int count = 0;

	if (direction == I2C_SMBUS_READ)
		return size == I2C_SMBUS_BYTE ? carry(board, address, true, &data->byte, 1) :
						-EOPNOTSUPP;

	if (size == I2C_SMBUS_BYTE_DATA) {
		bytes[++count] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA &&
		   board->backpack.adapter_kind != SMBUS_BYTES_ONLY) {
		count = data->block[0];
		memcpy(&bytes[1], &data->block[1], count);
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	return carry(board, address, false, bytes, 1 + count);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	u32 kind = to_board(adapter)->backpack.adapter_kind;

	return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA |
	       (kind != SMBUS_BYTES_ONLY ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : 0) |
	       (kind == FULL_I2C ? I2C_FUNC_I2C : 0);
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

int backpack_add(struct board *board, struct device *dev, struct device_node *node)
{
	struct backpack *pack = &board->backpack;
	struct sim_panel *panel = &board->panel;

	of_property_read_u32(node, "clock-frequency", &pack->declared_hz);
	backpack_renew(board);

	SIM_FILE(panel, pack, hz);
	SIM_FILE(panel, pack, address);
	SIM_FILE(panel, pack, wiring);
	SIM_FILE(panel, pack, rw_grounded);
	SIM_FILE(panel, pack, adapter_kind);
	SIM_FILE(panel, pack, transfers);
	SIM_FILE(panel, pack, longest_us);
	SIM_FILE(panel, pack, burst_us);
	debugfs_create_u16("max_write", 0644, panel->folder, &pack->quirks.max_write_len);

	pack->adapter.algo = &algorithm;
	pack->adapter.quirks = &pack->quirks;
	pack->adapter.dev.parent = dev;
	device_set_node(&pack->adapter.dev, of_fwnode_handle(node));
	strscpy(pack->adapter.name, "simulated", sizeof(pack->adapter.name));

	return devm_i2c_add_adapter(dev, &pack->adapter);
}
