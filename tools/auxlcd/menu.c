// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd menu */

#include <linux/input.h>
#include <sys/ioctl.h>

#include "../lib/text.h"
#include "commands.h"

#define MARKER		"→"
/* As much of an item as a marquee holds. */
#define ITEM_CELLS	250
/* Others may write over the menu. */
#define REDRAW_MS	1000

struct menu {
	struct display display;
	char **items;
	int count, chosen, first;	/* that is on the glass */
};

/* Return: the end of @out, where at most @cells characters of the item have gone. */
static char *put_item(char *out, const char *item, size_t cells)
{
	wchar_t *text = to_wide(item);
	size_t i;

	for (i = 0; text[i] && i < cells; i++)
		out += put_utf8(out, text[i]);
	free(text);

	return out;
}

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
		at = put_item(at, menu->items[i],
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

static int choose(struct menu *menu, int keypad, long patience_ms)
{
	long left, pressed_at = milliseconds();
	int key, version, status = -1;

	while (status < 0) {
		draw(menu);
		left = patience_ms ? pressed_at + patience_ms - milliseconds() : REDRAW_MS;
		if (left <= 0 || stopping)
			return 1;

		wait_for_input(keypad, -1, left < REDRAW_MS ? left : REDRAW_MS);
		if (ioctl(keypad, EVIOCGVERSION, &version))
			die("the keypad has gone");
		while (status < 0 && (key = read_key(keypad))) {
			status = press(menu, key);
			pressed_at = milliseconds();
		}
	}

	return status;
}

int menu_main(const struct options *options)
{
	struct menu menu = { .items = options->words, .count = options->count };
	long seconds = options->seconds ? parse_number(options->seconds, 1, 86400, "--seconds") : 0;
	int keypad, status;

	take_display(&menu.display, options);
	if (!*menu.display.keypad)
		die("/dev/%s has no keypad; \"auxlcd list\" shows which has", menu.display.name);
	keypad = open_keypad(&menu.display);
	if (keypad < 0)
		die("cannot open the keypad: %m; \"auxlcd doctor\" tells why");

	/* Grabbing anew fails only if another program has it, and then no key would come. */
	ioctl(keypad, EVIOCGRAB, 0);
	if (ioctl(keypad, EVIOCGRAB, 1))
		die("another program has the keypad; \"sudo auxlcd doctor\" names it");

	catch_signals();
	status = choose(&menu, keypad, 1000 * seconds);
	show_text(&menu.display, "\f");
	if (!status)
		puts(menu.items[menu.chosen]);

	return status;
}
