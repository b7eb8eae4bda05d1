/* SPDX-License-Identifier: GPL-2.0-only */
/* The built-in font, for characters that a module's ROM lacks. */
#ifndef AUXLCD_FONT_H
#define AUXLCD_FONT_H

#include "../../include/frame.h"

bool auxlcd_font_glyph(u32 c, struct auxlcd_glyph *glyph);

#endif
