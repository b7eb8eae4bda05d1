/* SPDX-License-Identifier: GPL-2.0-only */
/* A cell of a layer: what the writer meant, independent of the module's ROM and slots. */
#ifndef AUXLCD_CELL_H
#define AUXLCD_CELL_H

#include <linux/types.h>

#define AUXLCD_CELL_VALUE	0x001fffff
#define AUXLCD_CELL_KIND	0x07000000
#define AUXLCD_CELL_CHAR	0x00000000	/* value: Unicode code point */
#define AUXLCD_CELL_RAW		0x01000000	/* value: ROM code */
#define AUXLCD_CELL_GLYPH	0x02000000	/* value: the user's slot */
#define AUXLCD_CELL_HBAR	0x03000000	/* value: pixels filled */
#define AUXLCD_CELL_THICK	0x04000000
#define AUXLCD_CELL_THIN	0x05000000
#define AUXLCD_CELL_INVERSE	0x10000000
#define AUXLCD_CELL_BAR_START	0x20000000	/* first cell of a bar; separates adjacent bars */
#define AUXLCD_CELL_MOVING	0x40000000	/* in a view only: part of a scrolling marquee */
#define AUXLCD_CELL_BLANK	' '

/* The user's glyphs as characters, in Unicode's private use area. */
#define AUXLCD_GLYPH_CHARS	0xe000
#define AUXLCD_GLYPH_CHARS_END	0xe010

static inline u32 auxlcd_cell_kind(u32 cell)
{
	return cell & AUXLCD_CELL_KIND;
}

static inline u32 auxlcd_cell_value(u32 cell)
{
	return cell & AUXLCD_CELL_VALUE;
}

static inline bool auxlcd_cell_is_vbar(u32 cell)
{
	return auxlcd_cell_kind(cell) == AUXLCD_CELL_THICK ||
	       auxlcd_cell_kind(cell) == AUXLCD_CELL_THIN;
}

static inline bool auxlcd_cell_is_bar(u32 cell)
{
	return auxlcd_cell_kind(cell) == AUXLCD_CELL_HBAR || auxlcd_cell_is_vbar(cell);
}

#endif
