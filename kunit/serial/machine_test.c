// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "serial/machine.h"

#define STATED		19200
#define GPS		"C$GPGGA,123519,4807.038,N,01131.000,E,1,08*47\r\n"

enum verb {
	END,
	REPLIES,	/* from now on a module replies with the bytes, at the rate in the number */
	NOTHING,	/* nothing replies */
	LOOP,
	BYTES,		/* these come at any rate; with a number, again every so many ms */
	DAMAGED,
	QUIET,		/* they stop */
	PING,
	TEXT,		/* text is sent */
};

struct step {
	unsigned int at;
	enum verb verb;
	const char *bytes;
	unsigned int number;
};

/* The other end of the line, and what the machine has done. */
struct bench {
	struct auxlcd_machine m;
	u64 now;
	const struct step *peer, *repeating;
	char keys[64];
	unsigned int key_count, set_ups, searches;
	u64 searched_at[16];
};

static void receive(struct bench *b, const char *bytes, size_t count, bool is_damaged)
{
	while (count--)
		auxlcd_machine_receive(&b->m, *bytes++, is_damaged, b->now);
}

static void send(struct bench *b, const u8 *bytes, size_t count)
{
	auxlcd_machine_sending(&b->m, bytes, count, b->now);
	if (b->peer && b->peer->verb == LOOP)
		receive(b, (const char *)bytes, count, false);
}

static void take_step(struct bench *b, const struct step *step)
{
	if (step->verb == BYTES || step->verb == DAMAGED)
		receive(b, step->bytes, strlen(step->bytes), step->verb == DAMAGED);
	if (step->verb == QUIET || (step->verb == BYTES && step->number))
		b->repeating = step->number ? step : NULL;
	if (step->verb == REPLIES || step->verb == NOTHING || step->verb == LOOP)
		b->peer = step;
	if (step->verb == PING)
		auxlcd_machine_ping(&b->m);
	if (step->verb == TEXT)
		send(b, step->bytes, strlen(step->bytes));
}

static void obey(struct bench *b)
{
	struct auxlcd_machine *m = &b->m;
	unsigned int i;

	for (i = 0; i < m->key_count && b->key_count < sizeof(b->keys) - 1; i++)
		b->keys[b->key_count++] = m->keys[i];
	m->key_count = 0;

	b->set_ups += !!(m->todo & AUXLCD_DO_SET_UP);
	if ((m->todo & AUXLCD_DO_FILLER) && m->in_search && m->speed == m->text_speed)
		b->searched_at[b->searches++ % ARRAY_SIZE(b->searched_at)] = b->now;
	m->todo = 0;

	if (m->query.phase != AUXLCD_QUERY_DUE)
		return;

	auxlcd_machine_sending_query(m, b->now);
	send(b, m->query.command, m->query.length);
	if (b->peer && b->peer->verb == REPLIES && b->peer->number == m->speed)
		receive(b, b->peer->bytes, strlen(b->peer->bytes), false);
}

static struct bench *play(struct kunit *test, const struct step *step, unsigned int ms)
{
	struct bench *b = kunit_kzalloc(test, sizeof(*b), GFP_KERNEL);
	const struct step *again;

	KUNIT_ASSERT_NOT_NULL(test, b);
	auxlcd_machine_init(&b->m, STATED);
	auxlcd_machine_add_speed(&b->m, 9600);
	auxlcd_machine_add_speed(&b->m, 38400);
	auxlcd_machine_restart(&b->m);

	for (; b->now < ms; b->now++) {
		again = b->repeating;
		if (again && (u32)(b->now - again->at) % again->number == 0)
			receive(b, again->bytes, strlen(again->bytes), false);
		for (; step->verb != END && step->at == b->now; step++)
			take_step(b, step);
		if (b->now >= auxlcd_machine_deadline(&b->m))
			auxlcd_machine_timer(&b->m, b->now);
		obey(b);
	}

	return b;
}

#define THERE	{ 0, REPLIES, "CA", STATED }

