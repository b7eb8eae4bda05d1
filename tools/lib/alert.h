/* SPDX-License-Identifier: GPL-2.0-only */
/* An alert is a page that covers all other pages until it has been visible for long enough. */
#ifndef TOOLS_ALERT_H
#define TOOLS_ALERT_H

#include "input.h"

#define ALERT_USAGE	"[--for SECONDS] [--until-key] [--input DEVICE]..."

struct alert_options {
	const char *seconds;
	bool until_key;
	struct words inputs;
};

struct alert {
	const struct alert_options *options;
	long ms;		/* how long to stay visible; LONG_MAX waits for a key */
	struct display *display;	/* NULL until begin_alert() */
	struct inputs inputs;
	long seen_ms;
	long counted_at;	/* when seen_ms was last updated */
};

bool plan_alert(struct alert *alert, const struct alert_options *options);
void begin_alert(struct alert *alert, struct display *display, const char *text);
void wait_alert(struct alert *alert, long seen_ms, int fd);
__noreturn void end_alert(struct alert *alert, long seen_ms);

#endif
