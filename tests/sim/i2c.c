// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter whose transfers take their time on the wire, and over USB if a test says so. */

#include <linux/delay.h>
#include <linux/of.h>

#include "board.h"

#define BURST_GAP_NS	(20 * SIM_MS)

static struct board *to_board(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct board, i2c.adapter);
}

static const struct sim_adapter *kind_of(struct board *board)
{
	return sim_adapter_at(board->i2c.adapter_kind) ?: sim_adapter_at(0);
}

/* Return: 0, or -EINVAL if no adapter goes by that word. */
int sim_i2c_become(struct board *board, const char *verb)
{
	const struct sim_adapter *kind;
	struct sim_i2c *bus = &board->i2c;
	unsigned int i;

	for (i = 0; (kind = sim_adapter_at(i)) && strcmp(kind->verb, verb);)
		i++;
	if (!kind)
		return -EINVAL;

	bus->adapter_kind = i;
	bus->hz = kind->hz ?: bus->declared_hz ?: 100000;
	bus->latency_us = kind->latency_us;
	bus->quirks.flags = kind->quirks;
	strscpy(bus->adapter.name, kind->name ?: bus->declared_name ?: "simulated",
		sizeof(bus->adapter.name));

	return 0;
}

void sim_i2c_renew(struct board *board)
{
	struct sim_i2c *bus = &board->i2c;

	sim_i2c_become(board, "full");
	bus->quirks.max_write_len = 0;
	bus->longest_us = 0;
	bus->neighbour_count = 0;
	bus->neighbour_writes = 0;
	bus->port_reads = 0;
}

static struct i2c_chip *find_chip(struct board *board, u16 address)
{
	struct sim_i2c *bus = &board->i2c;
	unsigned int i;

	for (i = 0; i < bus->neighbour_count; i++)
		if (bus->neighbours[i].chip.address == address)
			return &bus->neighbours[i].chip;

	if (board->broken)
		return NULL;
	if (board->lamp.kind && address == board->lamp.chip.address)
		return board->lamp.is_loose || board->lamp.hangs ? NULL : &board->lamp.chip;
	if (address != board->backpack.chip.address)
		return NULL;

	switch (board->backpack.wiring) {
	case NATIVE:
		return &board->native.chip;
	case PLATE:
		return &board->plate.chip;
	default:
		return &board->backpack.chip;
	}
}

/* A start, nine clocks for the address and for each byte, and a stop. */
static int carry(struct board *board, u16 address, bool read, u8 *bytes, unsigned int count)
{
	const struct sim_adapter *kind = kind_of(board);
	struct i2c_chip *chip = find_chip(board, address);
	struct sim_i2c *bus = &board->i2c;
	u32 i, bit_ns = NSEC_PER_SEC / bus->hz;
	u32 us = DIV_ROUND_UP((2 + 9 * (1 + (chip ? count : 0))) * bit_ns, NSEC_PER_USEC);
	u64 start = ktime_get_ns() + bus->latency_us / 2 * SIM_US;
	bool is_cut_off = !read && kind->patience_us && us > kind->patience_us;

	if (kind->longest && count > kind->longest)
		return -EINVAL;
	if (is_cut_off)
		count = min_t(u32, count, div_u64(kind->patience_us * SIM_US, 9 * bit_ns) - 1);
	usleep_range(us + bus->latency_us, us + bus->latency_us + 1);

	spin_lock_irq(&board->panel.lock);
	for (i = 0; i < count && chip; i++) {
		if (read)
			bytes[i] = chip->send(chip, start + (10 + 9 * i) * bit_ns);
		else
			chip->receive(chip, bytes[i], i, start + (19 + 9 * i) * bit_ns);
	}

	if (start - bus->ended > BURST_GAP_NS) {
		bus->burst_began = start;
		bus->bytes_before = board->chip.bytes;
	}
	bus->ended = ktime_get_ns();
	if (board->chip.bytes != bus->bytes_before)
		bus->burst_us = div_u64(bus->ended - bus->burst_began, SIM_US);
	bus->longest_us = max(bus->longest_us, us);
	bus->transfers++;
	bus->port_reads += read && chip;
	spin_unlock_irq(&board->panel.lock);

	return !chip ? kind->no_answer : is_cut_off ? -EIO : 0;
}

