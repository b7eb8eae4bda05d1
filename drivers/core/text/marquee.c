// SPDX-License-Identifier: GPL-2.0-only
/* Text that scrolls through part of a row, for ESC [ L M and for linedisp. */

#include <linux/minmax.h>

#include "cell.h"
#include "marquee.h"

bool auxlcd_marquee_scrolls(const struct auxlcd_marquee *m, unsigned int columns)
{
	return m->active && m->x + m->length > columns;
}

void auxlcd_marquee_rewind(struct auxlcd_marquee *m)
{
	m->position = 0;
	m->stepped_at = 0;
}

static bool is_digit(u32 cell)
{
	return auxlcd_cell_value(cell) >= '0' && auxlcd_cell_value(cell) <= '9';
}

static unsigned int count_non_digits(const u32 *cells, unsigned int length)
{
	unsigned int count = 0;

	while (length--)
		count += !is_digit(*cells++);

	return count;
}

/* Return: how many cells match, skipping digits, from the start (@step 1) or the end (-1). */
static unsigned int count_matching(const u32 *a, int a_length, const u32 *b, int b_length, int step)
{
	int i = step > 0 ? 0 : a_length - 1, j = step > 0 ? 0 : b_length - 1;
	unsigned int count = 0;

	while (i >= 0 && i < a_length && j >= 0 && j < b_length) {
		if (is_digit(a[i])) {
			i += step;
		} else if (is_digit(b[j])) {
			j += step;
		} else if (a[i] == b[j]) {
			count++;
			i += step;
			j += step;
		} else {
			break;
		}
	}

	return count;
}

/*
 * Return: the position in @cells that corresponds to the marquee's position in its old text. A
 * number that has scrolled past may have gained or lost digits, which must not move the visible
 * text.
 */
static unsigned int matching_position(const struct auxlcd_marquee *m, const u32 *cells,
				      unsigned int length)
{
	unsigned int i = 0, j = 0;

	while (i < m->position && i < m->length && j < length) {
		if (is_digit(m->cell[i]) == is_digit(cells[j])) {
			i++;
			j++;
		} else if (is_digit(cells[j])) {
			j++;
		} else {
			i++;
		}
	}

	return (j + m->position - i) % (length + m->gap);
}

/*
 * Call before the marquee's text is replaced by @cells. The marquee keeps its position if, digits
 * aside, the two texts differ in only one stretch of at most a quarter of their length. Otherwise
 * it is rewound.
 */
void auxlcd_marquee_follow(struct auxlcd_marquee *m, const u32 *cells, unsigned int length)
{
	unsigned int old = count_non_digits(m->cell, m->length);
	unsigned int new = count_non_digits(cells, length);
	unsigned int same = count_matching(m->cell, m->length, cells, length, 1) +
			    count_matching(m->cell, m->length, cells, length, -1);
	/* The matches from the two ends may overlap. */
	unsigned int kept = min3(same, old, new);
	bool is_mostly_kept = 4 * kept >= 3 * max(old, new);

	if (m->length && is_mostly_kept)
		m->position = matching_position(m, cells, length);
	else
		auxlcd_marquee_rewind(m);
}

void auxlcd_marquee_advance(struct auxlcd_marquee *m)
{
	m->position = (m->position + 1) % (m->length + m->gap);
}

/* Fill @row from the marquee's column to its end. */
void auxlcd_marquee_draw(const struct auxlcd_marquee *m, u32 *row, unsigned int columns)
{
	unsigned int x, i;

	for (x = m->x; x < columns; x++) {
		i = x - m->x;
		if (auxlcd_marquee_scrolls(m, columns))
			i = (m->position + i) % (m->length + m->gap);
		row[x] = i < m->length ? m->cell[i] : AUXLCD_CELL_BLANK;
	}
}
