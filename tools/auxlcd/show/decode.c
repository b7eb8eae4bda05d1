// SPDX-License-Identifier: GPL-2.0-only
/* Read text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ends. */

#include "../../lib/text.h"
#include "decode.h"

#define NO_BREAK_SPACE	0xa0
#define BOM		0xfeff

/* Read until @count bytes are buffered. Return: false if the input ends first. */
bool has_bytes(struct decoder *d, size_t count)
{
	ssize_t length;

	while (d->end - d->start < count && !d->has_ended) {
		memmove(d->bytes, d->bytes + d->start, d->end - d->start);
		d->end -= d->start;
		d->start = 0;

		if (d->before_read)
			d->before_read(d->context, !wait_for_input(d->fd, -1, IDLE_MS));
		length = read(d->fd, d->bytes + d->end, sizeof(d->bytes) - d->end);
		if (length < 0)
			die("cannot read %s: %m", d->name);
		d->end += length;
		d->has_ended = !length;
	}

	return d->end - d->start >= count;
}

/*
 * Choose the encoding by the byte-order mark. Without one, choose UTF-16 if most of the text would
 * then be ASCII, or else UTF-8.
 */
static void choose_encoding(struct decoder *d)
{
	const unsigned char *bytes = d->bytes;
	size_t i, zeros[2] = { 0, 0 };

	d->has_begun = true;
	d->unit = 1;
	/* Do not wait for a second byte if a live pipe has sent only one letter so far. */
	if (!has_bytes(d, 1) || (d->end == 1 && *bytes && *bytes < 0xfe) || !has_bytes(d, 2))
		return;

	for (i = 0; i < d->end; i++)
		zeros[i % 2] += !bytes[i];

	if (d->end >= 4 &&
	    (!memcmp(bytes, "\xff\xfe\0\0", 4) || !memcmp(bytes, "\0\0\xfe\xff", 4))) {
		d->unit = 4;
		d->big_endian = !bytes[0];
	} else if (bytes[0] + bytes[1] == 0xfe + 0xff) {
		d->unit = 2;
		d->big_endian = bytes[0] == 0xfe;
	} else if ((4 * zeros[0] > d->end) != (4 * zeros[1] > d->end)) {
		/* Over half of the even bytes are zero, or of the odd bytes, but not of both. */
		d->unit = 2;
		d->big_endian = zeros[0] > zeros[1];
	}
}

static wchar_t next_unit(struct decoder *d)
{
	unsigned int value = 0;
	size_t i;

	if (!has_bytes(d, d->unit))
		return END_OF_TEXT;

	for (i = 0; i < d->unit; i++)
		value = value << 8 | d->bytes[d->start + (d->big_endian ? i : d->unit - 1 - i)];
	d->start += d->unit;

	return value > 0x10ffff ? '?' : value;
}

static wchar_t from_windows_1252(struct decoder *d, wchar_t byte)
{
	static const wchar_t from_80[] = L"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž?";
	static const wchar_t from_90[] = L"?‘’“”•–—˜™š›œ?žŸ";

	if (!d->has_guessed)
		fprintf(stderr, "auxlcd: %s is not UTF-8, and is read as Windows-1252\n", d->name);
	d->has_guessed = true;

	if (byte < 0x90)
		return from_80[byte % 16];
	if (byte < 0xa0)
		return from_90[byte % 16];

	return byte;
}

/* Decode a character of UTF-8, or else one byte of Windows-1252. */
static wchar_t next_utf8(struct decoder *d)
{
	size_t length, count = 1;
	wchar_t c;

	if (!has_bytes(d, 1))
		return END_OF_TEXT;

	/*
	 * Stop at the first byte that does not continue the sequence, so as not to wait on a live
	 * pipe for bytes that may never come.
	 */
	length = utf8_length(d->bytes[d->start]);
	while (count < length && has_bytes(d, count + 1) &&
	       (d->bytes[d->start + count] & 0xc0) == 0x80)
		count++;

	if (!read_utf8((const char *)d->bytes + d->start, count, &c))
		return from_windows_1252(d, d->bytes[d->start++]);
	d->start += count;

	return c;
}

static wchar_t next_code_point(struct decoder *d)
{
	wchar_t c;

	if (d->unit == 1)
		return next_utf8(d);

	c = next_unit(d);
	if (d->unit == 2 && (c & ~0x3ff) == 0xd800)
		return 0x10000 + ((c & 0x3ff) << 10) + (next_unit(d) & 0x3ff);

	return c;
}

/*
 * Read the next character, skipping escape sequences, byte-order marks and control characters other
 * than tabs and line ends. A tab becomes a space. Every line end except \r becomes \n.
 * Return: the character, or END_OF_TEXT.
 */
wchar_t next_character(struct decoder *d)
{
	wchar_t c;

	if (!d->has_begun)
		choose_encoding(d);

	for (;;) {
		c = next_code_point(d);
		if (!c && !d->skips_zeros)
			die("%s is no text: it has a zero byte", d->name);
		/* The escape parser treats all characters beyond ASCII alike. */
		if (c != END_OF_TEXT &&
		    auxlcd_sequence_feed(&d->sequence, c < 0x80 ? c : 0x80) != AUXLCD_IS_TEXT)
			continue;

		if (c == '\r' || c == '\n')
			return c;
		if (c == '\f' || c == 0x2028 || c == 0x2029)
			return '\n';
		/* Rows are too short to honour a no-break space. */
		if (c == '\t' || c == NO_BREAK_SPACE)
			return ' ';
		if (c == AUXLCD_ESC)
			auxlcd_sequence_begin(&d->sequence);
		else if (c >= ' ' && c != BOM && (c < 0x7f || c >= 0xa0))
			return c;
	}
}
