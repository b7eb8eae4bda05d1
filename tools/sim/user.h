/* SPDX-License-Identifier: GPL-2.0-only */
/* What the simulator needs of the kernel's headers, when it is built into a program. */
#ifndef SIM_USER_H
#define SIM_USER_H

#include <stdarg.h>

#include "../lib/kernel.h"

#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#define __noreturn		__attribute__((__noreturn__))

#define pr_err(...)		fprintf(stderr, __VA_ARGS__)

#endif
