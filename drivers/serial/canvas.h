/* SPDX-License-Identifier: GPL-2.0-only */
/* What is known of each pixel that the graphic module shows. No I/O. */
#ifndef AUXLCD_SERIAL_CANVAS_H
#define AUXLCD_SERIAL_CANVAS_H

#include <linux/string.h>

#include "../include/frame.h"

/*
 * Each plane is laid out as in struct auxlcd_pixels: a byte is one column of a band, which is
 * eight rows of pixels. A bit of @bits is valid only where @known is set. The module's font is not
 * known, so the pixels of text are unknown too.
 */
struct auxlcd_canvas {
	u8 bits[AUXLCD_PIXEL_BANDS][AUXLCD_PIXEL_COLUMNS];
	u8 known[AUXLCD_PIXEL_BANDS][AUXLCD_PIXEL_COLUMNS];
	/* Pixels drawn over the cell's text since that was written. */
	u8 painted[AUXLCD_PIXEL_BANDS][AUXLCD_PIXEL_COLUMNS];
	/* The tile at which the next update resumes, so that every tile gets its turn. */
	unsigned int next;
	/* Text cells in a row. */
	unsigned int columns;
};

/* The "edge" is the columns of pixels past a row's last cell, which no text reaches. */
#define AUXLCD_CANVAS_EDGE	2

/* Return: the x of the edge's first column. */
static inline unsigned int auxlcd_canvas_edge_x(const struct auxlcd_canvas *canvas)
{
	return canvas->columns * AUXLCD_GLYPH_WIDTH;
}

/* Return: the columns of pixels that are in use, 128 or 122. */
static inline unsigned int auxlcd_canvas_width(const struct auxlcd_canvas *canvas)
{
	return auxlcd_canvas_edge_x(canvas) + AUXLCD_CANVAS_EDGE;
}

/* Return: the bytes of @plane that belong to a text cell. */
static inline u8 *auxlcd_canvas_cell(const struct auxlcd_canvas *canvas,
				     u8 (*plane)[AUXLCD_PIXEL_COLUMNS], unsigned int cell)
{
	return &plane[cell / canvas->columns][cell % canvas->columns * AUXLCD_GLYPH_WIDTH];
}

/* This function and those below accept a NULL @canvas, which a character module has. */
static inline bool auxlcd_canvas_is_painted(struct auxlcd_canvas *canvas, unsigned int cell)
{
	return canvas && memchr_inv(auxlcd_canvas_cell(canvas, canvas->painted, cell), 0,
				    AUXLCD_GLYPH_WIDTH);
}

/* Record that text has replaced a cell. Its pixels are now unknown, unless @code is a space. */
static inline void auxlcd_canvas_written(struct auxlcd_canvas *canvas, unsigned int cell, u16 code)
{
	bool is_space = (code & ~AUXLCD_CODE_INVERSE) == AUXLCD_CODE_BLANK;

	if (!canvas)
		return;

	memset(auxlcd_canvas_cell(canvas, canvas->bits, cell),
	       code & AUXLCD_CODE_INVERSE ? 0xff : 0, AUXLCD_GLYPH_WIDTH);
	memset(auxlcd_canvas_cell(canvas, canvas->known, cell), is_space ? 0xff : 0,
	       AUXLCD_GLYPH_WIDTH);
	memset(auxlcd_canvas_cell(canvas, canvas->painted, cell), 0, AUXLCD_GLYPH_WIDTH);
}

static inline void auxlcd_canvas_cleared(struct auxlcd_canvas *canvas)
{
	if (!canvas)
		return;

	memset(canvas->bits, 0, sizeof(canvas->bits));
	memset(canvas->known, 0xff, sizeof(canvas->known));
	memset(canvas->painted, 0, sizeof(canvas->painted));
	canvas->next = 0;
}

static inline void auxlcd_canvas_forget(struct auxlcd_canvas *canvas)
{
	if (canvas)
		memset(canvas->known, 0, sizeof(canvas->known));
}

/* Record that the module has drawn its logo over the whole screen. */
static inline void auxlcd_canvas_covered(struct auxlcd_canvas *canvas)
{
	if (canvas)
		memset(canvas->painted, 0xff, sizeof(canvas->painted));
}

#endif
