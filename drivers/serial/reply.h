/* SPDX-License-Identifier: GPL-2.0-only */
/* Tell a reply from the key presses and the noise that are mixed into it. No I/O. */
#ifndef AUXLCD_SERIAL_REPLY_H
#define AUXLCD_SERIAL_REPLY_H

#include <linux/types.h>

#define AUXLCD_REPLY_MAX	4
#define AUXLCD_REPLY_TRIES	8
#define AUXLCD_TRY_ROOM		8
#define AUXLCD_REPLY_ROOM	(AUXLCD_REPLY_TRIES * AUXLCD_TRY_ROOM)

/* Keys send the letters from A on. */
#define AUXLCD_FIRST_KEY	'A'
#define AUXLCD_MAX_KEYS		26

/* One try: the bytes that were received in answer to one sending of the query. */
struct auxlcd_try {
	u8 bytes[AUXLCD_TRY_ROOM];
	u8 length;
	bool spoiled;		/* stray bytes came too */
};

/**
 * struct auxlcd_reply - the tries of one query
 * @size: the length of the reply
 * @patience: the number of tries without a reply after which the query fails
 * @has_answer: @answer is what the reply is expected to be, or has been found to be
 * @answer: the reply
 * @count: the number of tries that have ended
 * @tries: the tries that have ended, and the one under way
 */
struct auxlcd_reply {
	u8 size;
	u8 patience;
	bool has_answer;
	u8 answer[AUXLCD_REPLY_MAX];
	u8 count;
	struct auxlcd_try tries[AUXLCD_REPLY_TRIES];
};

bool auxlcd_are_letters(const u8 *bytes, unsigned int count);

void auxlcd_reply_begin(struct auxlcd_reply *reply, unsigned int size, unsigned int patience,
			const u8 *expected);
bool auxlcd_reply_add(struct auxlcd_reply *reply, const u8 *bytes, unsigned int count);
void auxlcd_reply_spoil(struct auxlcd_reply *reply);
bool auxlcd_reply_is_full(const struct auxlcd_reply *reply);
bool auxlcd_reply_may_hold(const struct auxlcd_reply *reply, u8 byte);
int auxlcd_reply_judge(struct auxlcd_reply *reply);
unsigned int auxlcd_reply_keys(const struct auxlcd_reply *reply, u8 *keys, unsigned int *strays);

#endif
