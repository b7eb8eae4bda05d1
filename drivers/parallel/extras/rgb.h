/* SPDX-License-Identifier: GPL-2.0-only */
/* The colour of the backlight, as a multicolour LED. */
#ifndef AUXLCD_PARALLEL_RGB_H
#define AUXLCD_PARALLEL_RGB_H

#include "../parallel.h"

#ifdef CONFIG_LEDS_TRIGGERS
#define auxlcd_has_trigger(cdev)	READ_ONCE((cdev)->trigger)
#else
#define auxlcd_has_trigger(cdev)	((void)(cdev), false)
#endif

int auxlcd_rgb_alloc(struct auxlcd_parallel *par);
int auxlcd_rgb_register(struct auxlcd_parallel *par);
void auxlcd_rgb_relight(void *backend);

#endif
