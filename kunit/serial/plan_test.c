// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>
#include <linux/prandom.h>

#include "serial/plan.h"

/* A module that carries the steps out, and counts their bytes for itself. */
struct follower {
	struct kunit *test;
	u16 code[AUXLCD_MAX_CELLS];
	unsigned int count;
	unsigned int line;
	int position;
	bool inverse;
	unsigned int bytes;
};

static void follow(void *context, enum auxlcd_step step, unsigned int cell, u16 code)
{
	struct follower *m = context;

	switch (step) {
	case AUXLCD_STEP_HOME:
	case AUXLCD_STEP_GOTO:
		m->position = step == AUXLCD_STEP_HOME ? 0 : cell;
		m->bytes += step == AUXLCD_STEP_HOME ? 3 : 5;
		break;
	case AUXLCD_STEP_WRITE:
		KUNIT_ASSERT_TRUE(m->test, m->position >= 0 && m->position < m->count);
		code &= ~AUXLCD_CODE_INVERSE;
		if (m->inverse && auxlcd_code_kind(code) == AUXLCD_CODE_ROM)
			code |= AUXLCD_CODE_INVERSE;
		m->code[m->position++] = code;
		if (m->line < m->count && m->position % m->line == 0)
			m->position = AUXLCD_NOWHERE;
		m->bytes++;
		break;
	default:
		m->inverse = step == AUXLCD_STEP_INVERSE_ON;
		m->bytes += 3;
		break;
	}
}

/* Return: the bytes that the plan takes, having checked where it leads. */
static unsigned int carry_out(struct kunit *test, struct auxlcd_plan *plan)
{
	struct follower m = { test, .count = plan->count, .line = plan->line,
			      .position = plan->position };
	unsigned int i, cost;

	memcpy(m.code, plan->have, plan->count * sizeof(u16));
	plan->step = follow;
	plan->context = &m;
	cost = auxlcd_plan_text(plan);

	for (i = 0; i < plan->count; i++)
		if (m.code[i] != (plan->want[i] == AUXLCD_CODE_KEEP ? plan->have : plan->want)[i])
			KUNIT_FAIL(test, "cell %u is %#x", i, m.code[i]);
	KUNIT_ASSERT_FALSE(test, m.inverse);
	KUNIT_ASSERT_EQ(test, cost, m.bytes);
	KUNIT_ASSERT_TRUE(test, plan->position == AUXLCD_NOWHERE || plan->position == m.position);

	return cost;
}

#define SMALL	9
#define SETS	BIT(SMALL)

/*
 * For each set of wrong cells and each insertion point (SMALL is nowhere), the
 * fewest bytes that mend them, by trying every command in every state.
 */
static void search(u8 (*best)[SMALL + 1])
{
	unsigned int wrong, at, to, cost;
	bool improved;

	memset(best[1], 200, (SETS - 1) * sizeof(*best));
	do {
		improved = false;
		for (wrong = 1; wrong < SETS; wrong++) {
			for (at = 0; at <= SMALL; at++) {
				cost = 3 + best[wrong][0];
				for (to = 0; to < SMALL; to++)
					cost = min(cost, 5U + best[wrong][to]);
				if (at < SMALL)
					cost = min(cost, 1U + best[wrong & ~BIT(at)][at + 1]);
				improved |= cost < best[wrong][at];
				best[wrong][at] = min_t(unsigned int, cost, best[wrong][at]);
			}
		}
	} while (improved);
}

static void plan_equals_brute_force(struct kunit *test)
{
	u8 (*best)[SMALL + 1] = kunit_kcalloc(test, SETS, sizeof(*best), GFP_KERNEL);
	unsigned int wrong, at, i, inked;
	u16 have[SMALL], want[SMALL];
	struct rnd_state random;

	KUNIT_ASSERT_NOT_NULL(test, best);
	search(best);
	prandom_seed_state(&random, 1);

	for (wrong = 0; wrong < SETS; wrong++) {
		for (at = 0; at <= SMALL; at++) {
			struct auxlcd_plan plan = { have, want, SMALL, SMALL,
						    at < SMALL ? at : AUXLCD_NOWHERE };

			inked = prandom_u32_state(&random) & prandom_u32_state(&random) % SETS;
			for (i = 0; i < SMALL; i++) {
				want[i] = inked & BIT(i) ? 'x' : ' ';
				have[i] = wrong & BIT(i) ? '?' : want[i];
			}

			KUNIT_ASSERT_EQ_MSG(test, carry_out(test, &plan), best[wrong][at],
					    "wrong %#x, inked %#x, at %u", wrong, inked, at);
		}
	}
}

static void plan_turns_any_screen_into_any_other(struct kunit *test)
{
	static const u16 codes[] = { ' ', ' ', 'a', 'b', 'a' | AUXLCD_CODE_INVERSE,
				     AUXLCD_CODE_SLOT | 3, AUXLCD_CODE_KEEP };
	u16 have[AUXLCD_MAX_CELLS], want[AUXLCD_MAX_CELLS];
	struct rnd_state random;
	unsigned int round, i;

	prandom_seed_state(&random, 2);
	for (round = 0; round < 1000; round++) {
		struct auxlcd_plan plan = { have, want, 16 + round % 69, 16 + round % 69,
					    round % 17 - 1 };

		/* Rows of 8 cells, of which each may be followed by another cell. */
		if (round % 3 == 0) {
			plan.count -= plan.count % 8;
			plan.line = 8;
		}

		for (i = 0; i < plan.count; i++) {
			u32 n = prandom_u32_state(&random);

			have[i] = codes[n % 6] | (n >> 8 & 31 ? 0 : AUXLCD_CODE_STALE);
			want[i] = codes[(n >> 16) % 8 > round % 9 ? n % 6 :
					(n >> 20) % (1 + round % 7)];
		}
		carry_out(test, &plan);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(plan_equals_brute_force),
	KUNIT_CASE(plan_turns_any_screen_into_any_other),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_plan", .test_cases = cases };
kunit_test_suite(suite);
