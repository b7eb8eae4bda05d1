/* SPDX-License-Identifier: GPL-2.0-only */
/* What "attach --permanent" saves: a file of arguments, and a systemd unit that uses them. */
#ifndef TOOLS_KEPT_H
#define TOOLS_KEPT_H

#include "arguments.h"
#include "client.h"

#define MAX_KEPT	32

/* The saved setup of one display. @place and @port are parsed from @arguments. */
struct kept {
	char path[256];		/* of the file in /etc/default */
	char unit[256];
	char arguments[2048];	/* empty if there is no such file */
	struct place place;	/* the bus is ANY for a serial port */
	char port[256];		/* the serial port's path; empty for I2C */
};

bool kept_for_place(struct kept *kept, struct place place);
bool kept_for_port(struct kept *kept, const char *port);
void reread_kept(struct kept *now, const struct kept *kept);
unsigned int find_kept(struct kept *all);
bool is_unit_enabled(const char *unit);
bool is_kept_enabled(const struct kept *kept);
bool find_kept_display(struct display *display, const struct kept *kept);
void write_kept(const struct kept *kept, const char *arguments);
void confirm_kept(const struct kept *kept);
void restore_kept(const struct kept *kept);
bool find_display_on(struct display *display, const char *port);

#endif
