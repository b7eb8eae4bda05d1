/* SPDX-License-Identifier: GPL-2.0-only */
/* The GFC2002P's four keys, as an input device. */
#ifndef AUXLCD_PARALLEL_KEYPAD_H
#define AUXLCD_PARALLEL_KEYPAD_H

#include "../parallel.h"

int auxlcd_parallel_keypad_register(struct auxlcd_parallel *par);
void auxlcd_parallel_keypad_restore(struct auxlcd_parallel *par, enum auxlcd_trust trust);

#endif
