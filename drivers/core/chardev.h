/* SPDX-License-Identifier: GPL-2.0-only */
/* /dev/lcd */
#ifndef AUXLCD_CHARDEV_H
#define AUXLCD_CHARDEV_H

#include "display.h"

int auxlcd_chardev_register(struct auxlcd *lcd);

#endif
