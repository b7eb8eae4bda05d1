/* SPDX-License-Identifier: GPL-2.0-only */
/* auxlcd doctor, and the places where it looks. */
#ifndef TOOLS_DOCTOR_H
#define TOOLS_DOCTOR_H

#include "command.h"

#define TREE	"/sys/firmware/devicetree/base"

/* Each problem is followed by its fix. */
__printf(1, 2) void problem(const char *format, ...);
__printf(1, 2) void fix(const char *format, ...);

bool last_logged(char *line, size_t size, const char *device, const char *words);
bool has_string(const char *path, const char *part);

bool examine_modules(void);
unsigned int examine_devices(bool has_modules);
unsigned int examine_boot(unsigned int nodes);
void examine_display(const struct display *display);

#endif
