// SPDX-License-Identifier: GPL-2.0-only
/*
 * Wrap text at word boundaries, and show it a screenful at a time. For a live pipe, which stays
 * open, show the newest lines.
 */

#include "pager.h"

/* The interval between updates for a live pipe that is never idle. */
#define LIVE_MS		250
/* An alert stays beyond its --for time to show up to this many screenfuls. */
#define ALERT_SCREENFULS	4

static unsigned int screenful_rows(const struct pager *p)
{
	return p->only_row < 0 ? p->display->rows : 1;
}

static unsigned int row_width(const struct row *row)
{
	unsigned int i, cells = 0;

	for (i = 0; i < row->length; i++)
		cells += row->cells[i];

	return cells;
}

static char *put_row(char *out, const struct pager *p, const struct row *row)
{
	int i, room = row->length ? (int)p->display->columns - (int)row_width(row) : 0;

	if (room > 0 && p->alignment != ALIGN_LEFT)
		out += sprintf(out, "%*s", p->alignment == ALIGN_RIGHT ? room : room / 2, "");
	for (i = 0; i < (int)row->length; i++)
		out += put_utf8(out, row->text[i]);
	*out = 0;

	return out;
}

static void print_screenful(const struct pager *p)
{
	char bytes[ROW_CHARS * UTF8_MAX + MAX_COLUMNS + 1];
	unsigned int y;

	if (p->screenfuls)
		puts("\f");
	for (y = 0; y < p->count; y++) {
		put_row(bytes, p, &p->rows[y]);
		puts(bytes);
	}
}

/*
 * Write the text of a live pipe. A bus error is not fatal here, as the driver shows the newest text
 * once the bus recovers.
 */
static void show_live(struct display *display, const char *bytes)
{
	static bool was_failing;
	bool is_failing;

	if (!write_display(display, bytes))
		die("cannot write to /dev/%s: %m", display->name);

	is_failing = fsync(display->fd);
	if (is_failing && !was_failing)
		tell("cannot reach the module of /dev/%s for now: %m", display->name);
	was_failing = is_failing;
}

static void write_screenful(struct pager *p)
{
	char bytes[MAX_ROWS * (ROW_CHARS * UTF8_MAX + MAX_COLUMNS + 16)], *at = bytes;
	unsigned int y;

	if (p->only_row < 0)
		at = stpcpy(at, "\f");
	else
		at += sprintf(at, "\033[%dH\033[K", p->only_row + 1);
	for (y = 0; y < p->count; y++) {
		if (y)
			at += sprintf(at, "\033[%uH", y + 1);
		at = put_row(at, p, &p->rows[y]);
	}

	if (p->alert && !p->alert->display)
		begin_alert(p->alert, p->display, bytes);
	else if (p->is_live)
		show_live(p->display, bytes);
	else
		show_text(p->display, bytes);
}

static void show_screenful(struct pager *p)
{
	if (p->is_shown)
		return;

	if (p->display->fd < 0)
		print_screenful(p);
	else
		write_screenful(p);

	p->shown_at = milliseconds();
	p->screenful_at = p->alert ? p->alert->seen_ms : 0;
	p->screenfuls++;
	p->is_shown = true;
}

/* Keep this screenful of an alert for its time. Exit if the alert has no time for another. */
static void finish_alert_screenful(struct pager *p)
{
	long end = p->screenful_at + p->screenful_ms;

	if (p->screenfuls >= ALERT_SCREENFULS && end + p->screenful_ms > p->alert->ms) {
		tell("the alert has time for only %u pages; a longer --for shows more",
		     p->screenfuls);
		end_alert(p->alert, end);
	}
	wait_alert(p->alert, end, -1);
}

static void next_screenful(struct pager *p)
{
	long left;

	show_screenful(p);
	left = p->shown_at + p->screenful_ms - milliseconds();
	if (p->alert)
		finish_alert_screenful(p);
	else if (left > 0 && p->display->fd >= 0)
		wait_for_input(-1, -1, left);
	p->count = 0;
}

/*
 * Add the first @length characters of @row to the screenful, which never begins with a blank row.
 */
