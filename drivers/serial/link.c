// SPDX-License-Identifier: GPL-2.0-only
/* The serial line: buffered sending with exact pauses, and queries. */

#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/sched/signal.h>

#include "../include/auxlcd.h"
#include "link.h"
#include "wire.h"

#define BITS_PER_CHARACTER	10
#define PACED_BURST		16
#define STALL_TIME		HZ
#define REPLY_TIMEOUT_MS	150
/* Longer than a USB adapter holds received bytes back. */
#define REPLY_QUIET_MS		25

/*
 * Text on both modules, but not the end of a frame, an opcode, a speed or a
 * slot, so it cannot make a valid command out of one that was cut short.
 */
#define FILLER			'.'

void auxlcd_link_init(struct auxlcd_link *link)
{
	mutex_init(&link->receive_lock);
	init_waitqueue_head(&link->heard);
}

/* Both transports call this from a workqueue. */
void auxlcd_link_receive(struct auxlcd_link *link, const u8 *bytes, size_t count)
{
	mutex_lock(&link->receive_lock);
	for (; count--; bytes++) {
		if (link->asking)
			auxlcd_reply_hear(&link->reply, *bytes);
		else if (auxlcd_is_key(*bytes))
			link->key(link, *bytes);
		else
			link->heard_garbage = true;
	}
	mutex_unlock(&link->receive_lock);

	wake_up(&link->heard);
}

/* Return: whether something came since the last call, such as a key at another rate. */
bool auxlcd_link_heard_garbage(struct auxlcd_link *link)
{
	bool heard;

	mutex_lock(&link->receive_lock);
	heard = link->heard_garbage;
	link->heard_garbage = false;
	mutex_unlock(&link->receive_lock);

	return heard;
}

static unsigned int wire_us(const struct auxlcd_link *link, size_t count)
{
	return DIV_ROUND_UP_ULL((u64)count * BITS_PER_CHARACTER * USEC_PER_SEC, link->speed);
}

/*
 * Return when the bytes have left the port, so that nothing queues up behind a
 * fast writer. Some ports cannot tell, hence the sleep for their time on the
 * wire. That sleep also stands in for write wake-ups, which a line discipline
 * does not get while it is being closed.
 */
static int link_send(struct auxlcd_link *link, const u8 *bytes, size_t count)
{
	unsigned long start = jiffies;
	int written;

	while (count) {
		written = link->transport->write(link->port, bytes, count);
		if (written < 0)
			return written;
		if (written)
			start = jiffies;
		else if (time_after(jiffies, start + STALL_TIME))
			return -ETIMEDOUT;

		bytes += written;
		count -= written;
		auxlcd_sleep_us(wire_us(link, written ?: PACED_BURST), 1);
	}

	start = jiffies;
	link->transport->wait_sent(link->port, STALL_TIME);

	return time_before(jiffies, start + STALL_TIME) ? 0 : -ETIMEDOUT;
}

/* A caller that is killed leaves the rest of the pause to the next one. */
static void keep_quiet(struct auxlcd_link *link)
{
	while (!link->error && ktime_before(ktime_get(), link->quiet_until)) {
		if (fatal_signal_pending(current)) {
			link->error = -EINTR;
		} else {
			set_current_state(TASK_KILLABLE | TASK_NOLOAD);
			schedule_hrtimeout(&link->quiet_until, HRTIMER_MODE_ABS);
		}
	}
}

static void link_drain(struct auxlcd_link *link)
{
	size_t done, size = link->pacing_us ? PACED_BURST : link->length;

	if (link->length)
		keep_quiet(link);

	for (done = 0; done < link->length && !link->error; done += size) {
		link->error = link_send(link, link->out + done, min(size, link->length - done));
		if (link->error)
			link->transport->discard(link->port);
		else if (link->pacing_us)
			auxlcd_sleep_us(link->pacing_us, link->pacing_us / 8);
	}
	link->length = 0;
}

void auxlcd_link_put(struct auxlcd_link *link, const u8 *bytes, size_t count)
{
	if (link->length + count > sizeof(link->out))
		link_drain(link);

	memcpy(link->out + link->length, bytes, count);
	link->length += count;
	link->queued += count;
}

void auxlcd_link_command(struct auxlcd_link *link, u8 opcode, const u8 *args, size_t count)
{
	u8 frame[AUXLCD_WIRE_MAX];

	auxlcd_link_put(link, frame, auxlcd_wire_command(frame, opcode, args, count));
}

/* End any frame that a crash or a wrong rate left open. This may print filler. */
void auxlcd_link_end_frame(struct auxlcd_link *link)
{
	u8 filler[AUXLCD_WIRE_MAX];

	memset(filler, FILLER, sizeof(filler));
	auxlcd_link_put(link, filler, sizeof(filler));
	link->sent_filler = true;
	/* A module that skips to the next FD loses only this. */
	auxlcd_link_op(link, AUXLCD_OP_HOME);
}

