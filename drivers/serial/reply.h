/* SPDX-License-Identifier: GPL-2.0-only */
/* Tell a reply from the key presses that are mixed into it. No I/O. */
#ifndef AUXLCD_SERIAL_REPLY_H
#define AUXLCD_SERIAL_REPLY_H

#include <linux/types.h>

#define AUXLCD_REPLY_TRIES	6
#define AUXLCD_REPLY_ROOM	96

/* Keys send the letters from A on. */
#define AUXLCD_FIRST_KEY	'A'
#define AUXLCD_MAX_KEYS		26

static inline bool auxlcd_is_key(u8 byte)
{
	return byte >= AUXLCD_FIRST_KEY && byte < AUXLCD_FIRST_KEY + AUXLCD_MAX_KEYS;
}

struct auxlcd_reply {
	unsigned int size;
	u8 heard[AUXLCD_REPLY_ROOM];
	unsigned int count;
	u8 start[AUXLCD_REPLY_TRIES + 1];	/* of each try, in heard[] */
	unsigned int tries;
	const u8 *answer;			/* in heard[], once known */
};

void auxlcd_reply_begin(struct auxlcd_reply *reply, unsigned int size);
void auxlcd_reply_hear(struct auxlcd_reply *reply, u8 byte);
bool auxlcd_reply_is_full(const struct auxlcd_reply *reply);
int auxlcd_reply_judge(struct auxlcd_reply *reply);
unsigned int auxlcd_reply_keys(const struct auxlcd_reply *reply, u8 *keys);

#endif
