// SPDX-License-Identifier: GPL-2.0-only
/* Text that is not UTF-8: decode Windows-1252, and guess if text is Windows-1252 or UTF-16. */

#include <linux/ctype.h>
#include <linux/string.h>

#include "encodings.h"

/* The kernel's NLS tables lack this code page. It is Latin-1 but for 80H to 9FH. */
u32 auxlcd_from_1252(u8 byte)
{
	static const u16 *const rows[] = {
		L"€\x0081‚ƒ„…†‡ˆ‰Š‹Œ\x008dŽ\x008f",
		L"\x0090‘’“”•–—˜™š›œ\x009džŸ",
	};

	return byte >= 0x80 && byte < 0xa0 ? rows[byte / 16 - 8][byte % 16] : byte;
}

/*
 * Look for a lone Windows-1252 degree sign after a digit, or an accented letter after a letter.
 * Bytes that are common as codes of ROM A00 (its degree sign and umlauts, for example) do not
 * count.
 */
bool auxlcd_looks_like_1252(const u8 *text, size_t length)
{
	size_t i;

	for (i = 1; i + 1 < length; i++) {
		if (text[i] < 0x80 || text[i - 1] >= 0x80 || text[i + 1] >= 0x80)
			continue;
		if (isdigit(text[i - 1]) && text[i] == 0xb0)
			return true;
		if (isalpha(text[i - 1]) && text[i] >= 0xc0 && text[i] < 0xfd &&
		    !strchr("\xdf\xe1\xe2\xee\xef\xf4\xf5", (char)text[i]))
			return true;
	}

	return false;
}

/* @text is the start of the first write to an open file. */
bool auxlcd_looks_like_utf16(const u8 *text, size_t length)
{
	unsigned int i, zero;

	/* A byte-order mark, unless more FF or FE follow: those are a bar made of ROM codes. */
	if (length >= 4 && text[0] >= 0xfe && (text[0] ^ text[1]) == 1)
		return text[2] < 0xfe && text[3] < 0xfe;
	if (length < 8)
		return false;

	/* With no byte-order mark: in each pair of bytes, one is zero and the other is text. */
	zero = text[0] != 0;
	for (i = 0; i < 8; i += 2)
		if (text[i + zero] || text[i + 1 - zero] < '\t')
			return false;

	return true;
}
