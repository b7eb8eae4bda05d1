// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd menu */

#include <linux/input.h>

#include "../lib/dialog.h"
#include "commands.h"

#define MARKER		"→"

static struct {
	struct dialog_options dialog;
	const char *title;
	const char *first_item;
} options;

static const struct command_option menu_options[] = {
	{ "default", .value = &options.first_item },
	{ "display", .value = &options.dialog.display },
	/* --d is short for --display, though it also begins --default. */
	{ "d", .value = &options.dialog.display },
	{ "input", .values = &options.dialog.inputs },
	{ "seconds", .value = &options.dialog.seconds },
	{ "timeout-status", .value = &options.dialog.timeout_status },
	{ "title", .value = &options.title },
	{ }
};

struct menu {
	struct dialog dialog;
	char **items;
	int count, chosen, first;	/* first is the top item on the screen */
};

/* The title and the chosen item scroll if they are too long. One row has no room for a title. */
static void draw(struct menu *menu)
{
	const struct display *display = &menu->dialog.display;
	char bytes[2 * MARQUEE_CELLS * UTF8_MAX + GRID_BYTES], *at = stpcpy(bytes, "\f");
	int i, title_rows = options.title && display->rows > 1, rows = display->rows - title_rows;

	if (menu->chosen < menu->first)
		menu->first = menu->chosen;
	if (menu->chosen >= menu->first + rows)
		menu->first = menu->chosen - rows + 1;

	if (title_rows)
		at = put_text(stpcpy(at, "\033[LM"), options.title, MARQUEE_CELLS);
	for (i = menu->first; i < menu->count && i < menu->first + rows; i++) {
		at += sprintf(at, "\033[%dH%s", title_rows + i - menu->first + 1,
			      i == menu->chosen ? MARKER " \033[LM" : "  ");
		at = put_text(at, menu->items[i],
			      i == menu->chosen ? MARQUEE_CELLS : display->columns - 2);
	}
	stpcpy(at, "\033[H");
	show_dialog(&menu->dialog, bytes);
}

/*
 * Act on a key. Left cancels too, as some keypads lack escape.
 * Return: the exit status if the key ends the menu, or else -1.
 */
static int handle_key(struct menu *menu, int key)
{
	if (key == KEY_UP && menu->chosen > 0)
		menu->chosen--;
	if (key == KEY_DOWN && menu->chosen < menu->count - 1)
		menu->chosen++;
	if (!key || key == KEY_ESC || key == KEY_LEFT)
		return CANCELLED;

	return key == KEY_ENTER ? ANSWERED : -1;
}

/*
 * Return: the index of the --default item. An empty one means the first, so that a script can pass
 * its previous choice before there is one.
 */
static int find_item(const struct menu *menu, const char *item)
{
	int i;

	if (!item || !*item)
		return 0;

	for (i = 0; i < menu->count; i++)
		if (!strcmp(menu->items[i], item))
			return i;

	die("--default must be one of the items, and '%s' is none", item);
}

static int menu_main(int argc, char **argv)
{
	struct words arguments = parse_options(&menu_command, argc, argv);
	struct menu menu = { .items = arguments.list, .count = arguments.count };
	int status;

	menu.chosen = find_item(&menu, options.first_item);
	open_dialog(&menu.dialog, &options.dialog);
	do {
		draw(&menu);
		status = handle_key(&menu, next_key(&menu.dialog));
	} while (status < 0);

	if (status == ANSWERED)
		puts(menu.items[menu.chosen]);

	return close_dialog(&menu.dialog, status);
}

const struct command menu_command = {
	.name = "menu",
	.main = menu_main,
	.options = menu_options,
	.min_arguments = 1,
	.max_arguments = INT_MAX,
	.usage = DIALOG_USAGE "\n"
		 "            [--title TEXT] [--default ITEM] [--] ITEM...",
	.purpose =
	"Let someone choose an item with the keys, and print it. Escape ends it with status 1.\n"
	"    Put -- before the items if one begins with a dash.",
};
