// SPDX-License-Identifier: GPL-2.0-only
/* Send text and glyphs. */

#include "canvas.h"
#include "plan.h"
#include "text.h"

/* Select the modes that all text relies on: it wraps, does not scroll, and is not inverse. */
void auxlcd_text_set_modes(struct auxlcd_serial *serial)
{
	auxlcd_link_op(&serial->link, AUXLCD_OP_WRAP_ON);
	if (serial->model->has_scroll)
		auxlcd_link_op(&serial->link, AUXLCD_OP_SCROLL_OFF);
	if (serial->caps.inverse)
		auxlcd_link_op(&serial->link, AUXLCD_OP_INVERSE_OFF);
}

/* Use only at set-up: with its pause, a clear takes longer than writing every cell. */
void auxlcd_text_clear(struct auxlcd_serial *serial)
{
	auxlcd_link_op(&serial->link, AUXLCD_OP_CLEAR);
	auxlcd_link_pause(&serial->link, AUXLCD_CLEAR_PAUSE_MS);
	auxlcd_shadow_cleared(&serial->shadow);
	auxlcd_canvas_cleared(serial->canvas);
	serial->position = 0;
	serial->margin_in_doubt = false;
}

/* Return: the number of cells that text can be trusted to run through without a goto. */
unsigned int auxlcd_text_line(const struct auxlcd_serial *serial)
{
	return serial->geometry->may_be_wider ? serial->caps.columns :
						auxlcd_cell_count(&serial->caps);
}

/*
 * On a module that may be one column wider than the display, blank that column, where filler or
 * noise may have landed. A narrower module wraps the extra space into the next row, so this is
 * done only when every cell is about to be rewritten anyway.
 */
void auxlcd_text_wipe_margin(struct auxlcd_serial *serial)
{
	static const u8 spaces[] = { ' ', ' ' };
	unsigned int row;

	if (!serial->geometry->may_be_wider || !serial->margin_in_doubt)
		return;

	serial->margin_in_doubt = false;
	for (row = 1; row <= serial->caps.rows; row++) {
		auxlcd_serial_op_at(serial, AUXLCD_OP_GOTO, row * serial->caps.columns - 1);
		auxlcd_link_put(&serial->link, spaces, sizeof(spaces));
	}
}

static void text_step(void *context, enum auxlcd_step step, unsigned int cell, u16 code)
{
	struct auxlcd_serial *serial = context;
	u8 byte;

	switch (step) {
	case AUXLCD_STEP_HOME:
		auxlcd_link_op(&serial->link, AUXLCD_OP_HOME);
		break;
	case AUXLCD_STEP_GOTO:
		auxlcd_serial_op_at(serial, AUXLCD_OP_GOTO, cell);
		break;
	case AUXLCD_STEP_INVERSE_ON:
		auxlcd_link_op(&serial->link, AUXLCD_OP_INVERSE_ON);
		break;
	case AUXLCD_STEP_INVERSE_OFF:
		auxlcd_link_op(&serial->link, AUXLCD_OP_INVERSE_OFF);
		break;
	case AUXLCD_STEP_WRITE:
		byte = auxlcd_wire_text(&serial->caps, code);
		auxlcd_link_put(&serial->link, &byte, 1);
		serial->shadow.code[cell] = code;
		auxlcd_canvas_written(serial->canvas, cell, code);
		break;
	}
}

void auxlcd_text_cells(struct auxlcd_serial *serial, const u16 *want)
{
	struct auxlcd_plan plan = {
		.have = serial->shadow.code,
		.want = want,
		.count = auxlcd_cell_count(&serial->caps),
		.line = auxlcd_text_line(serial),
		.position = serial->position,
		.step = text_step,
		.context = serial,
	};

	auxlcd_plan_text(&plan);
	serial->position = plan.position;
}

/* Define the glyph in @slot, and record it as sent. */
void auxlcd_text_glyph(struct auxlcd_serial *serial, unsigned int slot,
		       const struct auxlcd_glyph *glyph)
{
	u8 bytes[AUXLCD_WIRE_MAX];

	auxlcd_link_put(&serial->link, bytes, auxlcd_wire_glyph(bytes, serial->model, slot, glyph));
	auxlcd_link_pause(&serial->link, AUXLCD_GLYPH_PAUSE_MS);
	serial->shadow.glyph[slot] = *glyph;

	if (serial->model->glyph_moves_position)
		serial->position = AUXLCD_NOWHERE;
	if (serial->caps.bars == AUXLCD_BARS_IN_SLOTS)
		serial->bar_kind = 0;
}

static void paint_cells(void *serial, const u16 *want)
{
	auxlcd_text_cells(serial, want);
}

static void paint_glyph(void *serial, unsigned int slot, const struct auxlcd_glyph *glyph)
{
	auxlcd_text_glyph(serial, slot, glyph);
}

void auxlcd_text_update(struct auxlcd_serial *serial, const struct auxlcd_frame *frame,
			const u16 *want)
{
	const struct auxlcd_painter painter = {
		.cells = paint_cells,
		.glyph = paint_glyph,
		.glyphs_stick = serial->model->glyphs_stick,
	};

	auxlcd_diff(&serial->shadow, frame, want, auxlcd_cell_count(&serial->caps), &painter,
		    serial);
}
