// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draw bars with the modules' own commands. The datasheets do not state those commands' side
 * effects, so this file assumes the worst. The GFR128032CA only adds pixels, so a bar needs a
 * blank cell or a smaller bar under it. The GFR2002PB writes whole cells with glyphs that it puts
 * in the slots, and may blank the rest of the row or column; the core asks it for a bar only where
 * that rest is blank.
 */

#include "bars.h"
#include "canvas.h"
#include "plan.h"
#include "text.h"

static bool in_slots(struct auxlcd_serial *serial)
{
	return serial->caps.bars == AUXLCD_BARS_IN_SLOTS;
}

/* Can @want be drawn over @have without erasing? */
static bool grows(struct auxlcd_serial *serial, u16 have, u16 want)
{
	if (auxlcd_code_kind(have) != auxlcd_code_kind(want))
		return false;

	return in_slots(serial) ||
	       (!(have & AUXLCD_CODE_STALE) && auxlcd_code_value(have) <= auxlcd_code_value(want));
}

static bool needs_erasing(struct auxlcd_serial *serial, const u16 *want, unsigned int cell)
{
	u16 have = serial->shadow.code[cell];

	if (!auxlcd_code_is_bar(have) || (have & AUXLCD_CODE_STALE))
		return false;

	return want[cell] == AUXLCD_CODE_BLANK ||
	       (auxlcd_code_is_bar(want[cell]) && !grows(serial, have, want[cell]));
}

/* Record that a bar command has left @code in @cell. */
static void record_bar_cell(struct auxlcd_serial *serial, unsigned int cell, u16 code)
{
	serial->position = AUXLCD_NOWHERE;
	serial->shadow.code[cell] = code;

	if (!auxlcd_canvas_is_painted(serial->canvas, cell))
		auxlcd_canvas_written(serial->canvas, cell, code);
	else if (code == AUXLCD_CODE_BLANK)
		serial->shadow.code[cell] |= AUXLCD_CODE_STALE;
	else
		memset(auxlcd_canvas_cell(serial->canvas, serial->canvas->known, cell), 0,
		       AUXLCD_GLYPH_WIDTH);
}

/* Set the module up for bars of @kind. On the GFR2002PB this overwrites the glyph slots. */
static void start_bars(struct auxlcd_serial *serial, u16 kind)
{
	if (serial->bar_kind == kind || (kind == AUXLCD_CODE_HBAR && !in_slots(serial)))
		return;

	if (kind == AUXLCD_CODE_HBAR)
		auxlcd_link_op(&serial->link, AUXLCD_OP_START_HBARS);
	else if (kind == AUXLCD_CODE_THIN)
		auxlcd_link_op(&serial->link, AUXLCD_OP_START_THIN);
	else
		auxlcd_link_op(&serial->link, AUXLCD_OP_START_THICK);
	serial->bar_kind = kind;
	if (in_slots(serial))
		serial->shadow.known_slots = 0;
}

static void send_hbar(struct auxlcd_serial *serial, u8 opcode, unsigned int cell,
		      unsigned int length)
{
	const u8 args[] = { cell % serial->caps.columns, cell / serial->caps.columns, length };

	auxlcd_link_command(&serial->link, opcode, args, sizeof(args));
}

/* Return: whether the bar in @codes goes on from @cell to the next. */
static bool hbar_continues(struct auxlcd_serial *serial, const u16 *codes, unsigned int cell)
{
	return codes[cell] == (AUXLCD_CODE_HBAR | serial->caps.cell_width) &&
	       (cell + 1) % serial->caps.columns &&
	       auxlcd_code_kind(codes[cell + 1]) == AUXLCD_CODE_HBAR;
}

static void erase_hbar(struct auxlcd_serial *serial, const u16 *want, unsigned int first)
{
	unsigned int cell = first, length = 0;
	bool more;

	do {
		more = hbar_continues(serial, serial->shadow.code, cell) &&
		       needs_erasing(serial, want, cell + 1);
		length += auxlcd_code_value(serial->shadow.code[cell]);
		record_bar_cell(serial, cell++, AUXLCD_CODE_BLANK);
	} while (more);

	send_hbar(serial, AUXLCD_OP_ERASE_HBAR, first, length);
	auxlcd_link_pause(&serial->link, AUXLCD_ERASE_PAUSE_MS);
}

static void draw_hbar(struct auxlcd_serial *serial, const u16 *codes, unsigned int first)
{
	unsigned int cell = first, length = 0;

	start_bars(serial, AUXLCD_CODE_HBAR);
	do {
		length += auxlcd_code_value(codes[cell]);
		record_bar_cell(serial, cell, codes[cell]);
	} while (hbar_continues(serial, codes, cell++));

	send_hbar(serial, AUXLCD_OP_HBAR, first, length);
}

/* Return: the height of the bar in @codes that stands on the cell @bottom. */
static unsigned int vbar_height(struct auxlcd_serial *serial, const u16 *codes, int bottom)
{
	unsigned int height = 0;
	int cell;

	for (cell = bottom; cell >= 0; cell -= serial->caps.columns) {
		if (!auxlcd_code_is_vbar(codes[cell]) ||
		    (codes[cell] & ~AUXLCD_CODE_VALUE) != auxlcd_code_kind(codes[bottom]))
			break;
		height += auxlcd_code_value(codes[cell]);
		if (height % AUXLCD_CELL_HEIGHT)
			break;
	}

	return height;
}

/* Record a bar of @height pixels that stands on @cell; @codes is NULL if the bar was erased. */
static void record_vbar(struct auxlcd_serial *serial, const u16 *codes, int cell, int height)
{
	for (; height > 0; cell -= serial->caps.columns, height -= AUXLCD_CELL_HEIGHT)
		record_bar_cell(serial, cell, codes ? codes[cell] : AUXLCD_CODE_BLANK);
}

