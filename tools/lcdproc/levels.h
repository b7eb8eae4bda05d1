/* SPDX-License-Identifier: GPL-2.0-only */
/* The sliders for brightness and contrast in LCDd's menu, which go from 0 to 1000. */
#ifndef TOOLS_LEVELS_H
#define TOOLS_LEVELS_H

#include "../lib/display.h"

void open_levels(const struct display *display);
void close_levels(void);
bool set_light_level(bool on);

#endif
