/* SPDX-License-Identifier: GPL-2.0-only */
/* Block elements and bars, which are computed so as to fill a cell of any width. */
#ifndef AUXLCD_BLOCKS_H
#define AUXLCD_BLOCKS_H

#include "../../include/frame.h"

#define AUXLCD_FULL_BLOCK	0x2588

bool auxlcd_block_glyph(u32 cell, unsigned int width, struct auxlcd_glyph *glyph);
u32 auxlcd_block_char(u32 bar, unsigned int width);

#endif
