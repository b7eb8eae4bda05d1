// SPDX-License-Identifier: GPL-2.0-only
/* --for: show something on top of all else, and then give the display back. */

#include <sys/prctl.h>

#include "alert.h"
#include "input.h"
#include "node.h"

#define HOUR_MS	3600000

/* Return: the time that --for gave as @seconds, or 0 if that is NULL. */
long alert_ms(const char *seconds)
{
	return seconds ? 1000L * parse_number(seconds, 1, 86400, "--for") : 0;
}

/* In a process of its own, as the alert's may be waiting for its text. */
static __noreturn void swallow_keys(struct inputs *inputs, pid_t parent)
{
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	grab_inputs(inputs);
	while (getppid() == parent)
		wait_for_key(inputs, HOUR_MS);
	_exit(0);
}

/* Open its page. While that is on top the keys do nothing, not even on the console. */
void begin_alert(struct display *display, const struct words *input_names)
{
	pid_t self = getpid();
	struct inputs inputs;

	open_inputs(&inputs, display, input_names);
	open_page(display);
	if (has_inputs(&inputs) && !fork())
		swallow_keys(&inputs, self);
}

void end_alert_at(struct display *display, long end)
{
	catch_signals();
	while (!stopping && milliseconds() < end)
		wait_for_input(-1, -1, end - milliseconds());
	close_page(display);
}
