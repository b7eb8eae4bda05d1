// SPDX-License-Identifier: GPL-2.0-only
/*
 * Run the state machine of machine.c on a real line.
 *
 * Received bytes and a timer drive the machine under the link's own lock, so keys never wait
 * for the bus. Only the holder of the bus lock may send, so when the machine wants a query
 * sent, the display's worker is woken for it. The worker does not wait for the reply, except
 * in a set-up, and in a search, where the port is at rates at which text would be garbage.
 */

#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>

#include "keypad.h"
#include "query.h"
#include "status.h"
#include "trace.h"

static struct auxlcd_machine *query_lock(struct auxlcd_serial *serial)
{
	mutex_lock(&serial->link.machine_lock);

	return serial->link.machine;
}

/* Report the machine's keys and state, set its timer, and unlock. None of this needs the bus. */
static void query_unlock(struct auxlcd_serial *serial)
{
	struct auxlcd_link *link = &serial->link;
	struct auxlcd_machine *m = link->machine;
	u64 now = auxlcd_link_now(), deadline = auxlcd_machine_deadline(m);
	unsigned int i;

	for (i = 0; i < m->key_count; i++)
		auxlcd_serial_keypad_report(serial, m->keys[i]);
	m->key_count = 0;

	auxlcd_status_update(serial);
	if (deadline != AUXLCD_NEVER)
		mod_delayed_work(system_highpri_wq, &link->timer,
				 deadline > now ? msecs_to_jiffies(deadline - now) : 0);
	mutex_unlock(&link->machine_lock);
}

/* Unlock after a received byte or a timeout, and wake the worker if there is something to send. */
static void query_unlock_and_wake(struct auxlcd_serial *serial)
{
	struct auxlcd_machine *m = serial->link.machine;
	bool needs_bus = m->todo || m->query.phase == AUXLCD_QUERY_DUE;

	query_unlock(serial);
	wake_up(&serial->link.progress);
	if (needs_bus)
		auxlcd_request_pass(serial->lcd);
}

static void query_timer(struct work_struct *work)
{
	struct auxlcd_serial *serial = container_of(work, struct auxlcd_serial, link.timer.work);

	auxlcd_machine_timer(query_lock(serial), auxlcd_link_now());
	query_unlock_and_wake(serial);
}

/* Feed received bytes to the machine. May sleep: both transports call this from a workqueue. */
void auxlcd_query_receive(struct auxlcd_serial *serial, const u8 *bytes, size_t count,
			  bool are_damaged)
{
	struct auxlcd_machine *m = query_lock(serial);
	u64 now = auxlcd_link_now();
	size_t i;

	if (are_damaged)
		trace_auxlcd_serial_damaged(serial->dev, m->speed, bytes, count);
	else
		trace_auxlcd_serial_receive(serial->dev, m->speed, bytes, count);

	for (i = 0; i < count; i++)
		auxlcd_machine_receive(m, bytes[i], are_damaged, now);
	WRITE_ONCE(serial->link.received_at, jiffies);
	query_unlock_and_wake(serial);
}

/* Test and clear an AUXLCD_DO_ bit. Return: whether it was set; if so the caller must act on it. */
bool auxlcd_query_take_todo(struct auxlcd_serial *serial, unsigned int action)
{
	struct auxlcd_machine *m = query_lock(serial);
	bool is_asked_for = m->todo & action;

	m->todo &= ~action;
	mutex_unlock(&serial->link.machine_lock);

	return is_asked_for;
}

/* Send the filler and the query that the machine wants sent, if any. */
static void query_send(struct auxlcd_serial *serial)
{
	struct auxlcd_link *link = &serial->link;
	u8 command[AUXLCD_QUERY_MAX];
	struct auxlcd_machine *m;
	size_t length = 0;

	if (auxlcd_query_take_todo(serial, AUXLCD_DO_FILLER)) {
		auxlcd_link_set_speed(link, READ_ONCE(link->machine->speed));
		auxlcd_link_put_filler(link);
	}
	if (READ_ONCE(link->machine->query.phase) != AUXLCD_QUERY_DUE)
		return;

	/* The reply's timeout starts below, so nothing may delay the query after that. */
	auxlcd_link_wait_until_free(link);

	m = query_lock(serial);
	if (m->query.phase == AUXLCD_QUERY_DUE && !(m->todo & AUXLCD_DO_FILLER) && !link->error) {
		length = m->query.length;
		memcpy(command, m->query.command, length);
		auxlcd_machine_sending_query(m, auxlcd_link_now());
	}
	query_unlock(serial);

	auxlcd_link_put(link, command, length);
	auxlcd_link_drain(link);
}

