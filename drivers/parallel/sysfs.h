/* SPDX-License-Identifier: GPL-2.0-only */
/* The files of a parallel module that can be read or watched. */
#ifndef AUXLCD_PARALLEL_SYSFS_H
#define AUXLCD_PARALLEL_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group auxlcd_parallel_group;

#endif
