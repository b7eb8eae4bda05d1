/* SPDX-License-Identifier: GPL-2.0-only */
/* auxlcd check: the state of a check, and its steps. */
#ifndef TOOLS_CHECK_H
#define TOOLS_CHECK_H

#include "../../lib/keys.h"
#include "../../lib/output.h"
#include "../../lib/talk.h"

enum verdict { SKIPPED, HOLDS, FAILS };

/*
 * The kinds of module that a step is for. TEXT and GRAPHIC are the RS232 modules. OLED is the
 * GFOC1602D, WS_OLED a WS0010, NATIVE_LCD an AiP31068, NO_KNOB an ST7032, and LCD any other.
 */
enum { TEXT = 1, GRAPHIC = 2, LCD = 4, OLED = 8, WS_OLED = 16, NATIVE_LCD = 32, NO_KNOB = 64 };

#define SERIAL		(TEXT | GRAPHIC)
#define PARALLEL	(LCD | OLED | WS_OLED | NATIVE_LCD | NO_KNOB)

struct check {
	struct display display;
	unsigned int kind;
	const struct step *step;
	char remark[160];	/* on this step, for the report */

	/* What the user's answers have shown. */
	bool is_blank;		/* nothing is legible; this or is_narrow ends the check */
	bool is_narrow;		/* a graphic module with 122 columns of pixels */
	unsigned int columns, rows;
	const char *rom;
	bool is_on_5v;
	/* sysfs values found for an ST7032, and applied in each later step */
	const char *supply_mv, *contrast;
	const char *parameters[8];	/* overlay parameters that the report recommends */
	unsigned int parameter_count;
	/* the key map found; key_count is 0 if the keypad's map is already right */
	unsigned int keys[MAX_KEYS], key_count;
};

/* One step of the check. @name, such as A1, is its name in the manual's list of assumptions. */
struct step {
	const char *name;
	unsigned int kinds;
	const char *title;
	enum verdict (*take)(struct check *check);
};

extern const struct step steps[];

/*
 * change() writes a sysfs file and saves its old value; save_bytes() only saves one. put_back()
 * restores the saved values, after each step and at any exit.
 */
void change(const char *value, const char *folder, const char *name);
void save_bytes(const char *path, const void *bytes, size_t count);
void put_back(void);

enum verdict find_contrast(struct check *check);
void apply_contrast(const struct check *check);
enum verdict check_keys(struct check *check);
void print_settings(FILE *out, const struct check *check);

#endif
