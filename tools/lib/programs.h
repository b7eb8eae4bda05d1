/* SPDX-License-Identifier: GPL-2.0-only */
/* Run other programs. */
#ifndef TOOLS_PROGRAMS_H
#define TOOLS_PROGRAMS_H

#include "command.h"

bool run(const char *program, const char *first, const char *second);
void need_module(const char *name);

#endif
