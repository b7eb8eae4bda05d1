/* SPDX-License-Identifier: GPL-2.0-only */
/* Pass the screen and the keys from one command of a script to the next. */
#ifndef TOOLS_HANDOVER_H
#define TOOLS_HANDOVER_H

#include "input.h"

bool offer_handover(const struct inputs *inputs);
int accept_handover(const struct display *display, struct input *devices, unsigned int *count);
void end_handover(int connection);

#endif
