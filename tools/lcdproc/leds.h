/* SPDX-License-Identifier: GPL-2.0-only */
/* LCDd's "output" on the GFC2002P's LED. */
#ifndef TOOLS_LEDS_H
#define TOOLS_LEDS_H

#include "../lib/display.h"

void open_leds(const struct display *display);
void close_leds(void);

#endif
