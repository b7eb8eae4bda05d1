// SPDX-License-Identifier: GPL-2.0-only
/* The parallel modules. */

#include "controllers/controller.h"
#include "model.h"

#define ST7066U	(&auxlcd_st7066u_controller)
#define KS0066	(&auxlcd_ks0066_controller)
#define US2011	(&auxlcd_us2011_controller)

const struct auxlcd_parallel_model auxlcd_gfc2002p = { "gfc2002p", ST7066U, 20, 2 };
const struct auxlcd_parallel_model auxlcd_gfoc1602d = { "gfoc1602d", US2011, 16, 2 };
const struct auxlcd_parallel_model auxlcd_vc2041 = { "vc2041", KS0066, 20, 4 };
const struct auxlcd_parallel_model auxlcd_st7066u = { "st7066u", ST7066U };
const struct auxlcd_parallel_model auxlcd_ks0066 = { "ks0066", KS0066 };

/* Their controller is not known, so they get the slower one's times. */
const struct auxlcd_parallel_model auxlcd_lcd0802 = { "lcd0802", KS0066, 8, 2 };
const struct auxlcd_parallel_model auxlcd_lcd1601 = { "lcd1601", KS0066, 16, 1 };
const struct auxlcd_parallel_model auxlcd_lcd1602 = { "lcd1602", KS0066, 16, 2 };
const struct auxlcd_parallel_model auxlcd_lcd1604 = { "lcd1604", KS0066, 16, 4 };
const struct auxlcd_parallel_model auxlcd_lcd2002 = { "lcd2002", KS0066, 20, 2 };
const struct auxlcd_parallel_model auxlcd_lcd2004 = { "lcd2004", KS0066, 20, 4 };
const struct auxlcd_parallel_model auxlcd_lcd4002 = { "lcd4002", KS0066, 40, 2 };
const struct auxlcd_parallel_model auxlcd_lcd4004 = { "lcd4004", KS0066, 40, 4 };
