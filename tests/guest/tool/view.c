// SPDX-License-Identifier: GPL-2.0-only
/* The demo's view of its displays, in the best style that fits. */

#include <poll.h>
#include <termios.h>

#include "../../../tools/sim/lcm.h"
#include "view.h"

struct display displays[DISPLAYS] = {
	{ SIMS "gfr2002pb", "lcd", "GFR2002PB", { ORANGE }, LCM_TEXT_KEYS },
	{ SIMS "gfr128032ca", "lcd1", "GFR128032CA", { BLUE }, LCM_GRAPHIC_KEYS },
	{ SIMS "gfc2002p", "lcd2", "GFC2002P", { BLUE } },
	{ SIMS "gfoc1602d", "lcd3", "GFOC1602D", { BLACK } },
	{ SIMS "vc2041", "lcd4", "VC2041", { GREEN } },
	{ SIMS "rgb", "lcd5", "Grove RGB", { GREEN } },
	{ SIMS "i2c", "lcd6", "I2C backpack", { GREEN } },
};

static const unsigned int widths[] = { BLOCKS_WIDTH, BRAILLE_WIDTH, TEXT_WIDTH };

#define RGB	5

/* Give the RGB display the colour of its backlight. */
static void tint(void)
{
	static char background[16], off[16];
	char text[TEXT_SIZE];
	unsigned long colour = strtoul(read_file(displays[RGB].sim, "colour", text), NULL, 16);
	unsigned char r = colour >> 16, g = colour >> 8, b = colour;

	sprintf(background, "%u;%u;%u", 60 + r * 3 / 4, 60 + g * 3 / 4, 60 + b * 3 / 4);
	sprintf(off, "%u;%u;%u", 56 + r * 7 / 10, 56 + g * 7 / 10, 56 + b * 7 / 10);
	displays[RGB].colours.background = background;
	displays[RGB].colours.off = off;
}

/* An arrow key ends in A to D, and a terminal may deliver it in pieces. */
static void press_typed_key(void)
{
	char typed;

	if (read(0, &typed, 1) != 1)
		exit(0);
	if (typed == '\r' || (typed >= 'A' && typed <= 'D'))
		press_everywhere(typed == '\r' ? 4 : typed - 'A');
}

/* Put the displays one below the other, and on in another column. Return: whether they fit. */
static bool lay_out(FILE *out, enum style style, unsigned int columns, unsigned int rows)
{
	unsigned int i, height, x = 0, y = 0;
	char *text, *line, *rest;
	size_t size;
	FILE *tile;

	fputs("\033[?7l\033[H", out);
	for (i = 0; i < ARRAY_SIZE(displays); i++) {
		tile = open_memstream(&text, &size);
		draw_display(tile, &displays[i], style, rows < 30 ? TEXT_WIDTH : columns);
		fclose(tile);

		for (height = 0, line = text; *line; line++)
			height += *line == '\n';
		if (y + height > rows) {
			fputs(x ? "" : "\033[J", out);
			x += widths[style];
			y = 0;
		}
		for (rest = text; *rest;)
			fprintf(out, "\033[%u;%uH%s\033[K", ++y, x + 1, strsep(&rest, "\n"));
		free(text);
	}
	fputs(x ? "" : "\033[J", out);

	return x + widths[style] <= columns;
}

static char *draw(unsigned int columns, unsigned int rows)
{
	enum style style;
	char *text = NULL;
	bool fits = false;
	size_t size;
	FILE *out;

	tint();
	for (style = STYLE_BLOCKS; style <= STYLE_TEXT && !fits; style++) {
		if (style != STYLE_TEXT && widths[style] > columns)
			continue;
		free(text);
		out = open_memstream(&text, &size);
		fits = lay_out(out, style, columns, rows);
		fclose(out);
	}

	return text;
}

static void print(bool dump, unsigned int columns)
{
	const struct display *display;
	enum style style = STYLE_BLOCKS;
	char pixels[TEXT_SIZE];

	tint();
	while (style != STYLE_TEXT && widths[style] > columns)
		style++;

	for (display = displays; display < displays + ARRAY_SIZE(displays); display++) {
		if (dump)
			printf("= %s %s %s %s\n%s", display->sim + strlen(SIMS),
			       display->colours.background, display->colours.off,
			       display->colours.on, read_file(display->sim, "pixels", pixels));
		else
			draw_display(stdout, display, style, columns);
	}
}

int view_main(char **argv)
{
	unsigned int columns = atoi(argv[1]), rows = atoi(strchrnul(argv[1], 'x') + 1);
	struct pollfd keyboard = { .fd = 0, .events = POLLIN };
	char *shown = NULL, *next;
	struct termios mode;

	if (strcmp(argv[0], "live")) {
		print(!strcmp(argv[0], "dump"), columns);
		return 0;
	}

	tcgetattr(0, &mode);
	cfmakeraw(&mode);
	tcsetattr(0, TCSANOW, &mode);

	for (;;) {
		next = draw(columns, rows);
		if (!shown || strcmp(shown, next))
			dprintf(1, "%s", next);
		free(shown);
		shown = next;
		if (poll(&keyboard, 1, 100) > 0)
			press_typed_key();
	}
}
