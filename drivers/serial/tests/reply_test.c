// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "../reply.h"

static const struct exchange {
	const char *name;
	const char *tries[AUXLCD_REPLY_TRIES];
	int result;
	const char *answer;
	const char *keys;
} exchanges[] = {
	{ "plain", { "1234" }, 0, "1234", "" },
	{ "letters are confirmed", { "ABCD", "ABCD" }, 0, "ABCD", "" },
	{ "key before", { "E1234", "1234" }, 0, "1234", "E" },
	{ "key inside letters", { "ABBCD", "ABCD" }, 0, "ABCD", "B" },
	{ "keys in two tries", { "AABCD", "ABCDEC", "ABCD" }, 0, "ABCD", "AEC" },
	{ "key in place of a byte", { "A123", "1234" }, 0, "1234", "A" },
	{ "silence", { "", "" }, -ETIMEDOUT, NULL, "" },
	{ "key on a silent module", { "A", "" }, -ETIMEDOUT, NULL, "A" },
	{ "first query lost", { "", "1234" }, 0, "1234", "" },
	{ "never alone", { "ABCDA", "ABCDA", "ABCDA", "ABCDA", "ABCDA", "ABCDA" }, -EIO, NULL, "" },
};

static void exchange_name(const struct exchange *exchange, char *name)
{
	strscpy(name, exchange->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(exchange, exchanges, exchange_name);

static void reply_exchanges(struct kunit *test)
{
	const struct exchange *exchange = test->param_value;
	char keys[AUXLCD_REPLY_ROOM + 1];
	struct auxlcd_reply reply;
	int i, result = -EAGAIN;
	const char *byte;

	auxlcd_reply_begin(&reply, 4);
	for (i = 0; i < AUXLCD_REPLY_TRIES && exchange->tries[i]; i++) {
		KUNIT_ASSERT_EQ(test, result, -EAGAIN);
		for (byte = exchange->tries[i]; *byte; byte++)
			auxlcd_reply_hear(&reply, *byte);
		result = auxlcd_reply_judge(&reply);
	}

	KUNIT_ASSERT_EQ(test, result, exchange->result);
	if (!result)
		KUNIT_EXPECT_MEMEQ(test, reply.answer, exchange->answer, 4);
	keys[auxlcd_reply_keys(&reply, keys)] = 0;
	KUNIT_EXPECT_STREQ(test, keys, exchange->keys);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(reply_exchanges, exchange_gen_params),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_reply", .test_cases = cases };
kunit_test_suite(suite);
