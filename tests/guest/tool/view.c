// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draw the five simulated displays in a terminal. A glyph is a circled number
 * in the text, and its pixels stand beside the display in Braille dots.
 */

#include <poll.h>
#include <termios.h>

#include "tool.h"

#define MAX_GLYPHS	20

static const struct display {
	const char *sim;
	const char *title;
	const char *keys;	/* the bytes of up, down, right, left and enter */
} displays[] = {
	{ SIMS "gfr2002pb", "/dev/lcd  GFR2002PB", "AEDBC" },
	{ SIMS "gfr128032ca", "/dev/lcd1 GFR128032CA", "ABDCE" },
	{ SIMS "gfc2002p", "/dev/lcd2 GFC2002P" },
	{ SIMS "gfoc1602d", "/dev/lcd3 GFOC1602D" },
	{ SIMS "vc2041", "/dev/lcd4 VC2041" },
};

struct sketch {
	FILE *out;
	const char *end_of_line;
	u8 glyph[MAX_GLYPHS][8];
	unsigned int glyphs;
};

static void put_char(FILE *out, unsigned int c)
{
	fprintf(out, "%c%c%c", 0xe0 | c >> 12, 0x80 | (c >> 6 & 0x3f), 0x80 | (c & 0x3f));
}

static unsigned int braille_dot(unsigned int x, unsigned int y)
{
	return y == 3 ? 0x40 << x : 1 << (3 * x + y);
}

static void put_rom_code(FILE *out, unsigned int code)
{
	static const char *const a00[256] = {
		[0x5c] = "¥", [0x7e] = "→", [0x7f] = "←", [0xa5] = "·",
		[0xdf] = "°", [0xe0] = "α", [0xe1] = "ä", [0xe2] = "ß",
		[0xe4] = "µ", [0xee] = "ñ", [0xef] = "ö", [0xf4] = "Ω",
		[0xf5] = "ü", [0xf7] = "π", [0xfd] = "÷", [0xff] = "█",
	};

	if (a00[code])
		fputs(a00[code], out);
	else
		put_char(out, code > 0xa0 && code < 0xe0 ? 0xff61 + code - 0xa1 : 0x25af);
}

/* Return: false if there are more glyphs than any module has, so it is a picture. */
static bool put_glyph(struct sketch *sketch, const char *hex)
{
	bool wide = *hex == 'w';
	u64 rows = strtoull(hex + wide, NULL, 16) << !wide;
	unsigned int i;
	u8 glyph[8];

	for (i = 0; i < 8; i++)
		glyph[i] = rows >> (56 - 8 * i);
	for (i = 0; i < sketch->glyphs && memcmp(sketch->glyph[i], glyph, 8); i++)
		;
	if (i == MAX_GLYPHS)
		return false;

	memcpy(sketch->glyph[i], glyph, 8);
	sketch->glyphs += i == sketch->glyphs;
	put_char(sketch->out, 0x2460 + i);

	return true;
}

/* Return: the length of the cell's spelling (see tests/sim/glass.c), or 0 for a picture. */
static size_t put_cell(struct sketch *sketch, const char *cell, bool is_a00)
{
	size_t wide = cell[0] == '<' && cell[1] == 'w';

	if (*cell == '<' && strspn(cell + 1 + wide, "0123456789abcdef") == 16)
		return put_glyph(sketch, cell + 1) ? 18 + wide : 0;

	if (strnlen(cell, 4) == 4 && cell[0] == '{' && cell[3] == '}') {
		if (cell[1] == '~')
			fprintf(sketch->out, "\033[7m%c\033[27m", cell[2]);
		else
			put_rom_code(sketch->out, strtoul(cell + 1, NULL, 16) & 0xff);
		return 4;
	}

	if (is_a00 && strchr("\\~", *cell))
		put_rom_code(sketch->out, *cell);
	else
		fputc(*cell, sketch->out);

	return 1;
}

static void put_glyph_dots(struct sketch *sketch, unsigned int half)
{
	unsigned int i, x, y, dots;

	for (i = 0; i < sketch->glyphs; i++) {
		fputc(' ', sketch->out);
		if (half)
			fputc(' ', sketch->out);
		else
			put_char(sketch->out, 0x2460 + i);
		for (x = 0; x < 6; x += 2) {
			for (dots = 0, y = 0; y < 8; y++)
				if (sketch->glyph[i][half * 4 + y / 2] & 0x20 >> (x + y % 2))
					dots |= braille_dot(y % 2, y / 2);
			put_char(sketch->out, 0x2800 + dots);
		}
	}
}

