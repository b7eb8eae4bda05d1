// SPDX-License-Identifier: GPL-2.0-only
/* Have a systemd unit attach a display, now and at every boot. */

#include "attach.h"

/* Return: whether the unit is active or activating. Exit if a signal has come. */
bool is_unit_running(const struct kept *kept)
{
	const char *state = output_of("systemctl", "is-active", kept->unit);

	die_if_stopped();

	return !strcmp(state, "active\n") || !strcmp(state, "activating\n");
}

/* Undo a failed make_permanent(): restore the saved arguments and the state of the unit. */
static void restore_unit(const struct kept *kept, bool was_enabled, bool was_running)
{
	ignore_signals();
	if (!was_enabled)
		run("systemctl", "--quiet", "disable", kept->unit);
	if (!was_running)
		run("systemctl", "stop", kept->unit);
	restore_kept(kept);
	if (was_running)
		run("systemctl", "restart", kept->unit);
}

/*
 * Return: a copy of @arguments without "-pcf8574" and " --force", for comparing. Saved arguments
 * imply both: there a name without a kind means the common wiring, and any address is allowed.
 */
static char *normalize_arguments(const char *arguments)
{
	static const char *const implied[] = { "-pcf8574", " --force" };
	char *at, *text = xasprintf("%s", arguments);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(implied); i++) {
		at = strstr(text, implied[i]);
		if (at)
			copy_string(at, strlen(at), at + strlen(implied[i]));
	}

	return text;
}

static bool differs_from_saved(const struct kept *kept, const char *arguments)
{
	return *kept->arguments &&
	       strcmp(normalize_arguments(kept->arguments), normalize_arguments(arguments));
}

/*
 * Save @arguments, then enable and restart the unit. If the display does not appear, or a signal
 * comes, undo that and exit.
 * Return: whether the user can write to the display's node.
 */
bool make_permanent(const struct kept *kept, const char *arguments)
{
	bool was_enabled = is_kept_enabled(kept), was_running, has_started;
	struct display display;
	struct kept now;

	if (!exists("/run/systemd/system"))
		die("this machine has no systemd; put this in a start-up script:\n"
		    "  auxlcd attach --wait %s", arguments);

	was_running = is_unit_running(kept);
	write_kept(kept, arguments);
	reread_kept(&now, kept);

	/*
	 * "systemctl restart" returns once the unit has attached the display, or has stopped
	 * delaying the boot for it. So check that the display is there.
	 */
	has_started = run("systemctl", "--quiet", "enable", kept->unit) && !is_stopped() &&
		      run("systemctl", "restart", kept->unit) && find_kept_display(&display, &now);
	if (is_stopped() || !has_started) {
		restore_unit(kept, was_enabled, was_running);
		die_if_stopped();
		die("the boot service failed, so nothing was saved; see \"journalctl -u %s\"",
		    kept->unit);
	}
	confirm_kept(kept);

	printf("The %s is /dev/%s, now and at every boot, as %s says.\n", display.model,
	       display.name, kept->path);
	if (differs_from_saved(kept, arguments))
		printf("It was \"%s\", and is now \"%s\".\n", kept->arguments, arguments);
	printf("To undo that: sudo auxlcd detach %s\n", display.name);

	return wait_until_usable(&display);
}

/* For an attach without --permanent: warn if the next boot will use other arguments. */
void warn_if_next_boot_differs(const struct kept *kept, const char *arguments)
{
	if (is_kept_enabled(kept) && differs_from_saved(kept, arguments))
		tell("the next boot goes back to \"%s\", which %s has; --permanent changes that",
		     kept->arguments, kept->path);
}
