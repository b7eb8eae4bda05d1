// SPDX-License-Identifier: GPL-2.0-only
/*
 * The byte stream of /dev/lcd: text, control characters and escapes. This file
 * finds where a sequence ends; charlcd.c and terminal.c know what it means.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../../include/compat.h"
#include "charlcd.h"
#include "encodings.h"
#include "escape.h"
#include "terminal.h"

#define BEL	0x07
#define SO	0x0e
#define SI	0x0f
#define ESC	0x1b
#define DEL	0x7f

/* The marker of a sequence that is known to be none of ours. */
#define FOREIGN	0xff

void auxlcd_parser_init(struct auxlcd_parser *p)
{
	memset(p, 0, sizeof(*p));
	p->last_cell = -1;
	p->column_before_cr = -1;
}

static void enter(struct auxlcd_parser *p, enum auxlcd_parser_state state, u8 marker)
{
	p->state = state;
	p->marker = marker;
	p->length = 0;
}

/* The file is closed. Return: whether what the screen shows may have changed. */
bool auxlcd_parser_close(struct auxlcd_parser *p, struct auxlcd_screen *s)
{
	struct auxlcd_writer *w = &p->writer;
	bool changes = w->collecting || s->cursor_owner == w;
	u32 cells[AUXLCD_UTF8_MAX];
	unsigned int i, count;

	if (w->collecting) {
		auxlcd_writer_begin(w, s);
		count = auxlcd_utf8_drain(&p->utf8, cells);
		for (i = 0; i < count; i++)
			auxlcd_writer_put(w, cells[i]);
		auxlcd_writer_end_marquee(w);
		auxlcd_writer_end(w);
	}
	auxlcd_writer_leave(w, s);

	return changes;
}

static void parser_print(struct auxlcd_parser *p, struct auxlcd_screen *s, u32 c)
{
	u32 *row = p->writer.collecting ? p->writer.marquee : s->page.cell;
	u32 *previous = p->last_cell < 0 ? NULL : &row[p->last_cell];
	u32 cells[AUXLCD_CELLS_PER_CHAR];
	unsigned int i, count;

	p->last_char = c;
	count = auxlcd_unicode_cells(&p->cluster, c, auxlcd_rom_has_kana(s->rom), previous, cells);
	for (i = 0; i < count; i++)
		p->last_cell = auxlcd_writer_put(&p->writer, cells[i]);
}

/* Return: whether @c was a control character that means something else in a marquee. */
static bool in_marquee(struct auxlcd_parser *p, u32 c)
{
	if (c == '\b' && p->writer.marquee_length) {
		p->writer.marquee_length--;
		p->last_cell = -1;
	}

	return c == '\b' || c == '\r';
}

/* @c is a character, or a ROM code above 7FH. */
static void in_text(struct auxlcd_parser *p, struct auxlcd_screen *s, u32 c)
{
	struct auxlcd_writer *w = &p->writer;
	int column = p->column_before_cr;

	p->column_before_cr = -1;

	if ((p->may_shift && c == SO) || ((p->may_shift || w->shifted) && c == SI)) {
		p->column_before_cr = column;
		p->may_shift = false;
		w->shifted = c == SO;
		return;
	}
	p->may_shift = false;

	if (w->collecting && in_marquee(p, c))
		return;

	/* A row that is written over again is done with its bar. */
	if (column >= 0 && c >= ' ')
		w->pen->fresh_bars = 0;

	switch (c) {
	case ESC:
		/* A colour between CR and LF does not part them. */
		p->column_before_cr = column;
		enter(p, AUXLCD_AFTER_ESC, 0);
		break;
	case '\b':
		auxlcd_writer_left(w);
		auxlcd_writer_erase(w, w->pen->x, w->pen->x + 1);
		break;
	case '\f':
		auxlcd_writer_clear(w);
		w->shifted = false;
		s->line_drawing[0] = false;
		break;
	case '\r':
		p->column_before_cr = max_t(int, column, w->pen->x);
		auxlcd_writer_step(w, 0, w->pen->y);
		break;
	case '\n':
		if (column >= 0)
			w->pen->x = column;
		auxlcd_writer_newline(w);
		break;
	case '\t':
		parser_print(p, s, ' ');
		return;
	default:
		/* An HD44780 shows its eight glyphs for codes 8 to 15 too. */
		if (c < 0x10)
			c = AUXLCD_CELL_GLYPH | (c % 8);
		else if (auxlcd_terminal_char(w, c) != c)
			c = auxlcd_terminal_char(w, c);
		else if (c < ' ' || c == DEL || auxlcd_writer_encoding(w, s) == AUXLCD_RAW)
			c |= AUXLCD_CELL_RAW;
		parser_print(p, s, c);
		return;
	}

	p->last_cell = -1;
}

