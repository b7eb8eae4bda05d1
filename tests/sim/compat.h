/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the kernels that the simulators run on, 6.1 and 6.12, differ. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/tty.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 12, 0)
#define sim_tty_written_t	ssize_t
#define sim_tty_count_t		size_t

static inline struct device *sim_register_port(struct tty_port *port, struct tty_driver *driver,
					       unsigned int index, struct device *dev)
{
	return tty_port_register_device_attr_serdev(port, driver, index, dev, dev, NULL, NULL);
}
#else
#define sim_tty_written_t	int
#define sim_tty_count_t		int
#define sim_register_port	tty_port_register_device_serdev
#endif

#endif
