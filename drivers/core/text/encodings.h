/* SPDX-License-Identifier: GPL-2.0-only */
/* Text that is not UTF-8: decode Windows-1252, and guess if text is Windows-1252 or UTF-16. */
#ifndef AUXLCD_ENCODINGS_H
#define AUXLCD_ENCODINGS_H

#include <linux/types.h>

u32 auxlcd_from_1252(u8 byte);
bool auxlcd_looks_like_1252(const u8 *text, size_t length);
bool auxlcd_looks_like_utf16(const u8 *text, size_t length);

#endif
