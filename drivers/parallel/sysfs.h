/* SPDX-License-Identifier: GPL-2.0-only */
/* The sysfs files for reading a parallel module back, and for its count of repairs. */
#ifndef AUXLCD_PARALLEL_SYSFS_H
#define AUXLCD_PARALLEL_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group auxlcd_parallel_group;

#endif
