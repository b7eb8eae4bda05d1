// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd show: wrap text at words, and show it a page at a time, or its newest lines. */

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>

#include "../commands.h"
#include "picture.h"

#define DEFAULT_SECONDS	3
/* A pipe is live if it is still open this long after its first byte. */
#define FINITE_MS	500
/* So that a writer can finish meanwhile. */
#define PIPE_BYTES	(1024 * 1024)
/* A live pipe that is never silent is shown this often. */
#define LIVE_MS		250
/* With its accents and joiners, which take no cell. */
#define ROW_CHARS	(4 * MAX_COLUMNS)

struct row {
	wchar_t text[ROW_CHARS];
	unsigned int length;
};

struct pager {
	struct display display;		/* with no file, the pages are printed */
	long page_ms, shown_at;
	struct row rows[MAX_ROWS];
	unsigned int count;
	unsigned int blank_rows;	/* that only count if more text follows */
	struct row next;		/* that is being filled */
	bool has_wrapped;		/* so spaces at its start are dropped */
	bool is_live, is_shown, has_pages;
};

static bool takes_a_cell(wchar_t c)
{
	return !((c >= 0x300 && c <= 0x36f) || (c >= 0x200b && c <= 0x200f) || c == 0xad ||
		 (c >= 0xfe00 && c <= 0xfe0f) || (c >= 0x1f3fb && c <= 0x1f3ff));
}

static unsigned int width(const struct row *row)
{
	unsigned int i, cells = 0;

	for (i = 0; i < row->length; i++)
		cells += takes_a_cell(row->text[i]);

	return cells;
}

static void show_page(struct pager *p)
{
	char bytes[MAX_ROWS * (ROW_CHARS * UTF8_MAX + 8) + 2], *at = bytes;
	bool prints = p->display.fd < 0;
	unsigned int i, y;

	if (p->is_shown)
		return;

	if (!prints || p->has_pages)
		at += sprintf(at, prints ? "\f\n" : "\f");
	for (y = 0; y < p->count; y++) {
		if (!prints)
			at += sprintf(at, "\033[%uH", y + 1);
		for (i = 0; i < p->rows[y].length; i++)
			at += put_utf8(at, p->rows[y].text[i]);
		if (prints)
			*at++ = '\n';
	}
	*at = 0;

	if (prints)
		fputs(bytes, stdout);
	else
		show_text(&p->display, bytes);
	p->shown_at = milliseconds();
	p->is_shown = true;
	p->has_pages = true;
}

static void turn_page(struct pager *p)
{
	long left;

	show_page(p);
	left = p->shown_at + p->page_ms - milliseconds();
	if (left > 0 && p->display.fd >= 0)
		wait_for_input(-1, -1, left);
	p->count = 0;
}

/* A page never begins with a blank row. */
static void add_row(struct pager *p, const struct row *row, unsigned int length)
{
	while (length && row->text[length - 1] == ' ')
		length--;
	if (!length) {
		p->blank_rows++;
		return;
	}

	for (; p->blank_rows && p->count && p->count < p->display.rows; p->blank_rows--)
		p->rows[p->count++].length = 0;
	p->blank_rows = 0;
	if (p->count == p->display.rows && !p->is_live)
		turn_page(p);
	if (p->count == p->display.rows)
		memmove(p->rows, p->rows + 1, --p->count * sizeof(*p->rows));

	p->rows[p->count] = *row;
	p->rows[p->count++].length = length;
	p->is_shown = false;
}

/* The row is full: end it after its last space or hyphen, or else here. */
static void wrap(struct pager *p, bool word_goes_on)
{
	struct row *row = &p->next;
	unsigned int cut = row->length;

	while (word_goes_on && cut && row->text[cut - 1] != ' ' &&
	       (row->text[cut - 1] != '-' || cut == 1 || row->text[cut - 2] == ' '))
		cut--;
	cut = cut ?: row->length;

	add_row(p, row, cut);
	p->blank_rows = 0;
	row->length -= cut;
	wmemmove(row->text, row->text + cut, row->length);
	p->has_wrapped = true;
}

static void add_character(struct pager *p, wchar_t c)
{
	struct row *row = &p->next;

	if (c == '\n') {
		if (row->length || !p->has_wrapped)
			add_row(p, row, row->length);
		row->length = 0;
		p->has_wrapped = false;
		return;
	}

	if (takes_a_cell(c) && width(row) == p->display.columns)
		wrap(p, c != ' ');
	if (row->length < ROW_CHARS && (c != ' ' || row->length || !p->has_wrapped))
		row->text[row->length++] = c;
}

/* With the line that has no newline yet, in a copy, as that line is still to grow. */
static void show_newest(void *pager, bool is_idle)
{
	struct pager *p = pager, copy = *p;

	if (!is_idle && milliseconds() < p->shown_at + LIVE_MS)
		return;

	add_row(&copy, &copy.next, copy.next.length);
	show_page(&copy);
	p->shown_at = copy.shown_at;
}

static bool is_live(int fd)
{
	struct pollfd end = { fd, POLLRDHUP, 0 };
	struct stat status;

	if (fstat(fd, &status) || !(S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode) ||
				    isatty(fd)))
		return false;

	fcntl(fd, F_SETPIPE_SZ, PIPE_BYTES);

	return !poll(&end, 1, FINITE_MS);
}

int show_main(const struct options *options)
{
	static struct decoder decoder = { .name = "the input" };
	static struct pager pager = { .display.fd = -1 };
	wchar_t c;

	pager.page_ms = 1000L * (options->seconds ?
				 parse_number(options->seconds, 0, 86400, "--seconds") :
				 DEFAULT_SECONDS);
	decoder.context = &pager;
	if (options->count && strcmp(options->words[0], "-")) {
		decoder.name = options->words[0];
		decoder.fd = open(decoder.name, O_RDONLY);
		if (decoder.fd < 0)
			die("cannot open %s: %m", decoder.name);
	}

	if (options->size)
		parse_size(options->size, &pager.display.columns, &pager.display.rows);
	else
		take_display(&pager.display, options);

	if (is_picture(&decoder)) {
		show_picture(&decoder, &pager.display);
		return 0;
	}

	pager.is_live = pager.display.fd >= 0 && is_live(decoder.fd);
	if (pager.is_live)
		decoder.before_read = show_newest;

	while ((c = next_character(&decoder)) != END_OF_TEXT)
		add_character(&pager, c);
	add_character(&pager, '\n');
	show_page(&pager);

	return 0;
}
