// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turn a layer's cells into a frame's codes, and share out the module's glyph slots.
 *
 * A "slot" is one of the module's few user-definable characters (CGRAM), and a "glyph" is the
 * pixels for one. A user's glyph takes the slot of its own number whenever it is on the screen, so
 * glyphs stored in the module keep their slots. The remaining, "spare" slots go to bars, blocks and
 * the characters that the ROM lacks. The highest slot is used first, as users start from 0.
 *
 * When spare slots are too few, the highest "claims" win. A character's claim grows with the number
 * of its cells, faster if the ROM has no look-alike, and with being on the screen in a slot
 * already. A character that loses is shown as a stand-in (likeness.c).
 *
 * The layer owns the user's glyphs. The frame owns the assignment of slots, and each frame starts
 * from the previous one. auxlcd_diff() redefines the slots in a safe order.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charset.h"
#include "likeness.h"
#include "slots.h"

/* The claim for each cell of a character, with and without a look-alike in the ROM. */
#define CLAIM_LOOKALIKE	2
#define CLAIM_UNIQUE	5
/* A bonus for a character that is shown in a slot already, so that an equal cannot evict it. */
#define CLAIM_INCUMBENT	2
/* Bars and blocks come first, because no stand-in can show their shape. */
#define CLAIM_SHOWN_SHAPE	255
#define CLAIM_NEW_SHAPE		254
/* The cap on a character's claim, which keeps it below those. */
#define MAX_CHARACTER_CLAIM	253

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

/*
 * Return: whether the bar in cell @i continues in the next cell or has only blanks beyond it. With
 * AUXLCD_BARS_IN_SLOTS, a bar command may blank the rest of the bar's row or column.
 */
static bool has_room_beyond(const struct auxlcd_caps *caps, const u32 *cells, unsigned int i)
{
	bool vertical = auxlcd_cell_is_vbar(cells[i]);
	int step = vertical ? -caps->columns : 1, next = i + step;
	unsigned int beyond = vertical ? i / caps->columns : caps->columns - 1 - i % caps->columns;

	if (beyond && auxlcd_cell_kind(cells[next]) == auxlcd_cell_kind(cells[i]))
		return vertical || auxlcd_cell_value(cells[i]) == caps->cell_width;

	for (; beyond; beyond--, next += step)
		if (cells[next] != AUXLCD_CELL_BLANK)
			return false;

	return true;
}

static bool can_use_bar_commands(const struct auxlcd_layer *layer, const u32 *cells)
{
	struct auxlcd_glyph glyph;
	u16 code, kind = 0;
	unsigned int i;

	if (layer->caps->bars != AUXLCD_BARS_IN_SLOTS)
		return layer->caps->bars == AUXLCD_BARS_IN_PIXELS;

	/* Bar commands overwrite every slot, so nothing else on the screen may need one. */
	for (i = 0; i < auxlcd_cell_count(layer->caps); i++) {
		code = bar_code(layer->caps, cells, i);
		if (code) {
			if ((kind && kind != auxlcd_code_kind(code)) ||
			    !has_room_beyond(layer->caps, cells, i))
				return false;
			kind = auxlcd_code_kind(code);
			continue;
		}

		code = auxlcd_charset_resolve(layer, cells[i], &glyph);
		if (code == AUXLCD_NEEDS_SLOT || auxlcd_code_kind(code) == AUXLCD_CODE_SLOT)
			return false;
	}

	return true;
}

/* Return: the code of the slot among @slots that contains @glyph, or AUXLCD_NEEDS_SLOT. */
static u16 find_slot(const struct auxlcd_glyph *glyphs, u16 slots, const struct auxlcd_glyph *glyph)
{
	unsigned int slot;

	for (slot = 0; slot < AUXLCD_MAX_SLOTS; slot++)
		if ((slots & BIT(slot)) && !memcmp(&glyphs[slot], glyph, sizeof(*glyph)))
			return AUXLCD_CODE_SLOT | slot;

	return AUXLCD_NEEDS_SLOT;
}

