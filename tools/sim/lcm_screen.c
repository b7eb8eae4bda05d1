// SPDX-License-Identifier: GPL-2.0-only
/* What the RS232 modules draw. */

#include "lcm.h"

void lcm_clear(struct lcm *lcm)
{
	memset(lcm->code, ' ', sizeof(lcm->code));
	memset(lcm->inverted, 0, sizeof(lcm->inverted));
	memset(lcm->band, 0, sizeof(lcm->band));
	lcm->x = 0;
	lcm->y = 0;
}

/* The six columns of a cell of the graphic module, LSB on top. */
static void cell_columns(const struct lcm *lcm, unsigned int x, unsigned int y, u8 *columns)
{
	u8 dots[8], code = lcm->code[y][x];
	unsigned int i, row;

	if (code <= 16) {
		memcpy(columns, lcm->glyph[code - 1], 6);
		return;
	}

	sim_ascii_dots(code, dots);
	for (i = 0; i < 6; i++) {
		columns[i] = lcm->inverted[y][x] ? 0xff : 0;
		for (row = 0; row < 8; row++)
			columns[i] ^= (dots[row] >> (5 - i) & 1) << row;
	}
}

static void scroll(struct lcm *lcm)
{
	memmove(lcm->code[0], lcm->code[1], 3 * sizeof(lcm->code[0]));
	memmove(lcm->inverted[0], lcm->inverted[1], 3 * sizeof(lcm->inverted[0]));
	memmove(lcm->band[0], lcm->band[1], 3 * sizeof(lcm->band[0]));
	memset(lcm->code[3], ' ', sizeof(lcm->code[3]));
	memset(lcm->band[3], 0, sizeof(lcm->band[3]));
}

void lcm_print(struct lcm *lcm, u8 code)
{
	lcm->code[lcm->y][lcm->x] = code;
	lcm->inverted[lcm->y][lcm->x] = lcm->inverse && code > 16;
	if (lcm->graphic)
		cell_columns(lcm, lcm->x, lcm->y, &lcm->band[lcm->y][lcm->x * 6]);

	if (++lcm->x < lcm->mode_columns)
		return;

	lcm->x = 0;
	if (lcm->wrap && lcm->y + 1 < lcm->mode_rows)
		lcm->y++;
	else if (lcm->wrap && lcm->scroll)
		scroll(lcm);
	else if (lcm->wrap && lcm->graphic)
		lcm->y = 0;
}

/* Move the insertion point arbitrarily, after a command for which the datasheet leaves it open. */
static void lose_position(struct lcm *lcm)
{
	lcm->x = (lcm->x + 3) % lcm->mode_columns;
}

void lcm_define(struct lcm *lcm, unsigned int slot, const u8 *bytes)
{
	unsigned int x, y;
	u8 before[4][128];

	for (y = 0; y < 4 && lcm->graphic; y++)
		for (x = 0; x < 21; x++)
			cell_columns(lcm, x, y, &before[y][x * 6]);

	memcpy(lcm->glyph[slot - 1], bytes, lcm->graphic ? 6 : 8);
	if (!lcm->graphic) {
		lcm->bars = 0;
		lose_position(lcm);
	}

	for (y = 0; y < 4 && lcm->graphic && lcm->glyphs_follow; y++)
		for (x = 0; x < 21; x++)
			if (lcm->code[y][x] == slot &&
			    !memcmp(&before[y][x * 6], &lcm->band[y][x * 6], 6))
				memcpy(&lcm->band[y][x * 6], bytes, 6);
}

void lcm_fill(struct lcm *lcm, unsigned int x, unsigned int y, unsigned int width,
	      unsigned int height, bool on)
{
	unsigned int i, j;

	for (j = y; j < y + height; j++) {
		for (i = x; i < x + width && i < 128; i++) {
			lcm->band[j / 8][i] &= ~BIT(j % 8);
			lcm->band[j / 8][i] |= on << j % 8;
		}
	}
	lose_position(lcm);
}

/* The text module draws bars with glyphs, so setting them up overwrites the user's glyphs. */
void lcm_start_bars(struct lcm *lcm, u8 opcode)
{
	unsigned int slot, row;

	lcm->bars = opcode;
	if (lcm->graphic)
		return;

	for (slot = 0; slot < 8; slot++) {
		for (row = 0; row < 8; row++) {
			if (opcode == 0x68)
				lcm->glyph[slot][row] = (0xff0 >> slot) & 0x1f;
			else if (7 - row > slot)
				lcm->glyph[slot][row] = 0;
			else
				lcm->glyph[slot][row] = opcode == 0x76 ? 0x1f : 0x0c;
		}
	}
	lose_position(lcm);
}

