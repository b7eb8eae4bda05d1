/* SPDX-License-Identifier: GPL-2.0-only */
/* What sets the controllers and the parallel modules apart. */
#ifndef AUXLCD_PARALLEL_MODEL_H
#define AUXLCD_PARALLEL_MODEL_H

#include <linux/types.h>

/* Execution times allow for 190 kHz. */
struct auxlcd_controller {
	u16 hold_ns;		/* everything, and the chip's outputs, after E falls */
	u16 command_us;
	u16 data_us;
	u16 home_us;
	u16 clear_us;
	bool is_us2011;
};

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
