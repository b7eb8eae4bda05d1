/* SPDX-License-Identifier: GPL-2.0-only */
/* Which characters can stand in for which, from the best to the last resort. */
#ifndef AUXLCD_LIKENESS_H
#define AUXLCD_LIKENESS_H

#include <linux/types.h>

u32 auxlcd_twin(u32 c);
u32 auxlcd_capital(u32 c);
u32 auxlcd_lookalike(u32 c);
u32 auxlcd_substitute(u32 c);

#endif
