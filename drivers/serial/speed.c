// SPDX-License-Identifier: GPL-2.0-only
/*
 * Find the module's port speed, raise it and put it back. A module may be wired
 * so that it cannot answer; it then gets its text at current-speed.
 */

#include <linux/device.h>

#include "speed.h"

#define SPEED_PAUSE_MS	50

/* Any reply to the model query will do: the GFR2002PB's is not documented. */
void auxlcd_speed_identify(struct auxlcd_serial *serial)
{
	serial->answers = !auxlcd_link_ask(&serial->link, AUXLCD_OP_MODEL, NULL, serial->identity,
					   sizeof(serial->identity));
	if (serial->answers) {
		serial->has_answered = true;
		serial->swept_in_vain = false;
	}
}

static bool answers_at(struct auxlcd_serial *serial, u32 speed)
{
	auxlcd_link_set_speed(&serial->link, speed);
	auxlcd_link_end_frame(&serial->link);
	auxlcd_speed_identify(serial);

	return serial->answers;
}

/* At a wrong rate a key press can look like a reply, but hardly like the same one twice. */
static bool is_at(struct auxlcd_serial *serial, u32 speed)
{
	u8 first[sizeof(serial->identity)];

	if (!answers_at(serial, speed))
		return false;

	memcpy(first, serial->identity, sizeof(first));
	auxlcd_speed_identify(serial);
	serial->answers &= !memcmp(first, serial->identity, sizeof(first));

	return serial->answers;
}

/* Try current-speed, the factory's rate and, with @all, the rest. */
static void try_other_rates(struct auxlcd_serial *serial, bool all)
{
	u32 tried = serial->link.speed, first = serial->first_speed;
	const struct auxlcd_rate *rate;
	bool found;

	found = first != tried && is_at(serial, first);
	for (rate = serial->model->rates; rate->speed && !found; rate++)
		if (rate->speed != tried && rate->speed != first &&
		    (all || rate->speed == AUXLCD_FACTORY_SPEED))
			found = is_at(serial, rate->speed);

	if (found) {
		dev_info_ratelimited(serial->dev, "found the module at %u baud\n",
				     serial->link.speed);
	} else if (serial->link.speed != tried) {
		auxlcd_link_set_speed(&serial->link, tried);
		auxlcd_link_end_frame(&serial->link);
	}
}

/* Try the link's rate, then every other. The glass is left with filler on it. */
void auxlcd_speed_search(struct auxlcd_serial *serial)
{
	serial->hailed = false;
	if (!answers_at(serial, serial->link.speed))
		try_other_rates(serial, true);

	if (!serial->answers && !serial->link.error)
		dev_info_ratelimited(serial->dev, "no reply at any rate; sending at %u baud\n",
				     serial->link.speed);
}

static bool answers_anew(struct auxlcd_serial *serial, bool sweep)
{
	bool answered = serial->answers;
	u8 identity[sizeof(serial->identity)];

	memcpy(identity, serial->identity, sizeof(identity));
	auxlcd_speed_identify(serial);
	/* Noise may have begun a frame, which has swallowed the query. */
	if (answered && !serial->answers)
		answers_at(serial, serial->link.speed);
	if (serial->answers)
		return !answered || memcmp(identity, serial->identity, sizeof(identity));

	/* A wrong rate puts garbage on the glass, so try one only with cause. */
	if (sweep || serial->has_answered)
		try_other_rates(serial, sweep);
	serial->swept_in_vain |= sweep && !serial->answers;

	return serial->answers;
}

static bool answers_hail(struct auxlcd_serial *serial)
{
	unsigned int ms = auxlcd_link_listening_ms(&serial->link);

	if (ms) {
		auxlcd_call_again(serial->lcd, ms);
		return false;
	}

	serial->hailed = false;
	if (auxlcd_link_was_answered(&serial->link))
		return answers_anew(serial, false);
	if (serial->has_answered)
		try_other_rates(serial, false);

	return serial->answers;
}

/*
 * Call with each update, and with @ask for a refresh. A module that was silent is
 * only hailed, so that text does not wait for a reply that may never come.
 *
 * Return: whether it seems to have been switched on since it was last asked.
 */
bool auxlcd_speed_module_restarted(struct auxlcd_serial *serial, bool ask)
{
	bool sweep;

	if (ask && !serial->hailed) {
		sweep = auxlcd_link_heard_garbage(&serial->link) && !serial->swept_in_vain;
		if (serial->answers || sweep)
			return answers_anew(serial, sweep);

		auxlcd_link_hail(&serial->link, AUXLCD_OP_MODEL, sizeof(serial->identity));
		serial->hailed = true;
	}

	return serial->hailed && answers_hail(serial);
}

static void command_speed(struct auxlcd_serial *serial, u32 speed)
{
	auxlcd_link_op1(&serial->link, AUXLCD_OP_SPEED,
			auxlcd_find_rate(serial->model, speed)->code);
	auxlcd_link_pause(&serial->link, SPEED_PAUSE_MS);
}

void auxlcd_speed_raise(struct auxlcd_serial *serial)
{
	u32 from = serial->link.speed, to = serial->max_speed;
	bool possible;

	if (!serial->answers || !to)
		return;

	/* At that rate already, it was probably left there by a crash. */
	if (from != to)
		serial->own_speed = 0;
	else if (!serial->own_speed && serial->first_speed < to)
		serial->own_speed = serial->first_speed;
	if (from >= to)
		return;

	/* A reply now means that the port lacks the rate: the module would be out of reach. */
	possible = !answers_at(serial, to);
	if (answers_at(serial, from) && possible) {
		command_speed(serial, to);
		if (answers_at(serial, to)) {
			serial->own_speed = from;
			dev_info_ratelimited(serial->dev, "switched to %u baud\n", to);
			return;
		}

		/* It may have switched, and be unable to make itself heard. */
		command_speed(serial, from);
		auxlcd_link_set_speed(&serial->link, from);
		auxlcd_speed_search(serial);
	}

	if (serial->link.error)
		return;

	dev_warn(serial->dev, "max-speed %u does not work; staying at %u baud\n", to,
		 serial->link.speed);
	serial->max_speed = 0;
}

void auxlcd_speed_restore(struct auxlcd_serial *serial)
{
	if (!serial->own_speed)
		return;

	command_speed(serial, serial->own_speed);
	auxlcd_link_set_speed(&serial->link, serial->own_speed);
	serial->own_speed = 0;
}
