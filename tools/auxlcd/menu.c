// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd menu */

#include <linux/input.h>

#include "../lib/input.h"
#include "commands.h"

#define MARKER		"→"
/* As much of an item as a marquee holds. */
#define ITEM_CELLS	250
/* So often it looks whether its keys are still there. */
#define UNPLUGGED_MS	1000

static struct {
	const char *display;
	struct words inputs;
	const char *seconds;
} options;

static const struct command_option menu_options[] = {
	{ "display", .value = &options.display },
	{ "input", .values = &options.inputs },
	{ "seconds", .value = &options.seconds },
	{ }
};

struct menu {
	struct display display;
	struct inputs inputs;
	char **items;
	int count, chosen, first;	/* that is on the screen */
};

/* The chosen item scrolls if it is too long. */
static void draw(struct menu *menu)
{
	char bytes[ITEM_CELLS * UTF8_MAX + PAGE_BYTES], *at = bytes;
	int i, rows = menu->display.rows;

	if (menu->chosen < menu->first)
		menu->first = menu->chosen;
	if (menu->chosen >= menu->first + rows)
		menu->first = menu->chosen - rows + 1;

	at = stpcpy(at, "\f");
	for (i = menu->first; i < menu->count && i < menu->first + rows; i++) {
		at += sprintf(at, "\033[%dH%s", i - menu->first + 1,
			      i == menu->chosen ? MARKER " \033[LM" : "  ");
		at = put_text(at, menu->items[i],
			      i == menu->chosen ? ITEM_CELLS : menu->display.columns - 2);
	}
	stpcpy(at, "\033[H");
	show_text(&menu->display, bytes);
}

/* Return: the exit status if the key ends the menu, or else -1. Some keypads lack escape. */
static int press(struct menu *menu, int key)
{
	if (key == KEY_UP && menu->chosen > 0)
		menu->chosen--;
	if (key == KEY_DOWN && menu->chosen < menu->count - 1)
		menu->chosen++;
	if (key == KEY_ESC || key == KEY_LEFT)
		return 1;

	return key == KEY_ENTER ? 0 : -1;
}

/* Its time runs only while it can be seen. */
static int choose(struct menu *menu, long patience_ms)
{
	long left, pressed_at = milliseconds();
	int key, status = -1;
	bool was_on_top;

	while (status < 0) {
		left = patience_ms ? pressed_at + patience_ms - milliseconds() : UNPLUGGED_MS;
		if (left <= 0 || stopping)
			return 1;
		if (!has_inputs(&menu->inputs))
			die("the keypad has gone");

		was_on_top = menu->inputs.is_on_top;
		key = wait_for_key(&menu->inputs, left < UNPLUGGED_MS ? left : UNPLUGGED_MS);
		if (key || !was_on_top)
			pressed_at = milliseconds();
		status = press(menu, key);
		if (key && status < 0)
			draw(menu);
	}

	return status;
}

static int menu_main(int argc, char **argv)
{
	struct words arguments = parse_options(&menu_command, argc, argv);
	struct menu menu = { .items = arguments.list, .count = arguments.count };
	long seconds = options.seconds ? parse_number(options.seconds, 1, 86400, "--seconds") : 0;
	int status;

	take_display(&menu.display, options.display);
	if (!open_inputs(&menu.inputs, &menu.display, &options.inputs))
		die("cannot open the keypad: %m; \"auxlcd doctor\" tells why");
	if (!has_inputs(&menu.inputs))
		die("/dev/%s has no keypad; name your buttons with --input", menu.display.name);

	catch_signals();
	open_page(&menu.display);
	draw(&menu);
	if (!grab_inputs(&menu.inputs))
		die("another program has the keypad; \"sudo auxlcd doctor\" names it");

	status = choose(&menu, 1000 * seconds);
	close_page(&menu.display);
	if (!status)
		puts(menu.items[menu.chosen]);

	return status;
}

const struct command menu_command = {
	.name = "menu",
	.main = menu_main,
	.options = menu_options,
	.min_arguments = 1,
	.max_arguments = INT_MAX,
	.usage = "[-d DISPLAY] [--input DEVICE]... [--seconds N] [--] ITEM...",
	.purpose =
	"Let someone choose an item with the keys, and print it. Escape ends it with status 1.\n"
	"    Put -- before the items if one begins with a dash.",
};
