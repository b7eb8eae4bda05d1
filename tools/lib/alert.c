// SPDX-License-Identifier: GPL-2.0-only
/* --for: show something on top of all else, and then give the display back. */

#include "alert.h"
#include "input.h"
#include "node.h"

/* Return: 0 without that option. */
long alert_ms(const struct options *options)
{
	return options->duration ? 1000L * parse_number(options->duration, 1, 86400, "--for") : 0;
}

/* Call with its page shown. Until then the keys do nothing, not even on the console. */
void end_alert_at(struct display *display, long end)
{
	struct inputs inputs;

	catch_signals();
	open_inputs(&inputs, display, &(const struct options){ });
	grab_inputs(&inputs);
	while (!stopping && milliseconds() < end)
		wait_for_key(&inputs, end - milliseconds());
	close_page(display);
}