static bool put_text(struct sketch *sketch, const char *sim, bool graphic)
{
	unsigned int x, y, columns = read_number(sim, "columns"), cursor_x = -1, cursor_y = -1;
	char text[TEXT_SIZE], *at;
	size_t length;

	cursor_x = strtoul(read_file(sim, "cursor", text), &at, 10);
	if (*at == ',')
		cursor_y = atoi(at + 1);

	for (y = 0, at = read_file(sim, "glass", text); *at; y++, at++) {
		fputs("│", sketch->out);
		for (x = 0; x < columns; x++) {
			bool cursor = x == cursor_x && y == cursor_y;

			fputs(cursor ? "\033[4m" : "", sketch->out);
			length = put_cell(sketch, *at == '\n' ? " " : at, !graphic);
			if (!length)
				return false;
			at += *at == '\n' ? 0 : length;
			fputs(cursor ? "\033[24m" : "", sketch->out);
		}
		fputs("│", sketch->out);
		if (y < 2)
			put_glyph_dots(sketch, y);
		fputs(sketch->end_of_line, sketch->out);
	}

	return true;
}

static void put_picture(struct sketch *sketch, const char *sim)
{
	char pixels[TEXT_SIZE];
	unsigned int x, y, i, dots;

	read_file(sim, "pixels", pixels);
	for (y = 0; y < 32; y += 4) {
		fputs("│", sketch->out);
		for (x = 0; x < 128; x += 2) {
			for (dots = 0, i = 0; i < 8; i++)
				if (pixels[(y + i / 2) * 129 + x + i % 2] == '#')
					dots |= braille_dot(i % 2, i / 2);
			put_char(sketch->out, 0x2800 + dots);
		}
		fprintf(sketch->out, "│%s", sketch->end_of_line);
	}
}

static void put_display(FILE *out, const struct display *display, const char *end_of_line)
{
	bool graphic = display->keys && read_number(display->sim, "graphic"), is_text;
	struct sketch sketch = { .out = fopen("/dev/null", "w"), .end_of_line = end_of_line };
	bool dark = !strstr(display->sim, "gfoc") && !read_number(display->sim, "light");

	fprintf(out, "%s%s", display->title, dark ? ", backlight off" : "");
	if (!display->keys && read_number(display->sim, "red"))
		fputs(", red LED", out);
	if (!display->keys && read_number(display->sim, "blue"))
		fputs(", blue LED", out);
	fputs(end_of_line, out);

	/* A dry run collects the glyphs. */
	is_text = put_text(&sketch, display->sim, graphic);
	fclose(sketch.out);
	sketch.out = out;
	if (is_text)
		put_text(&sketch, display->sim, graphic);
	else
		put_picture(&sketch, display->sim);
}

static void press(unsigned int key)
{
	static const unsigned int switches[] = { 1, 2, 0, 8, 4 };
	unsigned int i;

	for (i = 0; displays[i].keys; i++)
		write_file(displays[i].sim, "do", "key %u", displays[i].keys[key]);
	write_file(SIMS "gfc2002p", "keys", "%u", switches[key]);
	usleep(100000);
	write_file(SIMS "gfc2002p", "keys", "0");
}

int press_main(char **argv)
{
	static const char *const names[] = { "up", "down", "right", "left", "enter" };
	unsigned int key;

	for (key = 0; key < ARRAY_SIZE(names); key++) {
		if (!strcmp(argv[0], names[key])) {
			press(key);
			return 0;
		}
	}

	die("the key must be up, down, left, right or enter");
}

/* An arrow key ends in A to D, and a terminal may deliver it in pieces. */
static void press_typed_key(void)
{
	char typed;

	if (read(0, &typed, 1) != 1)
		exit(0);
	if (typed == '\r' || (typed >= 'A' && typed <= 'D'))
		press(typed == '\r' ? 4 : typed - 'A');
}

static char *draw(const char *end_of_line)
{
	unsigned int i;
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	for (i = 0; i < ARRAY_SIZE(displays); i++)
		put_display(out, &displays[i], end_of_line);
	fclose(out);

	return text;
}

int view_main(char **argv)
{
	struct pollfd keyboard = { .fd = 0, .events = POLLIN };
	char *shown = NULL, *next;
	struct termios mode;

	if (!strcmp(argv[0], "once"))
		return fputs(draw("\n"), stdout) < 0;

	tcgetattr(0, &mode);
	cfmakeraw(&mode);
	tcsetattr(0, TCSANOW, &mode);

	for (;;) {
		next = draw("\033[K\r\n");
		if (!shown || strcmp(shown, next))
			dprintf(1, "\033[?7l\033[H%s\033[J", next);
		free(shown);
		shown = next;
		if (poll(&keyboard, 1, 100) > 0)
			press_typed_key();
	}
}
