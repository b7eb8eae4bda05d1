// SPDX-License-Identifier: GPL-2.0-only
/* A display's own settings, and its stack of layers; see display.h. No I/O and no locking. */

#include "display.h"

/* @pixels, which may be NULL, and @marquee_text are for the shared layer. */
void auxlcd_display_init(struct auxlcd_display *display, const struct auxlcd_caps *caps,
			 enum auxlcd_rom rom, struct auxlcd_pixels *pixels,
			 u32 marquee_text[][AUXLCD_MARQUEE_MAX])
{
	display->caps = caps;
	display->rom = rom;
	display->encoding = AUXLCD_UTF8;
	display->light = true;
	display->requests = 0;
	display->top = &display->shared;
	display->page_count = 0;
	display->top_changes = 0;
	display->last_file_number = 0;
	auxlcd_layer_init(&display->shared, display, pixels, marquee_text);
}

/* Set the encoding of every layer and of future pages. An escape may override it per layer. */
void auxlcd_display_set_encoding(struct auxlcd_display *display, enum auxlcd_encoding encoding)
{
	struct auxlcd_layer *layer;

	display->encoding = encoding;
	for (layer = display->top; layer; layer = layer->below)
		layer->encoding = encoding;
}

/* Clear @request. Return: whether it was pending, in which case the caller carries it out. */
bool auxlcd_display_take_request(struct auxlcd_display *display, unsigned int request)
{
	bool was_made = display->requests & request;

	display->requests &= ~request;

	return was_made;
}

/*
 * Insert @page above the ordinary pages but below all alerts, so alerts show in order of arrival.
 */
void auxlcd_display_push(struct auxlcd_display *display, struct auxlcd_layer *page)
{
	struct auxlcd_layer **link = &display->top;

	while ((*link)->is_alert)
		link = &(*link)->below;
	page->below = *link;
	*link = page;

	if (display->top == page)
		display->top_changes++;
}

/* Take @page out of the stack, if it is in the stack. */
void auxlcd_display_remove(struct auxlcd_display *display, struct auxlcd_layer *page)
{
	struct auxlcd_layer **link = &display->top;

	if (display->top == page)
		display->top_changes++;

	while (*link && *link != page)
		link = &(*link)->below;
	if (*link)
		*link = page->below;
}

/* Unlink all pages, so that the farewell shows. Each file still frees its own page. */
void auxlcd_display_hide_pages(struct auxlcd_display *display)
{
	display->top = &display->shared;
}
