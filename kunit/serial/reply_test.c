// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "serial/reply.h"

static const struct exchange {
	const char *name;
	const char *tries[AUXLCD_REPLY_TRIES];
	int result;
	const char *answer;
	const char *keys;
	unsigned int strays;
	const char *expected;
} exchanges[] = {
	{ "plain", { "1234", "1234" }, 0, "1234", "" },
	{ "letters", { "ABCD", "ABCD" }, 0, "ABCD", "" },
	{ "expected", { "1E234" }, 0, "1234", "E", 0, "1234" },
	{ "not as expected", { "5678", "5678" }, 0, "5678", "", 0, "1234" },
	{ "key before", { "E1234", "1234" }, 0, "1234", "E" },
	{ "key inside letters", { "ABBCD", "ABCD" }, 0, "ABCD", "B" },
	{ "keys in two tries", { "AABCD", "ABCDEC", "ABCD" }, 0, "ABCD", "AEC" },
	{ "a letter amid noise", { "A123", "1234", "1234" }, 0, "1234", "", 4 },
	{ "noise of the right length", { "9876", "1234", "1234" }, 0, "1234", "", 4 },
	{ "a byte of letters lost", { "BCD", "ABCD", "ABCD" }, 0, "ABCD", "", 3 },
	{ "silence", { "", "" }, -ETIMEDOUT, NULL, "" },
	{ "key on a silent module", { "A", "" }, -ETIMEDOUT, NULL, "A" },
	{ "first query lost", { "", "1234", "1234" }, 0, "1234", "" },
	{ "never alike", { "1111", "2222", "3333", "4444", "5555", "6666", "7777", "8888" },
	  -EIO, NULL, "", 32 },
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
	unsigned int strays;

	auxlcd_reply_begin(&reply, 4, 2, exchange->expected);
	for (i = 0; i < AUXLCD_REPLY_TRIES && exchange->tries[i]; i++) {
		KUNIT_ASSERT_EQ(test, result, -EAGAIN);
		auxlcd_reply_add(&reply, exchange->tries[i], strlen(exchange->tries[i]));
		result = auxlcd_reply_judge(&reply);
	}

	KUNIT_ASSERT_EQ(test, result, exchange->result);
	if (!result)
		KUNIT_EXPECT_MEMEQ(test, reply.answer, exchange->answer, 4);
	keys[auxlcd_reply_keys(&reply, keys, &strays)] = 0;
	KUNIT_EXPECT_STREQ(test, keys, exchange->keys);
	KUNIT_EXPECT_EQ(test, strays, exchange->strays);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(reply_exchanges, exchange_gen_params),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_reply", .test_cases = cases };
kunit_test_suite(suite);
