// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer target: several files write to one display, and none may change another's layer. */

#include <assert.h>

#include "../../drivers/core/text/file.h"

#define FILES	4

static const struct auxlcd_caps caps = { 8, 2, 5, 8 };

struct machine {
	struct auxlcd_display display;
	struct auxlcd_file files[FILES];
	u32 marquee_text[AUXLCD_MAX_ROWS][AUXLCD_MARQUEE_MAX];
};

/* All of a layer but its place in the stack. */
static void copy_layer(struct auxlcd_layer *copy, const struct auxlcd_layer *layer)
{
	memcpy(copy, layer, sizeof(*copy));
	copy->below = NULL;
}

static void check_stack(struct machine *m)
{
	unsigned int i, layers = 0, pages = 0, on_top = 0;
	struct auxlcd_layer *layer;
	u32 cells[AUXLCD_MAX_CELLS];

	for (layer = m->display.top; layer->below; layer = layer->below)
		assert(++layers <= FILES);
	assert(layer == &m->display.shared);

	for (i = 0; i < FILES; i++) {
		pages += !!m->files[i].page;
		on_top += m->files[i].page && auxlcd_file_is_on_top(&m->files[i]);
	}
	assert(layers == pages && pages == m->display.page_count && on_top == !!pages);
	assert(auxlcd_layer_view(m->display.top, cells) < (int)auxlcd_cell_count(&caps));
}

/* One byte at a time, so that it is known which layer each is for. */
static void take_byte(struct machine *m, struct auxlcd_file *file, u8 byte, u64 now)
{
	struct auxlcd_layer *own = auxlcd_file_layer(file), *others[FILES + 1];
	struct auxlcd_layer *layer, before[FILES + 1], after;
	unsigned int i, count = 0;

	for (layer = m->display.top; layer; layer = layer->below) {
		if (layer != own) {
			others[count] = layer;
			copy_layer(&before[count++], layer);
		}
	}

	if (byte == 0xff) {
		auxlcd_file_close(file);
		auxlcd_file_open(file, &m->display);
	} else {
		assert(!auxlcd_file_write(file, &byte, 1, now));
	}

	for (i = 0; i < count; i++) {
		copy_layer(&after, others[i]);
		assert(!memcmp(&before[i], &after, sizeof(after)));
	}
	check_stack(m);
}

/* F8 to FB choose the file that writes, FC to FE are the escapes for pages, and FF closes it. */
int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static const char *const escapes[] = { "\033[=0p", "\033[=1p", "\033[=2p" };
	static struct machine m;
	struct auxlcd_file *file = m.files;
	const char *escape;
	size_t i;

	auxlcd_display_init(&m.display, &caps, AUXLCD_ROM_A00, NULL, m.marquee_text);
	for (i = 0; i < FILES; i++)
		auxlcd_file_open(&m.files[i], &m.display);

	for (i = 0; i < size; i++) {
		if (data[i] >= 0xf8 && data[i] < 0xf8 + FILES)
			file = &m.files[data[i] - 0xf8];
		else if (data[i] < 0xfc || data[i] == 0xff)
			take_byte(&m, file, data[i], 30 * i);
		else
			for (escape = escapes[data[i] - 0xfc]; *escape; escape++)
				take_byte(&m, file, *escape, 30 * i);
	}

	for (i = 0; i < FILES; i++)
		take_byte(&m, &m.files[i], 0xff, 0);

	return 0;
}
