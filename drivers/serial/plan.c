// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text planner: find the shortest run of gotos, writes and mode changes that turns one screen
 * of text into another. No I/O.
 *
 * The module wraps from row to row, so all cells form one "line", unless the module may be wider
 * than the display: then each row is a line. A changed cell is reached by a goto, or by rewriting
 * the unchanged text before it, from the cursor position or from home. Those choices do not affect
 * one another if the cells are taken in order, starting at the cursor position, so the greedy plan
 * is best.
 */

#include "plan.h"

#define IMPOSSIBLE	1000

struct walk {
	const struct auxlcd_plan *plan;
	int position;
	bool inverse;
	unsigned int cost;
};

static void plan_take(struct walk *walk, enum auxlcd_step step, unsigned int cell,
		      unsigned int cost)
{
	const struct auxlcd_plan *plan = walk->plan;

	walk->cost += cost;
	plan->step(plan->context, step, cell, plan->want[cell]);
}

static void set_inverse(struct walk *walk, bool inverse)
{
	if (inverse != walk->inverse)
		plan_take(walk, inverse ? AUXLCD_STEP_INVERSE_ON : AUXLCD_STEP_INVERSE_OFF, 0,
			  AUXLCD_COST_MODE);
	walk->inverse = inverse;
}

/* Only ROM characters depend on inverse mode; a glyph looks the same in both. */
static bool needs_other_mode(const struct walk *walk, u16 code)
{
	return auxlcd_code_kind(code) == AUXLCD_CODE_ROM &&
	       !!(code & AUXLCD_CODE_INVERSE) != walk->inverse;
}

/* Return: the cost of moving from @from to @to by rewriting the cells between, or IMPOSSIBLE. */
static unsigned int rewrite_cost(const struct walk *walk, int from, int to)
{
	const u16 *want = walk->plan->want;
	int i;

	if (from == AUXLCD_NOWHERE || from > to || to - from > AUXLCD_COST_GOTO)
		return IMPOSSIBLE;
	if (from / walk->plan->line != to / walk->plan->line)
		return IMPOSSIBLE;

	for (i = from; i < to; i++)
		if (want[i] == AUXLCD_CODE_KEEP || needs_other_mode(walk, want[i]))
			return IMPOSSIBLE;

	return to - from;
}

static void write_up_to(struct walk *walk, int cell)
{
	unsigned int from_here = rewrite_cost(walk, walk->position, cell);
	unsigned int from_home = AUXLCD_COST_HOME + rewrite_cost(walk, 0, cell);

	if (from_home < from_here && from_home < AUXLCD_COST_GOTO) {
		plan_take(walk, AUXLCD_STEP_HOME, 0, AUXLCD_COST_HOME);
		walk->position = 0;
	} else if (from_here >= AUXLCD_COST_GOTO) {
		plan_take(walk, AUXLCD_STEP_GOTO, cell, AUXLCD_COST_GOTO);
		walk->position = cell;
	}

	for (; walk->position <= cell; walk->position++) {
		if (needs_other_mode(walk, walk->plan->want[walk->position]))
			set_inverse(walk, !walk->inverse);
		plan_take(walk, AUXLCD_STEP_WRITE, walk->position, 1);
	}

	/* The GFR2002PB's datasheet does not say what follows the last cell. */
	if (walk->position % walk->plan->line == 0)
		walk->position = AUXLCD_NOWHERE;
}

/* Run the plan. Inverse mode is off before and after. Return: the cost in bytes. */
unsigned int auxlcd_plan_text(struct auxlcd_plan *plan)
{
	struct walk walk = { .plan = plan, .position = plan->position };
	unsigned int i, cell, first = walk.position == AUXLCD_NOWHERE ? 0 : walk.position;

	for (i = 0; i < plan->count; i++) {
		cell = (first + i) % plan->count;
		if (auxlcd_cell_differs(plan->have, plan->want, cell))
			write_up_to(&walk, cell);
	}
	set_inverse(&walk, false);
	plan->position = walk.position;

	return walk.cost;
}