static void after_esc(struct auxlcd_parser *p, u8 byte)
{
	if (byte == '[') {
		enter(p, AUXLCD_IN_CSI, 0);
		memset(p->param, 0, sizeof(p->param));
		p->params = 1;
	} else if (strchr("]PX^_", byte)) {
		enter(p, AUXLCD_IN_STRING, byte);
	} else if (byte < '0') {
		enter(p, AUXLCD_AFTER_INTERMEDIATE, byte);
	} else {
		auxlcd_terminal_escape(&p->writer, 0, byte);
		p->state = AUXLCD_IN_TEXT;
	}
}

static void after_intermediate(struct auxlcd_parser *p, u8 byte)
{
	if (byte < '0') {
		p->marker = FOREIGN;
		return;
	}

	auxlcd_terminal_escape(&p->writer, p->marker, byte);
	p->may_shift = p->marker == '(' || p->marker == ')';
	p->state = AUXLCD_IN_TEXT;
}

static void repeat(struct auxlcd_parser *p, struct auxlcd_screen *s, unsigned int count)
{
	count = clamp_t(unsigned int, count, 1, auxlcd_cell_count(s->caps));
	while (count-- && p->last_char)
		parser_print(p, s, p->last_char);
}

static void in_csi(struct auxlcd_parser *p, struct auxlcd_screen *s, u8 byte)
{
	u16 *param = &p->param[p->params - 1];
	bool first = !p->length;

	p->length = 1;

	if (byte == 'L' && first) {
		p->state = AUXLCD_AFTER_L;
	} else if (byte >= '@') {
		auxlcd_terminal_csi(&p->writer, p->marker, p->param, p->params, byte);
		if (byte == 'b' && !p->marker)
			repeat(p, s, p->param[0]);
		p->state = AUXLCD_IN_TEXT;
		/* Terminals' ways to set or end a colour end in a shift. */
		p->may_shift = byte == 'm';
		if (byte != 'm')
			p->column_before_cr = -1;
	} else if (isdigit(byte)) {
		*param = min(*param * 10 + byte - '0', AUXLCD_FAR);
	} else if (byte == ';' && p->params < AUXLCD_PARAMS_MAX) {
		p->params++;
	} else {
		p->marker = first ? byte : FOREIGN;
	}
}

static void after_l(struct auxlcd_parser *p, u8 byte)
{
	p->column_before_cr = -1;

	if (byte == 'P') {
		p->state = AUXLCD_AFTER_LP;
	} else if (auxlcd_charlcd_has_arguments(byte)) {
		enter(p, AUXLCD_IN_ARGUMENTS, 0);
		p->text[p->length++] = byte;
	} else {
		auxlcd_charlcd_command(&p->writer, byte);
		p->state = AUXLCD_IN_TEXT;
	}
}

static void in_arguments(struct auxlcd_parser *p, u8 byte)
{
	if (byte == ';') {
		auxlcd_charlcd_arguments(&p->writer, p->text, p->length);
		p->state = AUXLCD_IN_TEXT;
	} else if (p->length < sizeof(p->text)) {
		p->text[p->length++] = byte;
	} else {
		p->state = AUXLCD_IN_TEXT;
	}
}

static void in_string(struct auxlcd_parser *p, u8 byte)
{
	/* The Linux console's ESC ] R has no terminator. */
	bool palette_reset = p->marker == ']' && !p->length && byte == 'R';

	if (byte == BEL || palette_reset || ++p->length == AUXLCD_STRING_MAX)
		p->state = AUXLCD_IN_TEXT;
}

