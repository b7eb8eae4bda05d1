/* SPDX-License-Identifier: GPL-2.0-only */
/* The files that the RS232 modules add to /sys/class/misc/lcd. */
#ifndef AUXLCD_SERIAL_SYSFS_H
#define AUXLCD_SERIAL_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group auxlcd_serial_group;

#endif
