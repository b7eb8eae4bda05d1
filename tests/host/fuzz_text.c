// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer target: bytes through the parser and the charset, as /dev/lcd takes them. */

#include <assert.h>

#include "../../drivers/core/glyphs/charset.h"
#include "../../drivers/core/glyphs/slots.h"
#include "../../drivers/core/text/encodings.h"
#include "../../drivers/core/text/escape.h"

static bool printable(u8 code)
{
	return code >= ' ' && code < 0xfd;
}

static const struct auxlcd_caps modules[] = {
	{ 8, 1, 5, 8 },
	{ 40, 2, 5, 8 },
	{ 40, 4, 5, 8, .halves = true },
	{ 20, 4, 5, 8, AUXLCD_BARS_IN_SLOTS, .printable = printable },
	{ 21, 4, 6, 16, AUXLCD_BARS_IN_PIXELS, true, .pixels = true, .printable = printable },
};

struct display {
	struct auxlcd_display state;
	struct auxlcd_pixels pixels;
	struct auxlcd_parser parser;
	u32 marquee_text[AUXLCD_MAX_ROWS][AUXLCD_MARQUEE_MAX];
};

static void check_frame(const struct auxlcd_layer *s)
{
	struct auxlcd_frame frame = { };
	u32 cells[AUXLCD_MAX_CELLS];
	char text[AUXLCD_UTF8_MAX];
	unsigned int i;

	assert(auxlcd_layer_view(s, cells) < (int)auxlcd_cell_count(s->caps));
	auxlcd_slots_render(s, cells, &frame);

	for (i = 0; i < auxlcd_cell_count(s->caps); i++) {
		u16 kind = auxlcd_code_kind(frame.code[i]);
		u8 value = auxlcd_code_value(frame.code[i]);

		assert(kind <= AUXLCD_CODE_THIN);
		assert(kind != AUXLCD_CODE_SLOT || value < s->caps->slots);
		assert(kind != AUXLCD_CODE_ROM || !s->caps->printable || printable(value));
		auxlcd_utf8_encode(auxlcd_charset_char(s, cells[i]), text);
	}
}

static void play(struct display *d, u8 choice, const u8 *bytes, size_t count, size_t size)
{
	const struct auxlcd_caps *caps = &modules[choice % ARRAY_SIZE(modules)];

	auxlcd_display_init(&d->state, caps, choice / ARRAY_SIZE(modules) % AUXLCD_ROM_COUNT,
			    caps->pixels ? &d->pixels : NULL, d->marquee_text);
	auxlcd_parser_init(&d->parser, &d->state);
	for (; count; bytes += size, count -= size) {
		size = min(size, count);
		auxlcd_parser_write(&d->parser, &d->state.shared, bytes, size);
	}
}

/* The first byte picks the module, and the second the size of the writes. */
int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct display whole, pieces;
	const struct auxlcd_layer *one = &whole.state.shared, *other = &pieces.state.shared;

	if (size < 2)
		return 0;

	auxlcd_looks_like_utf16(data + 2, size - 2);
	auxlcd_looks_like_1252(data + 2, size - 2);
	play(&whole, data[0], data + 2, size - 2, size);
	play(&pieces, data[0], data + 2, size - 2, 1 + data[1] % 8);
	assert(!memcmp(&one->grid, &other->grid, sizeof(one->grid)));
	assert(!memcmp(one->last, other->last, 2 * sizeof(unsigned int)));
	check_frame(one);

	return 0;
}
