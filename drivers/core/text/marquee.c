// SPDX-License-Identifier: GPL-2.0-only
/* Text that scrolls through part of a row, for ESC [ L M and for linedisp. */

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
