/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands of auxlcd. */
#ifndef TOOLS_COMMANDS_H
#define TOOLS_COMMANDS_H

#include "../lib/node.h"

/* Each returns the exit status. */
int attach_main(const struct options *options);
int big_main(const struct options *options);
int check_main(const struct options *options);
int clear_main(const struct options *options);
int detach_main(const struct options *options);
int doctor_main(const struct options *options);
int list_main(const struct options *options);
int menu_main(const struct options *options);
int show_main(const struct options *options);
int status_main(const struct options *options);

#endif
