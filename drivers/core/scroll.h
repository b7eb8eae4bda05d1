/* SPDX-License-Identifier: GPL-2.0-only */
/* Keep the time for a display's marquees. */
#ifndef AUXLCD_SCROLL_H
#define AUXLCD_SCROLL_H

#include "display.h"

void auxlcd_scroll(struct auxlcd *lcd, u64 now);
u64 auxlcd_scroll_due(struct auxlcd *lcd);

#endif
