// SPDX-License-Identifier: GPL-2.0-only
/* What sets the controllers and the parallel modules apart. */

#include "model.h"

/* The datasheets give it the time of home, but owners have measured up to 2.4 ms. */
#define LCD_CLEAR_US	3000

/* GFC2002P 5.3 and 5.4. */
static const struct auxlcd_controller st7066u = {
	.hold_ns = 50,
	.command_us = 53,
	.data_us = 53,
	.home_us = 2200,
	.clear_us = LCD_CLEAR_US,
};

/* VC2041 7.4 and 7.5. */
static const struct auxlcd_controller ks0066 = {
	.hold_ns = 50,
	.command_us = 56,
	.data_us = 62,
	.home_us = 2200,
	.clear_us = LCD_CLEAR_US,
};

/* GFOC1602D 3.3.1. It gives no execution times: these are the ST7066U's, but for clear. */
static const struct auxlcd_controller us2011 = {
	.hold_ns = 300,		/* E must also stay low for 166 */
	.command_us = 53,
	.data_us = 53,
	.home_us = 10000,
	.clear_us = 10000,
	.is_us2011 = true,
};

const struct auxlcd_parallel_model auxlcd_gfc2002p = { "gfc2002p", &st7066u, 20, 2 };
const struct auxlcd_parallel_model auxlcd_gfoc1602d = { "gfoc1602d", &us2011, 16, 2 };
const struct auxlcd_parallel_model auxlcd_vc2041 = { "vc2041", &ks0066, 20, 4 };
const struct auxlcd_parallel_model auxlcd_st7066u = { "st7066u", &st7066u };
const struct auxlcd_parallel_model auxlcd_ks0066 = { "ks0066", &ks0066 };

/* Their controller is not known, so they get the slower one's times. */
const struct auxlcd_parallel_model auxlcd_lcd0802 = { "lcd0802", &ks0066, 8, 2 };
const struct auxlcd_parallel_model auxlcd_lcd1601 = { "lcd1601", &ks0066, 16, 1 };
const struct auxlcd_parallel_model auxlcd_lcd1602 = { "lcd1602", &ks0066, 16, 2 };
const struct auxlcd_parallel_model auxlcd_lcd1604 = { "lcd1604", &ks0066, 16, 4 };
const struct auxlcd_parallel_model auxlcd_lcd2002 = { "lcd2002", &ks0066, 20, 2 };
const struct auxlcd_parallel_model auxlcd_lcd2004 = { "lcd2004", &ks0066, 20, 4 };
const struct auxlcd_parallel_model auxlcd_lcd4002 = { "lcd4002", &ks0066, 40, 2 };
const struct auxlcd_parallel_model auxlcd_lcd4004 = { "lcd4004", &ks0066, 40, 4 };
