/* SPDX-License-Identifier: GPL-2.0-only */
/* Find a device's messages in the kernel log. */
#ifndef TOOLS_LOG_H
#define TOOLS_LOG_H

#include "command.h"

bool last_logged(char *line, size_t size, const char *device, const char *words);

#endif
