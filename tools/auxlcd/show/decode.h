/* SPDX-License-Identifier: GPL-2.0-only */
/* Read text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ends. */
#ifndef TOOLS_DECODE_H
#define TOOLS_DECODE_H

#include "../../lib/command.h"

#include "../../../drivers/core/text/sequence.h"

#define END_OF_TEXT	0x110000
/* A pipe that has been silent for this long counts as idle. */
#define IDLE_MS		100

struct decoder {
	const char *name;
	int fd;
	unsigned char bytes[4096];
	size_t start, end;
	bool has_begun, has_ended;
	size_t unit;		/* bytes in a code unit: 1, or 2 for UTF-16, or 4 for UTF-32 */
	bool big_endian;
	struct auxlcd_sequence sequence;	/* the escape sequence that is being skipped */
	bool has_guessed;	/* the warning about Windows-1252 has been printed */
	bool skips_zeros;	/* accept NUL bytes, which a log may have after a crash */
	void (*before_read)(void *context, bool is_idle);	/* may be NULL */
	void *context;
};

bool has_bytes(struct decoder *decoder, size_t count);
wchar_t next_character(struct decoder *decoder);

#endif
