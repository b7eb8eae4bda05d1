/* SPDX-License-Identifier: GPL-2.0-only */
/* Tell of problems, each followed by its fix. */
#ifndef TOOLS_REPORT_H
#define TOOLS_REPORT_H

#include "command.h"

extern unsigned int problems;

__printf(1, 2) void problem(const char *format, ...);
__printf(1, 2) void note(const char *format, ...);
__printf(1, 2) void fix(const char *format, ...);

#endif