static const struct story {
	const char *name;
	struct step steps[7];
	unsigned int ms;
	enum auxlcd_link_state state;
	const char *keys;
	unsigned int speed, set_ups, losses, searches;
} stories[] = {
	{ "no proof yet", { THERE }, 300, AUXLCD_SEARCHING, "", STATED, 0, 0, 1 },
	{ "a module", { THERE }, 1000, AUXLCD_ANSWERING, "", STATED, 1, 0, 1 },
	{ "at another rate", { { 0, REPLIES, "CA", 38400 } },
	  2000, AUXLCD_ANSWERING, "", 38400, 1, 0, 1 },
	{ "nothing", { }, 60000, AUXLCD_SILENT, "", STATED, 0, 0, 1 },
	/* At 9600, each of these bytes comes just as the burst of the one before it ends. */
	{ "a steady sender cannot stall a search", { { 400, BYTES, "\xff", 30 } },
	  3000, AUXLCD_FOREIGN, "", STATED, 0, 0, 1 },
	{ "a key within 4 ms", { THERE, { 1000, BYTES, "B" } },
	  1005, AUXLCD_ANSWERING, "B", STATED, 1, 0, 1 },
	{ "keys amid a reply", { THERE, { 1000, REPLIES, "BCEA", STATED }, { 1000, PING } },
	  2000, AUXLCD_ANSWERING, "BE", STATED, 1, 0, 1 },
	{ "a reply in two pieces",
	  { THERE, { 1000, NOTHING }, { 1000, PING }, { 1010, BYTES, "C" }, { 1090, BYTES, "A" } },
	  3000, AUXLCD_ANSWERING, "", STATED, 1, 0, 1 },
	{ "a late reply", { { 2000, PING }, { 2300, BYTES, "CA" } },
	  3000, AUXLCD_SILENT, "", STATED, 0, 0, 2 },
	{ "two presses after a ping",
	  { { 2000, PING }, { 2010, BYTES, "D" }, { 2110, BYTES, "D" } },
	  3000, AUXLCD_SILENT, "DD", STATED, 0, 0, 1 },
	{ "keys only at the stated rate", { { 100, BYTES, "A" }, { 450, BYTES, "B" } },
	  3000, AUXLCD_SILENT, "A", STATED, 0, 0, 1 },
	{ "a letter before other bytes", { THERE, { 1000, BYTES, "C" }, { 1002, BYTES, "ancel" } },
	  2000, AUXLCD_ANSWERING, "", STATED, 1, 0, 1 },
	{ "a letter that an adapter has split off",
	  { { 2000, BYTES, "O" }, { 2016, BYTES, "K\r" } },
	  2100, AUXLCD_SILENT, "", STATED, 0, 0, 1 },
	{ "a letter after a stray byte", { THERE, { 1000, BYTES, "$" }, { 1050, BYTES, "C" } },
	  2000, AUXLCD_ANSWERING, "", STATED, 1, 0, 1 },
	{ "a damaged letter", { THERE, { 1000, DAMAGED, "C" }, { 1500, BYTES, "A" } },
	  2000, AUXLCD_ANSWERING, "A", STATED, 1, 0, 1 },
	{ "a loop", { { 0, LOOP }, { 7000, TEXT, "C" } },
	  20000, AUXLCD_FOREIGN, "", STATED, 0, 0, 1 },
	{ "a loop that has not been noticed", { THERE, { 1000, LOOP }, { 1100, TEXT, "C" } },
	  1200, AUXLCD_ANSWERING, "", STATED, 1, 0, 1 },
	{ "a module in place of a loop",
	  { { 0, LOOP }, { 5000, REPLIES, "CA", STATED }, { 8000, BYTES, "E" } },
	  9000, AUXLCD_ANSWERING, "E", STATED, 1, 0, 1 },
	{ "a GPS", { { 50, BYTES, GPS, 1000 }, { 5500, BYTES, "C" } },
	  60000, AUXLCD_FOREIGN, "", STATED, 0, 0, 1 },
	{ "keys after a GPS",
	  { THERE, { 1000, BYTES, GPS, 1000 }, { 5001, QUIET }, { 8000, BYTES, "E" } },
	  9000, AUXLCD_ANSWERING, "E", STATED, 1, 0, 1 },
	{ "a module that is switched off", { THERE, { 1000, NOTHING }, { 1000, PING } },
	  5000, AUXLCD_LOST, "", STATED, 1, 1, 2 },
	{ "and comes back at another rate",
	  { THERE, { 1000, NOTHING }, { 1000, PING }, { 5000, REPLIES, "CA", 9600 } },
	  15000, AUXLCD_ANSWERING, "", 9600, 2, 1, 3 },
	{ "a module that is busy for 500 ms",
	  { THERE, { 1000, NOTHING }, { 1000, PING }, { 1500, REPLIES, "CA", STATED } },
	  5000, AUXLCD_ANSWERING, "", STATED, 1, 0, 1 },
	{ "noise in place of one reply",
	  { THERE, { 1000, REPLIES, "\x81\x82", STATED }, { 1000, PING },
	    { 1001, REPLIES, "CA", STATED } },
	  5000, AUXLCD_ANSWERING, "", STATED, 1, 0, 1 },
	{ "another module", { THERE, { 1000, REPLIES, "\x80 ", STATED }, { 1000, PING } },
	  2000, AUXLCD_ANSWERING, "", STATED, 2, 0, 1 },
	{ "a key at a wrong rate",
	  { { 2000, REPLIES, "CA", 9600 }, { 2000, DAMAGED, "\x06" } },
	  4000, AUXLCD_ANSWERING, "", 9600, 1, 0, 2 },
	{ "the same after a search in vain",
	  { { 2000, BYTES, "\xff" }, { 5000, REPLIES, "CA", 9600 }, { 5000, DAMAGED, "\x06" } },
	  14000, AUXLCD_ANSWERING, "", 9600, 1, 0, 3 },
};

