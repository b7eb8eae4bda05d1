/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a display is meant to show. No I/O and no locking.
 *
 * The screen is a stack of layers, of which only the top one is shown. The bottom one is the
 * "shared layer", where every open file writes at first. A file that wants to be left alone opens
 * a "page", a layer of its own, which lasts until the file closes it or is closed. An "alert" is a
 * page that stays above the ordinary pages.
 *
 * Each fact has one of three owners:
 *
 * The display	has what there is only one of: the light, the ROM, the encoding that a new page
 *		starts with, requests to the worker, and the stack of layers.
 * A layer	(layer.h) is a whole screen with its modes, glyphs, marquees, encoding and hold.
 * An open file	(file.h) has its parser, and its cursor on each layer that it uses.
 *
 * A layer knows files only by their numbers, and no layer refers to another's content.
 */
#ifndef AUXLCD_DISPLAY_H
#define AUXLCD_DISPLAY_H

#include "layer.h"

#define AUXLCD_MAX_PAGES	8

/*
 * Bits of &auxlcd_display.requests. Escapes set them, as does backlight.c for RELIGHT; flush.c
 * clears them and acts on them.
 */
#define AUXLCD_REQUEST_FLASH	0x1	/* switch the light on for a few seconds */
#define AUXLCD_REQUEST_RELIGHT	0x2	/* the light was switched on: restart its time-out */
#define AUXLCD_REQUEST_RESET	0x4	/* initialise the module afresh */
#define AUXLCD_REQUEST_WAKE	0x8	/* act as if a key of the display had been pressed */

struct auxlcd_display {
	const struct auxlcd_caps *caps;
	enum auxlcd_rom rom;
	enum auxlcd_encoding encoding;
	bool light;
	unsigned int requests;

	struct auxlcd_layer *top;
	struct auxlcd_layer shared;
	unsigned int page_count;	/* including pages that a farewell has hidden */
	unsigned int top_changes;	/* how often another layer has come on top */
	u64 last_file_number;
};

void auxlcd_display_init(struct auxlcd_display *display, const struct auxlcd_caps *caps,
			 enum auxlcd_rom rom, struct auxlcd_pixels *pixels,
			 u32 marquee_text[][AUXLCD_MARQUEE_MAX]);
void auxlcd_display_set_encoding(struct auxlcd_display *display, enum auxlcd_encoding encoding);
bool auxlcd_display_take_request(struct auxlcd_display *display, unsigned int request);
void auxlcd_display_push(struct auxlcd_display *display, struct auxlcd_layer *page);
void auxlcd_display_remove(struct auxlcd_display *display, struct auxlcd_layer *page);
void auxlcd_display_hide_pages(struct auxlcd_display *display);

#endif