/* Each byte is a transfer of its own, behind a register's number. */
static int carry_as_ddc(struct board *board, struct i2c_msg *message)
{
	bool read = message->flags & I2C_M_RD;
	unsigned int i = 0;
	u8 pair[2];
	int ret = 0;

	if (!read)
		board->i2c.ddc_register = message->buf[i++];
	for (; i < message->len && !ret; i++) {
		pair[0] = board->i2c.ddc_register++;
		pair[1] = message->buf[i];
		ret = carry(board, message->addr, false, pair, read ? 1 : 2);
		if (read && !ret)
			ret = carry(board, message->addr, true, &message->buf[i], 1);
	}

	return ret;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct board *board = to_board(adapter);
	int i, ret = kind_of(board)->functions & I2C_FUNC_I2C ? 0 : -EOPNOTSUPP;

	for (i = 0; i < count && !ret; i++)
		ret = kind_of(board)->is_ddc ? carry_as_ddc(board, &messages[i]) :
		      carry(board, messages[i].addr, messages[i].flags & I2C_M_RD, messages[i].buf,
			    messages[i].len);

	return ret ?: count;
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct board *board = to_board(adapter);
	const struct sim_adapter *kind = kind_of(board);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	unsigned int count = 0;

	if (!kind->has_own_smbus)
		return -EOPNOTSUPP;
	/* Not -EOPNOTSUPP, after which the core would try an empty message. */
	if (size == I2C_SMBUS_QUICK && !(kind->functions & I2C_FUNC_SMBUS_QUICK))
		return -EINVAL;
	if (size == I2C_SMBUS_QUICK)
		return carry(board, address, false, bytes, kind->quick_sends_a_byte);
	if (direction == I2C_SMBUS_READ && size == I2C_SMBUS_BYTE_DATA)
		return carry(board, address, false, bytes, 1) ?:
		       carry(board, address, true, &data->byte, 1);
	if (direction == I2C_SMBUS_READ)
		return size == I2C_SMBUS_BYTE ? carry(board, address, true, &data->byte, 1) :
						-EOPNOTSUPP;

	if (size == I2C_SMBUS_BYTE_DATA) {
		bytes[++count] = data->byte;
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA &&
		   (kind->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		count = data->block[0];
		memcpy(&bytes[1], &data->block[1], count);
	} else if (size != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	return carry(board, address, false, bytes, 1 + count);
}

static u32 functionality(struct i2c_adapter *adapter)
{
	to_board(adapter)->i2c.questions++;

	return kind_of(to_board(adapter))->functions;
}

static const struct i2c_algorithm algorithm = {
	.master_xfer = transfer,
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static void add_files(struct board *board)
{
	struct sim_panel *panel = &board->panel;
	struct backpack *pack = &board->backpack;
	struct sim_i2c *bus = &board->i2c;

	SIM_FILE(panel, &pack->chip, address);
	SIM_FILE(panel, pack, wiring);
	SIM_FILE(panel, pack, rw_grounded);
	SIM_FILE(panel, pack, stuck_high);
	SIM_FILE(panel, &board->plate, iocon);
	debugfs_create_u32("lamp", 0644, panel->folder, &board->lamp.kind);
	debugfs_create_u32("lamp_address", 0644, panel->folder, &board->lamp.chip.address);
	debugfs_create_u32("lamp_loose", 0644, panel->folder, &board->lamp.is_loose);
	SIM_FILE(panel, &board->lamp, milliamps);
	SIM_FILE(panel, bus, hz);
	SIM_FILE(panel, bus, adapter_kind);
	SIM_FILE(panel, bus, latency_us);
	SIM_FILE(panel, bus, transfers);
	SIM_FILE(panel, bus, port_reads);
	SIM_FILE(panel, bus, questions);
	SIM_FILE(panel, bus, longest_us);
	SIM_FILE(panel, bus, burst_us);
	SIM_FILE(panel, bus, neighbour_writes);
	debugfs_create_u16("max_write", 0644, panel->folder, &bus->quirks.max_write_len);
	bus->blob = (struct debugfs_blob_wrapper){ bus->registers, sizeof(bus->registers) };
	debugfs_create_blob("registers", 0444, panel->folder, &bus->blob);
}

int sim_i2c_add(struct board *board, struct device *dev, struct device_node *node)
{
	struct sim_i2c *bus = &board->i2c;

	of_property_read_u32(node, "clock-frequency", &bus->declared_hz);
	of_property_read_string(node, "label", &bus->declared_name);
	sim_i2c_renew(board);
	add_files(board);

	bus->adapter.algo = &algorithm;
	bus->adapter.quirks = &bus->quirks;
	bus->adapter.dev.parent = dev;
	device_set_node(&bus->adapter.dev, of_fwnode_handle(node));

	return devm_i2c_add_adapter(dev, &bus->adapter);
}
