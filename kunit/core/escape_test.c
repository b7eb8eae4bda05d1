// SPDX-License-Identifier: GPL-2.0-only

#include "fixture.h"

static const struct stream {
	const char *name;
	const char *input;
	const char *screen;
} streams[] = {
	{ "no wrap", "abcdefg", "abcd|    " },
	{ "newline blanks the rest", "abcd\rx\n", "x   |    " },
	{ "last newline goes to the top", "ab\ncd\ne", "eb  |cd  " },
	{ "CRLF", "ab\r\ncd\r\n", "ab  |cd  " },
	{ "colour inside CRLF", "ab\r\033[m\nc", "ab  |c   " },
	{ "move inside CRLF", "abc\r\033[C\n", "a   |    " },
	{ "backspace", "ab\bc", "ac  |    " },
	{ "backspace at the left", "ab\r\b", " b  |    " },
	{ "backspace after a full row", "abcd\bx", "abcx|    " },
	{ "back from the right edge", "\033[1;999H\033[2Dabc", " abc|    " },
	{ "up from the bottom edge", "\033[999H\033[Aa", "a   |    " },
	{ "tab", "a\tb", "a b |    " },
	{ "form feed", "ab\ncd\fe", "e   |    " },
	{ "position", "\033[Lx2y1;a\033[Ly0x1;b", " b  |  a " },
	{ "last position wins", "\033[Lx1y1x2;a", "    |  a " },
	{ "bad position", "a\033[Lx1z2;b\033[Lx;c", "abc |    " },
	{ "huge position", "\033[Lx4294967297;a\rb", "b   |    " },
	{ "row off the screen", "\033[Ly2;a\033[Lk\nb", "    |b   " },
	{ "newline ends an escape", "a\033[Lx\nb", "a   |b   " },
	{ "escape ends an escape", "a\033[1\033[Hb", "b   |    " },
	{ "text ends an escape", "\033[1é", "é   |    " },
	{ "over-long escape", "\033[LG0000000000000000000000000000000000ab", "00ab|    " },
	{ "unknown sequences", "\033[1;2 qa\033[?1049hb\033(Ac\033 #8d", "abcd|    " },
	{ "shift after a colour", "a\033[m\017b\033[0;10m\016q\017q", "ab─q|    " },
	{ "glyphs elsewhere", "a\017\016\033[H\033[3C\017", "a\ue007\ue006\ue007|    " },
	{ "box", "\033(0lqqk\nmqqj\033(B\033[Hl", "l──┐|└──┘" },
	{ "insert characters", "abcd\033[2G\033[2@", "a  b|    " },
	{ "delete characters", "abcd\033[2G\033[2P", "ad  |    " },
	{ "delete too many", "abcd\033[2G\033[9999P", "a   |    " },
	{ "insert mode", "abc\r\033[4hx\033[4ly", "xybc|    " },
	{ "repeat", "é\033[2bx", "éééx|    " },
	{ "insert a row", "ab\ncd\033[H\033[1Lx", "x   |ab  " },
	{ "delete a row", "ab\ncd\033[H\033[M", "cd  |    " },
	{ "index", "ab\ncd\033Dx", "cd  |  x " },
	{ "reverse index", "ab\033Mx", "  x |ab  " },
	{ "scroll down", "ab\033[T", "    |ab  " },
	{ "region", "top\033[2;2r\033[2Ha\nb", "top |b   " },
	{ "region ended", "top\033[2;2r\033[r\033[2Ha\nb", "bop |a   " },
	{ "log", "\033[LOa\nb\nc\n", "b   |c   " },
	{ "log with a blank line", "\033[LOa\nb\n\nc\r\n", "    |c   " },
	{ "log with colours", "\033[LOa\nb\n\033[m\033[K", "a   |b   " },
	{ "log that wraps", "\033[LO\033[LWa\nbcdefg\n", "bcde|fg  " },
	{ "log with a column", "\033[LOa\nb\n\033[Lx2;c\n", "b   |  c " },
	{ "log with a saved place", "\033[LOa\nb\n\0337\033[1;4Hx\0338c\n", "b  x|c   " },
	{ "form feed ends line drawing", "\033(0\033[m\016\fq", "q   |    " },
	{ "text on a bar", "\033[LHn20;a\n", "a   |    " },
	{ "clearing ends a marquee", "\033[LMa\033[2J\033[LMb\033c\033[LMc\033[LId", "d   |    " },
	{ "bar before a newline", "a\033[LHn8;\nb\033[LHn3;\r\n", "a█▋ |b▋  " },
	{ "vertical bar before a newline", "\033[LVx3n16;a\nb\n", "a  █|b  █" },
	{ "old bar before a newline", "\033[LHn15;\033[Ha\n", "a   |    " },
	{ "bar written over", "\033[LHn15;\ra\n", "a   |    " },
	{ "marquee", "a\033[LMbcdef\ng", "abcd|g   " },
	{ "short marquee", "abcd\r\033[LMe\u0301\r\nx", "é   |x   " },
	{ "marquee is ended", "a\033[LMbcdef\n\033[1;3Hx", "a x |    " },
	{ "label beside a marquee", "a\033[LMbcdef\n\033[Hx", "xbcd|    " },
	{ "a move ends a marquee", "\033[LMtitle\033[Lx0y1;vol", "titl|vol " },
	{ "so does a terminal's", "\033[LMtitle\033[2Ha\033[LMbcde\033[A\rx", "x   |abcd" },
	{ "own encoding", "\033[=3e\351\033[=2e\337\033[=1eé\033[=9eé", "é°éé|    " },
	{ "marquee off the screen", "\033[Lx4;\033[LMab\nc", "    |c   " },
	{ "seventeen parameters", "a\033[;;;;;;;;;;;;;;;;Hb", "ab  |    " },
	{ "strings", "\033]0;title\aa\033Pq\033\\b\033]Rc", "abc |    " },
	{ "shift left", "ab\ncd\033[LL", "b   |d   " },
	{ "shift right", "abcd\033[LR", " abc|    " },
	{ "clear undoes a shift", "\033[LR\fab", "ab  |    " },
	{ "init goes home", "ab\ncd\033[LIe", "e   |    " },
	{ "wrap", "\033[LWabcdefghi", "ibcd|efgh" },
	{ "wrap and scroll", "\033[LW\033[LSabcdefghi", "efgh|i   " },
	{ "moves stop at the edge", "\033[9B\033[9Ca\033[9A\033[9Db", "b   |   a" },
	{ "column and row", "\033[3Ga\033[2db\033[Fc\033[Ed", "c a |d  b" },
	{ "erase below", "abcd\nefgh\033[1;3H\033[J", "ab  |    " },
	{ "erase above", "abcd\nefgh\033[2;2H\033[1J", "    |  gh" },
	{ "erase cells", "abcd\033[2G\033[2X", "a  d|    " },
	{ "erase the row", "abcd\033[2G\033[2Kx", " x  |    " },
	{ "save and restore", "a\033[s\nb\033[uc", "ac  |b   " },
	{ "print a glyph", "\033[LPa\033[LPz", "\ue00az  |    " },
	{ "accent", "e\u0301a\u0323\u0302", "éậ  |    " },
	{ "accent on dropped text", "abcde\u0301", "abcd|    " },
	{ "accent with no letter", "e\n\u0301", "e   |    " },
	{ "ROM code", "1\337C\337", "1°C°|    " },
	{ "half a character at a wrap", "\033[LW\033[LSabcdefg€!", "efg€|!   " },
	{ "flags", "🇩🇪🇫🇷x", "🇩🇫x |    " },
	{ "bars that touch", "\033[LHn10;\033[LHx2n7;\033[LHn3;", "▋ █▍|    " },
	{ "bar off the screen", "\033[LHx3n99;\033[LHy2n5;\033[LVx4n5;", "   █|    " },
	{ "vertical bar", "a\033[LVx1n99;\033[LVx0n3;", "a█  |▃█  " },
};

