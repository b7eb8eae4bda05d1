/* SPDX-License-Identifier: GPL-2.0-only */
/* Pages: screens that belong to one open file each, and lie on top of the shared one. */
#ifndef AUXLCD_PAGE_H
#define AUXLCD_PAGE_H

#include "core.h"
#include "text/escape.h"

#define AUXLCD_MAX_PAGES	8

struct auxlcd_page;

/* An open file. */
struct auxlcd_file {
	struct auxlcd *lcd;
	struct auxlcd_parser parser;
	struct auxlcd_page *page;	/* or NULL */
	bool has_written;
};

/* Call these with the display's lock held. */
struct auxlcd_screen *auxlcd_shown(struct auxlcd *lcd);
bool auxlcd_file_is_on_top(struct auxlcd_file *file);
int auxlcd_file_write(struct auxlcd_file *file, const u8 *bytes, size_t count);
bool auxlcd_file_close(struct auxlcd_file *file);
void auxlcd_hide_pages(struct auxlcd *lcd);

#endif
