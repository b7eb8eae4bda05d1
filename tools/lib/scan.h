/* SPDX-License-Identifier: GPL-2.0-only */
/* Probe an I2C bus for chips, through /dev/i2c-N. */
#ifndef TOOLS_SCAN_H
#define TOOLS_SCAN_H

#include "client.h"

#define MAX_PLACES	32

bool can_scan(void);
bool can_call(int bus);
bool responds(struct place place);
bool answers(struct place place);
unsigned int scan(struct place *found, struct place where, bool is_native);
bool has_a_blind_spot(int bus);
const char *left_out_of_the_search(int bus);
unsigned int find_strangers(struct place *found, int bus);
bool may_be_pcf8574(struct place place);
int read_pins(struct place place);

#endif
