/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated RS232 module on a pseudo-terminal. */
#ifndef SIM_PTY_H
#define SIM_PTY_H

#include "lcm.h"

struct pty_module {
	struct lcm lcm;
	int master;
	const char *path;
	bool minds_rate;	/* drop bytes sent at another rate than the module's */
	u32 darkenings;		/* how often the backlight has gone off */
	u8 last_byte;		/* the last one that the module has received */
};

/* The program supplies this function. */
__printf(1, 2) __noreturn void die(const char *format, ...);

int pty_create(const char **path);
void pty_open(struct pty_module *module, bool graphic);
void pty_renew(struct pty_module *module, bool graphic);
bool pty_rates_agree(const struct pty_module *module);
bool pty_serve(struct pty_module *module, int timeout_ms);

#endif
