/* SPDX-License-Identifier: GPL-2.0-only */
/* Decode UTF-8 a byte at a time. A byte that is not valid UTF-8 is taken as a ROM code. */
#ifndef AUXLCD_UTF8_H
#define AUXLCD_UTF8_H

#include <linux/types.h>

#define AUXLCD_UTF8_MAX		4

struct auxlcd_utf8 {
	u8 pending[AUXLCD_UTF8_MAX];
	u8 count;
};

unsigned int auxlcd_utf8_feed(struct auxlcd_utf8 *utf8, u8 byte, u32 *cells);
unsigned int auxlcd_utf8_drain(struct auxlcd_utf8 *utf8, u32 *cells);
bool auxlcd_utf8_continues(const struct auxlcd_utf8 *utf8, u8 byte);
unsigned int auxlcd_utf8_encode(u32 c, char *out);

#endif
