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
static int read_cursor(const struct sight *sight, unsigned int *row)
{
	char *at;
	int column = strtoul(sight->cursor, &at, 10);

	*row = atoi(at + 1);

	return *at == ',' ? column : -1;
}

/* Without @gaps, the rows of characters touch. */
static void read_image(const struct sight *sight, struct image *image, bool gaps)
{
	unsigned int row, pitch = 8;
	int column = read_cursor(sight, &row);
	const char *line;
	size_t length;

	memset(image, 0, sizeof(*image));
	for (line = sight->pixels; *line; line += length + 1) {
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

/* Set the nearest of a terminal's 256 colours. @layer is 38 for foreground, 48 for background. */
static void put_colour(FILE *out, unsigned int layer, const char *colour, bool dark)
{
	unsigned int i, value, index = 0;
	char *at = (char *)colour;

	for (i = 0; i < 3; i++, at++) {
		value = strtoul(at, &at, 10) / (dark ? 2 : 1);
		index = index * 6 + (value < 48 ? 0 : value < 115 ? 1 : (value - 35) / 40);
	}
	fprintf(out, "\033[%u;5;%um", layer, 16 + index);
}

static void put_blocks(FILE *out, const struct sight *sight)
{
	static const char *const halves[] = { " ", "▀", "▄", "█" };
	struct image image;
	unsigned int x, y;

	read_image(sight, &image, true);
	for (y = 0; y < image.height; y += 2) {
		put_colour(out, 38, sight->colours.on, sight->is_dark);
		put_colour(out, 48, sight->colours.glass, sight->is_dark);
		fputc(' ', out);
		for (x = 0; x < image.width; x++)
			fputs(halves[(image.pixel[y][x] == '#') |
				     (image.pixel[y + 1][x] == '#') << 1],
			      out);
		fputs("\033[m\n", out);
	}
}

static void put_braille(FILE *out, const struct sight *sight, bool coloured)
{
	static const u8 dot[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	unsigned int x, y, i, dots;
	struct image image;

	read_image(sight, &image, false);
	for (y = 0; y < image.height; y += 4) {
		if (coloured) {
			put_colour(out, 38, sight->colours.on, sight->is_dark);
			put_colour(out, 48, sight->colours.glass, sight->is_dark);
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

/* Return: the length of the text for one cell; see format_cell() in glass.c. */
static size_t spelling(const char *cell)
{
	size_t wide = cell[0] == '<' && cell[1] == 'w';

	if (*cell == '<' && strspn(cell + 1 + wide, "0123456789abcdef") == 16)
		return 18 + wide;
	if (strnlen(cell, 4) == 4 && cell[0] == '{' && cell[3] == '}')
		return 4;

	return *cell != '\n';
}

/*
 * Print the screen as text. ASCII comes from the simulated module, and any other character from the
 * driver's record of what was written to that cell.
 * Return: whether some cell has pixels that belong to no character, as in a picture.
 */
static bool put_text(FILE *out, const struct sight *sight, bool styled)
{
	const char *cell, *meant = sight->meant;
	unsigned int x, y, row, columns = sight->columns;
	int column = read_cursor(sight, &row), size;
	bool picture = false, inverse, nameless, marked;
	size_t length;

	for (y = 0, cell = sight->text; *cell; y++, cell++) {
		fputs("│", out);
		for (x = 0; x < columns; x++, cell += length, meant += size) {
			length = spelling(cell);
			for (size = *meant && *meant != '\n'; size && (meant[size] & 0xc0) == 0x80;)
				size++;
			inverse = length == 4 && cell[1] == '~';
			/* The user's own glyphs are U+E000 and up. */
			nameless = !size || *meant == ' ' || *meant == '\xee';
			marked = styled && (inverse || ((int)x == column && y == row));

			if (marked)
				fputs(inverse ? "\033[7m" : "\033[4m", out);
			if (!length || inverse || (length == 1 && size < 2))
				fputc(!length ? ' ' : inverse ? cell[2] : *cell, out);
			else
				fprintf(out, "%.*s", nameless ? 3 : size, nameless ? "▒" : meant);
			if (marked)
				fputs("\033[m", out);
			picture |= length > 4 && size && *meant == ' ';
		}
		fputs("│\n", out);
		meant += *meant == '\n';
	}

	return picture;
}

/* @room is the width of the terminal, or 0 if there is none. */
void draw_sight(FILE *out, const struct sight *sight, enum style style, unsigned int room)
{
	FILE *nowhere = fopen("/dev/null", "w");

	if (style == STYLE_BLOCKS)
		put_blocks(out, sight);
	else if (style == STYLE_BRAILLE)
		put_braille(out, sight, true);
	else if ((!room || room >= BRAILLE_WIDTH) && put_text(nowhere, sight, false))
		put_braille(out, sight, false);
	else
		put_text(out, sight, room);
	fclose(nowhere);
}

/* Draw a PBM in @pbm, of PBM_SIZE bytes. A pixel that is on is black. Return: its length. */
size_t draw_pbm(u8 *pbm, const struct sight *sight)
{
	struct image image;
	unsigned int x, y;
	u8 *row;

	read_image(sight, &image, true);
	memset(pbm, 0, PBM_SIZE);
	row = pbm + sprintf((char *)pbm, "P4\n%u %u\n", image.width, image.height);
	for (y = 0; y < image.height; y++, row += (image.width + 7) / 8)
		for (x = 0; x < image.width; x++)
			row[x / 8] |= (image.pixel[y][x] == '#') << (7 - x % 8);

	return row - pbm;
}
