/* SPDX-License-Identifier: GPL-2.0-only */
/* The GFC2002P's two-colour LED, as two LED class devices. */
#ifndef AUXLCD_PARALLEL_LEDS_H
#define AUXLCD_PARALLEL_LEDS_H

struct device;

int auxlcd_leds_register(struct device *dev, const char *display);

#endif
