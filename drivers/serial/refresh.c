// SPDX-License-Identifier: GPL-2.0-only
/*
 * Refresh: resend what the module should already show, because noise can corrupt it unnoticed.
 *
 * Each step draws over what is there, so a healthy module shows no change. The steps go through
 * the text modes, glyphs, text, bars and then columns of pixels, at most about 40 bytes at a time,
 * with real changes in between. The columns get only what the other steps leave of REFRESH_BUDGET,
 * 5% of the line's time, and the next refresh continues with the next column. session.c begins
 * each refresh with a ping, and resends the light, the settings and the cursors.
 *
 * Two things on the GFR128032CA cannot be resent with any promise that it stays invisible, and go
 * only with every AUXLCD_RARE_REFRESH-th refresh: a letter that has pixels of a picture on it, and
 * the blank pixels beside a vertical bar or past x = 121. The last two columns of pixels are
 * refreshed only while a picture is there.
 */

#include <linux/bitops.h>
#include <linux/jiffies.h>

#include "bars.h"
#include "canvas.h"
#include "graphics.h"
#include "plan.h"
#include "text.h"

/* An update takes no further step once it has queued this many bytes of the refresh. */
#define PORTION		7
/* The cells of one step, which is never interrupted. */
#define STEP_CELLS	7
/* The bytes that a refresh may take: under 5% of the line at the default period. */
#define REFRESH_BUDGET(speed)	((speed) / 27)
/* The time for a key to be reported, and for a program to write its new screen. */
#define KEY_RESPONSE_MS	20
/* A refresh waits for no more updates in a row, so that a stream of bytes cannot stop it. */
#define MAX_YIELDS	3
/* GFR128032CA 4.2.8 */
#define LAST_DOCUMENTED_X	121

/* The number of the first step of each kind. */
enum {
	MODES_STEP,
	FIRST_GLYPH_STEP,
	FIRST_TEXT_STEP = FIRST_GLYPH_STEP + AUXLCD_MAX_SLOTS,
	FIRST_BAR_STEP = FIRST_TEXT_STEP + DIV_ROUND_UP(AUXLCD_MAX_CELLS, STEP_CELLS),
	FIRST_COLUMN_STEP = FIRST_BAR_STEP + AUXLCD_MAX_CELLS,
	STEPS = FIRST_COLUMN_STEP + AUXLCD_PIXEL_BANDS * AUXLCD_PIXEL_COLUMNS
};

/*
 * Return: whether the refresh has to wait for a later update, which has then been asked for. A byte
 * that has just come may be a key, and the line should be free for the redraw that follows it.
 */
bool auxlcd_refresh_yields(struct auxlcd_serial *serial)
{
	unsigned long since_byte = jiffies - READ_ONCE(serial->link.received_at);
	struct auxlcd_refresh *refresh = &serial->refresh;

	if (since_byte >= msecs_to_jiffies(KEY_RESPONSE_MS) || refresh->yields == MAX_YIELDS) {
		refresh->yields = 0;
		return false;
	}

	refresh->yields++;
	auxlcd_call_again(serial->lcd, KEY_RESPONSE_MS);

	return true;
}

void auxlcd_refresh_begin(struct auxlcd_serial *serial, const struct auxlcd_frame *frame)
{
	struct auxlcd_refresh *refresh = &serial->refresh;

	refresh->is_due = false;
	refresh->under_way = true;
	refresh->step = 0;
	refresh->spent = 0;
	refresh->count++;

	serial->shadow.known_slots &= frame->shown_slots;
	serial->position = AUXLCD_NOWHERE;
	serial->bar_kind = 0;
}

/* Return: whether the cell is known to show one character, with no bar or picture. */
static bool is_plain(struct auxlcd_serial *serial, unsigned int cell)
{
	u16 code = serial->shadow.code[cell];

	return !(code & AUXLCD_CODE_STALE) && !auxlcd_code_is_bar(code) &&
	       !auxlcd_canvas_is_painted(serial->canvas, cell);
}

/*
 * Return: a mask of the pixels in column @x of @cell that are known from its bar or glyph,
 * ignoring any picture on top. Their values go to @bits.
 */
static u8 pixels_under_picture(struct auxlcd_serial *serial, unsigned int cell, unsigned int x,
			       u8 *bits)
{
	u16 code = serial->shadow.code[cell];
	u8 value = auxlcd_code_value(code);

	*bits = 0;
	if (code & AUXLCD_CODE_STALE)
		return 0;

	/* The datasheet does not say where in its cell a vertical bar stands. */
	if (auxlcd_code_is_vbar(code))
		return 0xff >> value;

	if (auxlcd_code_is_bar(code))
		*bits = x < value ? 0xff : 0;
	else if (auxlcd_code_kind(code) == AUXLCD_CODE_SLOT &&
		 !(serial->shadow.glyph[value].rows[0] & AUXLCD_GLYPH_STORED))
		*bits = auxlcd_wire_safe(auxlcd_wire_column(&serial->shadow.glyph[value], x));
	else
		return 0;

	return 0xff;
}

/*
 * Return: a mask of the pixels in a column that can be resent in place. Their values go to @bits.
 */
