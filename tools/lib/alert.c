// SPDX-License-Identifier: GPL-2.0-only
/* An alert is a page that covers all other pages until it has been visible for long enough. */

#include "alert.h"
#include "output.h"

/* A key pressed this soon after the alert appears was meant for the screen beneath it. */
#define REACTION_MS	500

/* Initialise @alert from the command line. Return: whether the options ask for an alert. */
bool plan_alert(struct alert *alert, const struct alert_options *options)
{
	*alert = (struct alert){ .options = options, .ms = LONG_MAX };
	if (options->seconds)
		alert->ms = 1000L * parse_number(options->seconds, 1, 86400, "--for");

	return options->seconds || options->until_key;
}

static void report_missing_keys(const struct alert *alert, const char *why)
{
	if (alert->options->until_key)
		die("--until-key needs the keys, but %s", why);

	tell("the keys may act on what is beneath the alert, as %s", why);
}

/*
 * Open the alert's page and show @text on it. The keys are grabbed while the page is on top, so
 * that they reach neither other programs nor the console.
 */
void begin_alert(struct alert *alert, struct display *display, const char *text)
{
	if (!open_inputs(&alert->inputs, display, &alert->options->inputs))
		report_missing_keys(alert, xasprintf("the keypad cannot be opened: %m"));
	else if (alert->options->until_key)
		need_inputs(&alert->inputs);

	catch_signals();
	alert->display = display;
	open_page(display, xasprintf(ALERT_PAGE "%s", text));
	if (!take_keys(&alert->inputs))
		report_missing_keys(alert, "another program has them");
	show_text(display, "");
	alert->counted_at = milliseconds();
}

static __noreturn void exit_alert(struct alert *alert, int status)
{
	close_page(alert->display);
	exit(status);
}

/*
 * Wait until the alert has been visible for @seen_ms in total, or until @fd (-1 for none) has
 * input. A signal exits the program, and so does a key with --until-key.
 */
void wait_alert(struct alert *alert, long seen_ms, int fd)
{
	bool until_key = alert->options->until_key, was_on_top;
	long left, now;
	int key;

	do {
		if (until_key)
			need_inputs(&alert->inputs);

		was_on_top = alert->inputs.is_on_top;
		left = seen_ms - alert->seen_ms - (milliseconds() - alert->counted_at);
		key = wait_for_key(&alert->inputs, fd,
				   was_on_top && left < HOUR_MS ? left : HOUR_MS);

		now = milliseconds();
		if (was_on_top)
			alert->seen_ms += now - alert->counted_at;
		alert->counted_at = now;

		if (stopping)
			exit_alert(alert, until_key);
		if (key && until_key && alert->seen_ms >= REACTION_MS)
			exit_alert(alert, 0);
	} while (alert->seen_ms < seen_ms && !wait_for_input(fd, -1, 0));
}

/* Exit once the alert has been visible for its --for time, and for at least @seen_ms. */
void end_alert(struct alert *alert, long seen_ms)
{
	wait_alert(alert, seen_ms > alert->ms ? seen_ms : alert->ms, -1);
	exit_alert(alert, alert->options->until_key);
}
