// SPDX-License-Identifier: GPL-2.0-only
/*
 * The byte stream of /dev/lcd: text, control characters and escapes. sequence.c
 * finds where a sequence ends; charlcd.c and terminal.c know what it means.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../../include/compat.h"
#include "charlcd.h"
#include "encodings.h"
#include "escape.h"
#include "terminal.h"

#define SO	0x0e
#define SI	0x0f
#define DEL	0x7f

void auxlcd_parser_init(struct auxlcd_parser *p, struct auxlcd_display *display)
{
	memset(p, 0, sizeof(*p));
	p->writer.number = ++display->last_file_number;
	p->last_cell = -1;
	p->column_before_cr = -1;
}

/*
 * Show the file's unfinished marquee, if any, and make @layer forget the file. Call when the file
 * is closed or leaves @layer.
 *
 * Return: whether @layer may look different.
 */
bool auxlcd_parser_leave(struct auxlcd_parser *p, struct auxlcd_layer *layer)
{
	struct auxlcd_writer *w = &p->writer;
	bool changes = w->collecting || layer->cursor_owner == w->number;
	u32 cells[AUXLCD_UTF8_MAX];
	unsigned int i, count;

	if (w->collecting) {
		auxlcd_writer_begin(w, layer);
		count = auxlcd_utf8_drain(&p->utf8, cells);
		for (i = 0; i < count; i++)
			auxlcd_writer_put(w, cells[i]);
		auxlcd_writer_end_marquee(w);
		auxlcd_writer_end(w);
	}
	auxlcd_writer_leave(w, layer);
	p->last_cell = -1;

	return changes;
}

static void parser_print(struct auxlcd_parser *p, struct auxlcd_layer *layer, u32 c)
{
	u32 *row = p->writer.collecting ? p->writer.marquee : layer->grid.cell;
	u32 *previous = p->last_cell < 0 ? NULL : &row[p->last_cell];
	u32 cells[AUXLCD_CELLS_PER_CHAR];
	unsigned int i, count;

	p->last_char = c;
	count = auxlcd_unicode_cells(&p->cluster, c, auxlcd_rom_has_kana(layer->display->rom),
				     previous, cells);
	for (i = 0; i < count; i++)
		p->last_cell = auxlcd_writer_put(&p->writer, cells[i]);
}

/* Handle backspace and CR within a marquee's text. Return: whether @c was one of those two. */
static bool handle_marquee_control(struct auxlcd_parser *p, u32 c)
{
	if (c == '\b' && p->writer.marquee_length) {
		p->writer.marquee_length--;
		p->last_cell = -1;
	}

	return c == '\b' || c == '\r';
}

/* Handle @c, a character or a ROM code above 7FH, outside any escape sequence. */
static void in_text(struct auxlcd_parser *p, struct auxlcd_layer *layer, u32 c)
{
	struct auxlcd_writer *w = &p->writer;
	int column = p->column_before_cr;

	p->column_before_cr = -1;

	/*
	 * SO and SI switch line drawing only where terminals send them: straight after an SGR or a
	 * choice of character set, or SI after such an SO. Elsewhere they are glyphs 6 and 7.
	 */
	if ((p->may_shift && c == SO) || ((p->may_shift || w->cursor->shifted) && c == SI)) {
		p->column_before_cr = column;
		p->may_shift = false;
		w->cursor->shifted = c == SO;
		return;
	}
	p->may_shift = false;

	if (w->collecting && handle_marquee_control(p, c))
		return;

	/* Text after a CR rewrites the row, so the next newline may erase the old bars. */
	if (column >= 0 && c >= ' ')
		w->pos->fresh_bars = 0;

	switch (c) {
	case AUXLCD_ESC:
		/* CR, a colour sequence and LF still count as CRLF. */
		p->column_before_cr = column;
		auxlcd_sequence_begin(&p->sequence);
		break;
	case '\b':
		auxlcd_writer_left(w);
		auxlcd_writer_erase(w, w->pos->x, w->pos->x + 1);
		break;
	case '\f':
		auxlcd_writer_clear(w);
		w->cursor->shifted = false;
		layer->line_drawing[0] = false;
		break;
	case '\r':
		p->column_before_cr = max_t(int, column, w->pos->x);
		auxlcd_writer_step(w, 0, w->pos->y);
		break;
	case '\n':
		/* In a CRLF, undo the CR, so that the newline does not erase the whole row. */
		if (column >= 0)
			w->pos->x = column;
		auxlcd_writer_newline(w);
		break;
	case '\t':
		parser_print(p, layer, ' ');
		return;
	default:
		/* An HD44780 shows its eight glyphs for codes 8 to 15 too. */
		if (c < 0x10)
			c = AUXLCD_CELL_GLYPH | (c % 8);
		else if (auxlcd_terminal_char(w, c) != c)
			c = auxlcd_terminal_char(w, c);
		else if (c < ' ' || c == DEL || auxlcd_writer_encoding(w, layer) == AUXLCD_RAW)
			c |= AUXLCD_CELL_RAW;
		parser_print(p, layer, c);
		return;
	}

	p->last_cell = -1;
}

static void repeat_char(struct auxlcd_parser *p, struct auxlcd_layer *layer, unsigned int count)
{
	count = clamp_t(unsigned int, count, 1, auxlcd_cell_count(layer->caps));
	while (count-- && p->last_char)
		parser_print(p, layer, p->last_char);
}

/*
 * Add @byte to the unfinished escape sequence, and carry the sequence out if @byte ends it.
 *
 * Return: false if @byte aborts the sequence and must be handled as text.
 */
