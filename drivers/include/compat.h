/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the supported kernels, each with its version. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/kernel.h>
#include <linux/version.h>

#define AUXLCD_SINCE(major, minor)	(LINUX_VERSION_CODE >= KERNEL_VERSION(major, minor, 0))

/* Since 7.0, linux/kernel.h does not include linux/hex.h. 6.1 has no such header. */
#if AUXLCD_SINCE(7, 0)
#include <linux/hex.h>
#endif

/* 6.3 removed the second argument from an I2C driver's probe(). */
#if AUXLCD_SINCE(6, 3)
#define AUXLCD_I2C_PROBE		probe
#else
#define AUXLCD_I2C_PROBE		probe_new
#endif

/* 6.6 changed the types in a line discipline's receive_buf(). */
#if AUXLCD_SINCE(6, 6)
#define auxlcd_tty_flag_t		u8
#define auxlcd_tty_count_t		size_t
#else
#define auxlcd_tty_flag_t		char
#define auxlcd_tty_count_t		int
#endif

/* Programs can draw on a framebuffer only through /dev/fbN, which is optional since 6.6. */
#define AUXLCD_FB_HAS_NODE		(!AUXLCD_SINCE(6, 6) || IS_ENABLED(CONFIG_FB_DEVICE))

/* 6.8 and 6.9 changed what serdev's receive_buf() returns. */
#if AUXLCD_SINCE(6, 9)
#define auxlcd_serdev_count_t		size_t
#elif AUXLCD_SINCE(6, 8)
#define auxlcd_serdev_count_t		ssize_t
#else
#define auxlcd_serdev_count_t		int
#endif

/* 6.10 replaced a backlight's check_fb() by controls_device(). */
#if AUXLCD_SINCE(6, 10)
#define AUXLCD_BACKLIGHT_MATCH		controls_device
#define auxlcd_backlight_match_t	bool
#define auxlcd_backlight_display_t	struct device
#else
#define AUXLCD_BACKLIGHT_MATCH		check_fb
#define auxlcd_backlight_match_t	int
#define auxlcd_backlight_display_t	struct fb_info
#endif

/* 6.10 removed the second argument from a tracepoint's __assign_str(). */
#if AUXLCD_SINCE(6, 10)
#define auxlcd_assign_str(field, text)	__assign_str(field)
#else
#define auxlcd_assign_str(field, text)	__assign_str(field, text)
#endif

/* FB_BLANK_UNBLANK until 6.11, BACKLIGHT_POWER_ON since. */
#define AUXLCD_BACKLIGHT_POWER_ON	0

#endif
