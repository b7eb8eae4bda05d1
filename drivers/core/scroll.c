// SPDX-License-Identifier: GPL-2.0-only
/* Keep the time for the marquees that are shown. Call with the display's lock held. */

#include <linux/jiffies.h>

#include "core.h"

/* Steps for which a marquee rests at its start. linedisp's does not. */
#define PAUSE_STEPS	4
/* One that was wiped goes on where it was only if it is written again this soon. */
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

u64 auxlcd_scroll_due(struct auxlcd *lcd)
{
	u64 next = U64_MAX;
	unsigned int i;

	for (i = 0; i < AUXLCD_MARQUEES; i++)
		next = min(next, marquee_due(lcd, &lcd->display.top->marquee[i]));

	return next;
}