/* Return: false if the byte cannot be part of the sequence, and so breaks it off. */
static bool in_sequence(struct auxlcd_parser *p, struct auxlcd_screen *s, u8 byte)
{
	if (byte == '\n' || byte == ESC)
		return false;
	if (p->state != AUXLCD_IN_STRING && (byte < ' ' || byte >= DEL))
		return false;

	switch (p->state) {
	case AUXLCD_AFTER_ESC:
		after_esc(p, byte);
		break;
	case AUXLCD_AFTER_INTERMEDIATE:
		after_intermediate(p, byte);
		break;
	case AUXLCD_IN_CSI:
		in_csi(p, s, byte);
		break;
	case AUXLCD_AFTER_L:
		after_l(p, byte);
		break;
	case AUXLCD_AFTER_LP:
		if (!isxdigit(byte))
			return false;
		parser_print(p, s, AUXLCD_CELL_GLYPH | hex_to_bin(byte));
		p->state = AUXLCD_IN_TEXT;
		break;
	case AUXLCD_IN_ARGUMENTS:
		in_arguments(p, byte);
		break;
	default:
		in_string(p, byte);
		break;
	}

	return true;
}

static void parser_feed(struct auxlcd_parser *p, struct auxlcd_screen *s, u8 byte)
{
	enum auxlcd_encoding encoding = auxlcd_writer_encoding(&p->writer, s);
	u32 cells[AUXLCD_UTF8_MAX];
	unsigned int i, count;

	if (p->state != AUXLCD_IN_TEXT && in_sequence(p, s, byte))
		return;
	p->state = AUXLCD_IN_TEXT;

	if (encoding != AUXLCD_UTF8) {
		in_text(p, s, encoding == AUXLCD_RAW ? byte : auxlcd_from_1252(byte));
		return;
	}

	count = auxlcd_utf8_feed(&p->utf8, byte, cells);
	for (i = 0; i < count; i++)
		in_text(p, s, cells[i]);
}

/*
 * A write that ends in DF may be a degree sign, or half a character. Show the
 * held bytes as ROM codes now, and let the next write decide.
 */
static void show_held(struct auxlcd_parser *p, struct auxlcd_screen *s)
{
	unsigned int i;

	p->provisional = true;
	p->before = s->page;
	p->pen_before = *p->writer.pen;
	for (i = 0; i < p->utf8.count; i++)
		auxlcd_writer_put(&p->writer, AUXLCD_CELL_RAW | p->utf8.held[i]);
}

/* Another writer came between: take back only what is still ours. */
static void withdraw_held(struct auxlcd_parser *p, struct auxlcd_screen *s)
{
	unsigned int columns = s->caps->columns;
	unsigned int i, first = p->pen_before.y * columns + p->pen_before.x;
	struct auxlcd_pen *pen = p->writer.pen;

	for (i = 0; i < p->utf8.count && first + i < auxlcd_cell_count(s->caps); i++) {
		u32 *cell = &s->page.cell[first + i];

		if ((*cell & ~AUXLCD_CELL_INVERSE) != (AUXLCD_CELL_RAW | p->utf8.held[i]))
			return;
		*cell = p->before.cell[first + i];
	}

	if (pen->y * columns + pen->x == first + i) {
		pen->x = p->pen_before.x;
		pen->y = p->pen_before.y;
	}
}

static void settle_held(struct auxlcd_parser *p, struct auxlcd_screen *s, u8 next)
{
	p->provisional = false;

	if (auxlcd_writer_encoding(&p->writer, s) != AUXLCD_UTF8 ||
	    !auxlcd_utf8_continues(&p->utf8, next)) {
		p->utf8.count = 0;
		p->last_cell = -1;
		p->column_before_cr = -1;
		p->cluster = AUXLCD_CLUSTER_TEXT;
	} else if (s->last_editor == &p->writer) {
		s->page = p->before;
		*p->writer.pen = p->pen_before;
	} else {
		withdraw_held(p, s);
	}
}

void auxlcd_parser_write(struct auxlcd_parser *p, struct auxlcd_screen *s, const u8 *bytes,
			 size_t count)
{
	if (!count)
		return;

	auxlcd_writer_begin(&p->writer, s);
	if (p->provisional)
		settle_held(p, s, bytes[0]);

	while (count--)
		parser_feed(p, s, *bytes++);

	if (p->utf8.count && !p->writer.collecting)
		show_held(p, s);
	auxlcd_writer_end(&p->writer);
}
