/* SPDX-License-Identifier: GPL-2.0-only */
/* The parallel modules. */
#ifndef AUXLCD_PARALLEL_MODEL_H
#define AUXLCD_PARALLEL_MODEL_H

#include <linux/types.h>

struct auxlcd_controller;

struct auxlcd_parallel_model {
	const char *name;
	const struct auxlcd_controller *controller;
	u8 columns;		/* the default, or 0 */
	u8 rows;
};

extern const struct auxlcd_parallel_model auxlcd_gfc2002p;
extern const struct auxlcd_parallel_model auxlcd_gfoc1602d;
extern const struct auxlcd_parallel_model auxlcd_vc2041;
extern const struct auxlcd_parallel_model auxlcd_st7066u;
extern const struct auxlcd_parallel_model auxlcd_ks0066;

/* Modules of no particular make, by their size. */
extern const struct auxlcd_parallel_model auxlcd_lcd0802, auxlcd_lcd1601, auxlcd_lcd1602;
extern const struct auxlcd_parallel_model auxlcd_lcd1604, auxlcd_lcd2002, auxlcd_lcd2004;
extern const struct auxlcd_parallel_model auxlcd_lcd4002, auxlcd_lcd4004;

#endif
