// SPDX-License-Identifier: GPL-2.0-only
/*
 * alphabets CATALOGUE...: how well a module with ROM A00 and eight slots shows the
 * sentences in those gettext catalogues. For each it prints the percentage of the
 * letters that are exact, and that are exact or alike, on a 16x2 and on a 20x4; and
 * of those that change their looks in a step of a marquee of 16 cells.
 */

#include <stdlib.h>

#include "../../drivers/core/glyphs/charset.h"
#include "../../drivers/core/glyphs/font.h"
#include "../../drivers/core/glyphs/likeness.h"
#include "../../drivers/core/glyphs/rom.h"
#include "../../drivers/core/glyphs/slots.h"
#include "../../drivers/core/text/utf8.h"

#define SHORTEST	32
#define LONGEST		80

struct display {
	struct auxlcd_caps caps;
	struct auxlcd_display display;
	struct auxlcd_frame frame;
	unsigned long letters, hits, alike;
};

static void set_up(struct display *d, u8 columns, u8 rows)
{
	*d = (struct display){ .caps = { columns, rows, .cell_width = 5, .slots = 8 } };
	auxlcd_display_init(&d->display, &d->caps, AUXLCD_ROM_A00, NULL, NULL);
}

/* Return: what a cell looks like, as a ROM code or a glyph's rows. */
static u64 looks(const struct auxlcd_frame *frame, unsigned int i)
{
	u64 rows = frame->code[i];

	if (auxlcd_code_kind(frame->code[i]) == AUXLCD_CODE_SLOT)
		memcpy(&rows, &frame->glyph[auxlcd_code_value(frame->code[i])], sizeof(rows));

	return rows;
}

static bool is_exact(u64 shown, u32 c)
{
	struct auxlcd_glyph glyph;

	for (; c; c = auxlcd_twin(c))
		if (shown == (u64)auxlcd_rom_code(AUXLCD_ROM_A00, c) ||
		    (auxlcd_font_glyph(c, &glyph) && !memcmp(&glyph, &shown, sizeof(shown))))
			return true;

	return false;
}

static bool is_alike(u64 shown, u32 c)
{
	for (; c; c = auxlcd_twin(c) ?: auxlcd_lookalike(c))
		if (is_exact(shown, c) || is_exact(shown, auxlcd_capital(c)))
			return true;

	return false;
}

static void show_page(struct display *d, const u32 *text)
{
	unsigned int i;

	auxlcd_slots_render(&d->display.shared, text, &d->frame);
	for (i = 0; i < auxlcd_cell_count(&d->caps); i++) {
		d->letters += text[i] != ' ';
		d->hits += text[i] != ' ' && is_exact(looks(&d->frame, i), text[i]);
		d->alike += text[i] != ' ' && is_alike(looks(&d->frame, i), text[i]);
	}
}

static void scroll(struct display *d, const u32 *text, unsigned int length)
{
	struct auxlcd_frame before;
	unsigned int i, start;

	auxlcd_slots_render(&d->display.shared, text, &d->frame);
	for (start = 1; start + d->caps.columns <= length; start++) {
		before = d->frame;
		auxlcd_slots_render(&d->display.shared, text + start, &d->frame);
		for (i = 0; i + 1 < d->caps.columns; i++) {
			d->letters += text[start + i] != ' ';
			d->hits += looks(&d->frame, i) != looks(&before, i + 1);
		}
	}
}

/* Return: the length of the sentence, which is padded with blanks, or 0 if it is none. */
static unsigned int decode(const char *message, u32 *text)
{
	struct auxlcd_utf8 utf8 = { };
	unsigned int length = 0;

	if (strpbrk(message, "%\n\t=[<") || strstr(message, "  ") || strstr(message, "--"))
		return 0;

	memset32(text, ' ', LONGEST + AUXLCD_UTF8_MAX);
	while (*message && length < LONGEST)
		length += auxlcd_utf8_feed(&utf8, *message++, text + length);

	return length < SHORTEST ? 0 : length;
}

int main(int argc, char **argv)
{
	static u32 catalogue[1 << 20], text[LONGEST + AUXLCD_UTF8_MAX];
	unsigned int i, length, sentences;
	static struct display d[3];
	FILE *file;

	for (argv++; *argv; argv++) {
		file = fopen(*argv, "r");
		if (!file || !fread(catalogue, 1, sizeof(catalogue), file) ||
		    catalogue[0] != 0x950412de) {
			fprintf(stderr, "%s is no catalogue\n", *argv);
			return 1;
		}
		fclose(file);

		set_up(&d[0], 16, 2);
		set_up(&d[1], 20, 4);
		set_up(&d[2], 16, 1);

		/* Word 2 counts the messages; word 4 locates their lengths and places. */
		for (i = 0, sentences = 0; i < catalogue[2]; i++) {
			length = decode((char *)catalogue + catalogue[catalogue[4] / 4 + 2 * i + 1],
					text);
			if (!length)
				continue;
			show_page(&d[0], text);
			show_page(&d[1], text);
			scroll(&d[2], text, length);
			sentences++;
		}

		printf("%u", sentences);
		for (i = 0; i < 2; i++)
			printf(" %.1f %.1f", 100.0 * d[i].hits / d[i].letters,
			       100.0 * d[i].alike / d[i].letters);
		printf(" %.2f\n", 100.0 * d[2].hits / d[2].letters);
	}

	return 0;
}