/* Leave the module alone for @ms from when it has the last byte. */
void auxlcd_link_pause(struct auxlcd_link *link, unsigned int ms)
{
	link_drain(link);
	if (!link->error)
		link->quiet_until = ktime_add_ms(ktime_get(), ms + 1);
	keep_quiet(link);
}

/* Return: 0 once everything is sent, or the first error since the last flush. */
int auxlcd_link_flush(struct auxlcd_link *link)
{
	int ret;

	link_drain(link);
	ret = link->error;
	link->error = 0;

	return ret;
}

void auxlcd_link_set_speed(struct auxlcd_link *link, unsigned int speed)
{
	link_drain(link);
	link->transport->set_speed(link->port, speed);
	WRITE_ONCE(link->speed, speed);
}

static bool reply_is_full(struct auxlcd_link *link)
{
	/* A stale answer only costs time: the reply is judged under the lock. */
	return data_race(auxlcd_reply_is_full(&link->reply));
}

static void stop_asking(struct auxlcd_link *link, u8 *answer)
{
	u8 keys[AUXLCD_REPLY_ROOM];
	unsigned int i, count;

	if (link->reply.answer && answer)
		memcpy(answer, link->reply.answer, link->reply.size);

	count = auxlcd_reply_keys(&link->reply, keys);
	for (i = 0; i < count; i++)
		link->key(link, keys[i]);
	link->asking = false;
}

static void start_asking(struct auxlcd_link *link, size_t size)
{
	auxlcd_link_end_hail(link);
	link_drain(link);

	mutex_lock(&link->receive_lock);
	auxlcd_reply_begin(&link->reply, size);
	link->asking = true;
	mutex_unlock(&link->receive_lock);
}

/* Send a query and do not wait: only whether a reply comes is of interest. */
void auxlcd_link_hail(struct auxlcd_link *link, u8 opcode, size_t size)
{
	start_asking(link, size);
	auxlcd_link_op(link, opcode);
	link_drain(link);
	link->listen_until = ktime_add_us(ktime_get(),
					  REPLY_TIMEOUT_MS * USEC_PER_MSEC + wire_us(link, size));
}

/* Return: for how much longer the reply to a hail may come. */
unsigned int auxlcd_link_listening_ms(struct auxlcd_link *link)
{
	s64 us = ktime_us_delta(link->listen_until, ktime_get());

	return us > 0 ? DIV_ROUND_UP_ULL(us, USEC_PER_MSEC) : 0;
}

/* Wait for that time. Keys that were pressed meanwhile are reported now. */
void auxlcd_link_end_hail(struct auxlcd_link *link)
{
	if (!link->listen_until)
		return;

	auxlcd_sleep_us(auxlcd_link_listening_ms(link) * USEC_PER_MSEC, 1);
	link->listen_until = 0;

	mutex_lock(&link->receive_lock);
	link->hail_answered = auxlcd_reply_is_full(&link->reply);
	auxlcd_reply_judge(&link->reply);
	stop_asking(link, NULL);
	mutex_unlock(&link->receive_lock);
}

/* Return: whether enough came after the last hail to be a reply. */
bool auxlcd_link_was_answered(struct auxlcd_link *link)
{
	auxlcd_link_end_hail(link);

	return link->hail_answered;
}

/**
 * auxlcd_link_ask() - send a query and get its reply
 * @link: the line
 * @opcode: the query
 * @arg: its one argument, or NULL
 * @answer: receives the reply
 * @size: its length
 *
 * Keys that are pressed meanwhile are reported afterwards.
 *
 * Return: 0, -ETIMEDOUT if the module is silent, -EIO if the line is too noisy,
 * or the port's error, which then also awaits auxlcd_link_flush().
 */
int auxlcd_link_ask(struct auxlcd_link *link, u8 opcode, const u8 *arg, u8 *answer, size_t size)
{
	unsigned int reply_ms = DIV_ROUND_UP(wire_us(link, size), USEC_PER_MSEC);
	int ret;

	start_asking(link, size);

	mutex_lock(&link->receive_lock);
	do {
		mutex_unlock(&link->receive_lock);

		auxlcd_link_command(link, opcode, arg, arg ? 1 : 0);
		link_drain(link);
		if (!link->error &&
		    wait_event_idle_timeout(link->heard, reply_is_full(link),
					    msecs_to_jiffies(REPLY_TIMEOUT_MS + reply_ms)))
			auxlcd_sleep_us((REPLY_QUIET_MS + reply_ms) * USEC_PER_MSEC, 1);

		mutex_lock(&link->receive_lock);
		ret = auxlcd_reply_judge(&link->reply);
	} while (ret == -EAGAIN && !link->error);

	stop_asking(link, answer);
	mutex_unlock(&link->receive_lock);

	return link->error ?: ret;
}