static bool in_sequence(struct auxlcd_parser *p, struct auxlcd_layer *layer, u8 byte)
{
	struct auxlcd_sequence *seq = &p->sequence;
	struct auxlcd_writer *w = &p->writer;

	if (seq->state == AUXLCD_AFTER_L)
		p->column_before_cr = -1;

	switch (auxlcd_sequence_feed(seq, byte)) {
	case AUXLCD_IS_TEXT:
		return false;
	case AUXLCD_IS_INSIDE:
		break;
	case AUXLCD_ENDS_ESCAPE:
		auxlcd_terminal_escape(w, seq->marker, byte);
		p->may_shift = seq->marker == '(' || seq->marker == ')';
		break;
	case AUXLCD_ENDS_CSI:
		auxlcd_terminal_csi(w, seq->marker, seq->param, seq->params, byte);
		if (byte == 'b' && !seq->marker)
			repeat_char(p, layer, seq->param[0]);
		/* terminfo's strings that set attributes end in an SGR and then SO or SI. */
		p->may_shift = byte == 'm';
		if (byte != 'm')
			p->column_before_cr = -1;
		break;
	case AUXLCD_ENDS_LETTER:
		auxlcd_charlcd_command(w, byte);
		break;
	case AUXLCD_ENDS_GLYPH:
		parser_print(p, layer, AUXLCD_CELL_GLYPH | hex_to_bin(byte));
		break;
	case AUXLCD_ENDS_ARGUMENTS:
		auxlcd_charlcd_arguments(w, seq->text, seq->length);
		break;
	}

	return true;
}

static void parser_feed(struct auxlcd_parser *p, struct auxlcd_layer *layer, u8 byte)
{
	enum auxlcd_encoding encoding = auxlcd_writer_encoding(&p->writer, layer);
	u32 cells[AUXLCD_UTF8_MAX];
	unsigned int i, count;

	if (p->sequence.state != AUXLCD_IN_TEXT && in_sequence(p, layer, byte))
		return;

	if (encoding != AUXLCD_UTF8) {
		in_text(p, layer, encoding == AUXLCD_RAW ? byte : auxlcd_from_1252(byte));
		return;
	}

	count = auxlcd_utf8_feed(&p->utf8, byte, cells);
	for (i = 0; i < count; i++)
		in_text(p, layer, cells[i]);
}

/*
 * The write has ended within a UTF-8 sequence. A final DF, for example, may be ROM A00's degree
 * sign or half a character. Show the pending bytes as ROM codes now, and save the grid so that
 * resolve_partial_char() can undo this at the next write.
 */
static void show_partial_char(struct auxlcd_parser *p, struct auxlcd_layer *layer)
{
	unsigned int i;

	p->shows_partial_char = true;
	p->before = layer->grid;
	p->pos_before = *p->writer.pos;
	for (i = 0; i < p->utf8.count; i++)
		auxlcd_writer_put(&p->writer, AUXLCD_CELL_RAW | p->utf8.pending[i]);
}

/* Undo show_partial_char() after another writer's edit: restore only the unchanged cells. */
static void withdraw_partial_char(struct auxlcd_parser *p, struct auxlcd_layer *layer)
{
	unsigned int columns = layer->caps->columns;
	unsigned int i, first = p->pos_before.y * columns + p->pos_before.x;
	struct auxlcd_position *pos = p->writer.pos;

	for (i = 0; i < p->utf8.count && first + i < auxlcd_cell_count(layer->caps); i++) {
		u32 *cell = &layer->grid.cell[first + i];

		if ((*cell & ~AUXLCD_CELL_INVERSE) != (AUXLCD_CELL_RAW | p->utf8.pending[i]))
			return;
		*cell = p->before.cell[first + i];
	}

	if (pos->y * columns + pos->x == first + i) {
		pos->x = p->pos_before.x;
		pos->y = p->pos_before.y;
	}
}

/* Undo show_partial_char() if @next continues the character; otherwise keep the ROM codes. */
static void resolve_partial_char(struct auxlcd_parser *p, struct auxlcd_layer *layer, u8 next)
{
	p->shows_partial_char = false;

	if (auxlcd_writer_encoding(&p->writer, layer) != AUXLCD_UTF8 ||
	    !auxlcd_utf8_continues(&p->utf8, next)) {
		p->last_char = AUXLCD_CELL_RAW | p->utf8.pending[p->utf8.count - 1];
		p->utf8.count = 0;
		p->may_shift = false;
		p->last_cell = -1;
		p->column_before_cr = -1;
		p->cluster = AUXLCD_CLUSTER_TEXT;
	} else if (layer->last_editor == p->writer.number) {
		layer->grid = p->before;
		*p->writer.pos = p->pos_before;
	} else {
		withdraw_partial_char(p, layer);
	}
}

/* Parse @bytes, stopping after an escape that asks for another layer. Return: the bytes used. */
size_t auxlcd_parser_take(struct auxlcd_parser *p, struct auxlcd_layer *layer, const u8 *bytes,
			  size_t count)
{
	size_t used = 0;

	p->writer.request = AUXLCD_SAME_LAYER;
	if (!count)
		return 0;

	auxlcd_writer_begin(&p->writer, layer);
	if (p->shows_partial_char)
		resolve_partial_char(p, layer, bytes[0]);

	while (used < count && !p->writer.request)
		parser_feed(p, layer, bytes[used++]);

	if (p->utf8.count && !p->writer.collecting)
		show_partial_char(p, layer);
	auxlcd_writer_end(&p->writer);

	return used;
}

/* Parse all of @bytes onto @layer, ignoring any escape that asks for another layer. */
void auxlcd_parser_write(struct auxlcd_parser *p, struct auxlcd_layer *layer, const u8 *bytes,
			 size_t count)
{
	size_t used;

	for (used = 0; used < count;)
		used += auxlcd_parser_take(p, layer, bytes + used, count - used);
}
