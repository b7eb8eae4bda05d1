// SPDX-License-Identifier: GPL-2.0-only
/*
 * The bytes on the wire, at 8N1 with no flow control and no acknowledgment:
 *
 *	+----+--------+----------------+----+
 *	| FE | opcode | 0 to 9 args    | FD |	a command
 *	+----+--------+----------------+----+
 *
 * Any byte outside a command is text. Byte n + 1 shows glyph slot n.
 */

#include <linux/string.h>

#include "wire.h"

/* Return: the length of the command in @out, AUXLCD_WIRE_MAX at most. */
size_t auxlcd_wire_command(u8 *out, u8 opcode, const u8 *args, size_t count)
{
	out[0] = AUXLCD_WIRE_START;
	out[1] = opcode;
	if (count)
		memcpy(&out[2], args, count);
	out[2 + count] = AUXLCD_WIRE_END;

	return count + AUXLCD_WIRE_OVERHEAD;
}

/* Return: column @x of @glyph. GFR128032CA 4.2.7: columns count from the left, LSB on top. */
u8 auxlcd_wire_column(const struct auxlcd_glyph *glyph, unsigned int x)
{
	unsigned int y;
	u8 column = 0;

	for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
		if (glyph->rows[y] & BIT(AUXLCD_GLYPH_WIDTH - 1 - x))
			column |= BIT(y);

	return column;
}

/* Build the command that puts @glyph in @slot, which counts from 0. */
size_t auxlcd_wire_glyph(u8 *out, const struct auxlcd_serial_model *model, unsigned int slot,
			 const struct auxlcd_glyph *glyph)
{
	u8 args[1 + AUXLCD_CELL_HEIGHT] = { slot + 1 };
	unsigned int x, y;

	if (glyph->rows[0] & AUXLCD_GLYPH_STORED)
		return auxlcd_wire_command(out, AUXLCD_OP_LOAD_GLYPH, args, 1);

	if (!model->glyph_in_columns) {
		for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
			args[1 + y] = glyph->rows[y] >> 1;
		return auxlcd_wire_command(out, AUXLCD_OP_GLYPH, args, 1 + AUXLCD_CELL_HEIGHT);
	}

	for (x = 0; x < AUXLCD_GLYPH_WIDTH; x++)
		args[1 + x] = auxlcd_wire_safe(auxlcd_wire_column(glyph, x));

	return auxlcd_wire_command(out, AUXLCD_OP_GLYPH, args, 1 + AUXLCD_GLYPH_WIDTH);
}

/* Build the command that saves four @bytes in settings word @word, which counts from 0. */
size_t auxlcd_wire_save_word(u8 *out, const struct auxlcd_serial_model *model, unsigned int word,
			     const u8 *bytes)
{
	u8 args[AUXLCD_WIRE_MAX - AUXLCD_WIRE_OVERHEAD] = { word + 1 };

	memcpy(&args[1], bytes, AUXLCD_WORD_SIZE);

	return auxlcd_wire_command(out, AUXLCD_OP_SAVE_WORD, args,
				   1 + AUXLCD_WORD_SIZE + model->word_padding);
}

size_t auxlcd_wire_save_startup(u8 *out, unsigned int block, const u8 *codes)
{
	u8 args[1 + AUXLCD_STARTUP_BLOCK] = { block };

	memcpy(&args[1], codes, AUXLCD_STARTUP_BLOCK);

	return auxlcd_wire_command(out, AUXLCD_OP_SAVE_STARTUP, args, sizeof(args));
}

/* A model that takes no height erases the whole column. */
size_t auxlcd_wire_erase_vbar(u8 *out, const struct auxlcd_serial_model *model, u8 column,
			      u8 height)
{
	const u8 args[] = { column, height };

	return auxlcd_wire_command(out, AUXLCD_OP_ERASE_VBAR, args,
				   model->erase_takes_height ? 2 : 1);
}

/* GFR128032CA 4.2.10: four dummy bytes follow. */
size_t auxlcd_wire_draw_byte(u8 *out, u8 x, u8 row, u8 byte)
{
	const u8 args[3 + 4] = { x, row, byte };

	return auxlcd_wire_command(out, AUXLCD_OP_DRAW_BYTE, args, sizeof(args));
}

/* All text leaves through here, so no mistake upstream can turn it into a command. */
u8 auxlcd_wire_text(const struct auxlcd_caps *caps, u16 code)
{
	u8 value = auxlcd_code_value(code);

	if (auxlcd_code_kind(code) == AUXLCD_CODE_SLOT)
		return value % AUXLCD_MAX_SLOTS + 1;

	return caps->printable(value) ? value : '?';
}
