/* SPDX-License-Identifier: GPL-2.0-only */
/* The drivers' headers include this one, which the kernel does not offer to programs. */
#ifndef TOOLS_LINUX_BITS_H
#define TOOLS_LINUX_BITS_H

#include "../../lib/kernel.h"

#endif
