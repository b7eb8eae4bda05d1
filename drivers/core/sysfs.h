/* SPDX-License-Identifier: GPL-2.0-only */
/* The files in /sys/class/misc/lcd that every model has. */
#ifndef AUXLCD_SYSFS_H
#define AUXLCD_SYSFS_H

#include <linux/sysfs.h>

/* A day, for the periods that a user can set. */
#define AUXLCD_PERIOD_MAX_MS	86400000

extern const struct attribute_group auxlcd_sysfs_group;

#endif
