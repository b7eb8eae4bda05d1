// SPDX-License-Identifier: GPL-2.0-only
/*
 * Read DDRAM and CGRAM back, and compare them with the shadow. A cell or glyph that differs is
 * marked stale in the shadow, so that the next draw sends it. The functions that compare return
 * true if all that they read matched.
 */

#include "../controllers/hd44780.h"
#include "compare.h"

#define SLOTS		8
/* Glyphs compared in one step. The visible cursor is put back in its place between steps. */
#define SLOTS_PER_STEP	2

static unsigned int cell_count(struct auxlcd_parallel *par)
{
	return par->layout.columns * par->layout.rows;
}

static bool cell_matches(struct auxlcd_parallel *par, unsigned int cell)
{
	unsigned int chip = auxlcd_ddram_chip(&par->layout, cell);

	auxlcd_hd44780_seek(par, chip, auxlcd_ddram_address(&par->layout, cell));
	par->address[chip] = auxlcd_ddram_next(&par->layout, par->address[chip]);
	if (auxlcd_bus_read_data(par->bus) == auxlcd_code_value(par->shadow.code[cell]))
		return true;

	par->shadow.code[cell] |= AUXLCD_CODE_STALE;

	return false;
}

static bool glyph_matches(struct auxlcd_parallel *par, unsigned int slot)
{
	const u8 *rows = par->shadow.glyph[slot].rows;
	unsigned int chip, y;
	u8 differences = 0;

	for (chip = 0; chip < par->bus->chips && (par->shadow.known_slots & BIT(slot)); chip++) {
		par->bus->selected = BIT(chip);
		auxlcd_hd44780_seek_glyph(par, slot);
		for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
			differences |= (auxlcd_bus_read_data(par->bus) ^ rows[y] >> 1) & 0x1f;
	}
	if (differences)
		par->shadow.known_slots &= ~BIT(slot);

	return !differences;
}

/*
 * Compare one item: a cell or a glyph. The first read after a write returns rubbish, so the caller
 * must first invalidate the cached address, which makes this function set the address again.
 */
static bool item_matches(struct auxlcd_parallel *par, unsigned int item)
{
	bool matches;

	if (item < cell_count(par))
		matches = cell_matches(par, item);
	else
		matches = glyph_matches(par, item - cell_count(par));

	if (!matches)
		par->compare.suspect = item;

	return matches;
}

void auxlcd_compare_begin(struct auxlcd_parallel *par)
{
	par->compare.items_left = cell_count(par) + SLOTS;
}

static bool begins_a_step(struct auxlcd_parallel *par, unsigned int item)
{
	if (item < cell_count(par))
		return item % par->layout.columns == 0;

	return (item - cell_count(par)) % SLOTS_PER_STEP == 0;
}

/* Compare the rest of a row or of a pair of glyphs, but only one item if a writer is waiting. */
bool auxlcd_compare_more(struct auxlcd_parallel *par)
{
	unsigned int item = cell_count(par) + SLOTS - par->compare.items_left;
	bool same = true;

	auxlcd_hd44780_forget_address(par);
	while (par->compare.items_left) {
		same &= item_matches(par, item++);
		par->compare.items_left--;
		if (begins_a_step(par, item) || auxlcd_is_awaited(par->lcd))
			break;
	}

	return same;
}

/* Compare the item that was last found wrong, and has been sent again since. */
bool auxlcd_compare_suspect(struct auxlcd_parallel *par)
{
	int item = par->compare.suspect;

	if (item == AUXLCD_UNKNOWN)
		return true;

	par->compare.suspect = AUXLCD_UNKNOWN;
	auxlcd_hd44780_forget_address(par);

	return item_matches(par, item);
}

/*
 * On each controller, compare one non-blank cell that is unchanged since the last check. This
 * detects a loss of power even if a later frame has put the address counter right.
 */
bool auxlcd_compare_sample(struct auxlcd_parallel *par)
{
	u16 *checked = par->compare.checked, *code = par->shadow.code;
	unsigned int cell, chip, unproven = BIT(par->bus->chips) - 1;
	bool same = true;

	for (cell = 0; cell < cell_count(par); cell++) {
		chip = auxlcd_ddram_chip(&par->layout, cell);
		if ((unproven & BIT(chip)) && code[cell] == checked[cell] &&
		    code[cell] != AUXLCD_CODE_BLANK) {
			par->address[chip] = AUXLCD_UNKNOWN;
			same &= item_matches(par, cell);
			unproven &= ~BIT(chip);
		}
		checked[cell] = code[cell] & ~AUXLCD_CODE_STALE;
	}

	return same;
}
