/* SPDX-License-Identifier: GPL-2.0-only */
/* A command's output on a display: open the display and write to it, or exit with an error. */
#ifndef TOOLS_OUTPUT_H
#define TOOLS_OUTPUT_H

#include "command.h"

/*
 * Escape sequences. ALERT_PAGE begins with OWN_PAGE, so that an older driver without alerts, still
 * loaded after an upgrade, opens an ordinary page.
 */
#define SHARED_PAGE	"\033[=0p"
#define OWN_PAGE	"\033[=1p"
#define ALERT_PAGE	OWN_PAGE "\033[=2p"
#define WAKE_UP		"\033[=1w"

const char *linedisp_of(const struct display *display);
bool has_linedisp_message(const struct display *display);
__noreturn void die_no_such_display(const char *name);
void take_display(struct display *display, const char *name);
void open_display_or_die(struct display *display);
void open_page(struct display *display, const char *text);
void close_page(struct display *display);
void show_text(struct display *display, const char *text);

#endif
