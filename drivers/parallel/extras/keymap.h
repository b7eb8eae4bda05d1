/* SPDX-License-Identifier: GPL-2.0-only */
/* Input helpers for keys that autorepeat and whose key codes user space can remap. */
#ifndef AUXLCD_PARALLEL_KEYMAP_H
#define AUXLCD_PARALLEL_KEYMAP_H

#include <linux/input.h>

/* Declare @count keys on @input, with @codes as its key code table, and enable autorepeat. */
static inline void auxlcd_offer_keys(struct input_dev *input, u16 *codes, unsigned int count)
{
	unsigned int i;

	input->keycode = codes;
	input->keycodesize = sizeof(codes[0]);
	input->keycodemax = count;
	for (i = 0; i < count; i++)
		input_set_capability(input, EV_KEY, codes[i]);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	__set_bit(EV_REP, input->evbit);
}

/* @scan is the scan code, which is the key's index in the key code table. */
static inline void auxlcd_report_key(struct input_dev *input, unsigned int scan, bool is_down)
{
	const u16 *codes = input->keycode;

	input_event(input, EV_MSC, MSC_SCAN, scan);
	input_report_key(input, READ_ONCE(codes[scan]), is_down);
	input_sync(input);
}

#endif
