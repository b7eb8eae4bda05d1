// SPDX-License-Identifier: GPL-2.0-only
/* The keypad, as an input device. A key sends one letter, and nothing on release. */

#include <linux/device.h>
#include <linux/input.h>

#include "keypad.h"

void auxlcd_serial_keypad_report(struct auxlcd_serial *serial, u8 letter)
{
	unsigned int keycode, index = letter - AUXLCD_FIRST_KEY;
	struct input_dev *input = serial->input;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return;

	/* A letter that has no key code still shows as a scan code, so that it can be given one. */
	keycode = READ_ONCE(serial->keycodes[index]);
	if (keycode)
		auxlcd_key_pressed(serial->lcd);
	input_event(input, EV_MSC, MSC_SCAN, index);
	input_report_key(input, keycode, 1);
	input_sync(input);
	input_report_key(input, keycode, 0);
	input_sync(input);
}

/* Call before the port is opened, so that the input device outlives the last received byte. */
int auxlcd_serial_keypad_register(struct auxlcd_serial *serial)
{
	struct input_dev *input;
	int i, count;

	if (!IS_REACHABLE(CONFIG_INPUT))
		return 0;

	memcpy(serial->keycodes, serial->model->keycodes, sizeof(serial->model->keycodes));
	count = auxlcd_read_keycodes(serial->dev, serial->keycodes, 1, AUXLCD_MAX_KEYS);
	if (count < 0)
		return count;
	if (count)
		memset16(serial->keycodes + count, KEY_RESERVED, AUXLCD_MAX_KEYS - count);

	input = devm_input_allocate_device(serial->dev);
	if (!input)
		return -ENOMEM;

	input->name = devm_kasprintf(serial->dev, GFP_KERNEL, "auxlcd %s keypad",
				     serial->model->name);
	if (!input->name)
		return -ENOMEM;

	input->phys = dev_name(serial->dev);
	input->id.bustype = BUS_RS232;
	input->keycode = serial->keycodes;
	input->keycodesize = sizeof(serial->keycodes[0]);
	input->keycodemax = AUXLCD_MAX_KEYS;
	for (i = 0; i < input->keycodemax; i++)
		input_set_capability(input, EV_KEY, serial->keycodes[i]);
	input_set_capability(input, EV_MSC, MSC_SCAN);

	serial->input = input;

	return input_register_device(input);
}
