// SPDX-License-Identifier: GPL-2.0-only
/* Raise the module's rate to max-speed while it is in use, and put it back. */

#include <linux/device.h>

#include "query.h"
#include "session.h"
#include "speed.h"

#define SPEED_PAUSE_MS	50

/* Set the port to @speed. Return: whether the module gives its usual reply to a ping there. */
static bool answers_at(struct auxlcd_serial *serial, u32 speed)
{
	u8 answer[AUXLCD_MODEL_SIZE];

	auxlcd_query_set_speed(serial, speed, false);
	auxlcd_link_put_filler(&serial->link);

	return !auxlcd_query_ask(serial, AUXLCD_OP_MODEL, NULL, answer, sizeof(answer)) &&
	       (answer[0] << 8 | answer[1]) == auxlcd_query_model_number(serial);
}

static void send_speed_command(struct auxlcd_serial *serial, u32 speed)
{
	auxlcd_link_op1(&serial->link, AUXLCD_OP_SPEED,
			auxlcd_find_rate(serial->model, speed)->code);
	auxlcd_link_pause(&serial->link, SPEED_PAUSE_MS);
}

void auxlcd_speed_raise(struct auxlcd_serial *serial)
{
	u32 from = serial->link.speed, to = serial->max_speed;
	bool port_has_rate;

	if (!auxlcd_query_is_answering(serial) || !to)
		return;

	/*
	 * Remember the rate to restore. A module found at max-speed was probably left there by a
	 * crash.
	 */
	if (from != to)
		serial->own_speed = 0;
	else if (!serial->own_speed && serial->first_speed < to)
		serial->own_speed = serial->first_speed;
	if (from >= to)
		return;

	/*
	 * Switch only the port at first. If the module, which is still at the old rate, replies,
	 * then the port has ignored the new rate, and switching the module would make it
	 * unreachable.
	 */
	port_has_rate = !answers_at(serial, to);
	if (!answers_at(serial, from))
		return;

	if (port_has_rate) {
		send_speed_command(serial, to);
		if (answers_at(serial, to)) {
			auxlcd_query_set_speed(serial, to, true);
			serial->own_speed = from;
			dev_info_ratelimited(serial->dev, "switched to %u baud\n", to);
			return;
		}

		/*
		 * The module may have switched though its replies do not arrive, so switch it
		 * back.
		 */
		send_speed_command(serial, from);
		auxlcd_query_search(serial);
	}

	if (serial->link.error)
		return;

	dev_warn(serial->dev, "max-speed %u does not work; staying at %u baud\n", to,
		 serial->link.speed);
	WRITE_ONCE(serial->max_speed, 0);
}

void auxlcd_speed_restore(struct auxlcd_serial *serial)
{
	if (!serial->own_speed)
		return;

	send_speed_command(serial, serial->own_speed);
	auxlcd_query_set_speed(serial, serial->own_speed, true);
	serial->own_speed = 0;
}

/* Change max-speed, where 0 is none. It takes effect as the module is set up again. */
int auxlcd_speed_set_max(struct auxlcd_serial *serial, u32 speed)
{
	int ret;

	if (speed && !auxlcd_find_rate(serial->model, speed))
		return -EINVAL;

	ret = auxlcd_bus_lock(serial->lcd);
	if (ret)
		return ret;

	if (speed != serial->max_speed) {
		auxlcd_query_finish(serial);
		auxlcd_speed_restore(serial);
		WRITE_ONCE(serial->max_speed, speed);
		auxlcd_session_set_up_again(serial);
		auxlcd_request_pass(serial->lcd);
	}

	return auxlcd_session_unlock(serial, 0);
}
