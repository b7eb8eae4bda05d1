/* SPDX-License-Identifier: GPL-2.0-only */
/* Compute an ST7032's bias, booster, contrast and follower settings. No I/O. */
#ifndef AUXLCD_PARALLEL_ST7032_DRIVE_H
#define AUXLCD_PARALLEL_ST7032_DRIVE_H

#include <linux/kernel.h>

#define ST7032_MAX_CONTRAST	63
#define ST7032_MAX_BOOSTED_MV	3500

/* The booster is allowed only up to 3.5 V, and without the booster the LCD needs at least 4.5 V. */
static inline bool st7032_takes_supply(u32 mv)
{
	return (mv >= 2700 && mv <= ST7032_MAX_BOOSTED_MV) || (mv >= 4500 && mv <= 5500);
}

/*
 * Return: the contrast that drives the LCD at 4.5 V from a supply of @mv, as all the makers'
 * examples do. The drive voltage is 2 * supply * (contrast + 36) / 100.
 */
static inline u8 st7032_usual_contrast(u32 mv)
{
	return DIV_ROUND_CLOSEST(4500 * 100, 2 * mv) - 36;
}

/* Fill @bytes with the table 1 instructions that set the drive voltage, in sending order. */
static inline void st7032_drive(u8 bytes[4], u32 mv, u8 contrast)
{
	/* A bias of 1/5, and the usual frame rate. */
	bytes[0] = 0x14;
	bytes[1] = 0x70 | (contrast & 0x0f);
	bytes[2] = 0x50 | (mv <= ST7032_MAX_BOOSTED_MV ? 0x04 : 0) | contrast >> 4;
	/* The follower on, with a gain of 2. */
	bytes[3] = 0x6c;
}

#endif
