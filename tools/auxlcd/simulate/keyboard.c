// SPDX-License-Identifier: GPL-2.0-only
/* The keys that the user asks for: typed in a terminal, or else named, one on each line. */

#include <ctype.h>

#include "../../lib/text.h"
#include "simulate.h"

#define ESC		0x1b
/* An ESC that nothing follows for this long is the escape key. */
#define ESCAPE_MS	40

static const char *const names[PAD_NONE] = { "up", "down", "right", "left", "enter", "escape" };

void open_keyboard(struct keyboard *keyboard)
{
	*keyboard = (struct keyboard){ .fd = STDIN_FILENO };
	keyboard->is_terminal = is_our_terminal(STDIN_FILENO);
	if (!keyboard->is_terminal && isatty(STDIN_FILENO))
		keyboard->fd = -1;
}

static void add_key(struct keyboard *keyboard, enum pad_key key)
{
	keyboard->length = 0;
	if (keyboard->is_terminal && is_an_echo(key))
		return;

	/* A held key repeats faster than the keypad can, and must not build up a backlog. */
	if (keyboard->is_terminal && keyboard->count > 2 &&
	    keyboard->waiting[keyboard->count - 1] == key &&
	    keyboard->waiting[keyboard->count - 2] == key &&
	    keyboard->waiting[keyboard->count - 3] == key)
		return;

	if (keyboard->count < MAX_WAITING)
		keyboard->waiting[keyboard->count++] = key;
}

static void end_name(struct keyboard *keyboard)
{
	char *name = keyboard->partial;
	enum pad_key key;

	while (keyboard->length && isspace((unsigned char)name[keyboard->length - 1]))
		keyboard->length--;
	if (!keyboard->length)
		return;

	name[keyboard->length] = 0;
	name += strspn(name, " \t");
	for (key = 0; key < PAD_NONE; key++) {
		if (!strcasecmp(name, names[key])) {
			add_key(keyboard, key);
			return;
		}
	}

	make_printable(name);
	die("a key is up, down, left, right, enter or escape, not '%s'", name);
}

static void take_named_byte(struct keyboard *keyboard, char byte)
{
	if (byte == '\n' || keyboard->length == sizeof(keyboard->partial) - 1)
		end_name(keyboard);
	if (byte != '\n')
		keyboard->partial[keyboard->length++] = byte;
}

/* Call at keyboard_deadline(). A lone ESC becomes the escape key; a partial sequence is dropped. */
void end_escape(struct keyboard *keyboard)
{
	if (keyboard->length == 1)
		add_key(keyboard, PAD_ESCAPE);
	keyboard->length = 0;
}

/* An arrow is ESC [ or ESC O, and then A to D. The console's F1 to F5 are ESC [ [ A to E. */
static void take_typed_byte(struct keyboard *keyboard, char byte)
{
	keyboard->partial_at = milliseconds();

	if (byte == ESC) {
		end_escape(keyboard);
		keyboard->length = 1;
	} else if (byte == '\n' || byte == '\r') {
		end_escape(keyboard);
		add_key(keyboard, PAD_ENTER);
	} else if (keyboard->length == 1) {
		keyboard->length = byte == '[' || byte == 'O' ? 2 : 0;
	} else if (keyboard->length == 2 && byte >= 'A' && byte <= 'D') {
		add_key(keyboard, PAD_UP + byte - 'A');
	} else if (keyboard->length) {
		keyboard->length = byte == '[' || byte < '@' ? 3 : 0;
	}
}

/* Key names from a script are read only when the queue is empty, so that none is lost. */
bool keyboard_wants_input(const struct keyboard *keyboard)
{
	return keyboard->fd >= 0 && (keyboard->is_terminal || !keyboard->count);
}

/* Read a byte from stdin. At end of file the simulation goes on without keys. */
void read_keyboard(struct keyboard *keyboard)
{
	char byte;
	ssize_t size = read(keyboard->fd, &byte, 1);

	if (size < 0 && errno == EAGAIN)
		return;
	if (size <= 0) {
		keyboard->fd = -1;
		if (!keyboard->is_terminal)
			end_name(keyboard);
	} else if (keyboard->is_terminal) {
		take_typed_byte(keyboard, byte);
	} else {
		take_named_byte(keyboard, byte);
	}
}

/* Return: the deadline for the rest of an escape sequence, or 0 if none has begun. */
long keyboard_deadline(const struct keyboard *keyboard)
{
	return keyboard->is_terminal && keyboard->length ? keyboard->partial_at + ESCAPE_MS : 0;
}

/* Call only while a key is waiting. */
enum pad_key take_waiting_key(struct keyboard *keyboard)
{
	enum pad_key key = keyboard->waiting[0];

	memmove(keyboard->waiting, keyboard->waiting + 1, --keyboard->count * sizeof(key));

	return key;
}
