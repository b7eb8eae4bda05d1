// SPDX-License-Identifier: GPL-2.0-only
/*
 * The keypad is a real input device, so the console types each press into the foreground terminal.
 * If that is our terminal, the press comes back as an echo, which must not count as a new key.
 *
 * Grabbing the keypad would prevent echoes, but would keep the keys from the user's programs. So
 * this file reads the keypad without a grab. Each press that it sees has gone to the console too,
 * so the next matching key from the terminal is dropped. While another program has a grab, neither
 * this file nor the console sees a press.
 *
 * Behind sudo, tmux or ssh there is no telling whether a terminal gets echoes. So once an echo has
 * failed to come, the wait for the next is shorter than the time between two keystrokes.
 */

#include <fcntl.h>
#include <linux/input.h>

#include "simulate.h"

#define LONG_WAIT_MS	400
#define SHORT_WAIT_MS	50

static const unsigned short codes[PAD_NONE] = {
	KEY_UP, KEY_DOWN, KEY_RIGHT, KEY_LEFT, KEY_ENTER, KEY_ESC
};

static int keypad = -1;
static long wait_ms = LONG_WAIT_MS, due_until;
/* The key whose echo is awaited. PAD_NONE stands for a remapped key, which matches any key. */
static enum pad_key expected;

/* Open the keypad. Return: the file descriptor to poll before calling note_presses(). */
int watch_for_echoes(const struct display *display)
{
	if (!*display->keypad)
		die("the keypad has no event device, as this kernel lacks evdev");

	keypad = open(xasprintf("/dev/input/%s", display->keypad),
		      O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (keypad < 0)
		die("cannot open /dev/input/%s: %m", display->keypad);

	return keypad;
}

void note_presses(void)
{
	struct input_event event;

	while (read(keypad, &event, sizeof(event)) == sizeof(event)) {
		if (event.type != EV_KEY || !event.value)
			continue;
		for (expected = 0; expected < PAD_NONE && codes[expected] != event.code;)
			expected++;
		due_until = milliseconds() + wait_ms;
	}
}

/* Return: the deadline for the awaited echo, or 0 if none is awaited. */
long echo_due_until(void)
{
	return due_until;
}

void give_up_on_echo(void)
{
	due_until = 0;
	wait_ms = SHORT_WAIT_MS;
}

/* Call once for each key that comes from the terminal. */
bool is_an_echo(enum pad_key key)
{
	note_presses();
	if (!due_until || (expected != key && expected != PAD_NONE))
		return false;

	due_until = 0;
	wait_ms = LONG_WAIT_MS;

	return true;
}
