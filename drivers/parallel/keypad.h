/* SPDX-License-Identifier: GPL-2.0-only */
/* The GFC2002P's four keys, as an input device. */
#ifndef AUXLCD_PARALLEL_KEYPAD_H
#define AUXLCD_PARALLEL_KEYPAD_H

struct device;

int auxlcd_parallel_keypad_register(struct device *dev);

#endif
