/* SPDX-License-Identifier: GPL-2.0-only */
/* Record the bytes between the drivers and their modules, by the drivers' tracepoints. */
#ifndef TOOLS_TRACE_H
#define TOOLS_TRACE_H

#include "command.h"

void start_trace(void);
void print_trace(FILE *out, const struct display *display);
void clear_trace(void);

#endif
