/* SPDX-License-Identifier: GPL-2.0-only */
/* Stand-ins for the kernel's types and macros, for the driver files that the command includes. */
#ifndef TOOLS_KERNEL_H
#define TOOLS_KERNEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;
typedef unsigned long long u64;

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define BIT(n)			(1UL << (n))
#define DIV_ROUND_CLOSEST(n, d)	(((n) * 2 / (d) + 1) / 2)
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))

#endif
