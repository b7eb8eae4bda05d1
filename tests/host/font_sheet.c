// SPDX-License-Identifier: GPL-2.0-only
/* Print every character of the built-in font as a PBM image, 32 to a line. */

#include "../../drivers/core/glyphs/blocks.h"
#include "../../drivers/core/glyphs/font.h"

#define PER_LINE	32
#define PITCH_X		7
#define PITCH_Y		11

int main(void)
{
	static struct auxlcd_glyph glyphs[2048];
	unsigned int c, x, y, lines, count = 0;

	for (c = '!'; c < 0x20000; c++)
		count += auxlcd_font_glyph(c, &glyphs[count]) ||
			 auxlcd_block_glyph(c, 5, &glyphs[count]);

	lines = DIV_ROUND_UP(count, PER_LINE);
	printf("P1\n%u %u\n", PER_LINE * PITCH_X, lines * PITCH_Y);
	for (y = 0; y < lines * PITCH_Y; y++) {
		for (x = 0; x < PER_LINE * PITCH_X; x++) {
			const u8 *rows = glyphs[y / PITCH_Y * PER_LINE + x / PITCH_X].rows;
			unsigned int row = y % PITCH_Y - 1;

			printf("%d\n", row < AUXLCD_CELL_HEIGHT && rows[row] & 0x40 >> x % PITCH_X);
		}
	}

	return 0;
}
