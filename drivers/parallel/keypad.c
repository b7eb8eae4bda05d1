// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GFC2002P's four keys, as an input device. They form a ring (5.1), which
 * is a matrix without diodes:
 *
 *		KAP2	KAP4
 *	KAP1	 S2	 S1
 *	KAP3	 S3	 S4
 *
 * One row is driven at a time and the other floats, so no two outputs meet.
 * Debian's and BeagleBone's kernels lack the matrix keypad driver.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>

#include "../core/auxlcd.h"
#include "keypad.h"

#define KEYS		4
#define ALL_KEYS	GENMASK(KEYS - 1, 0)
#define SCAN_MS		10
#define SETTLE_US	20

enum { KAP1, KAP2, KAP3, KAP4, LINES };

struct keypad {
	struct gpio_desc **line;
	u16 keycodes[KEYS];
	u32 debounce_ms;
	unsigned long reported;
	unsigned long last_scan;
	unsigned int steady_ms[KEYS];
};

/* Return: @via_kap2 and @via_kap4 for the columns that the row reaches, or an error. */
static int scan_row(struct keypad *keypad, unsigned int row, int via_kap2, int via_kap4)
{
	int kap2, kap4, ret;

	ret = gpiod_direction_output(keypad->line[row], 1);
	if (ret)
		return ret;

	usleep_range(SETTLE_US, 10 * SETTLE_US);
	kap2 = gpiod_get_value_cansleep(keypad->line[KAP2]);
	kap4 = gpiod_get_value_cansleep(keypad->line[KAP4]);

	ret = gpiod_direction_input(keypad->line[row]);
	if (ret || kap2 < 0 || kap4 < 0)
		return -EIO;

	return (kap2 ? via_kap2 : 0) | (kap4 ? via_kap4 : 0);
}

/* Return: a bit for each of S1 to S4, or an error. */
static int scan(struct keypad *keypad)
{
	int first, second;

	first = scan_row(keypad, KAP1, BIT(1), BIT(0));
	if (first < 0)
		return first;

	second = scan_row(keypad, KAP3, BIT(2), BIT(3));

	return second < 0 ? second : first | second;
}

static void poll(struct input_dev *input)
{
	struct keypad *keypad = input_get_drvdata(input);
	int i, down = scan(keypad);

	/* Any three keys read as all four, so such a scan says nothing. */
	if (down < 0 || down == ALL_KEYS)
		down = keypad->reported;

	for (i = 0; i < KEYS; i++) {
		if ((down ^ keypad->last_scan) & BIT(i))
			keypad->steady_ms[i] = 0;
		else if (keypad->steady_ms[i] < keypad->debounce_ms)
			keypad->steady_ms[i] += SCAN_MS;

		if (keypad->steady_ms[i] < keypad->debounce_ms ||
		    !((down ^ keypad->reported) & BIT(i)))
			continue;

		keypad->reported ^= BIT(i);
		input_event(input, EV_MSC, MSC_SCAN, i);
		input_report_key(input, READ_ONCE(keypad->keycodes[i]), down & BIT(i));
		input_sync(input);
	}
	keypad->last_scan = down;
}

/* Scanning has stopped: a key left down would repeat for ever. */
static void close(struct input_dev *input)
{
	struct keypad *keypad = input_get_drvdata(input);
	unsigned int i;

	for_each_set_bit(i, &keypad->reported, KEYS)
		input_report_key(input, READ_ONCE(keypad->keycodes[i]), 0);
	input_sync(input);
	keypad->reported = 0;
	keypad->last_scan = 0;
}

int auxlcd_parallel_keypad_register(struct device *dev)
{
	static const u16 default_keycodes[KEYS] = { KEY_UP, KEY_DOWN, KEY_ENTER, KEY_ESC };
	struct input_dev *input;
	struct gpio_descs *lines;
	struct keypad *keypad;
	int i, ret;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	lines = devm_gpiod_get_array_optional(dev, "keypad", GPIOD_IN);
	if (IS_ERR(lines))
		return dev_err_probe(dev, PTR_ERR(lines), "cannot get keypad-gpios\n");
	if (!lines)
		return 0;
	if (lines->ndescs != LINES)
		return dev_err_probe(dev, -EINVAL, "keypad-gpios must have 4 entries\n");

	keypad = devm_kzalloc(dev, sizeof(*keypad), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keypad || !input)
		return -ENOMEM;

	keypad->line = lines->desc;
	keypad->debounce_ms = 2 * SCAN_MS;
	memcpy(keypad->keycodes, default_keycodes, sizeof(default_keycodes));

	ret = auxlcd_read_u32(dev, "debounce-delay-ms", 1, 1000, &keypad->debounce_ms) ?:
	      auxlcd_read_keycodes(dev, keypad->keycodes, KEYS, KEYS);
	if (ret < 0)
		return ret;

	input->name = "auxlcd gfc2002p keypad";
	input->phys = dev_name(dev);
	input->id.bustype = BUS_HOST;
	input->close = close;
	input->keycode = keypad->keycodes;
	input->keycodesize = sizeof(keypad->keycodes[0]);
	input->keycodemax = KEYS;
	for (i = 0; i < KEYS; i++)
		input_set_capability(input, EV_KEY, keypad->keycodes[i]);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	__set_bit(EV_REP, input->evbit);
	input_set_drvdata(input, keypad);

	ret = input_setup_polling(input, poll);
	if (ret)
		return ret;
	input_set_poll_interval(input, SCAN_MS);
	input_set_min_poll_interval(input, SCAN_MS);
	input_set_max_poll_interval(input, SCAN_MS);

	return input_register_device(input);
}
