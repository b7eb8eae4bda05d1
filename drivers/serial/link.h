/* SPDX-License-Identifier: GPL-2.0-only */
/* The serial line: buffered sending with exact pauses. */
#ifndef AUXLCD_SERIAL_LINK_H
#define AUXLCD_SERIAL_LINK_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "machine.h"

/**
 * struct auxlcd_transport - a serial port, set to 8N1 with no flow control
 * @write: queue what fits without waiting; returns that count or an error
 * @wait_sent: wait for the queue to empty, for at most @timeout jiffies
 * @discard: empty the queue
 * @set_speed: set the rate; a port that cannot do @speed keeps its old rate, and serdev reports
 *	no error
 */
struct auxlcd_transport {
	int (*write)(void *port, const u8 *bytes, size_t count);
	void (*wait_sent)(void *port, long timeout);
	void (*discard)(void *port);
	void (*set_speed)(void *port, unsigned int speed);
};

struct auxlcd_link {
	struct device *dev;
	const struct auxlcd_transport *transport;
	void *port;

	/* The display's bus lock guards these. */
	unsigned int speed;
	unsigned int pacing_us;
	u8 out[256];
	size_t length;
	unsigned int queued;	/* all bytes queued so far, for callers with a budget */
	bool sent_filler;	/* filler may be on the screen; the caller clears this */
	ktime_t quiet_until;
	int error;		/* blocks sending until auxlcd_link_flush() returns it */

	/* query.c runs the state machine. Take machine_lock after the bus lock. */
	struct mutex machine_lock;
	struct auxlcd_machine *machine;
	struct delayed_work timer;
	unsigned long received_at;	/* jiffies; read without the lock */
	wait_queue_head_t progress;	/* woken after each received byte or timeout */
};

void auxlcd_link_put(struct auxlcd_link *link, const u8 *bytes, size_t count);
void auxlcd_link_command(struct auxlcd_link *link, u8 opcode, const u8 *args, size_t count);
void auxlcd_link_put_filler(struct auxlcd_link *link);
void auxlcd_link_drain(struct auxlcd_link *link);
void auxlcd_link_wait_until_free(struct auxlcd_link *link);
void auxlcd_link_pause(struct auxlcd_link *link, unsigned int ms);
int auxlcd_link_flush(struct auxlcd_link *link);
void auxlcd_link_set_speed(struct auxlcd_link *link, unsigned int speed);

/* Return: the time in ms, for the state machine. */
static inline u64 auxlcd_link_now(void)
{
	return ktime_to_ms(ktime_get());
}

static inline void auxlcd_link_op(struct auxlcd_link *link, u8 opcode)
{
	auxlcd_link_command(link, opcode, NULL, 0);
}

static inline void auxlcd_link_op1(struct auxlcd_link *link, u8 opcode, u8 arg)
{
	auxlcd_link_command(link, opcode, &arg, 1);
}

static inline void auxlcd_link_op2(struct auxlcd_link *link, u8 opcode, u8 first, u8 second)
{
	const u8 args[] = { first, second };

	auxlcd_link_command(link, opcode, args, sizeof(args));
}

#endif
