/* SPDX-License-Identifier: GPL-2.0-only */
/* --for: show something on top of all else, and then give the display back. */
#ifndef TOOLS_ALERT_H
#define TOOLS_ALERT_H

#include "command.h"

long alert_ms(const char *seconds);
void begin_alert(struct display *display, const struct words *input_names);
void end_alert_at(struct display *display, long end);

#endif
