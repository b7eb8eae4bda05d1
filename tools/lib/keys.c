// SPDX-License-Identifier: GPL-2.0-only
/* Key maps: a code for each of a keypad's keys, in the order of the bytes that they send. */

#include <linux/input.h>
#include <sys/ioctl.h>

#include "keys.h"

const struct key_name key_names[NAMED_KEYS] = {
	{ "up", KEY_UP }, { "down", KEY_DOWN }, { "left", KEY_LEFT }, { "right", KEY_RIGHT },
	{ "enter", KEY_ENTER }, { "escape", KEY_ESC },
};

static unsigned int parse_key(char *name)
{
	size_t i;

	name += strspn(name, " ");
	for (i = strlen(name); i && name[i - 1] == ' '; i--)
		name[i - 1] = 0;

	for (i = 0; i < NAMED_KEYS; i++)
		if (!strcasecmp(name, key_names[i].name))
			return key_names[i].code;

	return parse_number(name, 0, KEY_MAX,
			    "a key other than up, down, left, right, enter and escape");
}

/*
 * Fill in all MAX_KEYS @codes from a comma-separated list of key names or numbers, or from the
 * preset "sophos".
 */
void parse_keys(const char *list, unsigned int *codes)
{
	char *copy = strdupa(strcmp(list, "sophos") ? list : "enter,escape,up,down");
	unsigned int i;

	for (i = 0; i < MAX_KEYS; i++)
		codes[i] = copy ? parse_key(strsep(&copy, ",")) : 0;
	if (copy)
		die("a keypad has at most %d keys", MAX_KEYS);
}

/* Print @codes in the form that parse_keys() reads. */
void print_keys(FILE *out, const unsigned int *codes, unsigned int count)
{
	unsigned int i, named;

	for (i = 0; i < count; i++) {
		for (named = 0; named < NAMED_KEYS && key_names[named].code != codes[i];)
			named++;
		fputs(i ? "," : "", out);
		if (named < NAMED_KEYS)
			fputs(key_names[named].name, out);
		else
			fprintf(out, "%u", codes[i]);
	}
}

/* Read the keypad's map into MAX_KEYS @codes. A key that the keypad lacks gets 0. */
bool get_keys(int keypad, unsigned int *codes)
{
	unsigned int i, entry[2];

	for (i = 0; i < MAX_KEYS; i++) {
		entry[0] = i;
		codes[i] = ioctl(keypad, EVIOCGKEYCODE, entry) ? 0 : entry[1];
	}

	return keypad >= 0;
}

bool set_keys(int keypad, const unsigned int *codes)
{
	unsigned int i;

	for (i = 0; i < MAX_KEYS; i++) {
		const unsigned int entry[] = { i, codes[i] };

		if (ioctl(keypad, EVIOCSKEYCODE, entry))
			return false;
	}

	return true;
}
