// SPDX-License-Identifier: GPL-2.0-only
/* What menu, ask and key share: a display, its keys, and the time to wait for one. */

#include <linux/input.h>

#include "dialog.h"
#include "handover.h"
#include "output.h"

/*
 * Open the display and its input devices. Key presses are queued from here on, although nothing is
 * shown yet.
 */
void open_dialog(struct dialog *dialog, const struct dialog_options *options)
{
	*dialog = (struct dialog){ .timeout_status = CANCELLED };
	if (options->seconds)
		dialog->patience_ms = 1000L * parse_number(options->seconds, 1, 86400, "--seconds");
	if (options->timeout_status)
		dialog->timeout_status = parse_number(options->timeout_status, 1, 125,
						      "--timeout-status");

	take_display(&dialog->display, options->display);
	if (!open_inputs(&dialog->inputs, &dialog->display, &options->inputs))
		die("cannot open the keypad: %m; \"auxlcd doctor\" tells why");
	need_inputs(&dialog->inputs);

	catch_signals();
	inherit_keys(&dialog->inputs);
}

/* Grab the keys, or exit. show_dialog() calls this; a dialogue without a page must call it. */
void take_dialog_keys(struct dialog *dialog)
{
	if (!take_keys(&dialog->inputs))
		die("another program has the keypad; \"sudo auxlcd doctor\" names it");
}

/*
 * The first call opens the dialogue's page, and wakes a display that has gone dark. A dialogue
 * that follows another does not wake it, so that a loop of menus that time out lets it go dark.
 */
void show_dialog(struct dialog *dialog, const char *text)
{
	bool follows_another = dialog->inputs.handover >= 0;

	if (dialog->has_page) {
		show_text(&dialog->display, text);
		return;
	}

	open_page(&dialog->display,
		  xasprintf(OWN_PAGE "%s%s", follows_another ? "" : WAKE_UP, text));
	dialog->has_page = true;
	take_dialog_keys(dialog);
	show_text(&dialog->display, "");
}

/*
 * Wait for a key. The timeout runs only while no other page covers the dialogue.
 * Return: the key's code, or 0 after a signal or the timeout.
 */
int next_key(struct dialog *dialog)
{
	long left, began_at = milliseconds();
	bool was_on_top;
	int key;

	while (!stopping) {
		need_inputs(&dialog->inputs);

		was_on_top = dialog->inputs.is_on_top;
		left = HOUR_MS;
		if (dialog->patience_ms && was_on_top)
			left = began_at + dialog->patience_ms - milliseconds();
		if (left <= 0) {
			dialog->has_timed_out = true;
			break;
		}

		key = wait_for_key(&dialog->inputs, -1, left);
		if (key && key != KEY_WAKEUP)
			return key;
		if (key || !was_on_top)
			began_at = milliseconds();
	}

	return 0;
}

/*
 * Hand the page and the keys to the script's next command, or else close the page.
 * Return: the exit status, which is @status unless the dialogue has timed out.
 */
int close_dialog(struct dialog *dialog, int status)
{
	if ((stopping || !offer_handover(&dialog->inputs)) && dialog->has_page)
		close_page(&dialog->display);

	return dialog->has_timed_out ? dialog->timeout_status : status;
}
