/* SPDX-License-Identifier: GPL-2.0-only */
/* The byte stream of /dev/lcd: text, control characters and escapes. */
#ifndef AUXLCD_ESCAPE_H
#define AUXLCD_ESCAPE_H

#include "unicode.h"
#include "utf8.h"
#include "writer.h"

/* The limits that the manual states. */
#define AUXLCD_ESCAPE_MAX	32
#define AUXLCD_PARAMS_MAX	16
#define AUXLCD_STRING_MAX	4096

enum auxlcd_parser_state {
	AUXLCD_IN_TEXT,
	AUXLCD_AFTER_ESC,
	AUXLCD_AFTER_INTERMEDIATE,	/* ESC ( and the like */
	AUXLCD_IN_CSI,			/* ESC [ */
	AUXLCD_AFTER_L,			/* ESC [ L */
	AUXLCD_AFTER_LP,		/* ESC [ L P */
	AUXLCD_IN_ARGUMENTS,		/* ESC [ L x and others that end in ; */
	AUXLCD_IN_STRING,		/* ESC ] and the like */
};

struct auxlcd_parser {
	struct auxlcd_writer writer;

	enum auxlcd_parser_state state;
	unsigned int length;		/* of the sequence's variable part */
	u8 marker;			/* the byte that tells its variety */
	u8 text[AUXLCD_ESCAPE_MAX];
	u16 param[AUXLCD_PARAMS_MAX];
	unsigned int params;

	struct auxlcd_utf8 utf8;
	enum auxlcd_cluster cluster;
	int last_cell;			/* which an accent changes, or -1 */
	int column_before_cr;		/* -1 unless the last byte was CR */

	bool may_shift;			/* 0EH and 0FH are shifts if they come now */
	u32 last_char;			/* for repeating */

	/* For taking back the unfinished UTF-8 that a write ended in. */
	bool provisional;
	struct auxlcd_page before;
	struct auxlcd_pen pen_before;
};

void auxlcd_parser_init(struct auxlcd_parser *p);
void auxlcd_parser_write(struct auxlcd_parser *p, struct auxlcd_screen *s, const u8 *bytes,
			 size_t count);
bool auxlcd_parser_close(struct auxlcd_parser *p, struct auxlcd_screen *s);

#endif
