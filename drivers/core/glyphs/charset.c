// SPDX-License-Identifier: GPL-2.0-only
/* From cells to ROM codes and glyph slots, and from cells back to characters. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "blocks.h"
#include "charset.h"
#include "font.h"
#include "rom.h"

#define REPLACEMENT_CHAR	0xfffd

/* Not a code: the cell needs a slot for its glyph. */
#define NEEDS_SLOT		0xffff

static bool printable(const struct auxlcd_caps *caps, u8 code)
{
	return !caps->printable || caps->printable(code);
}

static int rom_code(const struct auxlcd_screen *s, u32 c)
{
	int code = auxlcd_rom_code(s->rom, c);

	return code >= 0 && printable(s->caps, code) ? code : -1;
}

/* Return: the character that the cell stands for. */
u32 auxlcd_charset_char(const struct auxlcd_screen *s, u32 cell)
{
	u32 value = auxlcd_cell_value(cell);

	switch (auxlcd_cell_kind(cell)) {
	case AUXLCD_CELL_CHAR:
		return value;
	case AUXLCD_CELL_RAW:
		/* Programs that send ROM codes were nearly all written for A00. */
		return auxlcd_rom_char(printable(s->caps, value) ? s->rom : AUXLCD_ROM_A00,
				       value) ?: REPLACEMENT_CHAR;
	case AUXLCD_CELL_GLYPH:
		return AUXLCD_GLYPH_CHARS + value;
	default:
		return auxlcd_block_char(cell, s->caps->cell_width);
	}
}

/* Return: the best ROM code for @c, or NEEDS_SLOT if @glyph is given and better. */
static u16 resolve_char(const struct auxlcd_screen *s, u32 c, struct auxlcd_glyph *glyph)
{
	int code;

	for (; c; c = auxlcd_unicode_twin(c) ?: auxlcd_unicode_nearest(c)) {
		code = rom_code(s, c);
		if (code >= 0)
			return code;
		if (glyph && auxlcd_font_glyph(c, glyph))
			return NEEDS_SLOT;
	}

	return '?';
}

static unsigned int ink(const struct auxlcd_glyph *glyph)
{
	unsigned int y, count = 0;

	for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
		count += hweight8(glyph->rows[y]);

	return count;
}

/* Return: the ROM code to show for a cell when no slot is to be had. */
u8 auxlcd_charset_plain(const struct auxlcd_screen *s, u32 cell)
{
	unsigned int area = s->caps->cell_width * AUXLCD_CELL_HEIGHT;
	u32 c = auxlcd_charset_char(s, cell);
	struct auxlcd_glyph glyph;
	int code;

	if (auxlcd_cell_kind(cell) == AUXLCD_CELL_GLYPH)
		return AUXLCD_CODE_BLANK;
	if (auxlcd_cell_kind(cell) == AUXLCD_CELL_RAW &&
	    printable(s->caps, auxlcd_cell_value(cell)))
		return auxlcd_cell_value(cell);
	if (!auxlcd_block_glyph(c, s->caps->cell_width, &glyph))
		return resolve_char(s, c, NULL);

	if (2 * ink(&glyph) < area)
		return '_';
	code = rom_code(s, AUXLCD_FULL_BLOCK);

	return code < 0 ? '#' : code;
}

/* Return: the cell's code, or NEEDS_SLOT with @glyph filled in. */
static u16 resolve(const struct auxlcd_screen *s, u32 cell, struct auxlcd_glyph *glyph)
{
	u32 kind = auxlcd_cell_kind(cell), value = auxlcd_cell_value(cell);
	unsigned int y, width = s->caps->cell_width;
	u16 code;

	/* An undefined slot may hold a drawn character, which must not show. */
	if (kind == AUXLCD_CELL_GLYPH)
		return s->user_slots & BIT(value) ? AUXLCD_CODE_SLOT | value : AUXLCD_CODE_BLANK;

	if (kind == AUXLCD_CELL_RAW && !printable(s->caps, value)) {
		kind = AUXLCD_CELL_CHAR;
		value = auxlcd_charset_char(s, cell);
	}

	if (kind == AUXLCD_CELL_RAW)
		code = value;
	else if (!auxlcd_block_glyph(kind | value, width, glyph))
		code = resolve_char(s, value, glyph);
	else if (ink(glyph) == width * AUXLCD_CELL_HEIGHT && rom_code(s, AUXLCD_FULL_BLOCK) >= 0)
		code = rom_code(s, AUXLCD_FULL_BLOCK);
	else
		code = NEEDS_SLOT;

	if (!(cell & AUXLCD_CELL_INVERSE) || !s->caps->inverse)
		return code;
	if (code != NEEDS_SLOT)
		return code | AUXLCD_CODE_INVERSE;

	/* The module inverts its ROM alone. */
	for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
		glyph->rows[y] ^= GENMASK(AUXLCD_GLYPH_WIDTH - 1, 0);

	return NEEDS_SLOT;
}

