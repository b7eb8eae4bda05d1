// SPDX-License-Identifier: GPL-2.0-only
/*
 * Tell a reply from the key presses and the noise that are mixed into it. No I/O.
 *
 * Replies have no framing, but asking again gives the same one. So a query is sent until two
 * tries in a row agree: one brings just as many bytes as the reply has, and the other brings
 * those bytes with nothing but letters among them. Those letters were keys. Where the reply
 * is known beforehand, one try that brings it is enough.
 */

#include <linux/errno.h>
#include <linux/string.h>

#include "reply.h"

bool auxlcd_are_letters(const u8 *bytes, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		if (bytes[i] < AUXLCD_FIRST_KEY || bytes[i] >= AUXLCD_FIRST_KEY + AUXLCD_MAX_KEYS)
			return false;

	return true;
}

/* @expected is the reply that is known beforehand, or NULL. */
void auxlcd_reply_begin(struct auxlcd_reply *reply, unsigned int size, unsigned int patience,
			const u8 *expected)
{
	memset(reply, 0, sizeof(*reply));
	reply->size = size;
	reply->patience = patience;
	reply->has_answer = expected;
	if (expected)
		memcpy(reply->answer, expected, size);
}

/* Add bytes to the try under way. Return: false if they are too many to be a reply and keys. */
bool auxlcd_reply_add(struct auxlcd_reply *reply, const u8 *bytes, unsigned int count)
{
	struct auxlcd_try *try = &reply->tries[reply->count];

	if (try->length + count > AUXLCD_TRY_ROOM)
		return false;

	memcpy(&try->bytes[try->length], bytes, count);
	try->length += count;

	return true;
}

/* Mark the current try as untrustworthy, because stray bytes came during it. */
void auxlcd_reply_spoil(struct auxlcd_reply *reply)
{
	reply->tries[reply->count].spoiled = true;
}

/* Return: whether the try under way has brought enough bytes to be a reply. */
bool auxlcd_reply_is_full(const struct auxlcd_reply *reply)
{
	return reply->tries[reply->count].length >= reply->size;
}

/* Return: false if the reply is known, and @byte is none of its bytes. */
bool auxlcd_reply_may_hold(const struct auxlcd_reply *reply, u8 byte)
{
	return !reply->has_answer || memchr(reply->answer, byte, reply->size);
}

/*
 * Copy the bytes of @try that are not part of @answer to @keys.
 *
 * Return: their number, or -1 unless the try has the whole answer and otherwise only letters.
 */
static int try_subtract(const struct auxlcd_try *try, const u8 *answer, unsigned int size, u8 *keys)
{
	unsigned int i, matched = 0, count = 0;

	for (i = 0; i < try->length; i++) {
		if (matched < size && try->bytes[i] == answer[matched])
			matched++;
		else
			keys[count++] = try->bytes[i];
	}

	return matched == size && auxlcd_are_letters(keys, count) ? (int)count : -1;
}

static bool try_contains(const struct auxlcd_try *try, const u8 *answer, unsigned int size)
{
	u8 keys[AUXLCD_TRY_ROOM];

	return !try->spoiled && try_subtract(try, answer, size, keys) >= 0;
}

/* Accept @exact as the reply if it has the reply's length, and @other contains the same bytes. */
static bool reply_agree(struct auxlcd_reply *reply, const struct auxlcd_try *exact,
			const struct auxlcd_try *other)
{
	if (exact->spoiled || exact->length != reply->size ||
	    !try_contains(other, exact->bytes, reply->size))
		return false;

	memcpy(reply->answer, exact->bytes, reply->size);
	reply->has_answer = true;

	return true;
}

/*
 * End the try under way.
 *
 * Return: 0 with the answer set, -EAGAIN to ask again, -ETIMEDOUT if the module is silent,
 * or -EIO if the line is too noisy.
 */
int auxlcd_reply_judge(struct auxlcd_reply *reply)
{
	const struct auxlcd_try *try, *last = &reply->tries[reply->count++];
	unsigned int silent = 0, spoiled = 0;

	if (reply->has_answer && try_contains(last, reply->answer, reply->size))
		return 0;
	if (reply->count > 1 &&
	    (reply_agree(reply, last, last - 1) || reply_agree(reply, last - 1, last)))
		return 0;

	for (try = reply->tries; try <= last; try++) {
		if (try->spoiled)
			spoiled++;
		else if (try->length < reply->size)
			silent++;
	}
	if (silent == reply->patience)
		return -ETIMEDOUT;
	if (silent + spoiled == reply->patience || reply->count == AUXLCD_REPLY_TRIES)
		return -EIO;

	return -EAGAIN;
}

/* A single letter is a key, unless it may be all that has arrived of the reply. */
static bool try_is_one_key(const struct auxlcd_reply *reply, const struct auxlcd_try *try)
{
	return try->length == 1 && auxlcd_are_letters(try->bytes, 1) &&
	       !(reply->has_answer && auxlcd_reply_may_hold(reply, try->bytes[0]));
}

/*
 * Sort what the tries brought besides the reply: keys go to @keys, which has room for
 * AUXLCD_REPLY_ROOM, and the number of other bytes goes to @strays.
 *
 * Return: the number of keys.
 */
unsigned int auxlcd_reply_keys(const struct auxlcd_reply *reply, u8 *keys, unsigned int *strays)
{
	const struct auxlcd_try *try;
	unsigned int count = 0;

	*strays = 0;
	for (try = reply->tries; try < reply->tries + reply->count; try++) {
		if (reply->has_answer && try_contains(try, reply->answer, reply->size))
			count += try_subtract(try, reply->answer, reply->size, keys + count);
		else if (!try->spoiled && try_is_one_key(reply, try))
			keys[count++] = try->bytes[0];
		else
			*strays += try->length;
	}

	return count;
}
