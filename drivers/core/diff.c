// SPDX-License-Identifier: GPL-2.0-only
/* What the glass holds, and the order in which to bring it up to date. */

#include <linux/export.h>
#include <linux/string.h>

#include "../include/diff.h"

void auxlcd_glass_cleared(struct auxlcd_glass *shadow)
{
	memset16(shadow->code, AUXLCD_CODE_BLANK, AUXLCD_MAX_CELLS);
}
EXPORT_SYMBOL_GPL(auxlcd_glass_cleared);

/* The codes stay readable, because they tell which slots may still be showing. */
void auxlcd_glass_forget(struct auxlcd_glass *shadow)
{
	unsigned int i;

	for (i = 0; i < AUXLCD_MAX_CELLS; i++)
		shadow->code[i] |= AUXLCD_CODE_STALE;
	shadow->known_slots = 0;
}
EXPORT_SYMBOL_GPL(auxlcd_glass_forget);

static bool shows_one_of(u16 code, u16 slots)
{
	return auxlcd_code_kind(code) == AUXLCD_CODE_SLOT && (slots & BIT(auxlcd_code_value(code)));
}

/* Rewrite the cells that would show a wrong glyph once @slots are redefined. */
static void diff_vacate(struct auxlcd_glass *shadow, const u16 *want, unsigned int count, u16 slots,
			const struct auxlcd_painter *painter, void *context)
{
	u16 step[AUXLCD_MAX_CELLS];
	bool needed = false;
	unsigned int i;

	for (i = 0; i < count; i++) {
		u16 have = shadow->code[i] & ~AUXLCD_CODE_STALE;
		bool in_the_way = shows_one_of(have, slots) && have != want[i];

		if (shows_one_of(want[i], slots) || want[i] == AUXLCD_CODE_KEEP)
			step[i] = in_the_way ? AUXLCD_CODE_BLANK : AUXLCD_CODE_KEEP;
		else
			step[i] = want[i];
		needed |= in_the_way;
	}

	if (needed)
		painter->cells(context, step);
}

/**
 * auxlcd_diff() - send the glyphs and cells that differ
 * @glass: what the module holds
 * @frame: the source of the glyphs; one that is not shown is not sent
 * @want: the codes of @frame, of which the backend may have held some back
 * @count: the number of cells
 * @painter: does the sending
 * @context: for @painter
 */
void auxlcd_diff(struct auxlcd_glass *shadow, const struct auxlcd_frame *frame, const u16 *want,
		 unsigned int count, const struct auxlcd_painter *painter, void *context)
{
	u16 outdated = frame->shown_slots & ~shadow->known_slots;
	unsigned int i;

	for (i = 0; i < AUXLCD_MAX_SLOTS; i++)
		if (memcmp(&shadow->glyph[i], &frame->glyph[i], sizeof(shadow->glyph[i])))
			outdated |= frame->shown_slots & BIT(i);

	if (outdated)
		diff_vacate(shadow, want, count, outdated, painter, context);

	for (i = 0; i < AUXLCD_MAX_SLOTS; i++) {
		if (outdated & BIT(i)) {
			painter->glyph(context, i, &frame->glyph[i]);
			shadow->glyph[i] = frame->glyph[i];
		}
	}
	shadow->known_slots |= outdated;

	for (i = 0; painter->glyphs_stick && i < count; i++)
		if (shows_one_of(shadow->code[i], outdated))
			shadow->code[i] |= AUXLCD_CODE_STALE;

	painter->cells(context, want);
}
EXPORT_SYMBOL_GPL(auxlcd_diff);
