/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of the kernel as the pure units and the simulators need, for the host. */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../tools/sim/user.h"

#define fallthrough		__attribute__((__fallthrough__))

#define DIV_ROUND_UP(n, d)	(((n) + (d) - 1) / (d))

#define min(a, b)		((a) < (b) ? (a) : (b))
#define min3(a, b, c)		min(min(a, b), c)
#define max(a, b)		((a) > (b) ? (a) : (b))
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp_t(type, n, a, b)	min_t(type, max_t(type, n, a), b)

#define kzalloc(size, flags)	calloc(1, size)
#define kfree			free
#define struct_size(p, member, count)	(sizeof(*(p)) + (count) * sizeof(*(p)->member))

#define noinline_for_stack
#define hweight16(word)		__builtin_popcount(word)
#define hweight8(byte)		__builtin_popcount(byte)

static inline int fls(unsigned int word)
{
	return word ? 32 - __builtin_clz(word) : 0;
}

static inline int hex_to_bin(u8 digit)
{
	if (!isxdigit(digit))
		return -1;

	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		words[count] = value;
}

static inline const void *memchr_inv(const void *bytes, int value, size_t count)
{
	for (; count--; bytes++)
		if (*(const u8 *)bytes != value)
			return bytes;

	return NULL;
}

#endif
