// SPDX-License-Identifier: GPL-2.0-only
/* Decode UTF-8, and make untrusted text safe to print. */

#include <stdlib.h>

#include "text.h"

/* Return: the length of the UTF-8 sequence that @lead begins, or 0 if it begins none. */
size_t utf8_length(unsigned char lead)
{
	if (lead < 0x80)
		return 1;
	if (lead < 0xc2 || lead > 0xf4)
		return 0;
	if (lead < 0xe0)
		return 2;

	return lead < 0xf0 ? 3 : 4;
}

/* Decode the first character of @text into @c. Return: its length, or 0 if it is invalid UTF-8. */
size_t read_utf8(const char *text, size_t size, wchar_t *c)
{
	static const wchar_t least[] = { 0, 0, 0x80, 0x800, 0x10000 };
	const unsigned char *bytes = (const unsigned char *)text;
	size_t i, length = utf8_length(*bytes);

	if (!length || length > size)
		return 0;

	*c = length == 1 ? *bytes : *bytes & (0x7f >> length);
	for (i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		*c = *c << 6 | (bytes[i] & 0x3f);
	}

	return *c < least[length] || *c > 0x10ffff || (*c & ~0x7ff) == 0xd800 ? 0 : length;
}

/* Return: @text as a newly allocated wide string. A byte of invalid UTF-8 is read as Latin-1. */
wchar_t *to_wide(const char *text)
{
	size_t length, left = strlen(text);
	wchar_t *wide = calloc(left + 1, sizeof(*wide)), *out = wide;

	if (!wide)
		abort();

	for (; left; text += length, left -= length, out++) {
		length = read_utf8(text, left, out);
		if (!length)
			*out = (unsigned char)text[length++];
	}

	return wide;
}

/* Replace each control character and each byte of invalid UTF-8 in @text with a question mark. */
void make_printable(char *text)
{
	size_t length, left = strlen(text);
	char *out = text;
	wchar_t c;

	while (left) {
		length = read_utf8(text, left, &c);
		if (length && c >= ' ' && (c < 0x7f || c >= 0xa0))
			out = (char *)memmove(out, text, length) + length;
		else
			*out++ = '?';
		text += length ?: 1;
		left -= length ?: 1;
	}
	*out = 0;
}
