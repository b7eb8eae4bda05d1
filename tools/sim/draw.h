/* SPDX-License-Identifier: GPL-2.0-only */
/* Draw a simulated display in a terminal: as its pixels in its colours, or as text. */
#ifndef SIM_DRAW_H
#define SIM_DRAW_H

#include "user.h"

/* The colours of the background, of a pixel that is off and of one that is on. */
#define ORANGE	"250;160;50", "238;149;44", "50;25;5"
#define BLUE	"30;60;210", "40;72;222", "240;245;255"
#define GREEN	"160;195;50", "150;184;46", "25;40;10"
#define BLACK	"8;8;10", "22;22;26", "245;245;245"

/* Each is "red;green;blue". */
struct colours {
	const char *background, *off, *on;
};

/* A snapshot of a simulated display. */
struct snapshot {
	const char *text, *pixels, *cursor;	/* from sim_format_text() and its siblings */
	const char *written;			/* the driver's sysfs file "screen", or empty */
	unsigned int columns;
	struct colours colours;
	bool is_dark;
};

enum style { STYLE_BLOCKS, STYLE_BRAILLE, STYLE_TEXT };

/* The most terminal columns that each style needs, including a gap. */
#define BLOCKS_WIDTH	130
#define BRAILLE_WIDTH	66
#define TEXT_WIDTH	23

#define PBM_SIZE	1024

void draw_snapshot(FILE *out, const struct snapshot *snapshot, enum style style, unsigned int room);
size_t draw_pbm(u8 *pbm, const struct snapshot *snapshot);

#endif
