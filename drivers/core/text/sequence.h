/* SPDX-License-Identifier: GPL-2.0-only */
/* Find where an escape sequence ends. The auxlcd command is built with this too. */
#ifndef AUXLCD_SEQUENCE_H
#define AUXLCD_SEQUENCE_H

#include <linux/types.h>

#define AUXLCD_ESC		0x1b

/* Numbers, coordinates and lengths saturate at this value, far off any screen. */
#define AUXLCD_FAR		9999

/*
 * Limits that the manual states: the bytes in the arguments of ESC [ L, the parameters of a CSI
 * sequence, and the bytes in a string such as ESC ].
 */
#define AUXLCD_ESCAPE_MAX	32
#define AUXLCD_PARAMS_MAX	16
#define AUXLCD_STRING_MAX	4096

enum auxlcd_sequence_state {
	AUXLCD_IN_TEXT,
	AUXLCD_AFTER_ESC,
	AUXLCD_AFTER_INTERMEDIATE,	/* ESC ( and the like */
	AUXLCD_IN_CSI,			/* ESC [ */
	AUXLCD_AFTER_L,			/* ESC [ L */
	AUXLCD_AFTER_LP,		/* ESC [ L P */
	AUXLCD_IN_ARGUMENTS,		/* ESC [ L x and others that end in ; */
	AUXLCD_IN_STRING,		/* ESC ] and the like */
};

/* What auxlcd_sequence_feed() found a byte to be. The @names are in &struct auxlcd_sequence. */
enum auxlcd_byte_role {
	AUXLCD_IS_TEXT,			/* not part of a sequence; aborts any unfinished one */
	AUXLCD_IS_INSIDE,		/* within a sequence, or the end of one that is ignored */
	AUXLCD_ENDS_ESCAPE,		/* ESC, perhaps @marker, and this byte */
	AUXLCD_ENDS_CSI,		/* ESC [, perhaps @marker, @param and this byte */
	AUXLCD_ENDS_LETTER,		/* ESC [ L and this letter */
	AUXLCD_ENDS_GLYPH,		/* ESC [ L P and this hex digit */
	AUXLCD_ENDS_ARGUMENTS,		/* ESC [ L, @text and a semicolon */
};

struct auxlcd_sequence {
	enum auxlcd_sequence_state state;
	unsigned int length;		/* bytes so far in @text or in a string */
	u8 marker;			/* the intermediate or private byte, such as ( or ? */
	u8 text[AUXLCD_ESCAPE_MAX];
	u16 param[AUXLCD_PARAMS_MAX];
	unsigned int params;
};

void auxlcd_sequence_begin(struct auxlcd_sequence *seq);
enum auxlcd_byte_role auxlcd_sequence_feed(struct auxlcd_sequence *seq, u8 byte);

#endif