static u8 resendable_pixels(struct auxlcd_serial *serial, unsigned int x, unsigned int band,
			    u8 *bits)
{
	unsigned int cell = band * serial->caps.columns + x / AUXLCD_GLYPH_WIDTH;
	u8 known = serial->canvas->known[band][x], below = 0;

	*bits = 0;
	if (x < auxlcd_canvas_edge_x(serial->canvas))
		below = pixels_under_picture(serial, cell, x % AUXLCD_GLYPH_WIDTH, bits);
	*bits = (*bits & ~known) | (serial->canvas->bits[band][x] & known);

	/* Past the documented range of x, resend only pixels that the canvas knows. */
	return x > LAST_DOCUMENTED_X ? known : known | below;
}

/*
 * Return: whether the cell can be refreshed only by wiping and redrawing it, because some of its
 * pixels are unknown. That is so for a letter under a picture, and for some bars.
 */
static bool needs_wiping(struct auxlcd_serial *serial, unsigned int cell)
{
	unsigned int i, x = cell % serial->caps.columns * AUXLCD_GLYPH_WIDTH;
	u8 bits;

	if (!serial->canvas)
		return false;
	/* The bar command draws every pixel of a cell that is full. */
	if (serial->shadow.code[cell] == (AUXLCD_CODE_HBAR | AUXLCD_GLYPH_WIDTH) &&
	    auxlcd_bars_can_redraw(serial, cell))
		return false;

	for (i = 0; i < AUXLCD_GLYPH_WIDTH; i++)
		if (resendable_pixels(serial, x + i, cell / serial->caps.columns, &bits) != 0xff)
			return true;

	return false;
}

static void resend_cells(struct auxlcd_serial *serial, unsigned int first)
{
	bool rare = serial->refresh.count % AUXLCD_RARE_REFRESH == 0;
	unsigned int cell, end = min(first + STEP_CELLS, auxlcd_cell_count(&serial->caps));
	u16 want[AUXLCD_MAX_CELLS];

	memset16(want, AUXLCD_CODE_KEEP, AUXLCD_MAX_CELLS);
	for (cell = first; cell < end; cell++) {
		if (is_plain(serial, cell))
			want[cell] = serial->shadow.code[cell];
		else if (!rare || !needs_wiping(serial, cell))
			continue;
		serial->shadow.code[cell] |= AUXLCD_CODE_STALE;
	}
	auxlcd_text_cells(serial, want);
}

static void resend_column(struct auxlcd_serial *serial, unsigned int x, unsigned int band)
{
	unsigned int cell = band * serial->caps.columns + x / AUXLCD_GLYPH_WIDTH;
	const struct auxlcd_canvas *canvas = serial->canvas;
	u8 bits, pixels;

	if (x >= auxlcd_canvas_width(canvas))
		return;

	pixels = resendable_pixels(serial, x, band, &bits);
	if (x >= auxlcd_canvas_edge_x(canvas)) {
		if (!memchr_inv(&canvas->painted[band][auxlcd_canvas_edge_x(canvas)], 0,
				AUXLCD_CANVAS_EDGE))
			return;
	} else if (is_plain(serial, cell)) {
		return;
	} else if (auxlcd_bars_can_redraw(serial, cell)) {
		/* The bar command has already refreshed the bar's own pixels. */
		pixels &= ~bits;
	}

	if (pixels)
		auxlcd_graphics_column(serial, x, band, pixels, bits);
}

static void refresh_step(struct auxlcd_serial *serial, unsigned int step)
{
	unsigned int *column = &serial->refresh.column;

	if (step == MODES_STEP) {
		auxlcd_text_set_modes(serial);
	} else if (step < FIRST_TEXT_STEP) {
		unsigned int slot = step - FIRST_GLYPH_STEP;

		if (serial->shadow.known_slots & BIT(slot))
			auxlcd_text_glyph(serial, slot, &serial->shadow.glyph[slot]);
	} else if (step < FIRST_BAR_STEP) {
		resend_cells(serial, (step - FIRST_TEXT_STEP) * STEP_CELLS);
	} else if (step < FIRST_COLUMN_STEP) {
		if (step - FIRST_BAR_STEP < auxlcd_cell_count(&serial->caps))
			auxlcd_bars_redraw(serial, step - FIRST_BAR_STEP);
	} else if (serial->canvas) {
		resend_column(serial, *column % AUXLCD_PIXEL_COLUMNS,
			      *column / AUXLCD_PIXEL_COLUMNS);
		*column = (*column + 1) % (STEPS - FIRST_COLUMN_STEP);
	}
}

/*
 * Send the next portion of a refresh. Call after the real changes have been queued. While
 * @line_was_busy, every second call sends nothing, so that changes go first but a busy writer
 * cannot stop the refresh.
 */
void auxlcd_refresh_continue(struct auxlcd_serial *serial, bool line_was_busy)
{
	struct auxlcd_refresh *refresh = &serial->refresh;
	unsigned int start = serial->link.queued;
	bool had_text = refresh->step < FIRST_COLUMN_STEP;

	if (!refresh->under_way || auxlcd_refresh_yields(serial))
		return;

	auxlcd_call_again(serial->lcd, 0);
	refresh->passed_over = line_was_busy && !refresh->passed_over;
	if (refresh->passed_over)
		return;

	while (refresh->step < STEPS && serial->link.queued - start < PORTION)
		refresh_step(serial, refresh->step++);

	refresh->spent += serial->link.queued - start;
	if (refresh->step == STEPS ||
	    (!had_text && refresh->spent >= REFRESH_BUDGET(serial->link.speed)))
		refresh->under_way = false;
}
