/* SPDX-License-Identifier: GPL-2.0-only */
/* Decode UTF-8, and make untrusted text safe to print. */
#ifndef TOOLS_TEXT_H
#define TOOLS_TEXT_H

#include <string.h>
#include <wchar.h>

size_t utf8_length(unsigned char lead);
size_t read_utf8(const char *text, size_t size, wchar_t *c);
wchar_t *to_wide(const char *text);
void make_printable(char *text);

#endif
