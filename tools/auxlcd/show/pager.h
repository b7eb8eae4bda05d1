/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Wrap text at word boundaries, and show it a screenful at a time. For a live pipe, which stays
 * open, show the newest lines.
 */
#ifndef TOOLS_PAGER_H
#define TOOLS_PAGER_H

#include "../../lib/alert.h"
#include "../../lib/cells.h"
#include "../../lib/output.h"

/* The most characters in a row, including accents and joiners, which take no cell. */
#define ROW_CHARS	(4 * MAX_COLUMNS)

enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

struct row {
	wchar_t text[ROW_CHARS];
	unsigned char cells[ROW_CHARS];
	unsigned int length;
};

struct pager {
	/* The caller fills in the members from here to @input. */
	struct display *display;	/* if it is not open, print to stdout */
	struct cell_counter counter;
	int only_row;			/* the row for --row, or -1 to use all rows */
	enum alignment alignment;
	long screenful_ms;
	struct alert *alert;		/* NULL unless the text is an alert */
	bool is_live, is_a_file;
	int input;			/* the live pipe */

	long shown_at;
	long screenful_at;		/* the alert's seen_ms when this screenful appeared */
	unsigned int screenfuls;	/* how many screenfuls have been shown */
	bool is_shown;			/* @rows has not changed since it was shown */
	struct row rows[MAX_ROWS];
	unsigned int count;		/* how many of @rows are in use */
	unsigned int blank_rows;	/* pending; added only if more text follows */
	struct row next;		/* the row that is being filled */
	unsigned int wraps;		/* how often the current line has wrapped */
	unsigned int rows_of_line;	/* rows added for the current line, without blank ones */
	bool after_cr;
	bool line_began_with_cr;
	bool is_within_a_line;		/* the last character was not a line feed */
};

void add_character(struct pager *pager, wchar_t c);
void show_newest(void *pager, bool is_idle);
void end_text(struct pager *pager);

#endif
