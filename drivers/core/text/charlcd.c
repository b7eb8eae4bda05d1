// SPDX-License-Identifier: GPL-2.0-only
/* The escapes that begin with ESC [ L: those of the in-tree charlcd, and auxlcd's additions. */

#include <linux/ctype.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../../include/compat.h"
#include "charlcd.h"

struct arguments {
	unsigned int x, y, n;
};

void auxlcd_charlcd_command(struct auxlcd_writer *w, u8 letter)
{
	struct auxlcd_layer *layer = w->layer;
	struct auxlcd_display *display = layer->display;
	bool on = isupper(letter);

	switch (letter) {
	case 'D':
	case 'd':
		layer->on = on;
		break;
	case 'C':
	case 'c':
		auxlcd_writer_show_cursor(w, &layer->underline, on);
		break;
	case 'B':
	case 'b':
		auxlcd_writer_show_cursor(w, &layer->blink, on);
		break;
	case 'N':
	case 'n':
		layer->one_line = !on;
		break;
	case 'W':
	case 'w':
		layer->wrap = on;
		break;
	case 'S':
	case 's':
		layer->scroll = on;
		break;
	case 'O':
	case 'o':
		layer->log = on;
		break;
	case 'M':
		auxlcd_writer_begin_marquee(w);
		break;
	case '+':
	case '-':
		display->light = letter == '+';
		if (display->light)
			display->requests |= AUXLCD_REQUEST_RELIGHT;
		break;
	case '*':
		display->requests |= AUXLCD_REQUEST_FLASH;
		break;
	case 'l':
		auxlcd_writer_left(w);
		break;
	case 'r':
		auxlcd_writer_step(w, w->pos->x + (w->pos->x < layer->caps->columns), w->pos->y);
		break;
	case 'L':
	case 'R':
		auxlcd_layer_shift(layer, letter == 'L');
		break;
	case 'k':
		auxlcd_writer_erase(w, w->pos->x, AUXLCD_FAR);
		break;
	case 'I':
		/* Match the in-tree driver, which ends with both cursors on and the light off. */
		auxlcd_writer_reset(w);
		layer->underline = true;
		layer->blink = true;
		display->light = false;
		display->requests |= AUXLCD_REQUEST_RESET;
		break;
	default:
		/* F and f are ignored too: no supported module has room for the 5x10 font. */
		break;
	}
}

/*
 * @text is a hex digit for the slot, then two hex digits for each row. As in charlcd, a byte that
 * is no hex digit still takes up a digit's position. Rows have 6 pixels if @wide, else 5.
 */
static void define_glyph(struct auxlcd_layer *layer, const u8 *text, unsigned int length, bool wide)
{
	u8 rows[AUXLCD_CELL_HEIGHT];
	unsigned int i, count = 0, row = 0;
	int digit;

	if (!length || !isxdigit(text[0]))
		return;

	for (i = 1; i < length && count < AUXLCD_CELL_HEIGHT; i++) {
		digit = hex_to_bin(text[i]);
		if (digit < 0)
			continue;
		if (i % 2) {
			row |= digit << 4;
			continue;
		}
		row |= digit;
		rows[count++] = (wide ? row : row << 1) & GENMASK(AUXLCD_GLYPH_WIDTH - 1, 0);
		row = 0;
	}

	auxlcd_layer_define(layer, hex_to_bin(text[0]), rows, count);
}

/* Parse pairs of a letter from @names and a number, such as "x3y1". Return: false if malformed. */
static bool read_arguments(const u8 *text, const u8 *end, const char *names,
			   struct arguments *args)
{
	while (text < end) {
		u8 name = *text++;
		unsigned int *value = &args->n;

		if (name == 'x')
			value = &args->x;
		else if (name == 'y')
			value = &args->y;

		if (!strchr(names, name) || text == end || !isdigit(*text))
			return false;

		for (*value = 0; text < end && isdigit(*text); text++)
			*value = min_t(unsigned int, *value * 10 + *text - '0', AUXLCD_FAR);
	}

	return true;
}

/* @text runs from the letter after ESC [ L up to the semicolon. */
void auxlcd_charlcd_arguments(struct auxlcd_writer *w, const u8 *text, unsigned int length)
{
	struct arguments args = { .x = w->pos->x, .y = w->pos->y };
	const u8 *end = text + length;
	u8 letter = text[0];

	switch (letter) {
	case 'x':
	case 'y':
		if (!read_arguments(text, end, "xy", &args))
			break;
		if (!memchr(text, 'y', length))
			auxlcd_writer_finish_scroll(w);
		auxlcd_writer_move(w, args.x, args.y);
		break;
	case 'G':
	case 'E':
		define_glyph(w->layer, text + 1, length - 1, letter == 'E');
		break;
	case 'H':
	case 'h':
		if (read_arguments(text + 1, end, letter == 'H' ? "xyn" : "xy", &args))
			auxlcd_writer_hbar(w, args.x, args.y, args.n);
		break;
	default:
		if (read_arguments(text + 1, end, letter == 'v' ? "x" : "xn", &args))
			auxlcd_writer_vbar(w, args.x, args.n,
					   letter == 'T' ? AUXLCD_CELL_THIN : AUXLCD_CELL_THICK);
		break;
	}
}
