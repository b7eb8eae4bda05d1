/* SPDX-License-Identifier: GPL-2.0-only */
/* From cells to ROM codes and glyph slots, and from cells back to characters. */
#ifndef AUXLCD_CHARSET_H
#define AUXLCD_CHARSET_H

#include "../text/screen.h"

void auxlcd_charset_render(const struct auxlcd_screen *s, const u32 *cells,
			   struct auxlcd_frame *frame);
u8 auxlcd_charset_plain(const struct auxlcd_screen *s, u32 cell);
u32 auxlcd_charset_char(const struct auxlcd_screen *s, u32 cell);

#endif
