/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the simulated modules share: the screen as a person would see it, and a log of protocol
 * violations. The models build into the tests' kernel module and into programs. They share no code
 * or table with the drivers, which they test.
 */
#ifndef SIM_SCREEN_H
#define SIM_SCREEN_H

#ifdef __KERNEL__
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>
#else
#include "user.h"
#endif

#define SIM_US		1000ULL
#define SIM_MS		(1000 * SIM_US)

#define SIM_MAX_COLUMNS	40
#define SIM_MAX_ROWS	4
#define SIM_TEXT_SIZE	16384

struct sim_cell {
	bool drawn;	/* not a character of the ROM */
	bool inverse;
	u8 code;
	u8 dots[8];	/* rows from the top; bit 5 is the left one of six columns */
};

struct sim_screen {
	unsigned int columns, rows;
	struct sim_cell cell[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
	bool gapless;			/* a dot matrix, with no gaps between cells */
	u8 edge[SIM_MAX_ROWS][8];	/* a dot matrix's two pixel columns past the last cell */
	bool underline, blink;
	unsigned int cursor_x, cursor_y;
	u64 modes;			/* other visible state: backlight, line mode, cursors */
};

struct sim_log {
	const char *name;
	u32 faults;
	/* Set once a test has injected noise; later faults are not the driver's. */
	u32 disturbed;
};

/* An observer that counts every visible change of the screen, however brief. */
struct sim_observer {
	u32 watching;
	u32 changes;		/* seen while watching */
	u64 seen;
};

void sim_observe(struct sim_observer *observer, const struct sim_screen *screen);

__printf(2, 3) void sim_fault(struct sim_log *log, const char *format, ...);

void sim_ascii_dots(u8 code, u8 *dots);
void sim_a00_dots(u8 code, u8 *dots);
void sim_show_rom(struct sim_cell *cell, u8 code);
void sim_show_five_wide(struct sim_cell *cell, const u8 *rows);

/* Each writes less than SIM_TEXT_SIZE bytes, and returns their number. */
typedef size_t sim_format_t(const struct sim_screen *screen, char *out);
size_t sim_format_text(const struct sim_screen *screen, char *out);
size_t sim_format_cursor(const struct sim_screen *screen, char *out);
size_t sim_format_pixels(const struct sim_screen *screen, char *out);

#endif
