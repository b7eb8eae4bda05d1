/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tests' programs on the host need around a simulated module. */
#ifndef HOST_HOST_H
#define HOST_HOST_H

#include <sys/types.h>

#include "../../tools/sim/pty.h"
#include "kernel.h"

void pty_link(const char *path, const char *link);
const char *pty_screen(struct pty_module *module);
const char *pty_screen_line(struct pty_module *module);
pid_t start_client(char **command);

#endif
