/* SPDX-License-Identifier: GPL-2.0-only */
/* A screen with one writer, for the suites that begin from text. */
#ifndef AUXLCD_KUNIT_FIXTURE_H
#define AUXLCD_KUNIT_FIXTURE_H

#include <kunit/test.h>

#include "core/glyphs/charset.h"
#include "core/glyphs/slots.h"
#include "core/text/escape.h"

struct fixture {
	struct auxlcd_caps caps;
	struct auxlcd_screen screen;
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
	auxlcd_screen_init(&f->screen, &f->caps, rom, NULL, f->marquee_text);
	auxlcd_parser_init(&f->parser);

	return f;
}

static inline void type(struct fixture *f, const char *text)
{
	auxlcd_parser_write(&f->parser, &f->screen, text, strlen(text));
}

static inline void render(struct fixture *f)
{
	auxlcd_screen_view(&f->screen, f->cells);
	auxlcd_slots_render(&f->screen, f->cells, &f->frame);
}

#endif
