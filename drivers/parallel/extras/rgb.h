/* SPDX-License-Identifier: GPL-2.0-only */
/* The colour of the backlight, as a multicolour LED. */
#ifndef AUXLCD_PARALLEL_RGB_H
#define AUXLCD_PARALLEL_RGB_H

#include "../parallel.h"

int auxlcd_rgb_register(struct auxlcd_parallel *par);

#endif
