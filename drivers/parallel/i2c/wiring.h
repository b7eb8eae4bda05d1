/* SPDX-License-Identifier: GPL-2.0-only */
/* Which pin of a backpack's port goes to which line of the module. No I/O. */
#ifndef AUXLCD_PARALLEL_WIRING_H
#define AUXLCD_PARALLEL_WIRING_H

#include <linux/types.h>

/* A pin list has RS, R/W, E, DB4 to DB7 and the backlight, each 0 to 7 or AUXLCD_NO_PIN. */
#define AUXLCD_NO_PIN	255
#define AUXLCD_PINS	8

/* The port's bit for each line, or 0. */
struct auxlcd_wiring {
	u8 rs, rw, e, data[4], light;
	bool light_is_low;
};

bool auxlcd_wiring_from_pins(struct auxlcd_wiring *wiring, const u32 *pins, bool light_is_low);
bool auxlcd_wiring_from_text(struct auxlcd_wiring *wiring, const char *text, size_t length);
u8 auxlcd_wiring_port(const struct auxlcd_wiring *wiring, u8 nibble);
u8 auxlcd_wiring_nibble(const struct auxlcd_wiring *wiring, u8 port);

#endif
