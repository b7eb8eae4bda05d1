/* SPDX-License-Identifier: GPL-2.0-only */
/* The backend: power, recovery and frames. */
#ifndef AUXLCD_PARALLEL_BACKEND_H
#define AUXLCD_PARALLEL_BACKEND_H

#include "parallel.h"

extern const struct auxlcd_ops auxlcd_parallel_ops;

#endif
