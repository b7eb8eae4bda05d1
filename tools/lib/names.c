// SPDX-License-Identifier: GPL-2.0-only
/* The names that the drivers know. */

#include "names.h"

static const char *const modules[] = { "lcd0802", "lcd1602", "lcd1604", "lcd2002", "lcd2004",
				       "lcd4002", "lcd4004", "gfc2002p", "gfoc1602d", "vc2041" };
static const char *const wirings[] = { "", "-lcm1602", "-mjkdz", "-mcp23008" };

bool is_backpack_name(const char *name)
{
	size_t i, j, length = strcspn(name, "-");

	for (i = 0; i < ARRAY_SIZE(modules); i++)
		for (j = 0; j < ARRAY_SIZE(wirings); j++)
			if (strlen(modules[i]) == length && !strncmp(name, modules[i], length) &&
			    !strcmp(name + length, wirings[j]))
				return true;

	return false;
}