/* Return: the code of cell @i if a bar command can draw it, else 0. */
static u16 bar_code(const struct auxlcd_caps *caps, const u32 *cells, unsigned int i)
{
	u32 kind = auxlcd_cell_kind(cells[i]), fill = auxlcd_cell_value(cells[i]);

	if (kind == AUXLCD_CELL_HBAR)
		return AUXLCD_CODE_HBAR | fill;
	if (!auxlcd_cell_is_vbar(cells[i]))
		return 0;

	/* The command draws from the bottom up, without a gap. */
	for (i += caps->columns; i < auxlcd_cell_count(caps); i += caps->columns)
		if (cells[i] != (kind | AUXLCD_CELL_HEIGHT))
			return 0;

	return (kind == AUXLCD_CELL_THIN ? AUXLCD_CODE_THIN : AUXLCD_CODE_THICK) | fill;
}

/* Such a module's command may blank the rest of the bar's row or column. */
static bool has_room_beyond(const struct auxlcd_caps *caps, const u32 *cells, unsigned int i)
{
	bool vertical = auxlcd_cell_is_vbar(cells[i]);
	int step = vertical ? -caps->columns : 1, next = i + step;

	for (; vertical ? next >= 0 : next % caps->columns; next += step) {
		if (next == i + step && auxlcd_cell_kind(cells[next]) == auxlcd_cell_kind(cells[i]))
			return vertical || auxlcd_cell_value(cells[i]) == caps->cell_width;
		if (cells[next] != AUXLCD_CELL_BLANK)
			return false;
	}

	return true;
}

static bool use_bar_commands(const struct auxlcd_screen *s, const u32 *cells)
{
	struct auxlcd_glyph glyph;
	u16 code, kind = 0;
	unsigned int i;

	if (s->caps->bars != AUXLCD_BARS_IN_SLOTS)
		return s->caps->bars == AUXLCD_BARS_IN_PIXELS;

	/* They take every slot, so nothing else on the screen may need one. */
	for (i = 0; i < auxlcd_cell_count(s->caps); i++) {
		code = bar_code(s->caps, cells, i);
		if (code) {
			if ((kind && kind != auxlcd_code_kind(code)) ||
			    !has_room_beyond(s->caps, cells, i))
				return false;
			kind = auxlcd_code_kind(code);
			continue;
		}

		code = resolve(s, cells[i], &glyph);
		if (code == NEEDS_SLOT || auxlcd_code_kind(code) == AUXLCD_CODE_SLOT)
			return false;
	}

	return true;
}

/* Return: the code of one of @slots that holds @glyph, or NEEDS_SLOT. */
static u16 find_slot(const struct auxlcd_frame *frame, u16 slots, const struct auxlcd_glyph *glyph)
{
	unsigned int slot;

	for (slot = 0; slot < AUXLCD_MAX_SLOTS; slot++)
		if ((slots & BIT(slot)) && !memcmp(&frame->glyph[slot], glyph, sizeof(*glyph)))
			return AUXLCD_CODE_SLOT | slot;

	return NEEDS_SLOT;
}

static void set_code(struct auxlcd_frame *frame, unsigned int i, u16 code)
{
	frame->code[i] = code;
	if (auxlcd_code_kind(code) == AUXLCD_CODE_SLOT)
		frame->shown_slots |= BIT(auxlcd_code_value(code));
}

/*
 * Fill in the codes and glyphs of @frame, which holds the frame before, so that
 * a character keeps its slot for as long as it is on the screen.
 */
void auxlcd_charset_render(const struct auxlcd_screen *s, const u32 *cells,
			   struct auxlcd_frame *frame)
{
	u16 ours = (BIT(s->caps->slots) - 1) & ~s->user_slots;
	u16 code, vacant, shown_before = frame->shown_slots;
	unsigned int i, slot, count = auxlcd_cell_count(s->caps);
	bool bar_commands = use_bar_commands(s, cells);
	struct auxlcd_glyph glyph;

	frame->rom = s->rom;
	frame->user_slots = s->user_slots;
	frame->shown_slots = 0;
	for (slot = 0; slot < s->caps->slots; slot++)
		if (s->user_slots & BIT(slot))
			frame->glyph[slot] = s->glyph[slot];

	for (i = 0; i < count; i++) {
		code = bar_commands ? bar_code(s->caps, cells, i) : 0;
		if (!code)
			code = resolve(s, cells[i], &glyph);
		set_code(frame, i, code == NEEDS_SLOT ? find_slot(frame, ours, &glyph) : code);
	}

	/* Only now is it known which slots are vacant. */
	for (i = 0; i < count; i++) {
		if (frame->code[i] != NEEDS_SLOT)
			continue;

		resolve(s, cells[i], &glyph);
		code = find_slot(frame, ours, &glyph);
		vacant = ours & ~frame->shown_slots;
		if (code == NEEDS_SLOT && vacant) {
			/* Users fill from 0. A slot still on the glass costs more to take. */
			slot = fls(vacant & ~shown_before ?: vacant) - 1;
			frame->glyph[slot] = glyph;
			code = AUXLCD_CODE_SLOT | slot;
		} else if (code == NEEDS_SLOT) {
			code = auxlcd_charset_plain(s, cells[i]);
			if (s->caps->inverse && (cells[i] & AUXLCD_CELL_INVERSE))
				code |= AUXLCD_CODE_INVERSE;
		}
		set_code(frame, i, code);
	}
}
