/* SPDX-License-Identifier: GPL-2.0-only */
/* The worker that brings the glass up to date. */
#ifndef AUXLCD_FLUSH_H
#define AUXLCD_FLUSH_H

#include "display.h"

extern struct workqueue_struct *auxlcd_workqueue;

void auxlcd_flush_init(struct auxlcd *lcd);
int auxlcd_flush_start_backend(struct auxlcd *lcd);
void auxlcd_flush_start_worker(struct auxlcd *lcd);
void auxlcd_flush_stop(struct auxlcd *lcd, bool dark);
void auxlcd_flush_request(struct auxlcd *lcd);
u64 auxlcd_light_due(struct auxlcd *lcd);
void auxlcd_changed(struct auxlcd *lcd);

#endif
