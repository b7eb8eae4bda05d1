// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd big */

#include <ctype.h>

#include "../lib/alert.h"
#include "../lib/text.h"
#include "commands.h"

static struct {
	const char *display;
	struct alert_options alert;
} options;

static const struct command_option big_options[] = {
	{ "display", .value = &options.display },
	{ "for", .value = &options.alert.seconds },
	{ "input", .values = &options.alert.inputs },
	{ "until-key", .flag = &options.alert.until_key },
	{ }
};

/* How big characters are spaced, from the widest layout to the tightest. */
enum spacing { AROUND_POINTS, BETWEEN_DIGITS, NARROW_DIGITS, TOO_WIDE };

static bool has_gap(enum spacing spacing, wchar_t left, wchar_t right)
{
	const wchar_t *tight = spacing == AROUND_POINTS ? L":" : L":.,";

	return spacing != NARROW_DIGITS && right && !wcschr(tight, left) && !wcschr(tight, right);
}

/* Draw @text from column @start on, or only measure it if @grid is NULL. Return: its width. */
static unsigned int lay_out(struct cell_grid *grid, int start, const wchar_t *text,
			    enum spacing spacing)
{
	int x = start;

	for (; *text; text++) {
		if (grid)
			draw_big(grid, x, *text, spacing == NARROW_DIGITS);
		x += big_width(*text) + has_gap(spacing, text[0], text[1]);
	}

	return x - start;
}

/*
 * Return: the escapes and text that show @text in ordinary characters, centred or scrolling. This
 * is for a value that does not fit in big digits: refusing it would leave a stale one on the
 * screen.
 */
static const char *format_plain(const struct display *display, const char *text, size_t length)
{
	char bytes[GRID_BYTES];

	put_text(bytes, text, GRID_BYTES / UTF8_MAX - 1);
	if (length > display->columns)
		return xasprintf("\f\033[LM%s\033[H", bytes);

	return xasprintf("\f\033[%zuG%s", (display->columns - length) / 2 + 1, bytes);
}

/* Return: whether a word that begins with a dash is text, such as -5 or --:--, not an option. */
static bool is_big_text(const char *word)
{
	return *word == '-' && !islower(word[strspn(word, "-")] & 0xff);
}

static int big_main(int argc, char **argv)
{
	struct words arguments = parse_options(&big_command, argc, argv);
	const wchar_t *at, *text = to_wide(arguments.list[0]);
	struct display display;
	char bytes[GRID_BYTES];
	enum spacing spacing = AROUND_POINTS;
	const char *screen = bytes;
	struct alert alert;
	bool is_alert = plan_alert(&alert, &options.alert);
	struct cell_grid grid;

	for (at = text; *at; at++)
		if (!big_width(*at))
			die("it draws digits, spaces and : . , - %% ° C F but not those of '%s'",
			    arguments.list[0]);

	take_display(&display, options.display);
	while (spacing < TOO_WIDE && lay_out(NULL, 0, text, spacing) > display.columns)
		spacing++;

	if (spacing == TOO_WIDE || display.rows < 2) {
		screen = format_plain(&display, arguments.list[0], wcslen(text));
	} else {
		unsigned int margin = (display.columns - lay_out(NULL, 0, text, spacing)) / 2;

		clear_grid(&grid, &display);
		lay_out(&grid, margin, text, spacing);
		format_grid(&grid, bytes);
	}

	if (is_alert) {
		begin_alert(&alert, &display, screen);
		end_alert(&alert, 0);
	}
	show_text(&display, screen);

	return 0;
}

const struct command big_command = {
	.name = "big",
	.main = big_main,
	.options = big_options,
	.min_arguments = 1,
	.max_arguments = 1,
	.is_argument = is_big_text,
	.usage = "[-d DISPLAY] " ALERT_USAGE " TEXT",
	.purpose = "Show big digits, such as 12:34 or 21.5°C.",
};
