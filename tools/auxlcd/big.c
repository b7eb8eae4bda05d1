// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd big */

#include "../lib/alert.h"
#include "../lib/text.h"
#include "commands.h"

/* From the roomiest to the tightest. */
enum spacing { AROUND_POINTS, BETWEEN_DIGITS, NARROW_DIGITS, TOO_WIDE };

static bool has_gap(enum spacing spacing, wchar_t left, wchar_t right)
{
	const wchar_t *tight = spacing == AROUND_POINTS ? L":" : L":.,";

	return spacing != NARROW_DIGITS && right && !wcschr(tight, left) && !wcschr(tight, right);
}

/* With no @page, only measure it. Return: the width. */
static unsigned int lay_out(struct page *page, int start, const wchar_t *text, enum spacing spacing)
{
	int x = start;

	for (; *text; text++) {
		if (page)
			draw_big(page, x, *text, spacing == NARROW_DIGITS);
		x += big_width(*text) + has_gap(spacing, text[0], text[1]);
	}

	return x - start;
}

/* An old value that stayed would mislead, so one that is too wide goes as plain text. */
static const char *spell_plainly(const struct display *display, const char *text, size_t length)
{
	char bytes[PAGE_BYTES];

	put_text(bytes, text, PAGE_BYTES / UTF8_MAX - 1);
	if (length > display->columns)
		return spell("\f\033[LM%s\033[H", bytes);

	return spell("\f\033[%zuG%s", (display->columns - length) / 2 + 1, bytes);
}

int big_main(const struct options *options)
{
	const wchar_t *at, *text = to_wide(options->words[0]);
	struct display display;
	char bytes[PAGE_BYTES];
	enum spacing spacing = AROUND_POINTS;
	long ms = alert_ms(options);
	struct page page;

	for (at = text; *at; at++)
		if (!big_width(*at))
			die("it draws digits, spaces and : . , - %% ° C F but not those of '%s'",
			    options->words[0]);

	take_display(&display, options);
	while (spacing < TOO_WIDE && lay_out(NULL, 0, text, spacing) > display.columns)
		spacing++;

	if (ms)
		begin_alert(&display, options);
	if (spacing == TOO_WIDE || display.rows < 2) {
		show_text(&display, spell_plainly(&display, options->words[0], wcslen(text)));
	} else {
		unsigned int margin = (display.columns - lay_out(NULL, 0, text, spacing)) / 2;

		clear_page(&page, &display);
		lay_out(&page, margin, text, spacing);
		spell_page(&page, bytes);
		show_text(&display, bytes);
	}
	if (ms)
		end_alert_at(&display, milliseconds() + ms);

	return 0;
}
