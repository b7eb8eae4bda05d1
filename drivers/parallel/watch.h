/* SPDX-License-Identifier: GPL-2.0-only */
/* Notice a loss of power by the bus alone, without reading the module. */
#ifndef AUXLCD_PARALLEL_WATCH_H
#define AUXLCD_PARALLEL_WATCH_H

#include "parallel.h"

void auxlcd_watch(struct auxlcd_parallel *par, enum auxlcd_trust trust);
void auxlcd_watch_again(struct auxlcd_parallel *par);
int auxlcd_watch_restarted(struct auxlcd_parallel *par);

#endif
