// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decode UTF-8 a byte at a time. A byte that is not valid UTF-8 is taken as a ROM code.
 *
 * The kernel's utf8_to_utf32() needs CONFIG_NLS, and cannot tell a sequence that is unfinished from
 * one that is wrong.
 */

#include "cell.h"
#include "utf8.h"

/* Return: the length of the sequence that @lead begins, or 0 if it begins none. */
static unsigned int sequence_length(u8 lead)
{
	if (lead < 0x80)
		return 1;
	if (lead < 0xc2 || lead > 0xf4)
		return 0;

	return 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

bool auxlcd_utf8_continues(const struct auxlcd_utf8 *utf8, u8 byte)
{
	if (!utf8->count || (byte & 0xc0) != 0x80)
		return false;
	if (utf8->count > 1)
		return true;

	/* Refuse overlong forms, surrogates and what lies past U+10FFFF. */
	switch (utf8->pending[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

/* Abandon an unfinished sequence: put its bytes in @cells as ROM codes. Return: their number. */
unsigned int auxlcd_utf8_drain(struct auxlcd_utf8 *utf8, u32 *cells)
{
	unsigned int i, count = utf8->count;

	for (i = 0; i < count; i++)
		cells[i] = AUXLCD_CELL_RAW | utf8->pending[i];
	utf8->count = 0;

	return count;
}

/*
 * Decode one more byte, and put the characters and ROM codes that it completes in @cells.
 *
 * Return: their number, AUXLCD_UTF8_MAX at most.
 */
unsigned int auxlcd_utf8_feed(struct auxlcd_utf8 *utf8, u8 byte, u32 *cells)
{
	unsigned int i, count = 0, length;
	u32 c;

	if (!auxlcd_utf8_continues(utf8, byte)) {
		count = auxlcd_utf8_drain(utf8, cells);
		length = sequence_length(byte);
		if (length <= 1) {
			cells[count] = length ? byte : AUXLCD_CELL_RAW | byte;
			return count + 1;
		}
	}

	utf8->pending[utf8->count++] = byte;
	length = sequence_length(utf8->pending[0]);
	if (utf8->count < length)
		return count;

	c = utf8->pending[0] & (0x7f >> length);
	for (i = 1; i < length; i++)
		c = c << 6 | (utf8->pending[i] & 0x3f);
	utf8->count = 0;
	cells[0] = c;

	return 1;
}

/* Return: the number of bytes written, AUXLCD_UTF8_MAX at most. */
unsigned int auxlcd_utf8_encode(u32 c, char *out)
{
	unsigned int i, length = 1 + (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	for (i = length - 1; i; i--, c >>= 6)
		out[i] = 0x80 | (c & 0x3f);
	out[0] = length == 1 ? c : (0xff00 >> length) | c;

	return length;
}
