/* SPDX-License-Identifier: GPL-2.0-only */
/* What the common terminal sequences do. */
#ifndef AUXLCD_TERMINAL_H
#define AUXLCD_TERMINAL_H

#include "screen.h"

u32 auxlcd_terminal_char(const struct auxlcd_screen *s, u32 c);
void auxlcd_terminal_escape(struct auxlcd_screen *s, u8 intermediate, u8 final);
void auxlcd_terminal_csi(struct auxlcd_screen *s, u8 marker, const u16 *param, unsigned int count,
			 u8 final);

#endif