static void set_code(struct auxlcd_frame *frame, unsigned int i, u16 code)
{
	frame->code[i] = code;
	if (auxlcd_code_kind(code) == AUXLCD_CODE_SLOT)
		frame->shown_slots |= BIT(auxlcd_code_value(code));
}

static bool same_content(u32 cell, u32 other)
{
	return !((cell ^ other) & ~(AUXLCD_CELL_MOVING | AUXLCD_CELL_BAR_START));
}

/*
 * Return: whether the character in cell @i is scrolling, and had no slot in the previous frame.
 * Scrolling means that it is in a moving marquee, or has just moved one cell to the left. Such a
 * character keeps its look-alike, so that it does not change shape while being read.
 */
static bool scrolls_as_lookalike(const struct auxlcd_layer *layer, const struct auxlcd_frame *frame,
				 const u32 *cells, unsigned int i)
{
	unsigned int columns = layer->caps->columns;
	u16 c = cells[i];

	return ((cells[i] & AUXLCD_CELL_MOVING) && frame->denied_slot[i] == c) ||
	       ((i + 1) % columns && frame->denied_slot[i + 1] == c && (u16)cells[i + 1] != c);
}

/*
 * Return: the claim of the character in cell @i to one of the @spare slots. The claim is 0 if an
 * earlier cell has the same character, or if the character is to keep its look-alike while it
 * scrolls. @before has the previous frame's codes.
 */
static u8 claim_of(const struct auxlcd_layer *layer, const struct auxlcd_frame *frame, u16 spare,
		   const u16 *before, const u32 *cells, unsigned int i)
{
	unsigned int j, count = 0;
	struct auxlcd_glyph glyph;
	bool scrolls_without_slot = false, has_slot = false, alike;
	u16 code;

	auxlcd_charset_resolve(layer, cells[i], &glyph);
	code = find_slot(frame->glyph, spare, &glyph);

	for (j = 0; j < auxlcd_cell_count(layer->caps); j++) {
		if (!same_content(cells[j], cells[i]))
			continue;
		if (j < i)
			return 0;
		count++;
		scrolls_without_slot |= scrolls_as_lookalike(layer, frame, cells, j);
		has_slot |= before[j] == code ||
			 ((j + 1) % layer->caps->columns && before[j + 1] == code);
	}

	if (auxlcd_charset_is_shape(layer, cells[i]))
		return has_slot ? CLAIM_SHOWN_SHAPE : CLAIM_NEW_SHAPE;

	alike = auxlcd_charset_has_lookalike(layer, cells[i]);
	if (alike && scrolls_without_slot && !has_slot)
		return 0;

	return min_t(unsigned int, MAX_CHARACTER_CLAIM,
		     count * (alike ? CLAIM_LOOKALIKE : CLAIM_UNIQUE) +
		     (has_slot ? CLAIM_INCUMBENT : 0));
}

/* Fill @chosen with the glyphs that get a slot. Return: their number. */
static noinline_for_stack unsigned int slots_choose(const struct auxlcd_layer *layer,
						    const struct auxlcd_frame *frame, u16 spare,
						    const u16 *before, const u32 *cells,
						    struct auxlcd_glyph *chosen)
{
	unsigned int i, best, count = 0, cell_count = auxlcd_cell_count(layer->caps);
	u8 claims[AUXLCD_MAX_CELLS];

	for (i = 0; i < cell_count; i++)
		claims[i] = frame->code[i] == AUXLCD_NEEDS_SLOT ?
			    claim_of(layer, frame, spare, before, cells, i) : 0;

	while (count < hweight16(spare)) {
		for (best = 0, i = 1; i < cell_count; i++)
			if (claims[i] > claims[best])
				best = i;
		if (!claims[best])
			break;

		claims[best] = 0;
		auxlcd_charset_resolve(layer, cells[best], &chosen[count]);
		if (find_slot(chosen, BIT(count) - 1, &chosen[count]) == AUXLCD_NEEDS_SLOT)
			count++;
	}

	return count;
}