static void story_name(const struct story *story, char *name)
{
	strscpy(name, story->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(story, stories, story_name);

static void machine_stories(struct kunit *test)
{
	const struct story *story = test->param_value;
	struct bench *b = play(test, story->steps, story->ms);

	KUNIT_EXPECT_EQ(test, b->m.state, story->state);
	KUNIT_EXPECT_STREQ(test, b->keys, story->keys);
	KUNIT_EXPECT_EQ(test, b->m.text_speed, story->speed);
	KUNIT_EXPECT_EQ(test, b->set_ups, story->set_ups);
	KUNIT_EXPECT_EQ(test, b->m.losses, story->losses);
	KUNIT_EXPECT_EQ(test, b->searches, story->searches);
}

/* At twice its own rate, a key is two bytes that look like a reply. */
static void machine_takes_no_rhythm_for_a_proof(struct kunit *test)
{
	struct step steps[] = { { 0, BYTES, "\x06\x98" }, { } };
	struct bench *b;

	for (steps[0].number = 10; steps[0].number < 700; steps[0].number += 7) {
		steps[0].at = steps[0].number % 97;
		b = play(test, steps, 12000);
		KUNIT_ASSERT_EQ_MSG(test, b->m.settled, AUXLCD_SILENT, "every %u ms",
				    steps[0].number);
	}
}

/* The noise is looked into by a ping at once, whose success is not that of the read. */
static void machine_keeps_the_result_of_a_spoiled_read(struct kunit *test)
{
	static const struct step steps[] = { THERE, { } };
	struct bench *b = play(test, steps, 1000);
	struct auxlcd_machine *m = &b->m;

	auxlcd_machine_ask(m, "\xfe\x54\x01\xfd", 4, 4);
	for (; m->query.phase != AUXLCD_QUERY_NONE; b->now++) {
		if (m->query.phase == AUXLCD_QUERY_DUE && m->query.purpose == AUXLCD_FOR_CALLER) {
			auxlcd_machine_sending_query(m, b->now);
			receive(b, "abcd", 4, true);
		}
		obey(b);
		auxlcd_machine_timer(m, b->now);
	}

	KUNIT_EXPECT_EQ(test, m->query.purpose, AUXLCD_FOR_PING);
	KUNIT_EXPECT_EQ(test, m->query.ping_result, 0);
	KUNIT_EXPECT_EQ(test, m->query.caller_result, -EIO);
}

static void expect_doubling(struct kunit *test, struct bench *b, unsigned int first)
{
	unsigned int i, interval = 10000;

	KUNIT_ASSERT_EQ(test, b->searches, first + 6);
	for (i = first + 1; i < b->searches; i++, interval *= 2) {
		KUNIT_EXPECT_GE(test, b->searched_at[i] - b->searched_at[i - 1], interval);
		KUNIT_EXPECT_LE(test, b->searched_at[i] - b->searched_at[i - 1], interval + 1500);
	}
}

static void machine_searches_for_a_lost_module_ever_more_rarely(struct kunit *test)
{
	static const struct step steps[] = { THERE, { 1000, NOTHING }, { 1000, PING }, { } };

	expect_doubling(test, play(test, steps, 400000), 1);
}

static void machine_searches_after_noise_ever_more_rarely(struct kunit *test)
{
	static const struct step steps[] = { { 2000, BYTES, "\xff", 2500 }, { } };

	expect_doubling(test, play(test, steps, 400000), 1);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(machine_stories, story_gen_params),
	KUNIT_CASE(machine_takes_no_rhythm_for_a_proof),
	KUNIT_CASE(machine_keeps_the_result_of_a_spoiled_read),
	KUNIT_CASE(machine_searches_for_a_lost_module_ever_more_rarely),
	KUNIT_CASE(machine_searches_after_noise_ever_more_rarely),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_machine", .test_cases = cases };
kunit_test_suite(suite);
