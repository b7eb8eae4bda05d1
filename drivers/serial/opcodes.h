/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands of the RS232 modules. wire.c shows how one is framed. */
#ifndef AUXLCD_SERIAL_OPCODES_H
#define AUXLCD_SERIAL_OPCODES_H

#define AUXLCD_WIRE_START	0xfe
#define AUXLCD_WIRE_END		0xfd
#define AUXLCD_WIRE_OVERHEAD	3
#define AUXLCD_WIRE_MAX		12

/*
 * Filler bytes end a command that was cut short. The byte is text on both modules, and is not FD,
 * an opcode, a speed code or a slot, so it cannot turn that command into a valid one.
 */
#define AUXLCD_WIRE_FILLER	'.'

/*
 * The datasheets' commands, of which the driver sends all but WRAP_OFF, SCROLL_ON and the cursor's
 * moves. (t) marks what only the GFR2002PB (text) has, and (g) what only the GFR128032CA (graphic)
 * has.
 */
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

#endif
