// SPDX-License-Identifier: GPL-2.0-only
/* Draw one simulated display in a terminal: as its pixels in its colours, or as text. */

#include <stdlib.h>

#include "draw.h"

#define MAX_WIDTH	128
#define MAX_HEIGHT	36

/* Pixels as from sim_format_pixels(): # is on, . is off, and anything else is background. */
struct image {
	char pixel[MAX_HEIGHT][MAX_WIDTH];
	unsigned int width, height;
};

/* Return: the cursor's column, or -1 if it is off. */
static int read_cursor(const struct snapshot *snapshot, unsigned int *row)
{
	char *at;
	int column = strtoul(snapshot->cursor, &at, 10);

	*row = atoi(at + 1);

	return *at == ',' ? column : -1;
}

/* Fill @image with the pixels and the cursor. Without @gaps, the rows of characters touch. */
static void read_image(const struct snapshot *snapshot, struct image *image, bool gaps)
{
	unsigned int row, pitch = 8;
	int column = read_cursor(snapshot, &row);
	const char *line;
	size_t length;

	memset(image, 0, sizeof(*image));
	for (line = snapshot->pixels; *line; line += length + 1) {
		length = strcspn(line, "\n");
		if (!length && !gaps)
			continue;
		pitch = length ? pitch : 9;
		image->width = length ?: image->width;
		memcpy(image->pixel[image->height++], line, length);
	}

	if (column >= 0)
		memset(&image->pixel[row * pitch + 7][column * 6], '#', 5);
}

/* Return: the nearest of the colour cube's six levels, which are 0, 95, 135, 175, 215 and 255. */
static unsigned int cube_level(unsigned int value)
{
	if (value < 48)
		return 0;

	return value < 115 ? 1 : (value - 35) / 40;
}

/* Set the nearest of a terminal's 256 colours. @layer is 38 for foreground, 48 for background. */
static void put_colour(FILE *out, unsigned int layer, const char *colour, bool dark)
{
	unsigned int i, value, index = 0;
	char *at = (char *)colour;

	for (i = 0; i < 3; i++, at++) {
		value = strtoul(at, &at, 10) / (dark ? 2 : 1);
		index = index * 6 + cube_level(value);
	}
	fprintf(out, "\033[%u;5;%um", layer, 16 + index);
}

static void put_blocks(FILE *out, const struct snapshot *snapshot)
{
	static const char *const halves[] = { " ", "▀", "▄", "█" };
	struct image image;
	unsigned int x, y;

	read_image(snapshot, &image, true);
	for (y = 0; y < image.height; y += 2) {
		put_colour(out, 38, snapshot->colours.on, snapshot->is_dark);
		put_colour(out, 48, snapshot->colours.background, snapshot->is_dark);
		fputc(' ', out);
		for (x = 0; x < image.width; x++)
			fputs(halves[(image.pixel[y][x] == '#') |
				     (image.pixel[y + 1][x] == '#') << 1],
			      out);
		fputs("\033[m\n", out);
	}
}

