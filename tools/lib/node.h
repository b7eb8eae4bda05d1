/* SPDX-License-Identifier: GPL-2.0-only */
/* Repair a display's node in /dev, if a regular file has taken its place. */
#ifndef TOOLS_NODE_H
#define TOOLS_NODE_H

#include "command.h"

size_t find_plain_files(glob_t *found);
bool has_node(const struct display *display);
void warn_of_plain_files(void);
void ensure_node(const struct display *display);
void remove_node(const struct display *display);
void repair_nodes(void);

#endif
