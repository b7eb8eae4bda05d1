/* SPDX-License-Identifier: GPL-2.0-only */
/* The names that the drivers know. */
#ifndef TOOLS_NAMES_H
#define TOOLS_NAMES_H

#include "command.h"

bool is_backpack_name(const char *name);

#endif