static void stream_name(const struct stream *stream, char *name)
{
	strscpy(name, stream->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(stream, streams, stream_name);

/* However a stream is cut into writes, it means the same. */
static void escape_streams(struct kunit *test)
{
	const struct stream *stream = test->param_value;
	size_t at, size, length = strlen(stream->input);

	for (size = 1; size <= length; size++) {
		struct fixture *f = new_fixture(test, 4, 2, AUXLCD_ROM_A00);

		for (at = 0; at < length; at += size)
			auxlcd_parser_write(&f->parser, &f->display.shared, stream->input + at,
					    min(size, length - at));
		KUNIT_ASSERT_STREQ_MSG(test, view(test, f), stream->screen, "writes of %zu", size);
	}
}

static void escape_other_writer_inside_a_character(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 4, 2, AUXLCD_ROM_A00);
	struct auxlcd_parser *other = kunit_kzalloc(test, sizeof(*other), GFP_KERNEL);
	static const char aside[] = "\0337\033[2;1Hz\0338";

	KUNIT_ASSERT_NOT_NULL(test, other);
	auxlcd_parser_init(other, &f->display);
	type(f, "a\xe2\x82");
	auxlcd_parser_write(other, &f->display.shared, aside, strlen(aside));
	type(f, "\xac!");
	KUNIT_EXPECT_STREQ(test, view(test, f), "a€! |z   ");
}

/* The second writer comes between the first one's two writes. */
static void escape_two_writers(struct kunit *test)
{
	static const char *const cases[][4] = {
		{ "\033[m\016q", "q", "q", "─q─ |    " },
		{ "\033[2H\033[LHn10;", "\033[Hb", "\n", "b   |██  " },
		{ "\f\033[LOa\n", "b\n", "c\n", "b   |c   " },
		{ "\033[H\033[LWabcd\303", "\033[m", "\251x", "abcd|éx  " },
	};
	struct auxlcd_parser *other = kunit_kzalloc(test, sizeof(*other), GFP_KERNEL);
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, other);
	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct fixture *f = new_fixture(test, 4, 2, AUXLCD_ROM_A00);

		auxlcd_parser_init(other, &f->display);
		type(f, cases[i][0]);
		auxlcd_parser_write(other, &f->display.shared, cases[i][1], strlen(cases[i][1]));
		type(f, cases[i][2]);
		KUNIT_EXPECT_STREQ(test, view(test, f), cases[i][3]);
	}
}

