/* SPDX-License-Identifier: GPL-2.0-only */
/* The backlight class device, kept in step with the escapes. */
#ifndef AUXLCD_BACKLIGHT_H
#define AUXLCD_BACKLIGHT_H

#include "display.h"

int auxlcd_backlight_register(struct auxlcd *lcd);
void auxlcd_backlight_follow(struct auxlcd *lcd);

#endif
