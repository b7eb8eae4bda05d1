/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands of auxlcd. */
#ifndef TOOLS_COMMANDS_H
#define TOOLS_COMMANDS_H

#include "../lib/node.h"
#include "../lib/options.h"
#include "../lib/output.h"

extern const struct command ask_command;
extern const struct command attach_command;
extern const struct command big_command;
extern const struct command check_command;
extern const struct command clear_command;
extern const struct command detach_command;
extern const struct command doctor_command;
extern const struct command key_command;
extern const struct command list_command;
extern const struct command menu_command;
extern const struct command show_command;
extern const struct command simulate_command;
extern const struct command status_command;

#endif
