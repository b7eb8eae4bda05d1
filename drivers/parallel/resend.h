/* SPDX-License-Identifier: GPL-2.0-only */
/* Send the whole glass again without reading it, a part at a time. */
#ifndef AUXLCD_PARALLEL_RESEND_H
#define AUXLCD_PARALLEL_RESEND_H

#include "parallel.h"

void auxlcd_resend_begin(struct auxlcd_parallel *par);
void auxlcd_resend_more(struct auxlcd_parallel *par, const struct auxlcd_frame *frame);

#endif
