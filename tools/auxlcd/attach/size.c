// SPDX-License-Identifier: GPL-2.0-only
/* Ask the user what software cannot detect: a module's kind and size, and whether it works. */

#include "attach.h"

/* Each number ends in the column that it counts. A 16x1 module shows 8 from either line. */
#define RULER	"\f.......8......16..20..24..............40\n" \
		"----------------------------------------"

static void show(struct backpack *pack, const char *text)
{
	if (!open_display(&pack->display))
		die("cannot open /dev/%s: %m", pack->display.name);
	show_text(&pack->display, text);
	close_display(&pack->display);
}

/* If @answer is a size that has a device name, set pack->module. Return: whether it is. */
static bool take_size(struct backpack *pack, const char *answer)
{
	const char *name = plain_name(answer);

	if (strncmp(name, "lcd", 3) || strchr(name, '-') || !is_i2c_name(name) ||
	    !comes_as(pack->kind, name))
		return false;
	copy_string(pack->module, sizeof(pack->module), name);

	return true;
}

/* Return: the number that the user typed, or -1 for a size such as 16x2, which is stored. */
static int ask_number_or_size(struct backpack *pack, const char *question, unsigned int max)
{
	const char *answer;

	for (;;) {
		prompt(question, xasprintf("0 to %u, or a size such as 16x2", max));
		answer = read_answer();
		if (take_size(pack, answer))
			return -1;
		if (is_number(answer, max))
			return atoi(answer);
		printf("Please type a number from 0 to %u, or " SIZES_BY_NAME ".\n", max);
	}
}

static int ask_for_rows(struct backpack *pack)
{
	return ask_number_or_size(pack, "The display should show dots, numbers and dashes.\n"
				  "How many rows does the screen have? If you see nothing, type 0.",
				  MAX_ROWS) ?:
	       ask_number_or_size(pack, "Slowly turn the small blue knob on the backpack.\n"
				  "How many rows does the screen have? If still nothing, type 0.",
				  MAX_ROWS);
}

/*
 * Show a ruler and ask for the size. The module must be attached as 40x2, which covers all DDRAM.
 */
void ask_for_size(struct backpack *pack)
{
	static const char question[] = "Which number is at the right end of the top row?";
	int rows, columns;

	show(pack, RULER);
	while ((rows = ask_for_rows(pack)) > 0) {
		columns = rows == 1 ? 16 : ask_number_or_size(pack, question, MAX_COLUMNS);
		if (columns < 0 || take_size(pack, xasprintf("%dx%d", columns, rows)))
			return;
		printf("That makes %dx%d, but the size must be " SIZES_BY_NAME ".\n", columns,
		       rows);
	}

	if (!rows)
		die("nothing was attached. If the screen is dark, check its 5 V and the backlight\n"
		    "jumper; if it shows a row of blocks, check the backpack's solder joints.");
}

/*
 * Ask rather than try: an OLED that is reset like an LCD may work now, but be blank after a reboot.
 */
void ask_if_oled(struct backpack *pack)
{
	char answer = ask_letter("What kind of display is it?\n"
				 "  a: an LCD, with a green, grey or blue background; most are\n"
				 "  b: a Winstar or Raystar OLED, whose letters glow on black\n"
				 "  c: a Gi Far GFOC1602D OLED", "a/b/c");

	if (answer == 'c')
		copy_string(pack->module, sizeof(pack->module), "gfoc1602d");
	if (answer != 'b')
		return;

	pack->kind = &kinds[WS0010];
	for (;;) {
		prompt("What size is it?", "16x2, 20x2 or 20x4");
		if (take_size(pack, read_answer()))
			return;
		puts("Please type 16x2, 20x2 or 20x4.");
	}
}

/* Show "Hello", and move the cursor home, so that the next text overwrites it. */
void show_hello(struct backpack *pack)
{
	show(pack, "\fHello\033[H");
}

static const char *advice(const struct backpack *pack)
{
	if (strstr(pack->kind->name, "st7032"))
		return xasprintf("attach it as %s-%s, and \"auxlcd check\" finds its contrast",
				 pack->module, pack->kind->name);
	if (pack->kind->chip == NATIVE)
		return "a Grove before version 5 lights up on 3.3 V, but needs 5 V for text";

	return "check its contrast and its wires, and run this again";
}

/* Show "Hello", and exit with advice unless the user sees it. */
void confirm_hello(struct backpack *pack)
{
	show_hello(pack);
	if (ask_letter("Does the display say Hello?", "y/n") == 'n')
		die("nothing was attached; %s", advice(pack));
}
