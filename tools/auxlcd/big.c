// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd big */

#include "../lib/text.h"
#include "commands.h"

static bool has_margins(wchar_t c)
{
	return wcschr(L":.,", c);
}

/* Two digits have a @gap between them, or else are narrow. Return: the width. */
static int lay_out(struct page *page, int start, const wchar_t *text, int gap)
{
	int x = start;

	for (; *text; text++) {
		if (page)
			draw_big(page, x, *text, !gap);
		x += big_width(*text);
		if (text[1] && !has_margins(text[0]) && !has_margins(text[1]))
			x += gap;
	}

	return x - start;
}

int big_main(const struct options *options)
{
	const wchar_t *at, *text = to_wide(options->words[0]);
	struct display display;
	char bytes[PAGE_BYTES];
	struct page page;
	int gap, width;

	for (at = text; *at; at++)
		if (!big_width(*at))
			die("it draws digits, spaces and : . , - %% ° C F but not those of '%s'",
			    options->words[0]);

	take_display(&display, options);
	if (display.rows < 2)
		die("big digits need two rows, and /dev/%s has one", display.name);

	gap = lay_out(NULL, 0, text, 1) <= (int)display.columns;
	width = lay_out(NULL, 0, text, gap);
	if (width > (int)display.columns)
		die("'%s' needs %d columns, and /dev/%s has %u", options->words[0], width,
		    display.name, display.columns);

	clear_page(&page, &display);
	lay_out(&page, (display.columns - width) / 2, text, gap);
	spell_page(&page, bytes);
	show_text(&display, bytes);

	return 0;
}
