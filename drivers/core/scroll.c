// SPDX-License-Identifier: GPL-2.0-only
/* Step the top layer's marquees when they are due. Call with lcd->lock held. */

#include <linux/jiffies.h>

#include "core.h"

/* A marquee rests at its start for this many steps, except for linedisp's. */
#define PAUSE_STEPS	4
/* An erased marquee resumes at its old position only if it is rewritten within this time. */
#define RESUME_TIME	HZ

static u64 marquee_due(struct auxlcd *lcd, const struct auxlcd_marquee *m)
{
	bool is_line = m == &lcd->display.shared.marquee[AUXLCD_LINEDISP];
	unsigned int ms = is_line ? lcd->line_step_ms : lcd->marquee_step_ms;

	if (!ms || !auxlcd_marquee_scrolls(m, lcd->config.caps.columns))
		return U64_MAX;

	return m->stepped_at +
	       (u64)msecs_to_jiffies(ms) * (is_line || m->position ? 1 : PAUSE_STEPS);
}

void auxlcd_scroll(struct auxlcd *lcd, u64 now)
{
	struct auxlcd_layer *layer = lcd->display.top;
	struct auxlcd_marquee *m;
	unsigned int i;

	for (i = 0; i < AUXLCD_MARQUEES; i++) {
		m = &layer->marquee[i];
		if (!m->active) {
			m->wiped_at = m->wiped_at ?: now;
			continue;
		}

		if (m->wiped_at && now > m->wiped_at + RESUME_TIME) {
			auxlcd_marquee_rewind(m);
			auxlcd_layer_draw_marquee(layer, m);
		}
		m->wiped_at = 0;

		if (!m->stepped_at)
			m->stepped_at = now;
		if (now >= marquee_due(lcd, m)) {
			auxlcd_marquee_advance(m);
			m->stepped_at = now;
			auxlcd_layer_draw_marquee(layer, m);
		}
	}
}

/* Return: when the next step of any marquee is due, in jiffies, or U64_MAX. */
u64 auxlcd_scroll_due(struct auxlcd *lcd)
{
	u64 next = U64_MAX;
	unsigned int i;

	for (i = 0; i < AUXLCD_MARQUEES; i++)
		next = min(next, marquee_due(lcd, &lcd->display.top->marquee[i]));

	return next;
}
