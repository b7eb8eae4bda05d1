// SPDX-License-Identifier: GPL-2.0-only
/*
 * Send the same random charlcd stream to the in-tree driver on /dev/lcd and to
 * ours, and compare the screens. The stream steers clear of the differences
 * that the manual lists, and so follows the cursor.
 */

#include "tool.h"

#define REFERENCE	SIMS "reference"

struct stream {
	unsigned int columns, rows, x, y;
	bool raw;
	bool after_cr;
	bool cursor_in_doubt;	/* put just off the screen, not pushed there by text */
	bool tries_one_line;	/* its memory map differs, so not together with shifts */
	char bytes[256];
	size_t length;
};

static __printf(2, 3) void add(struct stream *s, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	s->length += vsprintf(s->bytes + s->length, format, args);
	va_end(args);
}

static void add_text(struct stream *s)
{
	unsigned int count = 1 + below(s->columns + 2), byte;

	while (count--) {
		byte = below(8) ? below(s->raw ? 256 : 127) : below(16);
		if (byte && strchr("\b\n\f\r\033", byte))
			byte = '\t';
		if (!s->raw && ((byte >= 16 && byte < ' ') || byte == '\\' || byte == '~'))
			byte = '*';
		add(s, "%c", byte);
		if (s->x < s->columns) {
			s->x++;
			s->cursor_in_doubt = false;
		}
	}
}

static void add_glyph(struct stream *s, unsigned int slot, unsigned int rows)
{
	add(s, "\033[LG%u", slot);
	while (rows--)
		add(s, below(2) ? "%02x" : "%02X", below(256));
	add(s, ";");
}

static void add_position(struct stream *s)
{
	unsigned int x = below(s->columns), y = below(s->rows), form = below(5);

	if (form == 0)
		add(s, "\033[Lx%u;", x);
	else if (form == 1)
		add(s, "\033[Ly%u;", y);
	else if (form == 2)
		add(s, "\033[Ly%02ux%u;", y, x);
	else if (form == 3)
		add(s, "\033[Lx%uy%u;", x, y);
	else
		add(s, "\033[Lx%uyy;", x);

	s->x = form == 1 || form == 4 ? s->x : x;
	s->y = form == 0 || form == 4 ? s->y : y;
}

static void add_step(struct stream *s)
{
	static const char *const homes[] = { "\f", "\033[2J", "\033[H", "\033[LI\033[H" };
	unsigned int choice = below(24);
	bool after_cr = s->after_cr;

	s->after_cr = false;
	if (choice >= 7)
		s->cursor_in_doubt = true;

	if (choice < 7) {
		add_text(s);
	} else if (choice < 9 && !after_cr) {
		add(s, "\n");
		s->x = 0;
		s->y = (s->y + 1) % s->rows;
	} else if (choice == 9) {
		add(s, "\r");
		s->x = 0;
		s->after_cr = true;
	} else if (choice < 12 && s->x < s->columns) {
		add(s, below(2) ? "\b" : "\033[Ll");
		s->x -= s->x > 0;
	} else if (choice == 12) {
		add(s, "\033[Lr");
		s->x += s->x < s->columns;
	} else if (choice < 16) {
		add_position(s);
	} else if (choice == 16) {
		add_glyph(s, below(9), below(9));
	} else if (choice == 17 && !below(3)) {
		add(s, "%s", homes[below(4)]);
		s->x = 0;
		s->y = 0;
	} else if (choice < 20) {
		add(s, "\033[L%c", s->tries_one_line ? "nNNN"[below(4)] : "LR"[below(2)]);
	} else {
		add(s, "\033[L%c", "DDDdCcBb+-kkfF"[below(14)]);
	}
}

static void compare(const char *sim, const char *file, unsigned int step)
{
	char theirs[TEXT_SIZE], ours[TEXT_SIZE];

	read_file(REFERENCE, file, theirs);
	read_file(sim, file, ours);
	if (!strcmp(file, "light") ? (*theirs == '0') != (*ours == '0') : strcmp(theirs, ours))
		die("step %u, %s: in-tree has\n%sours has\n%s", step, file, theirs, ours);
}

int differential_main(char **argv)
{
	int theirs = open_or_die("/dev/lcd", O_WRONLY), ours = open_or_die(argv[1], O_WRONLY);
	struct stream s = { .columns = atoi(argv[2]), .rows = atoi(argv[3]) };
	unsigned int step, cut;

	s.raw = !strcmp(argv[4], "raw");
	s.tries_one_line = s.columns == 16 && s.rows == 2;
	seed_random(argv[5]);

	add(&s, "\033[L+");
	for (step = 0; step < 8; step++)
		add_glyph(&s, step, 8);

	for (step = 0; step < atoi(argv[6]); step++) {
		add_step(&s);
		write_all(theirs, s.bytes, s.length);
		cut = below(s.length);
		write_all(ours, s.bytes, cut);
		write_all(ours, s.bytes + cut, s.length - cut);
		s.length = 0;
		wait_for_text(ours);

		compare(argv[0], "screen", step);
		compare(argv[0], "light", step);
		if (s.x < s.columns || !s.cursor_in_doubt)
			compare(argv[0], "cursor", step);
	}

	return 0;
}
