// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pages: screens that belong to one open file each, and lie on top of the shared one.
 * The light, the ROM and the encoding are the display's, and live in the shared screen.
 */

#include <linux/device.h>
#include <linux/list.h>

#include "page.h"

struct auxlcd_page {
	struct list_head node;		/* the first in the display's list is on top */
	struct auxlcd_screen screen;

	/* How its file stood on the shared screen. */
	enum auxlcd_follows follows;
	struct auxlcd_pen pen;
	bool is_aside, shifted;

	u32 marquee_text[][AUXLCD_MARQUEE_MAX];
};

static struct auxlcd_screen *page_screen(struct auxlcd *lcd, struct auxlcd_page *page)
{
	if (!page)
		return &lcd->screen;

	page->screen.rom = lcd->screen.rom;
	page->screen.encoding = lcd->screen.encoding;
	page->screen.light = lcd->screen.light;

	return &page->screen;
}

/* After a write to the page. */
static void page_hand_down(struct auxlcd *lcd, struct auxlcd_screen *s)
{
	lcd->screen.encoding = s->encoding;
	lcd->screen.light = s->light;
	lcd->screen.flash |= s->flash;
	lcd->screen.relight |= s->relight;
	lcd->screen.refresh |= s->refresh;
	s->flash = false;
	s->relight = false;
	s->refresh = false;
}

static struct auxlcd_page *page_on_top(struct auxlcd *lcd)
{
	return list_first_entry_or_null(&lcd->pages, struct auxlcd_page, node);
}

/* Return: the screen that a person sees. */
struct auxlcd_screen *auxlcd_shown(struct auxlcd *lcd)
{
	return page_screen(lcd, page_on_top(lcd));
}

bool auxlcd_file_is_on_top(struct auxlcd_file *file)
{
	return file->page == page_on_top(file->lcd);
}

static int page_new(struct auxlcd_file *file)
{
	struct auxlcd_writer *w = &file->parser.writer;
	struct auxlcd *lcd = file->lcd;
	struct auxlcd_page *page;

	if (lcd->page_count == AUXLCD_MAX_PAGES) {
		dev_warn_ratelimited(lcd->dev, "no more than %d programs can have a page\n",
				     AUXLCD_MAX_PAGES);
		return -ENOSPC;
	}

	page = kzalloc(struct_size(page, marquee_text, lcd->config.caps.rows), GFP_KERNEL_ACCOUNT);
	if (!page)
		return -ENOMEM;

	auxlcd_parser_close(&file->parser, &lcd->screen);
	page->follows = w->follows;
	page->pen = w->own;
	page->is_aside = w->is_aside;
	page->shifted = w->shifted;
	INIT_LIST_HEAD(&page->node);
	lcd->page_count++;
	file->page = page;

	return 0;
}

/* A file that has a page already gets it blank, and on top again. */
static int page_open(struct auxlcd_file *file)
{
	struct auxlcd_writer *w = &file->parser.writer;
	struct auxlcd *lcd = file->lcd;
	struct auxlcd_screen *s;
	int ret = 0;

	if (file->page)
		auxlcd_parser_close(&file->parser, &file->page->screen);
	else
		ret = page_new(file);
	if (ret)
		return ret;

	s = &file->page->screen;
	auxlcd_screen_init(s, &lcd->config.caps, lcd->screen.rom, NULL, file->page->marquee_text);
	memcpy(s->glyph, lcd->screen.glyph, sizeof(s->glyph));
	s->user_slots = lcd->screen.user_slots;
	s->just_cleared = true;
	w->follows = AUXLCD_FOLLOWS_CURSOR;
	w->shifted = false;

	list_move(&file->page->node, &lcd->pages);
	wake_up_all(&lcd->restacked);

	return 0;
}

static void page_close(struct auxlcd_file *file)
{
	struct auxlcd_writer *w = &file->parser.writer;
	struct auxlcd_page *page = file->page;

	if (!page)
		return;

	auxlcd_parser_close(&file->parser, &page->screen);
	w->follows = page->follows;
	w->own = page->pen;
	w->is_aside = page->is_aside;
	w->shifted = page->shifted;

	list_del(&page->node);
	kfree(page);
	file->page = NULL;
	file->lcd->page_count--;
	wake_up_all(&file->lcd->restacked);
}

/* Return: 0, or why the file got no page. The bytes that were meant for that are dropped. */
int auxlcd_file_write(struct auxlcd_file *file, const u8 *bytes, size_t count)
{
	struct auxlcd_screen *s;
	size_t used = 0;
	int ret = 0;

	while (used < count && !ret) {
		s = page_screen(file->lcd, file->page);
		used += auxlcd_parser_take(&file->parser, s, bytes + used, count - used);
		if (file->page)
			page_hand_down(file->lcd, s);

		if (file->parser.writer.request == AUXLCD_OWN_PAGE)
			ret = page_open(file);
		else if (file->parser.writer.request == AUXLCD_SHARED_PAGE)
			page_close(file);
	}

	return ret;
}

/* Return: whether what a person sees may have changed. */
bool auxlcd_file_close(struct auxlcd_file *file)
{
	if (file->page) {
		page_close(file);
		return true;
	}

	/* Its marquee must not take the farewell's place. */
	if (file->lcd->gone)
		file->parser.writer.collecting = false;

	return auxlcd_parser_close(&file->parser, &file->lcd->screen);
}

/* For a farewell. The files keep their pages until they are closed. */
void auxlcd_hide_pages(struct auxlcd *lcd)
{
	while (!list_empty(&lcd->pages))
		list_del_init(lcd->pages.next);
}
