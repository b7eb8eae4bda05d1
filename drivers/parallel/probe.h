/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of a probe that is the same on every bus. */
#ifndef AUXLCD_PARALLEL_PROBE_H
#define AUXLCD_PARALLEL_PROBE_H

#include <linux/pm.h>

#include "model.h"
#include "parallel.h"

extern const struct dev_pm_ops auxlcd_parallel_pm_ops;

int auxlcd_parallel_probe(struct auxlcd_bus *bus, const struct auxlcd_parallel_model *model);

#endif
