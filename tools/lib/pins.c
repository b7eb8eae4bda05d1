// SPDX-License-Identifier: GPL-2.0-only
/* Convert a backpack's wiring between the notation of --pins and that of the driver. */

#include "pins.h"

/* The number of signals in a list of pins, and the positions of the two that may be unwired. */
#define LINES	8
#define RW	1
#define LIGHT	7

/*
 * Convert @list from the notation of --pins to the driver's: 4,5,6,0,1,2,3,7,low becomes 45601237L.
 * Return: the converted string, or NULL if @list is invalid.
 */
const char *pins_from_list(const char *list)
{
	char pins[LINES + 1] = "", *rest = xasprintf("%s", list), *word;
	unsigned int line;

	for (line = 0; line < LINES; line++) {
		word = strsep(&rest, ",");
		if (!word || strlen(word) != 1)
			return NULL;

		if (*word == 'x' && (line == RW || line == LIGHT))
			pins[line] = '-';
		else if (*word >= '0' && *word <= '7' && !strchr(pins, *word))
			pins[line] = *word;
		else
			return NULL;
	}
	if (rest && strcmp(rest, "low"))
		return NULL;

	return xasprintf("%s%s", pins, rest ? "L" : "");
}

const char *parse_pins(const char *list)
{
	const char *pins = pins_from_list(list);

	if (!pins)
		die("--pins takes 8 different pins from 0 to 7, for RS, R/W, E, DB4 to DB7 and\n"
		    "the light, such as 4,5,6,0,1,2,3,7, not '%s'. R/W and the light may be x.\n"
		    "Add \",low\" if the light is on when its pin is low.", list);

	return pins;
}

/* Return: " --pins LIST" for @pins in the driver's notation, or "" if @pins is empty. */
const char *format_pins(const char *pins)
{
	const char *list = "";

	for (; *pins; pins++)
		list = xasprintf("%s%s%s", list, *list ? "," : " --pins ",
				 *pins == 'L' ? "low" :
				 *pins == '-' ? "x" :
						xasprintf("%c", *pins));

	return list;
}