static bool query_is_over(struct auxlcd_link *link)
{
	bool is_over;

	mutex_lock(&link->machine_lock);
	is_over = link->machine->query.phase == AUXLCD_QUERY_NONE &&
		  !(link->machine->todo & AUXLCD_DO_FILLER);
	mutex_unlock(&link->machine_lock);

	return is_over;
}

static bool query_awaits_reply(struct auxlcd_link *link)
{
	enum auxlcd_query_phase phase = READ_ONCE(link->machine->query.phase);

	return phase == AUXLCD_QUERY_SENT || phase == AUXLCD_QUERY_PAUSED;
}

/* Run the current query or search until it ends or the port fails. */
void auxlcd_query_finish(struct auxlcd_serial *serial)
{
	struct auxlcd_link *link = &serial->link;

	while (!link->error && !query_is_over(link)) {
		query_send(serial);
		wait_event_idle(link->progress, !query_awaits_reply(link));
	}
}

/*
 * Call at each update: send any due query, and finish any search. Leaves the port at the text
 * rate.
 */
void auxlcd_query_serve(struct auxlcd_serial *serial)
{
	struct auxlcd_machine *m = serial->link.machine;

	query_send(serial);
	if (READ_ONCE(m->in_search) || serial->link.speed != READ_ONCE(m->text_speed))
		auxlcd_query_finish(serial);
}

/* Have the next auxlcd_query_serve() ask whether the module is there. */
void auxlcd_query_ping(struct auxlcd_serial *serial)
{
	auxlcd_machine_ping(query_lock(serial));
	query_unlock(serial);
}

/* Search as at start. The screen is left with filler on it. */
void auxlcd_query_search(struct auxlcd_serial *serial)
{
	auxlcd_machine_restart(query_lock(serial));
	query_unlock(serial);
	auxlcd_query_finish(serial);
}

/* Ping the module and wait. Return: as auxlcd_query_ask(). */
int auxlcd_query_confirm(struct auxlcd_serial *serial)
{
	auxlcd_query_finish(serial);
	auxlcd_query_ping(serial);
	auxlcd_query_finish(serial);

	return serial->link.error ?: READ_ONCE(serial->link.machine->query.ping_result);
}

/**
 * auxlcd_query_ask() - send a query and wait for its reply
 * @serial: the module
 * @opcode: the query
 * @arg: its one argument, or NULL
 * @answer: receives the reply
 * @size: the length of the reply
 *
 * Keys that are pressed meanwhile are reported afterwards.
 *
 * Return: 0, -ETIMEDOUT if the module is silent, -EIO if the line is noisy or foreign,
 * or the port's error, which auxlcd_link_flush() will also return.
 */
int auxlcd_query_ask(struct auxlcd_serial *serial, u8 opcode, const u8 *arg, u8 *answer,
		     size_t size)
{
	const struct auxlcd_query *query = &serial->link.machine->query;
	u8 command[AUXLCD_QUERY_MAX];
	size_t length = auxlcd_wire_command(command, opcode, arg, arg ? 1 : 0);

	auxlcd_query_finish(serial);
	auxlcd_machine_ask(query_lock(serial), command, length, size);
	query_unlock(serial);
	auxlcd_query_finish(serial);

	memcpy(answer, query->caller_answer, size);

	return serial->link.error ?: query->caller_result;
}

/* Change the port's rate; see auxlcd_machine_set_speed(). */
void auxlcd_query_set_speed(struct auxlcd_serial *serial, u32 speed, bool is_proven)
{
	auxlcd_link_set_speed(&serial->link, speed);
	auxlcd_machine_set_speed(query_lock(serial), speed, is_proven);
	query_unlock(serial);
}

/* Return: the module's proven reply to a ping, or -ETIMEDOUT if it has never answered. */
int auxlcd_query_model_number(struct auxlcd_serial *serial)
{
	struct auxlcd_machine *m = query_lock(serial);
	int number = m->identity[0] << 8 | m->identity[1];

	if (m->settled == AUXLCD_SILENT)
		number = -ETIMEDOUT;
	mutex_unlock(&serial->link.machine_lock);

	return number;
}

/*
 * Call after the keypad is registered and before the port is opened, so that devres cancels the
 * timer after the port is closed and before the keypad is gone.
 */
int auxlcd_query_init(struct auxlcd_serial *serial)
{
	struct auxlcd_link *link = &serial->link;
	const struct auxlcd_rate *rate;

	link->machine = devm_kmalloc(serial->dev, sizeof(*link->machine), GFP_KERNEL);
	if (!link->machine)
		return -ENOMEM;

	auxlcd_machine_init(link->machine, serial->first_speed);
	for (rate = serial->model->rates; rate->speed; rate++)
		auxlcd_machine_add_speed(link->machine, rate->speed);
	mutex_init(&link->machine_lock);
	init_waitqueue_head(&link->progress);

	return devm_delayed_work_autocancel(serial->dev, &link->timer, query_timer);
}
