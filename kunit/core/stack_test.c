// SPDX-License-Identifier: GPL-2.0-only
/* Several open files on one display: no layer may affect another. */

#include "core/text/file.h"
#include "fixture.h"

#define FILES	(AUXLCD_MAX_PAGES + 1)
#define PAGE	"\033[=1p"
#define ALERT	"\033[=2p"
#define SHARED	"\033[=0p"
#define RAW	"\033%@"
#define HOLD	"\033[?2026h"

struct stack {
	struct fixture *f;
	struct auxlcd_file files[FILES];
	u64 now;
};

static int stack_init(struct kunit *test)
{
	struct stack *stack = kunit_kzalloc(test, sizeof(*stack), GFP_KERNEL);
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, stack);
	stack->f = new_fixture(test, 4, 1, AUXLCD_ROM_A00);
	for (i = 0; i < FILES; i++)
		auxlcd_file_open(&stack->files[i], &stack->f->display);
	test->priv = stack;

	return 0;
}

static void stack_exit(struct kunit *test)
{
	struct stack *stack = test->priv;
	unsigned int i;

	for (i = 0; stack && i < FILES; i++)
		auxlcd_file_close(&stack->files[i]);
}

static int put(struct stack *stack, unsigned int file, const char *text)
{
	return auxlcd_file_write(&stack->files[file], text, strlen(text), stack->now);
}

static void reopen(struct stack *stack, unsigned int file)
{
	auxlcd_file_close(&stack->files[file]);
	auxlcd_file_open(&stack->files[file], &stack->f->display);
}

static unsigned int held_ms(struct stack *stack)
{
	return auxlcd_hold_ms_left(&stack->f->display.top->hold, stack->now);
}

/* A digit before a text names its file. A digit alone closes that file, and opens it again. */
static const struct stacking {
	const char *name;
	const char *writes[7];
	const char *shown;
} stackings[] = {
	{ "a page covers", { "0ab", "1" PAGE "c", "0d" }, "c   " },
	{ "and uncovers", { "0ab", "1" PAGE "c", "0d", "1" }, "abd " },
	{ "the middle goes",
	  { "1" PAGE "a", "2" PAGE "b", "3" PAGE "c", "2", "3" SHARED }, "a   " },
	{ "a page comes up again", { "1" PAGE "a", "2" PAGE "b", "1" PAGE "c", "1" }, "b   " },
	{ "a cursor on each layer", { "1\033[Lx2;", "1" PAGE "\033[Lx1;a" SHARED, "0\rb", "1c" },
	  "b c " },
	{ "modes stay on a page", { "1" PAGE "\033(0", "1", "0q" }, "q   " },
	{ "an encoding goes with its page", { "1" PAGE RAW, "1", "0é" }, "é   " },
	{ "a covered writer's encoding", { "1" PAGE, "0" RAW, "1é" }, "é   " },
	{ "an earlier writer's encoding", { "0" RAW, "1" PAGE "é" }, "é   " },
	{ "a file takes its encoding along", { "1" RAW PAGE "\\" }, "¥   " },
	{ "the shared encoding stays", { "0" RAW, "0", "1" PAGE "\033%G", "1", "0\\" }, "¥   " },
	{ "an alert is above a later page", { "1" ALERT "a", "2" PAGE "b" }, "a   " },
	{ "and above an earlier one", { "2" PAGE "b", "1" ALERT "a" }, "a   " },
	{ "alerts take turns", { "1" ALERT "a", "2" ALERT "b", "3" ALERT "c", "1" }, "b   " },
	{ "a reset stays on its page", { "0a", "1" PAGE "\033c", "1" }, "a   " },
};

static void stacking_name(const struct stacking *stacking, char *name)
{
	strscpy(name, stacking->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(stacking, stackings, stacking_name);

static void stack_stackings(struct kunit *test)
{
	const struct stacking *stacking = test->param_value;
	struct stack *stack = test->priv;
	const char *const *text;

	for (text = stacking->writes; *text; text++) {
		if ((*text)[1])
			KUNIT_ASSERT_EQ(test, put(stack, **text - '0', *text + 1), 0);
		else
			reopen(stack, **text - '0');
	}
	KUNIT_EXPECT_STREQ(test, view(test, stack->f), stacking->shown);
}

static void stack_has_one_light(struct kunit *test)
{
	struct stack *stack = test->priv;
	struct auxlcd_display *display = &stack->f->display;

	put(stack, 0, "\033[L-");
	put(stack, 1, PAGE);
	KUNIT_EXPECT_FALSE(test, display->light);
	put(stack, 1, "\033[L+\033[L*");
	reopen(stack, 1);
	KUNIT_EXPECT_TRUE(test, display->light);
	KUNIT_EXPECT_EQ(test, display->requests, AUXLCD_REQUEST_RELIGHT | AUXLCD_REQUEST_FLASH);
}

static void stack_ends_the_hold_of_a_page_that_is_opened_over_and_over(struct kunit *test)
{
	struct stack *stack = test->priv;

	for (stack->now = 0; stack->now < 100; stack->now += 10)
		put(stack, 0, PAGE);
	KUNIT_EXPECT_EQ(test, held_ms(stack), 0);
}

static void stack_holds_each_layer_by_its_own_time(struct kunit *test)
{
	struct stack *stack = test->priv;

	put(stack, 1, PAGE);
	KUNIT_EXPECT_EQ(test, held_ms(stack), 20);
	stack->now = 500;
	put(stack, 0, HOLD);
	reopen(stack, 0);
	KUNIT_EXPECT_EQ(test, held_ms(stack), 0);

	stack->now = 900;
	reopen(stack, 1);
	KUNIT_EXPECT_EQ(test, held_ms(stack), 600);
	stack->now = 1500;
	KUNIT_EXPECT_EQ(test, held_ms(stack), 0);

	/* A later redraw beneath a page gets its whole time. */
	put(stack, 1, PAGE);
	stack->now = 5000;
	put(stack, 0, HOLD);
	reopen(stack, 1);
	KUNIT_EXPECT_EQ(test, held_ms(stack), 1000);
}

static void stack_has_a_limit(struct kunit *test)
{
	struct stack *stack = test->priv;
	unsigned int i;

	for (i = 0; i < AUXLCD_MAX_PAGES; i++)
		KUNIT_EXPECT_EQ(test, put(stack, i, PAGE "a"), 0);
	KUNIT_EXPECT_EQ(test, put(stack, i, PAGE "b"), -ENOSPC);
	KUNIT_EXPECT_STREQ(test, view(test, stack->f), "a   ");

	auxlcd_display_hide_pages(&stack->f->display);
	reopen(stack, 3);
	KUNIT_EXPECT_STREQ(test, view(test, stack->f), "    ");
	KUNIT_EXPECT_EQ(test, put(stack, i, PAGE "b"), 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(stack_stackings, stacking_gen_params),
	KUNIT_CASE(stack_has_one_light),
	KUNIT_CASE(stack_ends_the_hold_of_a_page_that_is_opened_over_and_over),
	KUNIT_CASE(stack_holds_each_layer_by_its_own_time),
	KUNIT_CASE(stack_has_a_limit),
	{ }
};

static struct kunit_suite suite = {
	.name = "auxlcd_stack",
	.init = stack_init,
	.exit = stack_exit,
	.test_cases = cases,
};

kunit_test_suite(suite);
