/* SPDX-License-Identifier: GPL-2.0-only */
/* The US2011's command table 2. */
#ifndef AUXLCD_PARALLEL_US2011_H
#define AUXLCD_PARALLEL_US2011_H

#include "parallel.h"

#define AUXLCD_US2011_CONTRAST	0x80
#define AUXLCD_US2011_ROMS	GENMASK(AUXLCD_ROM_0B, AUXLCD_ROM_A00)

int auxlcd_us2011_read_properties(struct auxlcd_parallel *par);
void auxlcd_us2011_escape_table(struct auxlcd_parallel *par);
void auxlcd_us2011_restore(struct auxlcd_parallel *par, enum auxlcd_trust trust);
void auxlcd_us2011_check_id(struct auxlcd_parallel *par);
void auxlcd_us2011_update(struct auxlcd_parallel *par, const struct auxlcd_frame *frame);

#endif
