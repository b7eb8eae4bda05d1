/* SPDX-License-Identifier: GPL-2.0-only */
/* The drivers' own tables and defaults, so that the tools need no copy of them. */
#ifndef TOOLS_DRIVERS_H
#define TOOLS_DRIVERS_H

#include "../../drivers/core/glyphs/rom.h"
#include "../../drivers/include/defaults.h"
#include "../../drivers/serial/model.h"

#endif
