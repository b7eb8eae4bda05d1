// SPDX-License-Identifier: GPL-2.0-only
/*
 * Send the whole screen again without reading it. A part is two glyphs or one row, and real
 * changes are sent between parts.
 */

#include "../controllers/hd44780.h"

#define SLOTS_PER_PART	2
#define FIRST_SLOTS	GENMASK(SLOTS_PER_PART - 1, 0)
#define GLYPH_PARTS	(8 / SLOTS_PER_PART)

static unsigned int part_count(struct auxlcd_parallel *par)
{
	return GLYPH_PARTS + par->layout.rows;
}

/* Begin a resend, unless one is under way: restarting it could starve its last parts. */
void auxlcd_resend_begin(struct auxlcd_parallel *par)
{
	if (!par->parts_to_resend)
		par->parts_to_resend = part_count(par);
}

/* Mark one part stale. Glyphs come before rows, so that no row is redrawn with a wrong glyph. */
static void mark_part_stale(struct auxlcd_parallel *par, unsigned int part)
{
	unsigned int x, columns = par->layout.columns;

	if (part < GLYPH_PARTS) {
		par->shadow.known_slots &= ~(FIRST_SLOTS << part * SLOTS_PER_PART);
		return;
	}

	for (x = 0; x < columns; x++)
		par->shadow.code[(part - GLYPH_PARTS) * columns + x] |= AUXLCD_CODE_STALE;
}

/*
 * Resend parts until none is left or a writer is waiting. At least one part goes with each frame,
 * however busy the writers are.
 */
void auxlcd_resend_more(struct auxlcd_parallel *par, const struct auxlcd_frame *frame)
{
	while (par->parts_to_resend) {
		mark_part_stale(par, part_count(par) - par->parts_to_resend--);
		par->bus->is_unhurried = true;
		auxlcd_hd44780_draw(par, frame);
		par->bus->is_unhurried = false;
		if (auxlcd_is_awaited(par->lcd))
			break;
	}

	if (par->parts_to_resend)
		auxlcd_call_again(par->lcd, 0);
}
