/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A GFR2002PB or GFR128032CA, byte by byte. Where the datasheets are silent it
 * takes the reading that is hardest on a driver, or has a switch. Times are in
 * nanoseconds; a time of 0 turns the timing rules off.
 */
#ifndef SIM_LCM_H
#define SIM_LCM_H

#include "screen.h"

/* The letters that the keys up, down, right, left, enter and escape send. */
#define LCM_TEXT_KEYS		"AEDBCF"
#define LCM_GRAPHIC_KEYS	"ABDCEF"

/* What survives a loss of power. */
struct lcm_memory {
	u8 settings[32];
	u8 glyph[16][8];
	u8 startup[80];
	u8 logo[4][128];
	bool has_logo;
};

struct lcm {
	struct sim_log log;
	void (*reply)(struct lcm *lcm, const u8 *bytes, unsigned int count);

	/* The module; tests may change these. */
	u32 graphic;
	u32 columns, rows;		/* of the physical screen */
	u32 remembers;			/* speed and geometry survive a reset */
	u32 glyphs_follow;		/* drawn cells change with their glyph (graphic) */
	u32 uncounted;			/* FE and FD keep their meaning among the arguments */
	u32 tells_geometry;		/* the model number has the size (text) */
	u32 older_firmware;		/* gives its width as 122, as before revision D (graphic) */
	u32 narrow;			/* really has only 122 columns of pixels */
	u32 deaf_to_queries;
	u32 memory_broken;

	struct lcm_memory memory;

	u32 speed;
	u32 mode_columns, mode_rows;	/* the size that the driver has selected */
	u32 light, contrast, key_hold;
	bool wrap, scroll, inverse, underline, blink;
	unsigned int x, y, cursor_x, cursor_y;
	u8 bars;			/* the opcode that last set up bar graphs */
	u8 glyph[16][8];		/* as defined: rows (text) or columns (graphic) */
	u8 code[4][21];
	bool inverted[4][21];
	u8 band[4][128];		/* the graphic module's pixels; a byte is a column */

	u8 frame[12];
	unsigned int frame_length;
	u64 busy_until;

	u32 bytes, clears, memory_writes, speed_commands, geometry_commands, bar_commands;
	u32 pixel_commands, queries;
};

void lcm_factory_state(struct lcm *lcm);
void lcm_power_on(struct lcm *lcm);
void lcm_receive(struct lcm *lcm, u8 byte, u64 now);
void lcm_look(const struct lcm *lcm, struct sim_screen *screen);

/* The drawing operations that the command decoder calls; see lcm_screen.c. */
void lcm_clear(struct lcm *lcm);
void lcm_print(struct lcm *lcm, u8 code);
void lcm_define(struct lcm *lcm, unsigned int slot, const u8 *bytes);
void lcm_fill(struct lcm *lcm, unsigned int x, unsigned int y, unsigned int width,
	      unsigned int height, bool on);
void lcm_start_bars(struct lcm *lcm, u8 opcode);
void lcm_hbar(struct lcm *lcm, unsigned int column, unsigned int row, unsigned int length, bool on);
void lcm_vbar(struct lcm *lcm, unsigned int column, unsigned int height, bool on);
void lcm_show_startup(struct lcm *lcm);

#endif
