/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's node in /dev, where a plain file may be in its way. */
#ifndef TOOLS_NODE_H
#define TOOLS_NODE_H

#include "command.h"

/*
 * Escape sequences. ALERT_PAGE begins with OWN_PAGE, so that an older driver without alerts, still
 * loaded after an upgrade, opens an ordinary page.
 */
#define SHARED_PAGE	"\033[=0p"
#define OWN_PAGE	"\033[=1p"
#define ALERT_PAGE	OWN_PAGE "\033[=2p"
#define WAKE_UP		"\033[=1w"

size_t find_plain_files(glob_t *found);
bool has_node(const struct display *display);
void tell_of_plain_files(void);
void mend_node(const struct display *display);
void remove_node(const struct display *display);
void repair_nodes(void);
const char *linedisp_of(const struct display *display);
bool has_linedisp_message(const struct display *display);
__noreturn void die_of_no_display(const char *name);
void take_display(struct display *display, const char *name);
void open_display_or_die(struct display *display);
void open_page(struct display *display, const char *text);
void close_page(struct display *display);
void show_text(struct display *display, const char *text);

#endif
