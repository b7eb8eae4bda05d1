// SPDX-License-Identifier: GPL-2.0-only
/* Work out a keypad's map by having each key pressed. */

#include <linux/input.h>

#include "check.h"

/* How long to wait for a key's release, whose scan code must not be taken for the next key. */
#define RELEASE_MS	400

/* Return: the scan code (the index in the key map) of the last key pressed or released, or -1. */
static int read_scan_code(int keypad)
{
	struct input_event event;
	int scan = -1;

	errno = 0;
	while (read(keypad, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_MSC && event.code == MSC_SCAN && event.value < MAX_KEYS)
			scan = event.value;
	if (errno == ENODEV)
		die("the keypad has gone");

	return scan;
}

/*
 * Return: the scan code of the next key that is not in @keys yet, or -1 if the user types a line.
 */
static int next_scan_code(int keypad, const unsigned int *keys)
{
	int scan;

	while (!wait_for_input(STDIN_FILENO, keypad, -1) && !stopping) {
		scan = read_scan_code(keypad);
		if (scan >= 0 && !keys[scan])
			return scan;
	}
	read_answer();

	return -1;
}

enum verdict check_keys(struct check *check)
{
	unsigned int i, found = 0, present[MAX_KEYS];
	int scan, keypad = open_keypad(&check->display);
	char text[96];
	bool same = true;

	if (!get_keys(keypad, present))
		return SKIPPED;

	for (i = 0; i < NAMED_KEYS; i++) {
		snprintf(text, sizeof(text), "\fPress %s", key_names[i].name);
		show_text(&check->display, text);
		snprintf(text, sizeof(text),
			 "Press the module's %s key. If it has none, press Enter here.",
			 key_names[i].name);
		prompt(text, key_names[i].name);

		scan = next_scan_code(keypad, check->keys);
		if (scan < 0)
			continue;

		printf("key %c\n", 'A' + scan);
		check->keys[scan] = key_names[i].code;
		same &= present[scan] == key_names[i].code;
		if ((unsigned int)scan >= found)
			found = scan + 1;
		pause_ms(RELEASE_MS);
	}
	close(keypad);

	check->key_count = same ? 0 : found;
	if (!found)
		copy_string(check->remark, sizeof(check->remark), "no key was heard");

	return same && found ? HOLDS : FAILS;
}
