/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated RS232 module on a pseudo-terminal of the host. */
#ifndef HOST_PTY_H
#define HOST_PTY_H

#include "../sim/lcm.h"

struct pty_module {
	struct lcm lcm;
	int master;
	const char *path;
};

__printf(1, 2) __noreturn void die(const char *format, ...);
void pty_open(struct pty_module *module, bool graphic);
bool pty_serve(struct pty_module *module, int timeout_ms);
const char *pty_glass(struct pty_module *module);

#endif
