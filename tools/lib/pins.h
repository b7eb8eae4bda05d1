/* SPDX-License-Identifier: GPL-2.0-only */
/* Convert a backpack's wiring between the notation of --pins and that of the driver. */
#ifndef TOOLS_PINS_H
#define TOOLS_PINS_H

#include "command.h"

const char *pins_from_list(const char *list);
const char *parse_pins(const char *list);
const char *format_pins(const char *pins);

#endif
