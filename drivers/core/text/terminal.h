/* SPDX-License-Identifier: GPL-2.0-only */
/* What the common terminal sequences do. */
#ifndef AUXLCD_TERMINAL_H
#define AUXLCD_TERMINAL_H

#include "writer.h"

u32 auxlcd_terminal_char(const struct auxlcd_writer *w, u32 c);
void auxlcd_terminal_escape(struct auxlcd_writer *w, u8 intermediate, u8 final);
void auxlcd_terminal_csi(struct auxlcd_writer *w, u8 marker, const u16 *param, unsigned int count,
			 u8 final);

#endif
