/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether the user can use a node, and if not, why. */
#ifndef TOOLS_ACCESS_H
#define TOOLS_ACCESS_H

#include "report.h"

void examine_access(const char *folder, const char *name, int mode);

#endif
