// SPDX-License-Identifier: GPL-2.0-only
/* Find where an escape sequence ends. The auxlcd command is built with this too. */

#include <linux/string.h>

#include "sequence.h"

#define BEL		0x07
/* The marker of a sequence that auxlcd does not support, and only skips. */
#define FOREIGN		0xff

static enum auxlcd_byte_role sequence_enter(struct auxlcd_sequence *seq,
					    enum auxlcd_sequence_state state, u8 marker)
{
	seq->state = state;
	seq->marker = marker;
	seq->length = 0;

	return AUXLCD_IS_INSIDE;
}

static enum auxlcd_byte_role sequence_end(struct auxlcd_sequence *seq, enum auxlcd_byte_role role)
{
	seq->state = AUXLCD_IN_TEXT;

	return role;
}

/* Call for an ESC in the text. */
void auxlcd_sequence_begin(struct auxlcd_sequence *seq)
{
	sequence_enter(seq, AUXLCD_AFTER_ESC, 0);
}

static enum auxlcd_byte_role after_esc(struct auxlcd_sequence *seq, u8 byte)
{
	if (byte == '[') {
		memset(seq->param, 0, sizeof(seq->param));
		seq->params = 1;
		return sequence_enter(seq, AUXLCD_IN_CSI, 0);
	}
	if (strchr("]PX^_", byte))
		return sequence_enter(seq, AUXLCD_IN_STRING, byte);
	if (byte < '0')
		return sequence_enter(seq, AUXLCD_AFTER_INTERMEDIATE, byte);

	return sequence_end(seq, AUXLCD_ENDS_ESCAPE);
}

static enum auxlcd_byte_role after_intermediate(struct auxlcd_sequence *seq, u8 byte)
{
	if (byte >= '0')
		return sequence_end(seq, AUXLCD_ENDS_ESCAPE);

	return sequence_enter(seq, AUXLCD_AFTER_INTERMEDIATE, FOREIGN);
}

static enum auxlcd_byte_role in_csi(struct auxlcd_sequence *seq, u8 byte)
{
	u16 *param = &seq->param[seq->params - 1];
	unsigned int number = *param * 10 + byte - '0';
	bool first = !seq->length;

	seq->length = 1;

	if (byte == 'L' && first)
		return sequence_enter(seq, AUXLCD_AFTER_L, 0);
	if (byte >= '@')
		return sequence_end(seq, AUXLCD_ENDS_CSI);

	if (byte >= '0' && byte <= '9')
		*param = number < AUXLCD_FAR ? number : AUXLCD_FAR;
	else if (byte == ';' && seq->params < AUXLCD_PARAMS_MAX)
		seq->params++;
	else
		seq->marker = first ? byte : FOREIGN;

	return AUXLCD_IS_INSIDE;
}

static enum auxlcd_byte_role in_arguments(struct auxlcd_sequence *seq, u8 byte)
{
	if (byte == ';')
		return sequence_end(seq, AUXLCD_ENDS_ARGUMENTS);
	if (seq->length == sizeof(seq->text))
		return sequence_end(seq, AUXLCD_IS_INSIDE);

	seq->text[seq->length++] = byte;

	return AUXLCD_IS_INSIDE;
}

static enum auxlcd_byte_role after_l(struct auxlcd_sequence *seq, u8 byte)
{
	if (byte == 'P')
		return sequence_enter(seq, AUXLCD_AFTER_LP, 0);
	if (!strchr("xyGEHhVTv", byte))
		return sequence_end(seq, AUXLCD_ENDS_LETTER);

	sequence_enter(seq, AUXLCD_IN_ARGUMENTS, 0);

	return in_arguments(seq, byte);
}

static enum auxlcd_byte_role in_string(struct auxlcd_sequence *seq, u8 byte)
{
	/* The Linux console's ESC ] R has no terminator. */
	bool palette_reset = seq->marker == ']' && !seq->length && byte == 'R';

	if (byte == BEL || palette_reset || ++seq->length == AUXLCD_STRING_MAX)
		return sequence_end(seq, AUXLCD_IS_INSIDE);

	return AUXLCD_IS_INSIDE;
}

enum auxlcd_byte_role auxlcd_sequence_feed(struct auxlcd_sequence *seq, u8 byte)
{
	if (byte == '\n' || byte == AUXLCD_ESC ||
	    (seq->state != AUXLCD_IN_STRING && (byte < ' ' || byte > '~')))
		return sequence_end(seq, AUXLCD_IS_TEXT);

	switch (seq->state) {
	case AUXLCD_AFTER_ESC:
		return after_esc(seq, byte);
	case AUXLCD_AFTER_INTERMEDIATE:
		return after_intermediate(seq, byte);
	case AUXLCD_IN_CSI:
		return in_csi(seq, byte);
	case AUXLCD_AFTER_L:
		return after_l(seq, byte);
	case AUXLCD_AFTER_LP:
		return sequence_end(seq, strchr("0123456789abcdefABCDEF", byte) ?
					 AUXLCD_ENDS_GLYPH : AUXLCD_IS_TEXT);
	case AUXLCD_IN_ARGUMENTS:
		return in_arguments(seq, byte);
	case AUXLCD_IN_STRING:
		return in_string(seq, byte);
	default:
		return AUXLCD_IS_TEXT;
	}
}
