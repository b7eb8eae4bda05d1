/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether the chip at an address acts as the expander that was named. */
#ifndef AUXLCD_PARALLEL_IDENTIFY_H
#define AUXLCD_PARALLEL_IDENTIFY_H

#include "expander.h"

int auxlcd_identify(struct auxlcd_expander *expander, u8 first, u8 light, u8 free);

#endif
