// SPDX-License-Identifier: GPL-2.0-only
/*
 * The plate's five keys, as a polled input device. The MCP23017's interrupt line is not wired, but
 * the chip still latches a change in INTF and INTCAP, so slow polling misses no press.
 */

#include <linux/input.h>

#include "../../include/auxlcd.h"
#include "../extras/keymap.h"
#include "plate.h"

#define IDLE_MS		125
/* Longer than a key bounces. */
#define BUSY_MS		20
/* The number of fast polls after the last key is released, as more presses tend to follow. */
#define BUSY_POLLS	100

struct keys {
	struct i2c_client *client;
	struct auxlcd *lcd;
	u16 codes[PLATE_KEYS];
	unsigned long down;
	unsigned int busy_polls;
};

static void plate_keys_report(struct input_dev *input, unsigned long down)
{
	struct keys *keys = input_get_drvdata(input);
	unsigned long changed = down ^ keys->down;
	unsigned int i;

	keys->down = down;
	for_each_set_bit(i, &changed, PLATE_KEYS)
		auxlcd_report_key(input, i, down & BIT(i));
	if (changed)
		auxlcd_key_pressed(keys->lcd);
}

/*
 * Report the keys as register @reg shows them, or all as up if the read fails. Ignore "all keys
 * down": while BANK is clear, @reg is another register, which reads as 0.
 */
static void report_register(struct input_dev *input, u8 reg)
{
	struct keys *keys = input_get_drvdata(input);
	int levels = i2c_smbus_read_byte_data(keys->client, reg);

	if (levels < 0)
		plate_keys_report(input, 0);
	else if (levels & PLATE_KEY_BITS)
		plate_keys_report(input, ~levels & PLATE_KEY_BITS);
}

static void plate_keys_poll(struct input_dev *input)
{
	struct keys *keys = input_get_drvdata(input);

	if (keys->busy_polls) {
		report_register(input, MCP23008_GPIO);
		keys->busy_polls = keys->down ? BUSY_POLLS : keys->busy_polls - 1;
	} else if (i2c_smbus_read_byte_data(keys->client, MCP23008_INTF) > 0) {
		report_register(input, MCP23008_INTCAP);
		keys->busy_polls = BUSY_POLLS;
	}
	input_set_poll_interval(input, keys->busy_polls ? BUSY_MS : IDLE_MS);
}

/* Begin with a read of GPIO, which discards any press that was latched before the open. */
static int plate_keys_open(struct input_dev *input)
{
	struct keys *keys = input_get_drvdata(input);

	keys->busy_polls = 1;

	return 0;
}

/* Report all keys as up: a key left down would repeat for ever. */
static void plate_keys_close(struct input_dev *input)
{
	plate_keys_report(input, 0);
}

int auxlcd_plate_add_keys(struct i2c_client *client, struct auxlcd *lcd)
{
	static const u16 codes[PLATE_KEYS] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	struct device *dev = &client->dev;
	struct input_dev *input;
	struct keys *keys;
	int ret;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keys || !input)
		return -ENOMEM;

	keys->client = client;
	keys->lcd = lcd;
	memcpy(keys->codes, codes, sizeof(codes));
	ret = auxlcd_read_keycodes(dev, keys->codes, PLATE_KEYS, PLATE_KEYS);
	if (ret < 0)
		return ret;

	input->name = "auxlcd plate keypad";
	input->phys = dev_name(dev);
	input->id.bustype = BUS_I2C;
	input->open = plate_keys_open;
	input->close = plate_keys_close;
	auxlcd_offer_keys(input, keys->codes, PLATE_KEYS);
	input_set_drvdata(input, keys);

	ret = input_setup_polling(input, plate_keys_poll);
	if (ret)
		return ret;
	input_set_poll_interval(input, IDLE_MS);

	return input_register_device(input);
}
