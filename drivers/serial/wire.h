/* SPDX-License-Identifier: GPL-2.0-only */
/* The bytes on the wire. No I/O. */
#ifndef AUXLCD_SERIAL_WIRE_H
#define AUXLCD_SERIAL_WIRE_H

#include "../include/frame.h"

#define AUXLCD_WIRE_START	0xfe
#define AUXLCD_WIRE_END		0xfd
#define AUXLCD_WIRE_OVERHEAD	3
#define AUXLCD_WIRE_MAX		12

#define AUXLCD_WORD_SIZE	4
#define AUXLCD_STARTUP_BLOCK	8
#define AUXLCD_MAX_CONTRAST	0x1c

/* The datasheets give no times. lcd4linux needs the first, and less than the second. */
#define AUXLCD_CLEAR_PAUSE_MS	500
#define AUXLCD_GLYPH_PAUSE_MS	1

/* (t) marks the GFR2002PB's own, and (g) the GFR128032CA's. */
enum auxlcd_opcode {
	AUXLCD_OP_ERASE_HBAR	= 0x2b,	/* (g) column, row, length */
	AUXLCD_OP_ERASE_VBAR	= 0x2d,	/* column, (g) height */
	AUXLCD_OP_MODEL		= 0x30,
	AUXLCD_OP_FIRMWARE	= 0x31,
	AUXLCD_OP_HOLD_ON	= 0x32,
	AUXLCD_OP_HOLD_OFF	= 0x33,
	AUXLCD_OP_SPEED		= 0x39,	/* code */
	AUXLCD_OP_VBAR		= 0x3d,	/* column, height */
	AUXLCD_OP_DRAW_BYTE	= 0x3e,	/* (g) x, row, byte, 4 dummies */
	AUXLCD_OP_SAVE_STARTUP	= 0x40,	/* (t) block, 8 characters */
	AUXLCD_OP_BRIGHTNESS	= 0x41,	/* level */
	AUXLCD_OP_LIGHT_ON	= 0x42,
	AUXLCD_OP_WRAP_ON	= 0x43,
	AUXLCD_OP_WRAP_OFF	= 0x44,
	AUXLCD_OP_LIGHT_OFF	= 0x46,
	AUXLCD_OP_GOTO		= 0x47,	/* column, row */
	AUXLCD_OP_HOME		= 0x48,
	AUXLCD_OP_UNDERLINE_ON	= 0x4a,	/* column, row */
	AUXLCD_OP_UNDERLINE_OFF	= 0x4b,
	AUXLCD_OP_CURSOR_LEFT	= 0x4c,
	AUXLCD_OP_CURSOR_RIGHT	= 0x4d,
	AUXLCD_OP_GLYPH		= 0x4e,	/* slot, (t) 8 rows or (g) 6 columns */
	AUXLCD_OP_SAVE_GLYPH	= 0x4f,	/* slot */
	AUXLCD_OP_LOAD_GLYPH	= 0x50,	/* slot */
	AUXLCD_OP_SCROLL_ON	= 0x51,	/* (g) */
	AUXLCD_OP_SCROLL_OFF	= 0x52,	/* (g) */
	AUXLCD_OP_SAVE_WORD	= 0x53,	/* word, 4 bytes, (g) 2 dummies */
	AUXLCD_OP_READ_WORD	= 0x54,	/* word */
	AUXLCD_OP_RESET		= 0x56,
	AUXLCD_OP_CLEAR		= 0x58,
	AUXLCD_OP_BLINK_ON	= 0x59,	/* (t) column, row */
	AUXLCD_OP_BLINK_OFF	= 0x5a,	/* (t) */
	AUXLCD_OP_INVERSE_ON	= 0x66,	/* (g) */
	AUXLCD_OP_INVERSE_OFF	= 0x67,	/* (g) */
	AUXLCD_OP_START_HBARS	= 0x68,	/* (t) */
	AUXLCD_OP_CONTRAST	= 0x68,	/* (g) level */
	AUXLCD_OP_SHOW_LOGO	= 0x69,	/* (g) */
	AUXLCD_OP_SAVE_LOGO	= 0x6a,	/* (g) */
	AUXLCD_OP_FACTORY_LOGO	= 0x6b,	/* (g) */
	AUXLCD_OP_PUT_PIXEL	= 0x70,	/* (g) x, y */
	AUXLCD_OP_CLEAR_PIXEL	= 0x71,	/* (g) x, y */
	AUXLCD_OP_START_THIN	= 0x73,
	AUXLCD_OP_START_THICK	= 0x76,
	AUXLCD_OP_HBAR		= 0x7c,	/* column, row, length */
};

/*
 * Arguments are probably counted. But if FE or FD among them did begin or end a
 * frame, pixels could be a command, so FF goes in their place and the pixel
 * that it adds is cleared afterwards.
 */
static inline u8 auxlcd_wire_safe(u8 column)
{
	return column >= AUXLCD_WIRE_END ? 0xff : column;
}

u8 auxlcd_wire_column(const struct auxlcd_glyph *glyph, unsigned int x);
size_t auxlcd_wire_command(u8 *out, u8 opcode, const u8 *args, size_t count);
size_t auxlcd_wire_glyph(u8 *out, const struct auxlcd_caps *caps, unsigned int slot,
			 const struct auxlcd_glyph *glyph);
size_t auxlcd_wire_save_word(u8 *out, const struct auxlcd_caps *caps, unsigned int word,
			     const u8 *bytes);
size_t auxlcd_wire_save_startup(u8 *out, unsigned int block, const u8 *codes);
size_t auxlcd_wire_erase_vbar(u8 *out, const struct auxlcd_caps *caps, u8 column, u8 height);
size_t auxlcd_wire_draw_byte(u8 *out, u8 x, u8 row, u8 byte);
u8 auxlcd_wire_text(const struct auxlcd_caps *caps, u16 code);

#endif
