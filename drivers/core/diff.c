// SPDX-License-Identifier: GPL-2.0-only
/* Compare a frame with the shadow (see diff.h), and send the difference in a safe order. */

#include <linux/export.h>
#include <linux/string.h>

#include "../include/diff.h"

/**
 * auxlcd_shadow_cleared() - record that the module has cleared its screen
 * @shadow: the backend's record of the module
 */
void auxlcd_shadow_cleared(struct auxlcd_shadow *shadow)
{
	memset16(shadow->code, AUXLCD_CODE_BLANK, AUXLCD_MAX_CELLS);
}
EXPORT_SYMBOL_GPL(auxlcd_shadow_cleared);

/**
 * auxlcd_shadow_forget() - mark every cell and glyph as needing to be sent again
 * @shadow: the backend's record of the module
 *
 * The old codes are kept beside the mark, because they tell which slots may still be on the screen.
 */
void auxlcd_shadow_forget(struct auxlcd_shadow *shadow)
{
	unsigned int i;

	for (i = 0; i < AUXLCD_MAX_CELLS; i++)
		shadow->code[i] |= AUXLCD_CODE_STALE;
	shadow->known_slots = 0;
}
EXPORT_SYMBOL_GPL(auxlcd_shadow_forget);

static bool shows_one_of(u16 code, u16 slots)
{
	return auxlcd_code_kind(code) == AUXLCD_CODE_SLOT && (slots & BIT(auxlcd_code_value(code)));
}

/* Rewrite the cells that would show a wrong glyph once @slots are redefined. */
static void diff_vacate(struct auxlcd_shadow *shadow, const u16 *want, unsigned int count,
			u16 slots, const struct auxlcd_painter *painter, void *context)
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
 * @shadow: the backend's record of the module, which is kept up to date
 * @frame: the source of the glyphs; only those in its shown_slots are sent
 * @want: the codes of @frame, in which the backend may have put AUXLCD_CODE_KEEP
 * @count: the number of cells
 * @painter: does the sending
 * @context: passed to the functions of @painter
 *
 * Before a slot is redefined, the cells that show its old glyph are rewritten, so that no cell
 * shows a wrong glyph in between.
 */
void auxlcd_diff(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame, const u16 *want,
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
