// SPDX-License-Identifier: GPL-2.0-only
/* Find the contrast of a module that has no knob. */

#include "check.h"

/* Apply the supply and the contrast that the check has found, for the current step. */
void apply_contrast(const struct check *c)
{
	if (c->supply_mv)
		change(c->supply_mv, c->display.sys, "supply_mv");
	if (c->contrast)
		change(c->contrast, c->display.sys, "contrast");
}

static void ask_for_supply(struct check *c)
{
	bool is_set_high = read_number("%s/supply_mv", c->display.sys) > 4000;
	char answer = ask_letter("What is its power pin on?   a: 3.3 V   b: 5 V", "a/b/s");

	c->is_on_5v = answer == 's' ? is_set_high : answer == 'b';
	if (c->is_on_5v != is_set_high)
		c->supply_mv = c->is_on_5v ? "5000" : "3300";
	apply_contrast(c);
}

/* Find a legible contrast by binary search, asking the user at each level. */
enum verdict find_contrast(struct check *c)
{
	long level, low = 0, high = max_contrast(&c->display);
	long before = read_number("%s/contrast", c->display.sys);
	char answer;

	ask_for_supply(c);
	for (level = read_number("%s/contrast", c->display.sys); low <= high;
	     level = (low + high) / 2) {
		change(xasprintf("%ld", level), c->display.sys, "contrast");
		show_text(&c->display, xasprintf("\fContrast\n%ld", level));
		answer = ask_letter("How is the word Contrast?\n"
				    "  a: clear   b: pale, or not there   c: in dark boxes",
				    "a/b/c/s");
		if (answer == 's')
			return SKIPPED;
		if (answer == 'a')
			break;

		if (answer == 'b')
			low = level + 1;
		else
			high = level - 1;
	}

	c->is_blank = low > high;
	if (c->is_blank) {
		copy_string(c->remark, sizeof(c->remark), "no contrast is clear");
		return FAILS;
	}

	c->contrast = xasprintf("%ld", level);
	c->parameters[c->parameter_count++] = xasprintf("contrast=%ld", level);
	snprintf(c->remark, sizeof(c->remark), "it is clear at %ld", level);

	return level == before && !c->supply_mv ? HOLDS : FAILS;
}
