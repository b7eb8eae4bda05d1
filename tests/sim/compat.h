/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the kernels that the simulators run on, from 6.1 on, differ. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/hrtimer.h>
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

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
#define hrtimer_setup sim_hrtimer_setup

static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/* Whether setting a GPIO can fail. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define sim_gpio_set_t		int
#else
#define sim_gpio_set_t		void
#endif

#endif
