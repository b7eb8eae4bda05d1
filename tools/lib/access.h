/* SPDX-License-Identifier: GPL-2.0-only */
/* Check whether the user can use a device node, and report why not. */
#ifndef TOOLS_ACCESS_H
#define TOOLS_ACCESS_H

#include "report.h"

void examine_access(const char *folder, const char *name, int mode);

#endif
