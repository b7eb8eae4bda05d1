/* SPDX-License-Identifier: GPL-2.0-only */
/* The byte stream of /dev/lcd: text, control characters and escapes. */
#ifndef AUXLCD_ESCAPE_H
#define AUXLCD_ESCAPE_H

#include "unicode.h"
#include "utf8.h"
#include "writer.h"

struct auxlcd_parser {
	struct auxlcd_writer writer;

	struct auxlcd_sequence sequence;

	struct auxlcd_utf8 utf8;
	enum auxlcd_cluster cluster;
	int last_cell;			/* index of the cell that an accent would change, or -1 */
	/* The column before a CR, for as long as an LF would still make a CRLF; otherwise -1. */
	int column_before_cr;

	bool may_shift;			/* a 0EH or 0FH now would be SO or SI, not a glyph */
	u32 last_char;			/* for REP, ESC [ n b */

	/* The state before show_partial_char(), for when the next write completes the character. */
	bool shows_partial_char;
	struct auxlcd_grid before;
	struct auxlcd_position pos_before;
};

void auxlcd_parser_init(struct auxlcd_parser *p, struct auxlcd_display *display);
size_t auxlcd_parser_take(struct auxlcd_parser *p, struct auxlcd_layer *layer, const u8 *bytes,
			  size_t count);
void auxlcd_parser_write(struct auxlcd_parser *p, struct auxlcd_layer *layer, const u8 *bytes,
			 size_t count);
bool auxlcd_parser_leave(struct auxlcd_parser *p, struct auxlcd_layer *layer);

#endif
