// SPDX-License-Identifier: GPL-2.0-only
/* libFuzzer target: whatever a serial line may bring in answer to a query. */

#include <assert.h>

#include "../../drivers/serial/reply.h"

/* The first byte picks the reply's size. Each try is a count and that many bytes. */
int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const u8 *end = data + size;
	u8 keys[AUXLCD_REPLY_ROOM];
	struct auxlcd_reply reply;
	int count, result;

	if (!size)
		return 0;

	auxlcd_reply_begin(&reply, *data++ % 2 ? 2 : 4);
	do {
		for (count = data < end ? *data++ : 0; count && data < end; count--)
			auxlcd_reply_hear(&reply, *data++);
		result = auxlcd_reply_judge(&reply);
		assert(reply.tries <= AUXLCD_REPLY_TRIES);
	} while (result == -EAGAIN);

	assert(!result == !!reply.answer);
	assert(auxlcd_reply_keys(&reply, keys) + (result ? 0 : reply.size) <= reply.count);

	return 0;
}