/* Put @glyphs into spare slots, moving none that has one already. Return: the slots used. */
static u16 place(struct auxlcd_frame *frame, u16 spare, u16 shown_before,
		 const struct auxlcd_glyph *glyphs, unsigned int count)
{
	u16 code, vacant, taken = 0;
	unsigned int i, slot;

	for (i = 0; i < count; i++) {
		code = find_slot(frame->glyph, spare, &glyphs[i]);
		if (code != AUXLCD_NEEDS_SLOT)
			taken |= BIT(auxlcd_code_value(code));
	}

	for (i = 0; i < count; i++) {
		if (find_slot(frame->glyph, taken, &glyphs[i]) != AUXLCD_NEEDS_SLOT)
			continue;

		/*
		 * Take the highest vacant slot. Prefer a slot that is not on the screen, so that no
		 * cell has to be rewritten before the slot is redefined.
		 */
		vacant = spare & ~taken;
		if (vacant & ~shown_before)
			vacant &= ~shown_before;
		slot = fls(vacant) - 1;
		frame->glyph[slot] = glyphs[i];
		taken |= BIT(slot);
	}

	return taken;
}

/* Return: the code of the first stand-in that the ROM or one of the @slots has. */
static u16 stand_in(const struct auxlcd_layer *layer, const struct auxlcd_frame *frame, u16 slots,
		    u32 cell)
{
	u32 inverse = cell & AUXLCD_CELL_INVERSE, c = auxlcd_charset_char(layer, cell), other;
	struct auxlcd_glyph glyph;
	unsigned int try;
	u16 code;

	for (; c && !auxlcd_charset_is_shape(layer, cell); c = auxlcd_charset_next_best(c)) {
		for (try = 0; try < 2; try++) {
			other = try ? auxlcd_capital(c) : c;
			code = other ? auxlcd_charset_exact(layer, other | inverse, &glyph) : 0;
			if (code == AUXLCD_NEEDS_SLOT)
				code = find_slot(frame->glyph, slots, &glyph);
			if (code && code != AUXLCD_NEEDS_SLOT)
				return code;
		}
	}

	code = auxlcd_charset_plain(layer, cell);

	return inverse && layer->caps->inverse ? code | AUXLCD_CODE_INVERSE : code;
}

/* Fill in the codes and glyphs of @frame, which has the previous frame on entry. */
void auxlcd_slots_render(const struct auxlcd_layer *layer, const u32 *cells,
			 struct auxlcd_frame *frame)
{
	u16 spare, code, taken, before[AUXLCD_MAX_CELLS], shown_before = frame->shown_slots;
	unsigned int i, slot, count = auxlcd_cell_count(layer->caps);
	struct auxlcd_glyph glyph, chosen[AUXLCD_MAX_SLOTS];
	bool bar_commands = can_use_bar_commands(layer, cells);

	memcpy(before, frame->code, sizeof(before));
	frame->rom = layer->display->rom;
	frame->shown_slots = 0;

	for (i = 0; i < count; i++) {
		code = bar_commands ? bar_code(layer->caps, cells, i) : 0;
		set_code(frame, i, code ?: auxlcd_charset_resolve(layer, cells[i], &glyph));
	}

	/* So far only the user's glyphs have slots. Each takes the slot of its own number. */
	for (slot = 0; slot < layer->caps->slots; slot++)
		if (frame->shown_slots & BIT(slot))
			frame->glyph[slot] = layer->glyph[slot];
	spare = (BIT(layer->caps->slots) - 1) & ~frame->shown_slots;

	taken = place(frame, spare, shown_before, chosen,
		      slots_choose(layer, frame, spare, before, cells, chosen));

	for (i = 0; i < count; i++) {
		frame->denied_slot[i] = 0;
		if (frame->code[i] != AUXLCD_NEEDS_SLOT)
			continue;

		auxlcd_charset_resolve(layer, cells[i], &glyph);
		code = find_slot(frame->glyph, taken, &glyph);
		if (code == AUXLCD_NEEDS_SLOT) {
			frame->denied_slot[i] = cells[i];
			code = stand_in(layer, frame, taken, cells[i]);
		}
		set_code(frame, i, code);
	}
}
