/* SPDX-License-Identifier: GPL-2.0-only */
/* From one cell to a ROM code or a glyph, and from a cell back to a character. */
#ifndef AUXLCD_CHARSET_H
#define AUXLCD_CHARSET_H

#include "../text/display.h"

/* Not a code: the cell needs a slot for its glyph. */
#define AUXLCD_NEEDS_SLOT	0xffff

u16 auxlcd_charset_resolve(const struct auxlcd_layer *layer, u32 cell, struct auxlcd_glyph *glyph);
u16 auxlcd_charset_exact(const struct auxlcd_layer *layer, u32 cell, struct auxlcd_glyph *glyph);
u32 auxlcd_charset_next_best(u32 c);
bool auxlcd_charset_has_lookalike(const struct auxlcd_layer *layer, u32 cell);
bool auxlcd_charset_is_shape(const struct auxlcd_layer *layer, u32 cell);
u8 auxlcd_charset_plain(const struct auxlcd_layer *layer, u32 cell);
u32 auxlcd_charset_char(const struct auxlcd_layer *layer, u32 cell);

#endif
