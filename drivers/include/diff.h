/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The shadow is a backend's record of what the module shows: the code in each cell, and the glyph
 * in each slot. auxlcd_diff() sends what differs between the shadow and a frame.
 */
#ifndef AUXLCD_DIFF_H
#define AUXLCD_DIFF_H

#include "frame.h"

struct auxlcd_shadow {
	u16 code[AUXLCD_MAX_CELLS];
	struct auxlcd_glyph glyph[AUXLCD_MAX_SLOTS];
	u16 known_slots;
};

/**
 * struct auxlcd_painter - how a backend writes cells and glyphs to the module
 * @cells: write every cell for which auxlcd_cell_differs(), and record it in the shadow
 * @glyph: define one slot
 * @glyphs_stick: a cell may keep its old pixels when its slot is redefined
 */
struct auxlcd_painter {
	void (*cells)(void *context, const u16 *want);
	void (*glyph)(void *context, unsigned int slot, const struct auxlcd_glyph *glyph);
	bool glyphs_stick;
};

static inline bool auxlcd_cell_differs(const u16 *have, const u16 *want, unsigned int i)
{
	return want[i] != AUXLCD_CODE_KEEP && want[i] != have[i];
}

void auxlcd_shadow_cleared(struct auxlcd_shadow *shadow);
void auxlcd_shadow_forget(struct auxlcd_shadow *shadow);
void auxlcd_diff(struct auxlcd_shadow *shadow, const struct auxlcd_frame *frame, const u16 *want,
		 unsigned int count, const struct auxlcd_painter *painter, void *context);

#endif
