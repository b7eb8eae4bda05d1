// SPDX-License-Identifier: GPL-2.0-only
/*
 * Buffered sending on the serial line. A send returns when its bytes have left the port, so that
 * no stale frame waits in a buffer, and pauses are timed from then.
 */

#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/sched/signal.h>

#include "../include/auxlcd.h"
#include "link.h"
#include "trace.h"
#include "wire.h"

#define BITS_PER_CHARACTER	10
#define PACED_BURST		16
#define STALL_TIME		HZ

static unsigned int wire_us(const struct auxlcd_link *link, size_t count)
{
	return DIV_ROUND_UP_ULL((u64)count * BITS_PER_CHARACTER * USEC_PER_SEC, link->speed);
}

/*
 * Write @bytes and wait until they have left the port, so that nothing queues up behind a fast
 * writer. Some ports cannot tell when that is, so also sleep for the bytes' time on the wire. The
 * sleep stands in for write wake-ups too, which a line discipline does not get while it is being
 * closed.
 */
static int link_send(struct auxlcd_link *link, const u8 *bytes, size_t count)
{
	unsigned long start = jiffies;
	int written;

	mutex_lock(&link->machine_lock);
	auxlcd_machine_sending(link->machine, bytes, count, auxlcd_link_now());
	mutex_unlock(&link->machine_lock);
	trace_auxlcd_serial_send(link->dev, link->speed, bytes, count);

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

/* Sleep until the current pause ends. If the caller is killed, the next sender waits instead. */
static void wait_out_pause(struct auxlcd_link *link)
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

/* Send what is in the buffer. Any error is kept for auxlcd_link_flush() to return. */
void auxlcd_link_drain(struct auxlcd_link *link)
{
	size_t done, size = link->pacing_us ? PACED_BURST : link->length;

	if (link->length)
		wait_out_pause(link);

	for (done = 0; done < link->length && !link->error; done += size) {
		link->error = link_send(link, link->out + done, min(size, link->length - done));
		if (link->error)
			link->transport->discard(link->port);
		else if (link->pacing_us)
			auxlcd_sleep_us(link->pacing_us, link->pacing_us / 8);
	}
	link->length = 0;
}

/* Append @bytes to the buffer. If they do not fit, send the buffer first. */
void auxlcd_link_put(struct auxlcd_link *link, const u8 *bytes, size_t count)
{
	if (link->length + count > sizeof(link->out))
		auxlcd_link_drain(link);

	memcpy(link->out + link->length, bytes, count);
	link->length += count;
	link->queued += count;
}

void auxlcd_link_command(struct auxlcd_link *link, u8 opcode, const u8 *args, size_t count)
{
	u8 bytes[AUXLCD_WIRE_MAX];

	auxlcd_link_put(link, bytes, auxlcd_wire_command(bytes, opcode, args, count));
}

/*
 * Queue filler to end any command left open by a crash or a wrong rate. The filler may be printed.
 */
void auxlcd_link_put_filler(struct auxlcd_link *link)
{
	u8 filler[AUXLCD_WIRE_MAX];

	memset(filler, AUXLCD_WIRE_FILLER, sizeof(filler));
	auxlcd_link_put(link, filler, sizeof(filler));
	link->sent_filler = true;
	/* A module that discards bytes up to the next FD loses only this harmless command. */
	auxlcd_link_op(link, AUXLCD_OP_HOME);
}

/* Send the buffer and wait out any pause, so that the next byte can go at once. */
void auxlcd_link_wait_until_free(struct auxlcd_link *link)
{
	auxlcd_link_drain(link);
	wait_out_pause(link);
}

/* Send the buffer, and then send nothing for @ms after its last byte has left the port. */
void auxlcd_link_pause(struct auxlcd_link *link, unsigned int ms)
{
	auxlcd_link_drain(link);
	if (!link->error)
		link->quiet_until = ktime_add_ms(ktime_get(), ms + 1);
	wait_out_pause(link);
}

/* Return: 0 once everything is sent, or the first error since the last flush. */
int auxlcd_link_flush(struct auxlcd_link *link)
{
	int ret;

	auxlcd_link_drain(link);
	ret = link->error;
	link->error = 0;

	return ret;
}

void auxlcd_link_set_speed(struct auxlcd_link *link, unsigned int speed)
{
	auxlcd_link_drain(link);
	link->transport->set_speed(link->port, speed);
	WRITE_ONCE(link->speed, speed);
}
