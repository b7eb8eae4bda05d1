/* SPDX-License-Identifier: GPL-2.0-only */
/* Ask the user questions on the terminal. */
#ifndef TOOLS_TALK_H
#define TOOLS_TALK_H

#include "command.h"

/* A label, such as the name of a check's step, that prompt() prints before the choices. */
extern const char *topic;

bool has_terminal(void);
void prompt(const char *question, const char *choices);
const char *read_answer(void);
bool is_number(const char *answer, unsigned int max);
unsigned int ask_number(const char *question, unsigned int max);
char ask_letter(const char *question, const char *letters);
bool confirm(const char *question);

#endif