/* A digit before a text names its file. File 0 is opened for that text alone, as by echo. */
static const struct panel {
	const char *name;
	const char *writes[6];
	const char *screen;
	int cursor;
} panels[] = {
	{ "log and clock", { "1\f\033[LOa\nb\n", "2\033[Lx2y0;12", "1c\n" },
	  "a 12|b   |c   ", -1 },
	{ "log by echo", { "0\f\033[LOa\nb\n", "0\033[Lx1y0;12", "0c\n" },
	  "a12 |b   |c   ", -1 },
	{ "full log and clock", { "1\f\033[LOa\nb\nc\n", "2\033[Lx2y2;12", "1d\n" },
	  "b   |c 12|d   ", -1 },
	{ "clock with a newline", { "1\f\033[LOa\nb\n", "2\033[Lx2y0;12\n", "1c" },
	  "a 12|b   |c   ", 9 },
	{ "log below a header", { "1\033[2;3r\033[2H\033[LOa\nb\n", "2\033[H12\n", "1c\n",
				  "2\033[H13", "0d\n" }, "13  |c   |d   ", -1 },
	{ "half a line", { "1\f\033[LSa\nb", "2\033[Lx2y0;12", "1c" }, "a 12|bc  |    ", 6 },
	{ "a move for the next file", { "0\f\033[LOa\nb\n", "0\033[Lx2y0;", "0x" },
	  "a x |b   |    ", 3 },
	{ "a line in pieces", { "0\f\033[LOa\n\033[Lx1;b", "0c" }, "a   | bc |    ", 7 },
	{ "menu and clock", { "1\033[Lx1y2;\033[LB", "2\033[H12", "0\f3" }, "3   |    |    ", 9 },
	{ "a cursor that is left", { "0\033[Lx1y2;\033[LB", "2\033[H12" }, "12  |    |    ", 2 },
	{ "two cursors", { "1\033[3H\033[LB", "2\033[2H\033[?25h", "1a" }, "    |    |a   ", 4 },
	{ "encodings", { "1\033[=3e\351", "2é\033%@", "1\351\033%G", "2\337" },
	  "ééé°|    |    ", 3 },
};

