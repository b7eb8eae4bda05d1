// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd status */

#include <linux/input.h>
#include <time.h>

#include "../../lib/cells.h"
#include "../../lib/handover.h"
#include "../../lib/text.h"
#include "../commands.h"
#include "items.h"

#define STATUS_SECONDS	"5"
/* How long a screenful stays after the user has chosen it with a key. */
#define CHOSEN_MS	60000
#define ROW_BYTES	(2 * VALUE_SIZE + MAX_COLUMNS * UTF8_MAX + 16)

static struct {
	const char *display;
	struct words inputs;
	const char *seconds;
	bool until_enter;
} options;

static const struct command_option status_options[] = {
	{ "display", .value = &options.display },
	{ "input", .values = &options.inputs },
	{ "seconds", .value = &options.seconds },
	{ "until-enter", .flag = &options.until_enter },
	{ }
};

struct status {
	struct display display;
	struct cell_counter counter;
	const struct item *items;
	unsigned int count;
};

/*
 * Format a row, with @value at the right. If room is short, cut @label to its first letter or drop
 * it. A value that is wider than the screen scrolls.
 */
static char *format_row(char *out, const struct status *status, const char *label,
			const char *value)
{
	int room = (int)status->display.columns - (int)text_cells(status->counter, value);
	int width = text_cells(status->counter, label);

	if (room < 0)
		return put_text(stpcpy(out, "\033[LM"), value, VALUE_SIZE);

	if (width < room)
		out = put_text(out, label, MAX_COLUMNS);
	else if (room > 1)
		out = put_text(out, label, 1);
	out += sprintf(out, "\033[%dG", room + 1);

	return put_text(out, value, VALUE_SIZE);
}

/* Draw one screenful of items, with @escape in front. Return: the number of screenfuls. */
static unsigned int show_status(struct status *status, unsigned int screenful, const char *escape)
{
	char value[VALUE_SIZE], bytes[MAX_ROWS * ROW_BYTES + 32], *at = stpcpy(bytes, escape);
	struct display *display = &status->display;
	unsigned int i, shown = 0;

	at = stpcpy(at, "\f");
	start_counting(&status->counter, display);
	for (i = 0; i < status->count; i++) {
		read_item(&status->items[i], value);
		if (!*value || shown++ / display->rows != screenful)
			continue;

		at += sprintf(at, "\033[%uH", (shown - 1) % display->rows + 1);
		at = format_row(at, status, status->items[i].label, value);
	}
	/* End any marquee, and tell the driver that the update is complete. */
	stpcpy(at, "\033[H\033[?2026l");
	if (!write_display(display, bytes))
		die("cannot write to /dev/%s: %m", display->name);

	return (shown + display->rows - 1) / display->rows ?: 1;
}

static long until_the_next_second(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);

	return 1000 - now.tv_nsec / 1000000;
}

/*
 * Return: whether to open a page. --until-enter needs the keys, so its page must cover a status
 * that runs as a service. But it opens none over a linedisp message, which has to stay visible.
 */
static bool needs_page(const struct status *status)
{
	return options.until_enter && !has_linedisp_message(&status->display);
}

/*
 * Clear the screen at exit, as a stopped clock would look like a hung machine. If the setting
 * farewell is "keep", leave the status on the shared screen instead.
 */
static void leave_status(struct status *status, unsigned int screenful)
{
	char farewell[16];

	read_file(farewell, sizeof(farewell), "%s/farewell", status->display.sys);
	if (!strcmp(farewell, "keep"))
		show_status(status, screenful, SHARED_PAGE);
	else
		write_display(&status->display, "\f");
}

static int status_main(int argc, char **argv)
{
	struct words arguments = parse_options(&status_command, argc, argv);
	long screenful_ms = 1000L * parse_number(options.seconds ?: STATUS_SECONDS, 1, 86400,
						 "--seconds");
	/* The loop wakes once a second, so subtract 500 ms to turn at the nearest wake-up. */
	long turn_at = milliseconds() + screenful_ms - 500;
	unsigned int screenfuls, screenful = 0;
	struct inputs inputs;
	struct status status;
	int key;

	status.items = parse_items(&arguments, &status.count);
	take_display(&status.display, options.display);
	if (!open_inputs(&inputs, &status.display, &options.inputs))
		tell("cannot open the keypad: %m; \"auxlcd doctor\" tells why");
	catch_signals();
	inherit_keys(&inputs);
	screenfuls = show_status(&status, screenful, needs_page(&status) ? OWN_PAGE : "");
	if (!take_keys(&inputs) && options.until_enter)
		die("another program has the keypad; \"sudo auxlcd doctor\" names it");

	while (!stopping) {
		if (options.until_enter && !has_inputs(&inputs))
			die("--until-enter needs a keypad, or buttons that --input names");

		key = wait_for_key(&inputs, -1, until_the_next_second());
		if (key == KEY_WAKEUP)
			continue;
		if (key == KEY_ENTER && options.until_enter) {
			offer_handover(&inputs);
			return 0;
		}

		if (key || milliseconds() >= turn_at) {
			screenful += key == KEY_UP || key == KEY_LEFT ? screenfuls - 1 : 1;
			turn_at = milliseconds() + (key ? CHOSEN_MS : screenful_ms - 500);
		}
		screenful %= screenfuls;
		screenfuls = show_status(&status, screenful, "");
	}
	leave_status(&status, screenful);

	return options.until_enter;
}

const struct command status_command = {
	.name = "status",
	.main = status_main,
	.options = status_options,
	.max_arguments = INT_MAX,
	.usage = "[-d DISPLAY] [--input DEVICE]... [--seconds N] [--until-enter] [ITEM]...",
	.purpose =
	"Keep showing host, ip, time, load, temp and disk, or the items that you name.\n"
	"    Label=FILE shows the first line of that file.",
};
