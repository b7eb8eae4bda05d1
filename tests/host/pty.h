/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated RS232 module on a pseudo-terminal of the host. */
#ifndef HOST_PTY_H
#define HOST_PTY_H

#include <sys/types.h>

#include "../sim/lcm.h"

struct pty_module {
	struct lcm lcm;
	int master;
	const char *path;
	bool minds_rate;	/* bytes at another rate than the module's are lost */
	u32 darkenings;		/* how often the light has gone out */
};

__printf(1, 2) __noreturn void die(const char *format, ...);
pid_t start_client(char **command);
int pty_create(const char **path);
void pty_link(const char *path, const char *link);
void pty_open(struct pty_module *module, bool graphic);
void pty_renew(struct pty_module *module, bool graphic);
bool pty_rates_agree(const struct pty_module *module);
bool pty_serve(struct pty_module *module, int timeout_ms);
const char *pty_glass(struct pty_module *module);
const char *pty_glass_line(struct pty_module *module);

#endif
