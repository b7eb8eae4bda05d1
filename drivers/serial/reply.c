// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tell a reply from the key presses that are mixed into it. No I/O.
 *
 * Replies have no framing, but asking twice gives the same one. So ask until a
 * try brings just as many bytes as the reply has; whatever the other tries
 * brought beyond those bytes was keys.
 */

#include <linux/errno.h>
#include <linux/string.h>

#include "reply.h"

#define SILENT_TRIES	2

void auxlcd_reply_begin(struct auxlcd_reply *reply, unsigned int size)
{
	memset(reply, 0, sizeof(*reply));
	reply->size = size;
}

void auxlcd_reply_hear(struct auxlcd_reply *reply, u8 byte)
{
	if (reply->count < sizeof(reply->heard))
		reply->heard[reply->count++] = byte;
}

/* Has the try under way brought enough bytes to be a reply? */
bool auxlcd_reply_is_full(const struct auxlcd_reply *reply)
{
	return reply->count - reply->start[reply->tries] >= reply->size;
}

static unsigned int try_length(const struct auxlcd_reply *reply, unsigned int try)
{
	return reply->start[try + 1] - reply->start[try];
}

/* Return: how many bytes of the try are not part of @answer; they go to @rest. */
static unsigned int subtract(const struct auxlcd_reply *reply, unsigned int try, const u8 *answer,
			     u8 *rest)
{
	unsigned int i, matched = 0, count = 0;

	for (i = reply->start[try]; i < reply->start[try + 1]; i++) {
		if (matched < reply->size && reply->heard[i] == answer[matched])
			matched++;
		else
			rest[count++] = reply->heard[i];
	}

	return count;
}

static bool contains(const struct auxlcd_reply *reply, unsigned int try, const u8 *answer)
{
	u8 rest[AUXLCD_REPLY_ROOM];

	return subtract(reply, try, answer, rest) + reply->size == try_length(reply, try);
}

/* A letter in it may be a key that took the place of a lost byte. */
static bool is_certain(const struct auxlcd_reply *reply, const u8 *answer)
{
	unsigned int i;

	for (i = 0; i + 1 < reply->tries; i++)
		if (contains(reply, i, answer))
			return true;

	for (i = 0; i < reply->size; i++)
		if (auxlcd_is_key(answer[i]))
			return false;

	return true;
}

/*
 * End a try. Return: 0 with the answer set, -EAGAIN to ask again, -ETIMEDOUT
 * if the module is silent, or -EIO if the line is too noisy.
 */
int auxlcd_reply_judge(struct auxlcd_reply *reply)
{
	const u8 *bytes = &reply->heard[reply->start[reply->tries]];
	unsigned int i, silent = 0;

	reply->start[++reply->tries] = reply->count;
	if (reply->count == sizeof(reply->heard))
		return -EIO;

	if (try_length(reply, reply->tries - 1) == reply->size && is_certain(reply, bytes)) {
		reply->answer = bytes;
		return 0;
	}

	for (i = 0; i < reply->tries; i++)
		silent += try_length(reply, i) < reply->size;
	if (silent == SILENT_TRIES)
		return -ETIMEDOUT;

	return reply->tries < AUXLCD_REPLY_TRIES ? -EAGAIN : -EIO;
}

/* Return: how many of the bytes heard were no reply; @keys needs AUXLCD_REPLY_ROOM. */
unsigned int auxlcd_reply_keys(const struct auxlcd_reply *reply, u8 *keys)
{
	unsigned int try, length, count = 0;

	for (try = 0; try < reply->tries; try++) {
		length = try_length(reply, try);
		if (length < reply->size) {
			memcpy(keys + count, &reply->heard[reply->start[try]], length);
			count += length;
		} else if (reply->answer) {
			count += subtract(reply, try, reply->answer, keys + count);
		}
	}

	return count;
}
