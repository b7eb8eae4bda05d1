// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the simulated modules share: log protocol violations, count changes of the screen, fill its
 * cells, and format it as text that tests can compare.
 */

#include "screen.h"

void sim_fault(struct sim_log *log, const char *format, ...)
{
	char text[128];
	va_list args;

	if (log->disturbed || log->faults++ >= 8)
		return;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);
	pr_err("simulator %s: %s\n", log->name, text);
}

static u64 digest(u64 sum, const u8 *bytes, size_t count)
{
	while (count--)
		sum = sum * 1000003 + *bytes++;

	return sum;
}

/*
 * Count a change if the screen differs from the last call's. The cursor's position is left out, as
 * any write moves it on these controllers.
 */
void sim_observe(struct sim_observer *observer, const struct sim_screen *screen)
{
	u64 seen = screen->modes;
	const struct sim_cell *cell;
	unsigned int i;

	for (i = 0; i < screen->rows * screen->columns; i++) {
		cell = &screen->cell[i / screen->columns][i % screen->columns];
		seen = digest(seen, cell->dots, sizeof(cell->dots));
		/* The stand-in ROM draws most codes above '~' alike, so hash the code too. */
		if (!cell->drawn && cell->code > '~')
			seen = digest(seen, &cell->code, 1);
	}
	seen = digest(seen, (const u8 *)screen->edge, sizeof(screen->edge));

	observer->changes += seen != observer->seen;
	observer->seen = seen;
}

void sim_show_rom(struct sim_cell *cell, u8 code)
{
	cell->code = code;
	sim_a00_dots(code, cell->dots);
}

void sim_show_five_wide(struct sim_cell *cell, const u8 *rows)
{
	unsigned int y;

	cell->drawn = true;
	for (y = 0; y < 8; y++)
		cell->dots[y] = (rows[y] & 0x1f) << 1;
}

/*
 * A cell is its ASCII character, {df} for another ROM code, {~A} if inverse,
 * or its rows in hex: <...> if five columns hold it, else <w...>.
 */
static size_t format_cell(const struct sim_cell *cell, char *out)
{
	unsigned int y, all = 0;
	size_t size;

	for (y = 0; y < 8; y++)
		all |= cell->dots[y];

	if (cell->inverse)
		return sprintf(out, "{~%c}", cell->code);
	if (!cell->drawn)
		return sprintf(out, cell->code >= 0x20 && cell->code < 0x7f ? "%c" : "{%02x}",
			       cell->code);
	if (!all)
		return sprintf(out, " ");

	size = sprintf(out, all & 1 ? "<w" : "<");
	for (y = 0; y < 8; y++)
		size += sprintf(out + size, "%02x", cell->dots[y] >> !(all & 1));

	return size + sprintf(out + size, ">");
}

/* A line for each row, without trailing blanks. */
size_t sim_format_text(const struct sim_screen *screen, char *out)
{
	unsigned int x, y;
	size_t size = 0;

	for (y = 0; y < screen->rows; y++) {
		for (x = 0; x < screen->columns; x++)
			size += format_cell(&screen->cell[y][x], out + size);
		while (size && out[size - 1] == ' ')
			size--;
		out[size++] = '\n';
	}

	return size;
}

size_t sim_format_cursor(const struct sim_screen *screen, char *out)
{
	if (!screen->underline && !screen->blink)
		return sprintf(out, "off\n");

	return sprintf(out, "%u,%u%s%s\n", screen->cursor_x, screen->cursor_y,
		       screen->underline ? " underline" : "", screen->blink ? " blink" : "");
}

static size_t format_dots(u8 dots, unsigned int count, char *out)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		out[i] = dots & (0x20 >> i) ? '#' : '.';

	return count;
}

/* A line for each row of pixels: # is on, . is off, and a space is no pixel. */
size_t sim_format_pixels(const struct sim_screen *screen, char *out)
{
	unsigned int x, y;
	size_t size = 0;

	for (y = 0; y < screen->rows * 8; y++) {
		if (y && y % 8 == 0 && !screen->gapless)
			out[size++] = '\n';

		for (x = 0; x < screen->columns; x++) {
			size += format_dots(screen->cell[y / 8][x].dots[y % 8], 6, out + size);
			if (!screen->gapless)
				out[size - 1] = ' ';
		}
		if (screen->gapless)
			size += format_dots(screen->edge[y / 8][y % 8], 2, out + size);
		out[size++] = '\n';
	}

	return size;
}
