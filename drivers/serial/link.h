/* SPDX-License-Identifier: GPL-2.0-only */
/* The serial line: buffered sending with exact pauses, and queries. */
#ifndef AUXLCD_SERIAL_LINK_H
#define AUXLCD_SERIAL_LINK_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/wait.h>

#include "reply.h"

/**
 * struct auxlcd_transport - a serial port, set to 8N1 with no flow control
 * @write: queue what fits without waiting; returns that count or an error
 * @wait_sent: wait for the queue to empty, for at most so many jiffies
 * @discard: empty the queue
 * @set_speed: a port that lacks the rate keeps its old one, and serdev cannot tell
 */
struct auxlcd_transport {
	int (*write)(void *port, const u8 *bytes, size_t count);
	void (*wait_sent)(void *port, long timeout);
	void (*discard)(void *port);
	void (*set_speed)(void *port, unsigned int speed);
};

struct auxlcd_link {
	const struct auxlcd_transport *transport;
	void *port;
	void (*key)(struct auxlcd_link *link, u8 byte);

	/* The display's bus lock guards these. */
	unsigned int speed;
	unsigned int pacing_us;
	u8 out[256];
	size_t length;
	unsigned int queued;	/* counts bytes, for callers with a budget */
	bool sent_filler;	/* which may be on the glass; the caller clears this */
	ktime_t quiet_until;
	ktime_t listen_until;	/* for the reply to auxlcd_link_hail(), or 0 */
	bool hail_answered;
	int error;		/* nothing is sent until auxlcd_link_flush() returns it */

	struct mutex receive_lock;	/* guards the rest */
	wait_queue_head_t heard;
	struct auxlcd_reply reply;
	bool asking;
	bool heard_garbage;
};

void auxlcd_link_init(struct auxlcd_link *link);
void auxlcd_link_receive(struct auxlcd_link *link, const u8 *bytes, size_t count);
bool auxlcd_link_heard_garbage(struct auxlcd_link *link);

void auxlcd_link_put(struct auxlcd_link *link, const u8 *bytes, size_t count);
void auxlcd_link_command(struct auxlcd_link *link, u8 opcode, const u8 *args, size_t count);
void auxlcd_link_end_frame(struct auxlcd_link *link);
void auxlcd_link_pause(struct auxlcd_link *link, unsigned int ms);
int auxlcd_link_flush(struct auxlcd_link *link);
void auxlcd_link_set_speed(struct auxlcd_link *link, unsigned int speed);
int auxlcd_link_ask(struct auxlcd_link *link, u8 opcode, const u8 *arg, u8 *answer, size_t size);
void auxlcd_link_hail(struct auxlcd_link *link, u8 opcode, size_t size);
unsigned int auxlcd_link_listening_ms(struct auxlcd_link *link);
void auxlcd_link_end_hail(struct auxlcd_link *link);
bool auxlcd_link_was_answered(struct auxlcd_link *link);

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