static void panel_name(const struct panel *panel, char *name)
{
	strscpy(name, panel->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(panel, panels, panel_name);

static void escape_panels(struct kunit *test)
{
	struct auxlcd_parser *files = kunit_kcalloc(test, 3, sizeof(*files), GFP_KERNEL), *file;
	struct fixture *f = new_fixture(test, 4, 3, AUXLCD_ROM_A00);
	const struct panel *panel = test->param_value;
	const char *const *text;

	KUNIT_ASSERT_NOT_NULL(test, files);
	for (file = files; file < files + 3; file++)
		auxlcd_parser_init(file, &f->display);

	for (text = panel->writes; *text; text++) {
		file = &files[**text - '0'];
		auxlcd_parser_write(file, &f->display.shared, *text + 1, strlen(*text + 1));
		auxlcd_parser_leave(files, &f->display.shared);
		auxlcd_parser_init(files, &f->display);
	}
	KUNIT_EXPECT_STREQ(test, view(test, f), panel->screen);
	KUNIT_EXPECT_EQ(test, auxlcd_layer_view(&f->display.shared, f->cells), panel->cursor);
}

/* The first text has scrolled by six cells when the second comes. */
static void escape_marquee_keeps_its_place(struct kunit *test)
{
	static const char *const cases[][3] = {
		{ "up 9 days, load 0.5", "up 9 days, load 0.7", "ays," },
		{ "up 9 days, load 0.5", "up 10 days, load 12.5", "ays," },
		{ "up 10 days, load 0.5", "up 9 days, load 0.5", "days" },
		{ "The door is open now", "The door is shut now", "or i" },
		{ "Here Comes the Sun", "Here, There and Everywhere", "Here" },
		{ "12345678", "1234567890", "7890" },
	};
	struct fixture *f;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		f = new_fixture(test, 4, 1, AUXLCD_ROM_A00);
		type(f, "\033[LM");
		type(f, cases[i][0]);
		type(f, "\n\033[LM");
		f->display.shared.marquee[0].position = 6;
		type(f, cases[i][1]);
		type(f, "\n");
		KUNIT_EXPECT_STREQ(test, view(test, f), cases[i][2]);
	}
}

static void escape_close_keeps_a_last_rom_code(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 4, 1, AUXLCD_ROM_A00);

	type(f, "\033[LM21\337");
	auxlcd_parser_leave(&f->parser, &f->display.shared);
	KUNIT_EXPECT_STREQ(test, view(test, f), "21° ");
}

static void escape_string_has_a_limit(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 4, 1, AUXLCD_ROM_A00);
	unsigned int i;

	type(f, "\033]");
	for (i = 0; i < 4096; i++)
		type(f, "x");
	type(f, "ok");
	KUNIT_EXPECT_STREQ(test, view(test, f), "ok  ");
}

static void escape_marquee_has_a_limit(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 4, 2, AUXLCD_ROM_A00);
	struct auxlcd_marquee *m = &f->display.shared.marquee[0];
	unsigned int i;

	type(f, "\033[LMa");
	for (i = 0; i < 300; i++)
		type(f, "x");
	type(f, "\nb");
	for (i = 0; i < 248; i++)
		auxlcd_marquee_advance(m);
	auxlcd_layer_draw_marquee(&f->display.shared, m);
	KUNIT_EXPECT_STREQ(test, view(test, f), "x…  |b   ");
}

static void escape_glyph_rows(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 4, 2, AUXLCD_ROM_A00);

	type(f, "\033[LG3FF011;\033[LE421;\033[LG8ff;\033[LG5;");
	KUNIT_EXPECT_EQ(test, f->display.shared.user_slots, BIT(3) | BIT(4));
	KUNIT_EXPECT_MEMEQ(test, f->display.shared.glyph[3].rows, "\x3e\x02\0\0\0\0\0\0", 8);
	KUNIT_EXPECT_EQ(test, f->display.shared.glyph[4].rows[0], 0x21);
}

static void escape_colours_are_not_inverse(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 4, 2, AUXLCD_ROM_A00);

	type(f, "\033[38;5;7m\033[48;2;7;7;7m");
	KUNIT_EXPECT_FALSE(test, f->display.shared.inverse);
	type(f, "\033[38;2;0;0;0;7m");
	KUNIT_EXPECT_TRUE(test, f->display.shared.inverse);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(escape_streams, stream_gen_params),
	KUNIT_CASE(escape_other_writer_inside_a_character),
	KUNIT_CASE(escape_two_writers),
	KUNIT_CASE_PARAM(escape_panels, panel_gen_params),
	KUNIT_CASE(escape_marquee_keeps_its_place),
	KUNIT_CASE(escape_close_keeps_a_last_rom_code),
	KUNIT_CASE(escape_string_has_a_limit),
	KUNIT_CASE(escape_marquee_has_a_limit),
	KUNIT_CASE(escape_glyph_rows),
	KUNIT_CASE(escape_colours_are_not_inverse),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_escape", .test_cases = cases };
kunit_test_suite(suite);
