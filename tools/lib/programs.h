/* SPDX-License-Identifier: GPL-2.0-only */
/* Run other programs. */
#ifndef TOOLS_PROGRAMS_H
#define TOOLS_PROGRAMS_H

#include "command.h"

#define run(...)	run_words((const char *[]){ __VA_ARGS__, NULL })
#define output_of(...)	output_of_words((const char *[]){ __VA_ARGS__, NULL })

pid_t start_program(const char *const *words, int input, int output);
bool has_succeeded(pid_t child);
bool run_words(const char *const *words);
const char *output_of_words(const char *const *words);
bool load_module(const char *name);
void need_module(const char *name);

#endif
