// SPDX-License-Identifier: GPL-2.0-only
/* The I2C adapters that a bus can be, each after its driver in Linux 6.12. */

#include "i2c.h"

#define BYTES	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA)
#define BLOCKS	(BYTES | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
#define QUICK	I2C_FUNC_SMBUS_QUICK

static const struct sim_adapter adapters[] = {
	/* Tests choose the first four by their numbers. They are no real ones. */
	{ "full", NULL, I2C_FUNC_I2C | QUICK | BLOCKS, 0, -ENXIO, .has_own_smbus = true },
	{ "blocks", NULL, QUICK | BLOCKS, 0, -ENXIO, .has_own_smbus = true },
	{ "bytes", NULL, QUICK | BYTES, 0, -ENXIO, .has_own_smbus = true },
	{ "blind", NULL, (QUICK | BLOCKS) & ~(I2C_FUNC_SMBUS_READ_BYTE |
					      I2C_FUNC_SMBUS_READ_BYTE_DATA), 0, -ENXIO,
	  .has_own_smbus = true },

	{ "bcm2835", "bcm2835 (i2c@7e804000)", I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL,
	  I2C_AQ_NO_CLK_STRETCH, -EREMOTEIO },
	/* As in mainline. The Pi's own kernel adds Quick. */
	{ "designware", "Synopsys DesignWare I2C adapter", I2C_FUNC_I2C | BLOCKS,
	  I2C_AQ_NO_ZERO_LEN, -EREMOTEIO },
	{ "omap", "OMAP I2C adapter", I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~QUICK),
	  I2C_AQ_NO_ZERO_LEN, -EREMOTEIO },
	/* It asks for the result 1 ms after a write, and takes "busy" for an error. */
	{ "mcp2221", "MCP2221 usb-i2c bridge", I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL, 0, -ENXIO,
	  400000, 4000, .patience_us = 1000, .has_own_smbus = true, .quick_sends_a_byte = true },
	{ "cp2112", "CP2112 SMBus Bridge on hidraw0", I2C_FUNC_I2C | BLOCKS, 0, -EIO,
	  100000, 4000, .longest = 61, .has_own_smbus = true },
	{ "ft260", "FT260 usb-i2c bridge", I2C_FUNC_I2C | BLOCKS, I2C_AQ_NO_ZERO_LEN_WRITE, -EIO,
	  100000, 4000, .has_own_smbus = true },
	{ "tiny-usb", "i2c-tiny-usb at bus 001 device 004", I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL,
	  I2C_AQ_NO_ZERO_LEN_READ, -ENXIO, 50000, 2000 },
	{ "i801", "SMBus I801 adapter at efa0", QUICK | BLOCKS, 0, -ENXIO, 100000,
	  .has_own_smbus = true },
	{ "dw-hdmi", "DesignWare HDMI", I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL, I2C_AQ_NO_ZERO_LEN,
	  -EIO, 100000, .is_ddc = true },

	/* As an MCP2221 at 100 kHz, but under a name that no driver knows. */
	{ "impatient", "some usb bridge", I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL, 0, -ENXIO,
	  100000, 4000, .patience_us = 1000 },
};

const struct sim_adapter *sim_adapter_at(unsigned int index)
{
	return index < ARRAY_SIZE(adapters) ? &adapters[index] : NULL;
}
