// SPDX-License-Identifier: GPL-2.0-only
/* From one cell to a ROM code or a glyph, and from a cell back to a character. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "blocks.h"
#include "charset.h"
#include "font.h"
#include "likeness.h"
#include "rom.h"

#define REPLACEMENT_CHAR	0xfffd

static bool printable(const struct auxlcd_caps *caps, u8 code)
{
	return !caps->printable || caps->printable(code);
}

static int rom_code(const struct auxlcd_layer *layer, u32 c)
{
	int code = auxlcd_rom_code(layer->display->rom, c);

	return code >= 0 && printable(layer->caps, code) ? code : -1;
}

/* Return: the character that the cell stands for. */
u32 auxlcd_charset_char(const struct auxlcd_layer *layer, u32 cell)
{
	enum auxlcd_rom rom = layer->display->rom;
	u32 value = auxlcd_cell_value(cell);

	switch (auxlcd_cell_kind(cell)) {
	case AUXLCD_CELL_CHAR:
		return value;
	case AUXLCD_CELL_RAW:
		/* Programs that send ROM codes were nearly all written for A00. */
		if (!printable(layer->caps, value))
			rom = AUXLCD_ROM_A00;
		return auxlcd_rom_char(rom, value) ?: REPLACEMENT_CHAR;
	case AUXLCD_CELL_GLYPH:
		return AUXLCD_GLYPH_CHARS + value;
	default:
		return auxlcd_block_char(cell, layer->caps->cell_width);
	}
}

/* Return: the best stand-in for @c (see likeness.c), or 0 if there is none. */
u32 auxlcd_charset_next_best(u32 c)
{
	return auxlcd_twin(c) ?: auxlcd_lookalike(c) ?: auxlcd_substitute(c);
}

/*
 * Look for @c, then its twins, each in the ROM and then in the font. A NULL @glyph skips the font.
 *
 * Return: the ROM code, AUXLCD_NEEDS_SLOT with the font's pixels in @glyph, or 0 if not found.
 */
static u16 exact_char(const struct auxlcd_layer *layer, u32 c, struct auxlcd_glyph *glyph)
{
	int code;

	for (; c; c = auxlcd_twin(c)) {
		code = rom_code(layer, c);
		if (code >= 0)
			return code;
		if (glyph && auxlcd_font_glyph(c, glyph))
			return AUXLCD_NEEDS_SLOT;
	}

	return 0;
}

/*
 * As exact_char(), but fall back on the ROM's capital of @c, then on each stand-in in turn, and
 * last on a question mark.
 */
static u16 resolve_char(const struct auxlcd_layer *layer, u32 c, struct auxlcd_glyph *glyph)
{
	u16 code;

	for (; c; c = auxlcd_charset_next_best(c)) {
		code = exact_char(layer, c, glyph) ?: exact_char(layer, auxlcd_capital(c), NULL);
		if (code)
			return code;
	}

	return '?';
}

/* Return: whether the ROM has the cell's character, a twin or a look-alike, or its capital. */
bool auxlcd_charset_has_lookalike(const struct auxlcd_layer *layer, u32 cell)
{
	u32 c;

	for (c = auxlcd_charset_char(layer, cell); c; c = auxlcd_twin(c) ?: auxlcd_lookalike(c))
		if (rom_code(layer, c) >= 0 ||
		    (auxlcd_capital(c) && rom_code(layer, auxlcd_capital(c)) >= 0))
			return true;

	return false;
}

/* Return: whether the cell is a bar or a block element. */
bool auxlcd_charset_is_shape(const struct auxlcd_layer *layer, u32 cell)
{
	struct auxlcd_glyph glyph;

	return auxlcd_block_glyph(cell, layer->caps->cell_width, &glyph);
}

static unsigned int lit_pixels(const struct auxlcd_glyph *glyph)
{
	unsigned int y, count = 0;

	for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
		count += hweight8(glyph->rows[y]);

	return count;
}

/* Return: the ROM code to show for a cell that gets no glyph slot. */
u8 auxlcd_charset_plain(const struct auxlcd_layer *layer, u32 cell)
{
	unsigned int area = layer->caps->cell_width * AUXLCD_CELL_HEIGHT;
	u32 c = auxlcd_charset_char(layer, cell);
	struct auxlcd_glyph glyph;
	int code;

	if (auxlcd_cell_kind(cell) == AUXLCD_CELL_GLYPH)
		return AUXLCD_CODE_BLANK;
	if (auxlcd_cell_kind(cell) == AUXLCD_CELL_RAW &&
	    printable(layer->caps, auxlcd_cell_value(cell)))
		return auxlcd_cell_value(cell);
	if (!auxlcd_block_glyph(c, layer->caps->cell_width, &glyph))
		return resolve_char(layer, c, NULL);

	if (2 * lit_pixels(&glyph) < area)
		return '_';
	code = rom_code(layer, AUXLCD_FULL_BLOCK);

	return code < 0 ? '#' : code;
}

/* If @cell is inverse, flag @code as inverse or invert @glyph. Return: the code to use. */
static u16 apply_inverse(const struct auxlcd_layer *layer, u32 cell, u16 code,
			 struct auxlcd_glyph *glyph)
{
	unsigned int y;

	if (!code || !(cell & AUXLCD_CELL_INVERSE) || !layer->caps->inverse)
		return code;
	if (code != AUXLCD_NEEDS_SLOT)
		return code | AUXLCD_CODE_INVERSE;

	/* The module's inverse mode affects only ROM characters, so invert the glyph here. */
	for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
		glyph->rows[y] ^= GENMASK(AUXLCD_GLYPH_WIDTH - 1, 0);

	return AUXLCD_NEEDS_SLOT;
}

/* As auxlcd_charset_resolve() for a character, but return 0 instead of a stand-in. */
u16 auxlcd_charset_exact(const struct auxlcd_layer *layer, u32 cell, struct auxlcd_glyph *glyph)
{
	return apply_inverse(layer, cell, exact_char(layer, auxlcd_cell_value(cell), glyph), glyph);
}

/* Return: the cell's code, or AUXLCD_NEEDS_SLOT with @glyph filled in. */
u16 auxlcd_charset_resolve(const struct auxlcd_layer *layer, u32 cell, struct auxlcd_glyph *glyph)
{
	u32 kind = auxlcd_cell_kind(cell), value = auxlcd_cell_value(cell);
	unsigned int width = layer->caps->cell_width;
	u16 code;

	/* A slot that the user has not defined may contain a font glyph, so show a blank. */
	if (kind == AUXLCD_CELL_GLYPH)
		return layer->user_slots & BIT(value) ? AUXLCD_CODE_SLOT | value :
							AUXLCD_CODE_BLANK;

	if (kind == AUXLCD_CELL_RAW && !printable(layer->caps, value)) {
		kind = AUXLCD_CELL_CHAR;
		value = auxlcd_charset_char(layer, cell);
	}

	if (kind == AUXLCD_CELL_RAW)
		code = value;
	else if (!auxlcd_block_glyph(kind | value, width, glyph))
		code = resolve_char(layer, value, glyph);
	else if (lit_pixels(glyph) == width * AUXLCD_CELL_HEIGHT &&
		 rom_code(layer, AUXLCD_FULL_BLOCK) >= 0)
		code = rom_code(layer, AUXLCD_FULL_BLOCK);
	else
		code = AUXLCD_NEEDS_SLOT;

	return apply_inverse(layer, cell, code, glyph);
}
