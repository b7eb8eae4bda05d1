// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulated module, and the timing of the bytes that it sends. The driver tells keys from
 * replies and from noise by their timing. A pty has none, so this file adds the gaps.
 */

#include <ctype.h>

#include "simulate.h"

/* The least time between two key presses; no finger is faster. */
#define KEY_GAP_MS	60
/* The gap between a key and a reply. The driver takes bytes within 28 ms for one burst. */
#define REPLY_GAP_MS	40
/*
 * The gap between received text and a key. Keys are sent as letters, and for 80 ms after sending
 * only letters, the driver takes a letter for an echo of its own.
 */
#define LETTER_GAP_MS	100
/* The longest that a key is delayed while a program writes letters without a pause. */
#define MAX_HOLD_MS	1000

static struct pty_module module;
static void (*send_reply)(struct lcm *lcm, const u8 *bytes, unsigned int count);
static long key_at, reply_at, letter_at, letters_since, quiet_at;

static long later(long a, long b)
{
	return a > b ? a : b;
}

/* Delay a reply until REPLY_GAP_MS after the last key. */
static void reply_apart_from_keys(struct lcm *lcm, const u8 *bytes, unsigned int count)
{
	long left = key_at + REPLY_GAP_MS - milliseconds();

	if (left > 0)
		usleep(1000 * left);
	send_reply(lcm, bytes, count);
	reply_at = milliseconds();
}

/* Create the module on a new pty, and set @path to the slave. Return: the master. */
int open_module(const struct port *port, const char **path)
{
	struct lcm *lcm = &module.lcm;

	pty_open(&module, !strcmp(port->model->name, "gfr128032ca"));
	lcm->narrow = lcm->graphic && port->columns < lcm->columns;
	lcm->older_firmware = lcm->narrow;
	lcm->columns = port->columns;
	lcm->rows = port->rows;
	lcm_factory_state(lcm);

	send_reply = lcm->reply;
	lcm->reply = reply_apart_from_keys;
	*path = module.path;

	return module.master;
}

/* Pass the driver's bytes to the module. Return: whether any byte came within @ms. */
bool serve_module(int ms)
{
	u32 before = module.lcm.bytes;
	long now;

	if (!pty_serve(&module, ms))
		return false;

	now = milliseconds();
	quiet_at = later(quiet_at, now) + (module.lcm.bytes - before) * 10000 / module.lcm.speed;
	if (isupper(module.last_byte)) {
		if (now > letter_at + LETTER_GAP_MS)
			letters_since = now;
		letter_at = now;
	}

	return true;
}

const struct lcm *module_state(void)
{
	return &module.lcm;
}

/* Return: when a wire would have delivered the last byte so far. */
long module_quiet_at(void)
{
	return quiet_at;
}

/* Return: when the next key may be pressed. */
long module_key_due(void)
{
	long due = later(key_at + KEY_GAP_MS, reply_at + REPLY_GAP_MS);

	if (letter_at > letters_since + MAX_HOLD_MS)
		return due;

	return later(due, letter_at + LETTER_GAP_MS);
}

void press_module_key(enum pad_key key)
{
	const u8 letter = (module.lcm.graphic ? LCM_GRAPHIC_KEYS : LCM_TEXT_KEYS)[key];

	send_reply(&module.lcm, &letter, 1);
	key_at = milliseconds();
}
