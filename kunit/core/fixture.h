/* SPDX-License-Identifier: GPL-2.0-only */
/* A display with one writer, for the suites that begin from text. */
#ifndef AUXLCD_KUNIT_FIXTURE_H
#define AUXLCD_KUNIT_FIXTURE_H

#include <kunit/test.h>

#include "core/glyphs/charset.h"
#include "core/glyphs/slots.h"
#include "core/text/escape.h"

struct fixture {
	struct auxlcd_caps caps;
	struct auxlcd_display display;
	struct auxlcd_parser parser;
	struct auxlcd_frame frame;
	u32 cells[AUXLCD_MAX_CELLS];
	u32 marquee_text[AUXLCD_MAX_ROWS][AUXLCD_MARQUEE_MAX];
};

static inline struct fixture *new_fixture(struct kunit *test, u8 columns, u8 rows,
					  enum auxlcd_rom rom)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, f);
	f->caps = (struct auxlcd_caps){ columns, rows, .cell_width = 5, .slots = 8 };
	auxlcd_display_init(&f->display, &f->caps, rom, NULL, f->marquee_text);
	auxlcd_parser_init(&f->parser, &f->display);

	return f;
}

static inline void type(struct fixture *f, const char *text)
{
	auxlcd_parser_write(&f->parser, &f->display.shared, text, strlen(text));
}

static inline void render(struct fixture *f)
{
	auxlcd_layer_view(&f->display.shared, f->cells);
	auxlcd_slots_render(&f->display.shared, f->cells, &f->frame);
}

/* Return: the top layer as UTF-8, with | between the rows. */
static inline const char *view(struct kunit *test, struct fixture *f)
{
	char *text = kunit_kzalloc(test, 512, GFP_KERNEL), *at = text;
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, text);
	auxlcd_layer_view(f->display.top, f->cells);
	for (i = 0; i < auxlcd_cell_count(&f->caps); i++) {
		if (i && i % f->caps.columns == 0)
			*at++ = '|';
		at += auxlcd_utf8_encode(auxlcd_charset_char(f->display.top, f->cells[i]), at);
	}

	return text;
}

#endif
