// SPDX-License-Identifier: GPL-2.0-only
/* A backpack's pins, as --pins has them and as the driver does. */

#include "pins.h"

#define LINES	8
#define RW	1
#define LIGHT	7

static __noreturn void refuse(const char *list)
{
	die("--pins takes 8 different pins from 0 to 7, for RS, R/W, E, DB4 to DB7 and the light,\n"
	    "such as 4,5,6,0,1,2,3,7, not '%s'. R/W and the light may be x for none.\n"
	    "Add \",low\" if the light is on when its pin is low.", list);
}

/* Return: 45601237L for 4,5,6,0,1,2,3,7,low. */
const char *parse_pins(const char *list)
{
	char pins[LINES + 1] = "", *rest = spell("%s", list), *word;
	unsigned int line;

	for (line = 0; line < LINES; line++) {
		word = strsep(&rest, ",");
		if (!word || strlen(word) != 1)
			refuse(list);

		if (*word == 'x' && (line == RW || line == LIGHT))
			pins[line] = '-';
		else if (*word >= '0' && *word <= '7' && !strchr(pins, *word))
			pins[line] = *word;
		else
			refuse(list);
	}
	if (rest && strcmp(rest, "low"))
		refuse(list);

	return spell("%s%s", pins, rest ? "L" : "");
}

/* Return: the option after a space, or "" for no @pins. */
const char *spell_pins(const char *pins)
{
	const char *list = "";

	for (; *pins; pins++)
		list = spell("%s%s%s", list, *list ? "," : " --pins ",
			     *pins == 'L' ? "low" : *pins == '-' ? "x" : spell("%c", *pins));

	return list;
}