static void add_row(struct pager *p, const struct row *row, unsigned int length)
{
	while (length && row->text[length - 1] == ' ')
		length--;
	if (!length) {
		p->blank_rows++;
		return;
	}

	for (; p->blank_rows && p->count && p->count < screenful_rows(p); p->blank_rows--)
		p->rows[p->count++].length = 0;
	p->blank_rows = 0;
	if (p->count == screenful_rows(p) && !p->is_live)
		next_screenful(p);
	if (p->count == screenful_rows(p))
		memmove(p->rows, p->rows + 1, --p->count * sizeof(*p->rows));

	p->rows[p->count] = *row;
	p->rows[p->count++].length = length;
	p->rows_of_line++;
	p->is_shown = false;
}

/* Return: whether the first @length characters end in a space, or in a hyphen within a word. */
static bool may_break_after(const struct row *row, unsigned int length)
{
	wchar_t last = row->text[length - 1];

	return last == ' ' || (last == '-' && length > 1 && row->text[length - 2] != ' ');
}

/* Break the full row after its last space or hyphen, or at its end if it has neither. */
static void wrap(struct pager *p, bool word_goes_on)
{
	struct row *row = &p->next;
	unsigned int cut = row->length;

	while (word_goes_on && cut && !may_break_after(row, cut))
		cut--;
	cut = cut ?: row->length;

	add_row(p, row, cut);
	p->blank_rows = 0;
	row->length -= cut;
	wmemmove(row->text, row->text + cut, row->length);
	memmove(row->cells, row->cells + cut, row->length);
	p->wraps++;
}

static void end_line(struct pager *p)
{
	if (p->next.length || !p->wraps)
		add_row(p, &p->next, p->next.length);
	p->next.length = 0;
	p->wraps = 0;
	p->rows_of_line = 0;
	p->line_began_with_cr = false;
}

/*
 * Return: whether a CR without LF means "overwrite this line", as it does in progress output. In a
 * file it ends a line. In doubt, take it for a line end, which loses no text.
 */
static bool rewrites_its_line(const struct pager *p)
{
	return !p->is_a_file && (p->is_live || p->line_began_with_cr);
}

static void handle_bare_cr(struct pager *p)
{
	if (!rewrites_its_line(p)) {
		end_line(p);
		return;
	}

	p->count -= p->rows_of_line < p->count ? p->rows_of_line : p->count;
	p->rows_of_line = 0;
	p->next.length = 0;
	p->wraps = 0;
}

static void add_printable(struct pager *p, wchar_t c)
{
	unsigned int cells = cells_of(&p->counter, c);
	struct row *row = &p->next;

	/* Loop, as the part of a word that one wrap carries over may still leave no room. */
	while (row->length && (row_width(row) + cells > p->display->columns ||
			       (cells && row->length == ROW_CHARS)))
		wrap(p, c != ' ');

	if (row->length < ROW_CHARS && (c != ' ' || row->length || !p->wraps)) {
		row->text[row->length] = c;
		row->cells[row->length++] = cells;
	}
}

void add_character(struct pager *p, wchar_t c)
{
	/* Act on a CR only at the next character, so that a line stays until its new text comes. */
	if (p->after_cr && c != '\n' && (c != '\r' || !rewrites_its_line(p)))
		handle_bare_cr(p);
	p->after_cr = c == '\r';
	p->line_began_with_cr |= c == '\r' && !p->is_within_a_line;
	p->is_within_a_line = c != '\n';

	if (c == '\n')
		end_line(p);
	else if (c != '\r')
		add_printable(p, c);
}

/*
 * Show the newest rows of a live pipe, including the line that has no newline yet. Add that line to
 * a copy of the pager, as more of it may come.
 */
void show_newest(void *pager, bool is_idle)
{
	struct pager *p = pager, copy = *p;

	if (!is_idle && milliseconds() < p->shown_at + LIVE_MS)
		return;

	add_row(&copy, &copy.next, copy.next.length);
	show_screenful(&copy);
	p->shown_at = copy.shown_at;
	p->screenfuls = copy.screenfuls;

	if (!p->alert)
		return;

	wait_alert(p->alert, p->alert->ms, p->input);
	if (p->alert->seen_ms >= p->alert->ms)
		end_alert(p->alert, 0);
}

/* Show the last screenful. For an alert, wait until that has had its time, and then exit. */
void end_text(struct pager *p)
{
	add_character(p, '\n');
	show_screenful(p);
	if (p->alert)
		end_alert(p->alert,
			  p->screenfuls > 1 && !p->is_live ? p->screenful_at + p->screenful_ms : 0);
}
