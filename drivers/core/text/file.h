/* SPDX-License-Identifier: GPL-2.0-only */
/* An open file, which writes to the shared layer or to a page of its own. No I/O and no locking. */
#ifndef AUXLCD_FILE_H
#define AUXLCD_FILE_H

#include "escape.h"

struct auxlcd_page;

struct auxlcd_file {
	struct auxlcd_display *display;
	struct auxlcd_parser parser;
	struct auxlcd_page *page;	/* or NULL */
};

void auxlcd_file_open(struct auxlcd_file *file, struct auxlcd_display *display);
struct auxlcd_layer *auxlcd_file_layer(const struct auxlcd_file *file);
int auxlcd_file_write(struct auxlcd_file *file, const u8 *bytes, size_t count, u64 now_ms);
bool auxlcd_file_close(struct auxlcd_file *file);

static inline bool auxlcd_file_is_on_top(const struct auxlcd_file *file)
{
	return auxlcd_file_layer(file) == file->display->top;
}

#endif
