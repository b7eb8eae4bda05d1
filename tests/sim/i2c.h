/* SPDX-License-Identifier: GPL-2.0-only */
/* An I2C adapter whose transfers take their time, and the chips that are on its bus. */
#ifndef SIM_I2C_H
#define SIM_I2C_H

#include <linux/debugfs.h>
#include <linux/i2c.h>

#define MAX_NEIGHBOURS	4

struct board;

/* @index counts the bytes of a message, after its address. Times are when a byte is done. */
struct i2c_chip {
	u32 address;
	void (*receive)(struct i2c_chip *chip, u8 byte, unsigned int index, u64 now);
	u8 (*send)(struct i2c_chip *chip, u64 now);
};

/* What is at the display's address. */
enum wiring { COMMON, LCM1602, MJKDZ, ADAFRUIT, LCDXIO, ELECFREAKS, NATIVE, PLATE };

struct backpack {
	struct i2c_chip chip;
	u32 wiring, rw_grounded;	/* tests may change these */
	u32 stuck_high;			/* bits of every read */

	u8 port;
	u8 registers[11], pointer;	/* of an MCP23008 */
};

struct native {
	struct i2c_chip chip;
	u8 control;
	bool awaits_control;
};

struct lamp {
	struct i2c_chip chip;
	u32 kind;		/* tests set this and its address */
	u8 registers[9], pointer, latched[3];
	u64 busy_until;
	u32 is_loose, milliamps;
	bool hangs;
};

struct plate {
	struct i2c_chip chip;
	u8 registers[2][11], pointer, last_pins;
	u32 iocon;
};

/* A chip that is no display. */
struct neighbour {
	struct i2c_chip chip;
	struct board *board;
	unsigned int kind;
	u8 pointer;
	u8 *registers;
};

/* What sets one I2C adapter's driver apart. */
struct sim_adapter {
	const char *verb;	/* that chooses it */
	const char *name;	/* or NULL for that of the device tree */
	u32 functions;
	u64 quirks;
	int no_answer;		/* its error */
	u32 hz;			/* or 0 for that of the device tree */
	u32 latency_us;
	u32 longest;		/* write, unannounced; or 0 */
	u32 patience_us;	/* a write that takes longer is cut off; or 0 */
	bool has_own_smbus;	/* or else the core makes I2C messages of those transfers */
	bool quick_sends_a_byte;
	bool is_ddc;		/* it takes the first byte for a register, and counts that up */
};

const struct sim_adapter *sim_adapter_at(unsigned int index);

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 declared_hz;	/* by the device tree */
	const char *declared_name;
	u8 ddc_register;
	u32 hz, adapter_kind;	/* tests may change these */
	u32 latency_us;		/* of each transfer, as over USB */

	struct neighbour neighbours[MAX_NEIGHBOURS];
	unsigned int neighbour_count;
	u8 registers[MAX_NEIGHBOURS][256];
	struct debugfs_blob_wrapper blob;
	u32 neighbour_writes;	/* of registers, or of a PCF8574's port */

	u32 transfers, port_reads, questions, longest_us;
	u32 burst_us;		/* of the last run of transfers that wrote to the module */
	u32 bytes_before;
	u64 burst_began, ended;
};

/* Call these with the panel's lock held. */
void sim_i2c_renew(struct board *board);
void backpack_renew(struct board *board);
void backpack_power_on(struct board *board);
void native_renew(struct board *board);
void lamp_renew(struct board *board);
void lamp_power_on(struct board *board);
void plate_power_on(struct board *board);
void plate_keys_moved(struct board *board);
int sim_i2c_become(struct board *board, const char *verb);
int neighbour_add(struct board *board, const char *kind, unsigned int address);
int neighbour_set(struct board *board, unsigned int reg, u8 value);

int sim_i2c_add(struct board *board, struct device *dev, struct device_node *node);

#endif
