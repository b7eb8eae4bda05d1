// SPDX-License-Identifier: GPL-2.0-only
/*
 * Backlight chips: LED drivers that light a module from an I2C address of their own. The kernel has
 * drivers for these chips, but distributions do not build them. No chip is ever read, as a read is
 * known to hang an SN3193. The worker that writes the text writes these chips too, so they are
 * refreshed with the text.
 */

#include <linux/property.h>

#include "../../include/auxlcd.h"
#include "light.h"

#define RESET_US	200

struct light_setting {
	u8 reg, value;
};

static const char *const light_names[AUXLCD_LIGHT_CHIPS] = {
	[AUXLCD_PCA9633] = "pca9633",
	[AUXLCD_SGM31323] = "sgm31323",
	[AUXLCD_SN3193] = "sn3193",
	[AUXLCD_SN3193_MONO] = "sn3193-mono",
	[AUXLCD_SN3193_MONO_10MA] = "sn3193-mono-10ma",
	[AUXLCD_DFROBOT_V2] = "dfrobot-v2",
};

static const struct light_chip {
	u8 reset;		/* write this to register 0 to reset the chip; 0 if unneeded */
	struct light_setting wake[3];	/* set-up writes, invisible if repeated */
	u8 wake_count;
	u8 level[AUXLCD_CHANNELS];	/* registers; a mono chip has only the first */
	u8 full;		/* the level for full brightness */
	u8 enable;		/* the register that turns outputs off, if level 0 does not */
	u8 latch;		/* the register whose write applies new levels, or 0 */
} light_chips[AUXLCD_LIGHT_CHIPS] = {
	/* Start the oscillator, and put each output on its own PWM. */
	[AUXLCD_PCA9633] = {
		.wake = { { 0x00, 0x00 }, { 0x08, 0xaa } }, .wake_count = 2,
		.level = { 0x04, 0x03, 0x02 }, .full = 255,
	},
	/* Level n is a current of (n + 1) / 8 mA, so level 0 is not off. */
	[AUXLCD_SGM31323] = {
		.reset = 0x07,
		.level = { 0x06, 0x07, 0x08 }, .full = 192, .enable = 0x04,
	},
	/* Outputs on, PWM mode, and the current that the board's maker sets: 10 or 42 mA. */
	[AUXLCD_SN3193] = {
		.wake = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x04 } }, .wake_count = 3,
		.level = { 0x06, 0x05, 0x04 }, .full = 255, .latch = 0x07,
	},
	[AUXLCD_SN3193_MONO] = {
		.wake = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x00 } }, .wake_count = 3,
		.level = { 0x04 }, .full = 255, .latch = 0x07,
	},
	[AUXLCD_SN3193_MONO_10MA] = {
		.wake = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x04 } }, .wake_count = 3,
		.level = { 0x04 }, .full = 255, .latch = 0x07,
	},
	/* Its maker does not name the chip, and sets nothing up. */
	[AUXLCD_DFROBOT_V2] = { .level = { 0x01, 0x02, 0x03 }, .full = 255 },
};

/*
 * Read which backlight chip the module has, if any, and claim its address. @chip and @address are
 * the model's defaults, or 0. Other chips share these addresses, so the backlight chip is never
 * probed for.
 */
int auxlcd_light_init(struct auxlcd_light *light, struct auxlcd_client *module,
		      enum auxlcd_light_chip chip, u32 address)
{
	struct auxlcd_bus *bus = module->bus;
	struct device *dev = bus->dev;
	unsigned int choice = chip;
	struct i2c_client *i2c;
	int ret;

	ret = auxlcd_read_choice(dev, "auxlcd,light", light_names,
				 GENMASK(AUXLCD_LIGHT_CHIPS - 1, AUXLCD_NO_LIGHT + 1), &choice) ?:
	      auxlcd_read_u32(dev, "auxlcd,light-address", 0x08, 0x77, &address);
	if (ret || (!choice && !address))
		return ret;
	if (!choice || !address)
		return dev_err_probe(dev, -EINVAL,
				     "auxlcd,light and auxlcd,light-address need each other\n");

	i2c = devm_i2c_new_dummy_device(dev, module->i2c->adapter, address);
	if (IS_ERR(i2c))
		return dev_err_probe(dev, PTR_ERR(i2c), "the light's address 0x%02x is taken\n",
				     address);

	auxlcd_client_init(&light->client, bus, i2c, "light",
			   "others are at 0x62, 0x60, 0x30, 0x6b or 0x2d");
	light->chip = choice;
	bus->has_light = true;
	bus->can_dim = true;
	bus->has_colours = light_chips[choice].level[AUXLCD_GREEN];

	return 0;
}

static void light_wake(struct auxlcd_light *light)
{
	const struct light_chip *chip = &light_chips[light->chip];
	unsigned int i;

	for (i = 0; i < chip->wake_count; i++)
		auxlcd_client_set(&light->client, chip->wake[i].reg, chip->wake[i].value);
	light->is_awake = !light->client.bus->error;
}

static void light_set(struct auxlcd_light *light, u32 colour)
{
	const struct light_chip *chip = &light_chips[light->chip];
	enum auxlcd_channel channel;
	u8 level, lit = 0;

	if (!light->is_awake)
		light_wake(light);

	colour = auxlcd_colour_dim(colour, chip->full);
	for (channel = AUXLCD_RED; channel < AUXLCD_CHANNELS && chip->level[channel]; channel++) {
		level = auxlcd_colour_part(colour, channel);
		if (chip->enable && level) {
			lit |= BIT(2 * channel);
			level--;
		}
		auxlcd_client_set(&light->client, chip->level[channel], level);
	}
	if (chip->enable)
		auxlcd_client_set(&light->client, chip->enable, lit);
	if (chip->latch)
		auxlcd_client_set(&light->client, chip->latch, 0);
}

/* Reset the chip and light it. Call only once, as a reset may be visible. */
void auxlcd_light_start(struct auxlcd_light *light)
{
	const struct light_chip *chip = &light_chips[light->chip];

	if (light->client.bus->error)
		return;

	/* The chip may reset before it acknowledges, so ignore the result. */
	if (chip->reset) {
		i2c_smbus_write_byte_data(light->client.i2c, 0, chip->reset);
		auxlcd_sleep_us(RESET_US, RESET_US);
	}
	light_set(light, AUXLCD_WHITE);
}

/* Set the colour. A failure is only logged, so text goes on; each change or refresh retries. */
void auxlcd_light_update(struct auxlcd_light *light, u32 colour)
{
	struct auxlcd_bus *bus = light->client.bus;
	u16 address = light->client.i2c->addr;

	if (bus->error)
		return;

	light_set(light, colour);
	if (bus->error && !light->is_lost)
		dev_warn(bus->dev, "the light at 0x%02x has stopped answering\n", address);
	if (!bus->error && light->is_lost)
		dev_info(bus->dev, "the light at 0x%02x answers again\n", address);

	light->is_lost = bus->error;
	light->is_awake &= !bus->error;
	bus->error = 0;
}