static void put_braille(FILE *out, const struct snapshot *snapshot, bool coloured)
{
	static const u8 dot[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	unsigned int x, y, i, dots;
	struct image image;

	read_image(snapshot, &image, false);
	for (y = 0; y < image.height; y += 4) {
		if (coloured) {
			put_colour(out, 38, snapshot->colours.on, snapshot->is_dark);
			put_colour(out, 48, snapshot->colours.background, snapshot->is_dark);
		}
		fputs(coloured ? " " : "│", out);
		for (x = 0; x < image.width; x += 2) {
			for (dots = 0, i = 0; i < 8; i++)
				if (image.pixel[y + i / 2][x + i % 2] == '#')
					dots |= dot[i / 2][i % 2];
			fprintf(out, "\xe2%c%c", 0xa0 | dots >> 6, 0x80 | (dots & 0x3f));
		}
		fputs(coloured ? "\033[m\n" : "│\n", out);
	}
}

/* Return: the length of the text for one cell; see format_cell() in screen.c. */
static size_t cell_text_length(const char *cell)
{
	size_t wide = cell[0] == '<' && cell[1] == 'w';

	if (*cell == '<' && strspn(cell + 1 + wide, "0123456789abcdef") == 16)
		return 18 + wide;
	if (strnlen(cell, 4) == 4 && cell[0] == '{' && cell[3] == '}')
		return 4;

	return *cell != '\n';
}

/* Return: the length of the UTF-8 character at @text, or 0 at the end of a row. */
static int character_length(const char *text)
{
	int length = 1;

	if (!*text || *text == '\n')
		return 0;
	while ((text[length] & 0xc0) == 0x80)
		length++;

	return length;
}

static bool is_inverse(const char *cell)
{
	return cell_text_length(cell) == 4 && cell[1] == '~';
}

/*
 * Print one cell. ASCII comes from the simulated module's @cell. For any other shape, print the
 * character that was @written to the driver, or a shaded block if that has no name.
 */
static void put_cell(FILE *out, const char *cell, const char *written)
{
	size_t length = cell_text_length(cell);
	int size = character_length(written);
	/* The user's own glyphs are U+E000 and up. */
	bool is_nameless = !size || *written == ' ' || *written == '\xee';

	if (!length)
		fputc(' ', out);
	else if (is_inverse(cell))
		fputc(cell[2], out);
	else if (length == 1 && size < 2)
		fputc(*cell, out);
	else if (is_nameless)
		fputs("▒", out);
	else
		fwrite(written, 1, size, out);
}

/*
 * Print the screen as text. If @styled, mark inverse cells and the cursor with escapes.
 * Return: whether some cell has pixels that belong to no character, as in a picture.
 */
static bool put_text(FILE *out, const struct snapshot *snapshot, bool styled)
{
	const char *cell, *written = snapshot->written;
	unsigned int x, y, row;
	int column = read_cursor(snapshot, &row);
	bool has_picture = false;

	for (y = 0, cell = snapshot->text; *cell; y++, cell++) {
		fputs("│", out);
		for (x = 0; x < snapshot->columns; x++) {
			bool has_cursor = (int)x == column && y == row;
			bool is_marked = styled && (is_inverse(cell) || has_cursor);

			if (is_marked)
				fputs(is_inverse(cell) ? "\033[7m" : "\033[4m", out);
			put_cell(out, cell, written);
			if (is_marked)
				fputs("\033[m", out);

			has_picture |= cell_text_length(cell) > 4 && *written == ' ';
			cell += cell_text_length(cell);
			written += character_length(written);
		}
		fputs("│\n", out);
		written += *written == '\n';
	}

	return has_picture;
}

/*
 * Draw the display in @style. @room is the width of the terminal, or 0 if there is none. Where
 * there is room, a screen with a picture is drawn in braille even in STYLE_TEXT.
 */
void draw_snapshot(FILE *out, const struct snapshot *snapshot, enum style style, unsigned int room)
{
	FILE *nowhere = fopen("/dev/null", "w");

	if (style == STYLE_BLOCKS)
		put_blocks(out, snapshot);
	else if (style == STYLE_BRAILLE)
		put_braille(out, snapshot, true);
	else if ((!room || room >= BRAILLE_WIDTH) && put_text(nowhere, snapshot, false))
		put_braille(out, snapshot, false);
	else
		put_text(out, snapshot, room);
	fclose(nowhere);
}

/* Draw a PBM in @pbm, of PBM_SIZE bytes. A pixel that is on is black. Return: its length. */
size_t draw_pbm(u8 *pbm, const struct snapshot *snapshot)
{
	struct image image;
	unsigned int x, y;
	u8 *row;

	read_image(snapshot, &image, true);
	memset(pbm, 0, PBM_SIZE);
	row = pbm + sprintf((char *)pbm, "P4\n%u %u\n", image.width, image.height);
	for (y = 0; y < image.height; y++, row += (image.width + 7) / 8)
		for (x = 0; x < image.width; x++)
			row[x / 8] |= (image.pixel[y][x] == '#') << (7 - x % 8);

	return row - pbm;
}
