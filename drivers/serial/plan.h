/* SPDX-License-Identifier: GPL-2.0-only */
/* The cheapest way to turn one screen of text into another. No I/O. */
#ifndef AUXLCD_SERIAL_PLAN_H
#define AUXLCD_SERIAL_PLAN_H

#include "../include/diff.h"

#define AUXLCD_NOWHERE		(-1)

/* Costs, in bytes on the wire. */
#define AUXLCD_COST_HOME	3
#define AUXLCD_COST_GOTO	5
#define AUXLCD_COST_MODE	3

enum auxlcd_step {
	AUXLCD_STEP_HOME,
	AUXLCD_STEP_GOTO,
	AUXLCD_STEP_INVERSE_ON,
	AUXLCD_STEP_INVERSE_OFF,
	AUXLCD_STEP_WRITE,
};

/**
 * struct auxlcd_plan - a change to plan
 * @have: the codes that the module shows
 * @want: the codes wanted; no bars
 * @count: the number of cells
 * @line: the cursor position is unknown after each multiple of this many cells
 * @position: the cursor position, or AUXLCD_NOWHERE; updated
 * @step: called for each step in turn; may update @have for the cells that it writes
 * @context: for @step
 */
struct auxlcd_plan {
	const u16 *have;
	const u16 *want;
	unsigned int count;
	unsigned int line;
	int position;
	void (*step)(void *context, enum auxlcd_step step, unsigned int cell, u16 code);
	void *context;
};

unsigned int auxlcd_plan_text(struct auxlcd_plan *plan);

#endif
