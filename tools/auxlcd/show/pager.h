/* SPDX-License-Identifier: GPL-2.0-only */
/* Wrap text at words, and show it a page at a time, or its newest lines. */
#ifndef TOOLS_PAGER_H
#define TOOLS_PAGER_H

#include "../../lib/alert.h"
#include "../../lib/cells.h"
#include "../../lib/node.h"

/* With its accents and joiners, which take no cell. */
#define ROW_CHARS	(4 * MAX_COLUMNS)

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

struct row {
	wchar_t text[ROW_CHARS];
	unsigned char cells[ROW_CHARS];
	unsigned int length;
};

struct pager {
	/* These are the caller's to fill in. */
	struct display *display;	/* with no file, the pages are printed */
	struct cell_counter counter;
	int only_row;			/* or -1 for all of them */
	enum alignment alignment;
	long page_ms;
	struct alert *alert;		/* or NULL if it is none */
	bool is_live, is_a_file;
	int input;			/* the live pipe */

	long shown_at;
	long page_seen_at;		/* the alert's seen_ms when this page came */
	unsigned int pages;		/* shown so far */
	bool is_shown;
	struct row rows[MAX_ROWS];
	unsigned int count;
	unsigned int blank_rows;	/* that only count if more text follows */
	struct row next;		/* that is being filled */
	unsigned int wraps;		/* in this line so far */
	unsigned int rows_of_line;	/* fewer, if some were blank */
	bool after_cr;
	bool line_began_with_cr;
	bool is_within_a_line;		/* as LFs part them */
};

void add_character(struct pager *pager, wchar_t c);
void show_newest(void *pager, bool is_idle);
void end_text(struct pager *pager);

#endif
