/* SPDX-License-Identifier: GPL-2.0-only */
/* Compare a module's memory with the shadow. */
#ifndef AUXLCD_PARALLEL_COMPARE_H
#define AUXLCD_PARALLEL_COMPARE_H

#include "../parallel.h"

void auxlcd_compare_begin(struct auxlcd_parallel *par);
bool auxlcd_compare_more(struct auxlcd_parallel *par);
bool auxlcd_compare_suspect(struct auxlcd_parallel *par);
bool auxlcd_compare_sample(struct auxlcd_parallel *par);

#endif
