// SPDX-License-Identifier: GPL-2.0-only
/* An open file, which writes to the shared layer or to a page of its own. No I/O and no locking. */

#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "file.h"

struct auxlcd_page {
	struct auxlcd_layer layer;
	u32 marquee_text[][AUXLCD_MARQUEE_MAX];
};

void auxlcd_file_open(struct auxlcd_file *file, struct auxlcd_display *display)
{
	file->display = display;
	file->page = NULL;
	auxlcd_parser_init(&file->parser, display);
}

/* Return: the layer that the file writes to. */
struct auxlcd_layer *auxlcd_file_layer(const struct auxlcd_file *file)
{
	return file->page ? &file->page->layer : &file->display->shared;
}

/* Give the file a blank page. An existing page is reused, and restacked as if it were new. */
static int file_open_page(struct auxlcd_file *file, bool is_alert)
{
	struct auxlcd_display *display = file->display;
	struct auxlcd_page *page = file->page;
	struct auxlcd_hold hold;

	if (!page) {
		if (display->page_count == AUXLCD_MAX_PAGES)
			return -ENOSPC;

		page = kzalloc(struct_size(page, marquee_text, display->caps->rows),
			       GFP_KERNEL_ACCOUNT);
		if (!page)
			return -ENOMEM;
		display->page_count++;
	}

	auxlcd_parser_leave(&file->parser, auxlcd_file_layer(file));
	auxlcd_display_remove(display, &page->layer);
	file->page = page;

	/*
	 * Keep the hold's deadline. Otherwise a program that reopens its page for each redraw could
	 * extend the hold for ever, and the page would never be shown.
	 */
	hold = page->layer.hold;
	auxlcd_layer_init(&page->layer, display, NULL, page->marquee_text);
	page->layer.hold.has_begun = hold.has_begun;
	page->layer.hold.began_at = hold.began_at;

	/* Copy the shared layer's glyphs, as glyphs defined at boot are meant for every program. */
	memcpy(page->layer.glyph, display->shared.glyph, sizeof(page->layer.glyph));
	page->layer.user_slots = display->shared.user_slots;
	page->layer.is_alert = is_alert;
	page->layer.hold.after_clear = true;
	auxlcd_writer_enter_page(&file->parser.writer, &page->layer);
	auxlcd_display_push(display, &page->layer);

	return 0;
}

static void file_close_page(struct auxlcd_file *file)
{
	if (!file->page)
		return;

	auxlcd_parser_leave(&file->parser, &file->page->layer);
	auxlcd_display_remove(file->display, &file->page->layer);
	file->display->page_count--;
	kfree(file->page);
	file->page = NULL;
}

/* Return: 0, or -ENOSPC or -ENOMEM if a page was refused. The remaining bytes are then dropped. */
int auxlcd_file_write(struct auxlcd_file *file, const u8 *bytes, size_t count, u64 now_ms)
{
	enum auxlcd_page_request request;
	struct auxlcd_layer *layer;
	size_t used = 0;
	int ret = 0;

	while (used < count && !ret) {
		layer = auxlcd_file_layer(file);

		/* The worker ends only the top layer's hold, so end a covered layer's here. */
		if (!auxlcd_file_is_on_top(file) && !auxlcd_hold_ms_left(&layer->hold, now_ms))
			auxlcd_hold_end(&layer->hold);
		used += auxlcd_parser_take(&file->parser, layer, bytes + used, count - used);
		auxlcd_hold_note_write(&layer->hold, now_ms);

		request = file->parser.writer.request;
		if (request == AUXLCD_SHARED_LAYER)
			file_close_page(file);
		else if (request != AUXLCD_SAME_LAYER)
			ret = file_open_page(file, request == AUXLCD_ALERT_PAGE);
	}
	if (file->page)
		auxlcd_hold_note_write(&file->page->layer.hold, now_ms);

	return ret;
}

/* Return: whether what the display shows may have changed. */
bool auxlcd_file_close(struct auxlcd_file *file)
{
	if (!file->page)
		return auxlcd_parser_leave(&file->parser, &file->display->shared);

	file_close_page(file);

	return true;
}
