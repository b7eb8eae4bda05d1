// SPDX-License-Identifier: GPL-2.0-only

#include <linux/prandom.h>

#include "include/diff.h"
#include "fixture.h"

#define CELLS	16

/* A module that follows the painter, and is looked at after every step. */
struct module_model {
	struct kunit *test;
	struct auxlcd_shadow shadow;
	bool sticks;
	u16 code[CELLS];
	struct auxlcd_glyph slot[AUXLCD_MAX_SLOTS];
	u64 look[CELLS], before[CELLS], after[CELLS];
	unsigned int steps;
};

static u64 look_of(u16 code, const struct auxlcd_glyph *glyphs)
{
	u64 look = code;

	if (auxlcd_code_kind(code) == AUXLCD_CODE_SLOT)
		memcpy(&look, &glyphs[auxlcd_code_value(code)], sizeof(look));

	return look;
}

static void set_look(struct module_model *m, unsigned int i)
{
	m->look[i] = look_of(m->code[i], m->slot);
	KUNIT_ASSERT_TRUE_MSG(m->test, m->look[i] == m->before[i] || m->look[i] == m->after[i] ||
			      m->look[i] == ' ', "cell %u shows a wrong glyph", i);
}

static void paint_cells(void *context, const u16 *want)
{
	struct module_model *m = context;
	unsigned int i;

	for (i = 0; i < CELLS; i++) {
		if (!auxlcd_cell_differs(m->shadow.code, want, i))
			continue;
		m->shadow.code[i] = want[i];
		m->code[i] = want[i];
		m->steps++;
		set_look(m, i);
	}
}

static void paint_glyph(void *context, unsigned int slot, const struct auxlcd_glyph *glyph)
{
	struct module_model *m = context;
	unsigned int i;

	m->slot[slot] = *glyph;
	m->steps++;
	for (i = 0; i < CELLS && !m->sticks; i++)
		set_look(m, i);
}

static void update(struct module_model *m, struct fixture *f)
{
	const struct auxlcd_painter painter = { paint_cells, paint_glyph, m->sticks };
	unsigned int i;

	render(f);
	for (i = 0; i < CELLS; i++) {
		m->before[i] = m->look[i];
		m->after[i] = look_of(f->frame.code[i], f->frame.glyph);
	}

	m->steps = 0;
	auxlcd_diff(&m->shadow, &f->frame, f->frame.code, CELLS, &painter, m);
	KUNIT_ASSERT_MEMEQ(m->test, m->look, m->after, sizeof(m->look));
}

static struct module_model *new_module(struct kunit *test, bool sticks)
{
	struct module_model *m = kunit_kzalloc(test, sizeof(*m), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, m);
	m->test = test;
	m->sticks = sticks;

	return m;
}

static void diff_sends_only_changes(struct kunit *test)
{
	struct fixture *f = new_fixture(test, CELLS, 1, AUXLCD_ROM_ASCII);
	struct module_model *m = new_module(test, false);

	type(f, "abé\033[LG01f;");
	update(m, f);
	KUNIT_EXPECT_EQ(test, m->steps, CELLS + 1);
	update(m, f);
	KUNIT_EXPECT_EQ(test, m->steps, 0);
	type(f, "\féb");
	update(m, f);
	KUNIT_EXPECT_EQ(test, m->steps, 2);
	auxlcd_shadow_forget(&m->shadow);
	update(m, f);
	KUNIT_EXPECT_EQ(test, m->steps, CELLS + 1);
}

/* Any screen becomes any other, and no cell shows a third thing on the way. */
static void diff_any_two_screens(struct kunit *test)
{
	static const char *const edits[] = { "\033[LG11f;", "\033[LG10a;", "\033[LG715;", "\033c" };
	struct rnd_state random;
	unsigned int round, i;
	int sticks;

	prandom_seed_state(&random, 1);
	for (sticks = 0; sticks < 2; sticks++) {
		struct fixture *f = new_fixture(test, CELLS, 1, AUXLCD_ROM_ASCII);
		struct module_model *m = new_module(test, sticks);

		for (round = 0; round < 500; round++) {
			type(f, edits[prandom_u32_state(&random) % ARRAY_SIZE(edits)]);
			for (i = 0; i < CELLS; i++) {
				u32 n = prandom_u32_state(&random) % 32;

				f->display.shared.grid.cell[i] = n < 14 ? L'à' + n :
								 n < 30 ? 'a' + n % 3 :
									  AUXLCD_CELL_GLYPH |
										  (n == 30 ? 1 : 7);
			}
			if (round % 7 == 0)
				auxlcd_shadow_forget(&m->shadow);
			update(m, f);
		}
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(diff_sends_only_changes),
	KUNIT_CASE(diff_any_two_screens),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_diff", .test_cases = cases };
kunit_test_suite(suite);
