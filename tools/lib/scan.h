/* SPDX-License-Identifier: GPL-2.0-only */
/* Probe an I2C bus for chips, through /dev/i2c-N. */
#ifndef TOOLS_SCAN_H
#define TOOLS_SCAN_H

#include "client.h"

#define MAX_PLACES	32

bool can_scan(void);
bool can_ping(int bus);
bool probe_by_write(struct place place);
bool probe_safely(struct place place);
unsigned int scan(struct place *found, struct place where, bool is_native);
bool has_a_blind_spot(int bus);
const char *search_hint(int bus);
unsigned int find_unattached(struct place *found, int bus);
bool may_be_pcf8574(struct place place);
int read_pins(struct place place);

#endif