/* Return: the code for the part of a bar that begins @at pixels from its foot. */
static u8 bar_piece(unsigned int length, unsigned int at, unsigned int size)
{
	if (length <= at)
		return ' ';

	return length - at < size ? length - at : size;
}

/* The text module blanks the rest of the row; the graphic one touches only the bar. */
void lcm_hbar(struct lcm *lcm, unsigned int column, unsigned int row, unsigned int length, bool on)
{
	unsigned int x;

	if (lcm->graphic) {
		lcm_fill(lcm, column * 6, row * 8, length, 8, on);
		return;
	}

	if (lcm->bars != 0x68)
		sim_fault(&lcm->log, "horizontal bars are not set up");
	for (x = column; x < lcm->mode_columns; x++)
		lcm->code[row][x] = bar_piece(length, (x - column) * 5, 5);
	lose_position(lcm);
}

void lcm_vbar(struct lcm *lcm, unsigned int column, unsigned int height, bool on)
{
	bool thin = lcm->bars == 0x73;
	unsigned int y;

	if (lcm->graphic) {
		lcm_fill(lcm, column * 6 + thin, 32 - height, thin ? 2 : 5, height, on);
		return;
	}

	if (on && !thin && lcm->bars != 0x76)
		sim_fault(&lcm->log, "vertical bars are not set up");
	for (y = 0; y < lcm->mode_rows; y++)
		lcm->code[lcm->mode_rows - 1 - y][column] = bar_piece(height, y * 8, 8);
	lose_position(lcm);
}

void lcm_show_startup(struct lcm *lcm)
{
	const char *text = "FACTORY";
	unsigned int i;

	lcm_clear(lcm);
	if (lcm->graphic && lcm->memory.has_logo)
		memcpy(lcm->band, lcm->memory.logo, sizeof(lcm->band));
	else if (lcm->memory.has_logo)
		for (i = 0; i < lcm->columns * lcm->rows; i++)
			lcm->code[i / lcm->columns][i % lcm->columns] = lcm->memory.startup[i];
	else
		while (*text)
			lcm_print(lcm, *text++);
}

static void columns_to_dots(const u8 *columns, unsigned int count, u8 *dots)
{
	unsigned int i, row;

	for (row = 0; row < 8; row++)
		for (dots[row] = 0, i = 0; i < count; i++)
			dots[row] |= (columns[i] >> row & 1) << (5 - i);
}

/* A cell counts as a character only while its pixels are that character's. */
static void look_at_matrix(const struct lcm *lcm, unsigned int x, unsigned int y,
			   struct sim_cell *cell)
{
	u8 columns[6];

	cell_columns(lcm, x, y, columns);
	columns_to_dots(&lcm->band[y][x * 6], 6, cell->dots);
	cell->code = lcm->code[y][x];
	cell->drawn = cell->code <= 16 || memcmp(columns, &lcm->band[y][x * 6], 6);
	cell->inverse = !cell->drawn && lcm->inverted[y][x];
}

void lcm_look(const struct lcm *lcm, struct sim_screen *screen)
{
	unsigned int x, y;

	screen->columns = lcm->columns;
	screen->rows = lcm->rows;
	screen->gapless = lcm->graphic;
	screen->modes = lcm->blink << 17 | lcm->underline << 16 | lcm->light << 8 | lcm->contrast;
	screen->underline = lcm->underline;
	screen->blink = lcm->blink;
	/* On the text module the cursor is the insertion point. */
	screen->cursor_x = lcm->graphic ? lcm->cursor_x : lcm->x;
	screen->cursor_y = lcm->graphic ? lcm->cursor_y : lcm->y;

	for (y = 0; y < lcm->rows; y++) {
		columns_to_dots(&lcm->band[y][lcm->columns * 6], 2, screen->edge[y]);
		for (x = 0; x < lcm->columns; x++) {
			u8 code = lcm->code[y][x];

			if (lcm->graphic)
				look_at_matrix(lcm, x, y, &screen->cell[y][x]);
			else if (code >= 1 && code <= 8)
				sim_show_five_wide(&screen->cell[y][x], lcm->glyph[code - 1]);
			else
				sim_show_rom(&screen->cell[y][x], code);
		}
	}
}
