// SPDX-License-Identifier: GPL-2.0-only
/* auxlcd attach */

#include <ctype.h>

#include "../commands.h"
#include "attach.h"

/* Return: whether the first word is meant for a serial port, also one that is not there. */
static bool is_port(const struct options *options)
{
	const char *word = options->count ? options->words[0] : "";

	if (!*word || !strncmp(last_part(word), "i2c-", 4) || isdigit((unsigned char)*word) ||
	    is_backpack_name(plain_name(word)))
		return false;

	return strchr(word, '/') || !strncmp(word, "tty", 3) || exists("/dev/%s", word) ||
	       (options->count == 2 && !strncmp(options->words[1], "gfr", 3));
}

int attach_main(const struct options *options)
{
	const char *values[SETTINGS];

	/* Before anything is changed. */
	parse_settings(values, options);

	return is_port(options) ? attach_port(options) : attach_backpack(options);
}
