// SPDX-License-Identifier: GPL-2.0-only
/* What only the owner can tell of a backpack's module: its size, and that it shows text. */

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

static unsigned int ask_for_rows(void)
{
	unsigned int rows = ask_number("The glass should show dots, numbers and dashes.\n"
				       "How many rows has it? If you see none of that, say 0.",
				       MAX_ROWS);

	if (rows)
		return rows;

	return ask_number("Slowly turn the small blue knob on the backpack, from end to end.\n"
			  "How many rows has the glass? If it still shows no numbers, say 0.",
			  MAX_ROWS);
}

/* Call with it attached as 40x2, which is all of a controller's memory. */
void ask_for_size(struct backpack *pack)
{
	unsigned int rows, columns = 16;

	show(pack, RULER);
	rows = ask_for_rows();
	if (!rows)
		die("nothing was attached. A dark glass lacks its 5 V or its light's jumper;\n"
		    "a row of blocks means a bad joint between module and backpack.");
	if (rows > 1)
		columns = ask_number("Which number stands at the right end of the top row?",
				     MAX_COLUMNS);

	snprintf(pack->module, sizeof(pack->module), "lcd%02u%02u", columns % 100, rows % 100);
	if (!is_backpack_name(pack->module))
		die("there is no name for %ux%u; the overlay lcd-pcf8574 takes other sizes",
		    columns, rows);
}

/* The next text takes its place. */
void say_hello(struct backpack *pack)
{
	show(pack, "\fHello\033[H");
}

static const char *advice(const struct backpack *pack)
{
	if (strstr(pack->kind->name, "st7032"))
		return spell("attach it as %s-%s, and \"auxlcd check\" finds its contrast",
			     pack->module, pack->kind->name);
	if (pack->kind->chip == NATIVE)
		return "a Grove before version 5 lights up on 3.3 V, but needs 5 V for text";

	return "run this again, or name the module, such as lcd1602-ws0010 for an OLED";
}

void greet(struct backpack *pack)
{
	say_hello(pack);
	if (ask_letter("Does the glass say Hello?", "y/n") == 'n')
		die("nothing was attached; %s", advice(pack));
}
