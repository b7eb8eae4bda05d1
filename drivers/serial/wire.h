/* SPDX-License-Identifier: GPL-2.0-only */
/* The bytes on the wire. No I/O. */
#ifndef AUXLCD_SERIAL_WIRE_H
#define AUXLCD_SERIAL_WIRE_H

#include "model.h"
#include "opcodes.h"

#define AUXLCD_WORD_SIZE	4
#define AUXLCD_STARTUP_BLOCK	8

/* The datasheets give no times. lcd4linux waits as long after a clear, and less after a glyph. */
#define AUXLCD_CLEAR_PAUSE_MS	500
#define AUXLCD_GLYPH_PAUSE_MS	1
/* The pause after erasing a bar, which other software for these modules also makes. */
#define AUXLCD_ERASE_PAUSE_MS	10

/*
 * Return: @column, or FF in place of FD or FE. The module probably counts a command's arguments.
 * But if FE or FD among the arguments did begin or end a command, pixels could be executed as a
 * command. The caller clears the one pixel that FF adds.
 */
static inline u8 auxlcd_wire_safe(u8 column)
{
	return column >= AUXLCD_WIRE_END ? 0xff : column;
}

u8 auxlcd_wire_column(const struct auxlcd_glyph *glyph, unsigned int x);
size_t auxlcd_wire_command(u8 *out, u8 opcode, const u8 *args, size_t count);
size_t auxlcd_wire_glyph(u8 *out, const struct auxlcd_serial_model *model, unsigned int slot,
			 const struct auxlcd_glyph *glyph);
size_t auxlcd_wire_save_word(u8 *out, const struct auxlcd_serial_model *model, unsigned int word,
			     const u8 *bytes);
size_t auxlcd_wire_save_startup(u8 *out, unsigned int block, const u8 *codes);
size_t auxlcd_wire_erase_vbar(u8 *out, const struct auxlcd_serial_model *model, u8 column,
			      u8 height);
size_t auxlcd_wire_draw_byte(u8 *out, u8 x, u8 row, u8 byte);
u8 auxlcd_wire_text(const struct auxlcd_caps *caps, u16 code);

#endif
