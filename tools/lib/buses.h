/* SPDX-License-Identifier: GPL-2.0-only */
/* Which I2C buses a display may be on. */
#ifndef TOOLS_BUSES_H
#define TOOLS_BUSES_H

#include "command.h"

#define BUSES		"/sys/bus/i2c/devices"
#define MAX_BUSES	32
#define ANY		(-1)

#define SWITCH_I2C_ON	"raspi-config nonint do_i2c 0"

bool has_bus(int bus);
bool is_usb_bridge(int bus);
unsigned int find_buses(int *buses);
bool is_pi(void);
bool i2c_is_off(void);

#endif