static void erase_vbar(struct auxlcd_serial *serial, const u16 *want, int bottom)
{
	int height = vbar_height(serial, serial->shadow.code, bottom);
	u8 bytes[AUXLCD_WIRE_MAX], column = bottom % serial->caps.columns;
	bool needed = false;
	int y;

	/* On the GFR2002PB check only the bottom cell: spaces shorten a bar without a flicker. */
	for (y = 0; y * AUXLCD_CELL_HEIGHT < height && !(y && in_slots(serial)); y++)
		needed |= needs_erasing(serial, want, bottom - y * serial->caps.columns);
	if (!needed)
		return;

	start_bars(serial, auxlcd_code_kind(serial->shadow.code[bottom]));
	auxlcd_link_put(&serial->link, bytes,
			auxlcd_wire_erase_vbar(bytes, serial->model, column, height));
	auxlcd_link_pause(&serial->link, AUXLCD_ERASE_PAUSE_MS);
	record_vbar(serial, NULL, bottom, height);
}

static void draw_vbar(struct auxlcd_serial *serial, const u16 *codes, int bottom)
{
	int y, height = vbar_height(serial, codes, bottom);
	bool needed = false;

	for (y = 0; y * AUXLCD_CELL_HEIGHT < height; y++)
		needed |= auxlcd_cell_differs(serial->shadow.code, codes,
					      bottom - y * serial->caps.columns);
	if (!needed)
		return;

	start_bars(serial, auxlcd_code_kind(codes[bottom]));
	auxlcd_link_op2(&serial->link, AUXLCD_OP_VBAR, bottom % serial->caps.columns, height);
	record_vbar(serial, codes, bottom, height);
}

/* Blank all bars that are made of glyph slots, before other glyphs are loaded into those slots. */
static void vacate_slots(struct auxlcd_serial *serial)
{
	u16 step[AUXLCD_MAX_CELLS];
	unsigned int i;

	for (i = 0; i < AUXLCD_MAX_CELLS; i++)
		step[i] = auxlcd_code_is_bar(serial->shadow.code[i]) ? AUXLCD_CODE_BLANK :
								      AUXLCD_CODE_KEEP;
	auxlcd_text_cells(serial, step);
}

/*
 * Erase the bars that must go. Replace each bar in @want by AUXLCD_CODE_KEEP, or by a blank if the
 * cell has to be cleared before the bar is drawn.
 */
void auxlcd_bars_make_room(struct auxlcd_serial *serial, const struct auxlcd_frame *frame,
			   u16 *want)
{
	unsigned int i, count = auxlcd_cell_count(&serial->caps);
	const u16 *have = serial->shadow.code;

	for (i = count - serial->caps.columns; i < count; i++)
		erase_vbar(serial, want, i);

	for (i = 0; i < count && !in_slots(serial); i++)
		if (auxlcd_code_kind(have[i]) == AUXLCD_CODE_HBAR && needs_erasing(serial, want, i))
			erase_hbar(serial, want, i);

	if (in_slots(serial) && frame->shown_slots)
		vacate_slots(serial);

	for (i = 0; i < count; i++) {
		if (!auxlcd_code_is_bar(want[i]))
			continue;
		if (have[i] == AUXLCD_CODE_BLANK || grows(serial, have[i], want[i]))
			want[i] = AUXLCD_CODE_KEEP;
		else
			want[i] = AUXLCD_CODE_BLANK;
	}
}

/* Draw the bars that have changed. Call after the text has been sent. */
void auxlcd_bars_draw(struct auxlcd_serial *serial, const struct auxlcd_frame *frame)
{
	unsigned int i, count = auxlcd_cell_count(&serial->caps);

	for (i = 0; i < count; i++) {
		if (auxlcd_code_is_vbar(frame->code[i]) && i + serial->caps.columns >= count)
			draw_vbar(serial, frame->code, i);
		else if (auxlcd_code_kind(frame->code[i]) == AUXLCD_CODE_HBAR &&
			 frame->code[i] != serial->shadow.code[i])
			draw_hbar(serial, frame->code, i);
	}
}

/* Return: whether a bar command can redraw this cell without covering any pixel of a picture. */
bool auxlcd_bars_can_redraw(struct auxlcd_serial *serial, unsigned int cell)
{
	u16 code = serial->shadow.code[cell];
	unsigned int end = auxlcd_code_is_vbar(code) ? auxlcd_cell_count(&serial->caps) : cell + 1;

	for (; cell < end; cell += serial->caps.columns)
		if (auxlcd_canvas_is_painted(serial->canvas, cell))
			return false;

	return auxlcd_code_is_bar(code) && !(code & AUXLCD_CODE_STALE);
}

/* For a refresh: if a bar on the screen begins in @cell, draw the bar over itself. */
void auxlcd_bars_redraw(struct auxlcd_serial *serial, unsigned int cell)
{
	unsigned int i, count = auxlcd_cell_count(&serial->caps);
	u16 codes[AUXLCD_MAX_CELLS];

	if (!auxlcd_bars_can_redraw(serial, cell))
		return;

	for (i = 0; i < count; i++)
		codes[i] = auxlcd_bars_can_redraw(serial, i) ? serial->shadow.code[i] :
							    AUXLCD_CODE_KEEP;

	if (!auxlcd_code_is_vbar(codes[cell])) {
		if (!cell || !hbar_continues(serial, codes, cell - 1))
			draw_hbar(serial, codes, cell);
	} else if (cell + serial->caps.columns >= count) {
		serial->shadow.code[cell] |= AUXLCD_CODE_STALE;
		draw_vbar(serial, codes, cell);
	}
}
