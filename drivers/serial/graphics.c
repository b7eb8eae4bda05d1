// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plan and send the pixels of a picture on the graphic module.
 *
 * The unit is a "tile": one text cell, or the edge (the two columns of pixels past the last cell)
 * of one band of eight rows. The core owns the wanted pixels, and the canvas (canvas.h) records
 * what the module shows. For each tile this file picks the cheapest way, in bytes on the wire,
 * from one to the other: single pixels, whole columns, a space or an inverse space written first
 * as a background, or a "stamp", which defines a glyph and prints it.
 *
 * An update calls auxlcd_graphics_make_room() before the text is sent, and auxlcd_graphics_draw()
 * after. Drawing stops after about PICTURE_BUDGET bytes, so that text can get in between.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "canvas.h"
#include "graphics.h"
#include "plan.h"
#include "text.h"

/* Costs, in bytes on the wire. */
#define COST_PIXEL	5
#define COST_BYTE	10
#define COST_CELL	(AUXLCD_COST_GOTO + 1)
#define COST_STAMP	(AUXLCD_WIRE_OVERHEAD + 1 + AUXLCD_GLYPH_WIDTH + 1)
#define PICTURE_BUDGET		96

struct tile {
	unsigned int width;
	unsigned int x;
	unsigned int band;
	unsigned int cell;
	u8 *bits;
	u8 *known;
	u8 *painted;
	u8 mask[AUXLCD_GLYPH_WIDTH];	/* the pixels that the picture covers, and added_pixel() */
	u8 target[AUXLCD_GLYPH_WIDTH];	/* the wanted values of the pixels */
	u8 care[AUXLCD_GLYPH_WIDTH];	/* the pixels that must match target */
	bool no_text;			/* an edge, or a cell that is blank in the frame */
};

static unsigned int tiles_per_band(const struct auxlcd_serial *serial)
{
	return serial->caps.columns + 1;
}

static unsigned int tile_count(const struct auxlcd_serial *serial)
{
	return tiles_per_band(serial) * AUXLCD_PIXEL_BANDS;
}

static bool is_cell(const struct tile *tile)
{
	return tile->width == AUXLCD_GLYPH_WIDTH;
}

static bool has_picture(const struct tile *tile)
{
	return memchr_inv(tile->mask, 0, tile->width);
}

/* Return: the pixel, if any, that auxlcd_wire_safe() added to column @i of the tile's glyph. */
static u8 added_pixel(const struct auxlcd_frame *frame, const struct tile *tile, unsigned int i)
{
	u8 column;

	if (!is_cell(tile) || auxlcd_code_kind(frame->code[tile->cell]) != AUXLCD_CODE_SLOT)
		return 0;

	column = auxlcd_wire_column(&frame->glyph[auxlcd_code_value(frame->code[tile->cell])], i);

	return column ^ auxlcd_wire_safe(column);
}

static void get_tile(struct auxlcd_serial *serial, const struct auxlcd_frame *frame,
		     unsigned int index, struct tile *tile)
{
	unsigned int i, band = index / tiles_per_band(serial);
	unsigned int column = index % tiles_per_band(serial), x = column * AUXLCD_GLYPH_WIDTH;
	bool is_edge = column == serial->caps.columns;

	tile->width = is_edge ? AUXLCD_CANVAS_EDGE : AUXLCD_GLYPH_WIDTH;
	tile->x = x;
	tile->band = band;
	tile->cell = band * serial->caps.columns + column;
	tile->bits = &serial->canvas->bits[band][x];
	tile->known = &serial->canvas->known[band][x];
	tile->painted = &serial->canvas->painted[band][x];
	tile->no_text = is_edge || frame->code[tile->cell] == AUXLCD_CODE_BLANK;

	for (i = 0; i < tile->width; i++) {
		tile->mask[i] = frame->pixels->mask[band][x + i];
		tile->target[i] = frame->pixels->value[band][x + i] & tile->mask[i];
		tile->mask[i] |= added_pixel(frame, tile, i);
		tile->care[i] = tile->no_text ? 0xff : tile->mask[i];
	}

	/*
	 * A wide module's edge is past the documented range of x, so draw there only for a
	 * picture.
	 */
	if (!is_cell(tile) && !has_picture(tile) && !memchr_inv(tile->painted, 0, tile->width))
		memset(tile->care, 0, tile->width);
}

static u8 wrong_pixels(const struct tile *tile, unsigned int i)
{
	return tile->care[i] & (~tile->known[i] | (tile->bits[i] ^ tile->target[i]));
}

static unsigned int byte_cost(u8 target)
{
	return COST_BYTE + (auxlcd_wire_safe(target) == target ? 0 : COST_PIXEL);
}

static unsigned int column_cost(u8 wrong, u8 target)
{
	return min_t(unsigned int, hweight8(wrong) * COST_PIXEL, byte_cost(target));
}

/* Return: the cost of drawing a tile that has no text, over what the module shows now. */
static unsigned int tile_cost(const struct tile *tile)
{
	unsigned int i, cost = 0;

	for (i = 0; i < tile->width; i++)
		cost += column_cost(wrong_pixels(tile, i), tile->target[i]);

	return cost;
}

/* Return: the cost of writing a space (@fill 0) or an inverse space (FF), and then drawing. */
static unsigned int cost_after_space(const struct tile *tile, u8 fill)
{
	unsigned int i, cost = COST_CELL + (fill ? 2 * AUXLCD_COST_MODE : 0);

	for (i = 0; i < tile->width; i++)
		cost += column_cost(tile->target[i] ^ fill, tile->target[i]);

	return cost;
}

/* Return: the cheapest background for a cell that has only a picture, or AUXLCD_CODE_KEEP. */
static u16 choose_background(struct auxlcd_serial *serial, const struct tile *tile)
{
	unsigned int blank = cost_after_space(tile, 0), solid = cost_after_space(tile, 0xff);
	unsigned int keep = tile_cost(tile);

	/* Pixels that are probably right already are resent in place: wiping them would flicker. */
	if (auxlcd_canvas_is_painted(serial->canvas, tile->cell) &&
	    !memcmp(tile->bits, tile->target, tile->width))
		return AUXLCD_CODE_KEEP;

	if (serial->stamping)
		keep = min_t(unsigned int, keep, COST_STAMP + AUXLCD_COST_GOTO);
	if (keep <= min(blank, solid))
		return AUXLCD_CODE_KEEP;

	serial->shadow.code[tile->cell] |= AUXLCD_CODE_STALE;

	return blank <= solid ? AUXLCD_CODE_BLANK : AUXLCD_CODE_BLANK | AUXLCD_CODE_INVERSE;
}

/* Return: whether the tile shows pixels of an old picture where the new one has none. */
static bool has_leftovers(const struct tile *tile)
{
	unsigned int i;

	for (i = 0; i < tile->width; i++)
		if (tile->painted[i] & ~tile->mask[i])
			return true;

	return false;
}

/* Adjust @want so that writing the text wipes old pixels, and spares those that stay. */
void auxlcd_graphics_make_room(struct auxlcd_serial *serial, const struct auxlcd_frame *frame,
			       u16 *want)
{
	struct tile tile;
	unsigned int i;
	u16 *have;

	for (i = 0; i < tile_count(serial); i++) {
		get_tile(serial, frame, i, &tile);
		if (!is_cell(&tile))
			continue;

		have = &serial->shadow.code[tile.cell];
		if (tile.no_text && has_picture(&tile))
			want[tile.cell] = choose_background(serial, &tile);
		else if (has_leftovers(&tile))
			*have |= AUXLCD_CODE_STALE;
		else if (has_picture(&tile) && *have == want[tile.cell] &&
			 auxlcd_code_kind(*have) == AUXLCD_CODE_ROM)
			want[tile.cell] = AUXLCD_CODE_KEEP;
	}
}

/* Note that @pixels of column @i now have the values in @bits. */
static void record_pixels(struct auxlcd_serial *serial, struct tile *tile, unsigned int i,
			  u8 pixels, u8 bits)
{
	tile->bits[i] = (tile->bits[i] & ~pixels) | (bits & pixels);
	tile->known[i] |= pixels;
	tile->painted[i] |= pixels;

	/* The cell's old text is gone, so it must be rewritten even if it is wanted again. */
	if (tile->no_text && is_cell(tile))
		serial->shadow.code[tile->cell] = AUXLCD_CODE_BLANK | AUXLCD_CODE_STALE;
}

/* Set the @pixels of one column to their values in @bits, without briefly changing any other. */
void auxlcd_graphics_column(struct auxlcd_serial *serial, unsigned int x, unsigned int band,
			    u8 pixels, u8 bits)
{
	u8 bytes[AUXLCD_WIRE_MAX];
	unsigned int y;

	serial->position = AUXLCD_NOWHERE;
	if (pixels == 0xff && auxlcd_wire_safe(bits) == bits) {
		auxlcd_link_put(&serial->link, bytes, auxlcd_wire_draw_byte(bytes, x, band, bits));
		return;
	}

	for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
		if (pixels & BIT(y))
			auxlcd_link_op2(&serial->link,
					bits & BIT(y) ? AUXLCD_OP_PUT_PIXEL : AUXLCD_OP_CLEAR_PIXEL,
					x, band * AUXLCD_CELL_HEIGHT + y);
}

static void tile_paint(struct auxlcd_serial *serial, struct tile *tile, unsigned int i, u8 pixels,
		       u8 bits)
{
	auxlcd_graphics_column(serial, tile->x + i, tile->band, pixels, bits);
	record_pixels(serial, tile, i, pixels, bits);
}

static void draw_column(struct auxlcd_serial *serial, struct tile *tile, unsigned int i)
{
	u8 target = tile->target[i];

	if (tile->care[i] == 0xff &&
	    byte_cost(target) < hweight8(wrong_pixels(tile, i)) * COST_PIXEL)
		tile_paint(serial, tile, i, 0xff, auxlcd_wire_safe(target));
	if (wrong_pixels(tile, i))
		tile_paint(serial, tile, i, wrong_pixels(tile, i), target);
}

/* Print the tile as a glyph, trusting the cell to keep its pixels when the slot is reused. */
static void tile_stamp(struct auxlcd_serial *serial, struct tile *tile)
{
	u8 args[1 + AUXLCD_GLYPH_WIDTH] = { serial->caps.slots };
	unsigned int i;

	if (serial->position != tile->cell)
		auxlcd_serial_op_at(serial, AUXLCD_OP_GOTO, tile->cell);

	for (i = 0; i < tile->width; i++) {
		args[1 + i] = auxlcd_wire_safe(tile->target[i]);
		record_pixels(serial, tile, i, 0xff, args[1 + i]);
	}
	auxlcd_link_command(&serial->link, AUXLCD_OP_GLYPH, args, sizeof(args));
	auxlcd_link_pause(&serial->link, AUXLCD_GLYPH_PAUSE_MS);
	auxlcd_link_put(&serial->link, args, 1);

	serial->shadow.known_slots &= ~BIT(args[0] - 1);
	serial->position = (tile->cell + 1) % auxlcd_text_line(serial) ? tile->cell + 1 :
									 AUXLCD_NOWHERE;
}

static void draw_tile(struct auxlcd_serial *serial, struct tile *tile)
{
	unsigned int i;

	if (serial->stamping && tile->no_text && is_cell(tile) &&
	    tile_cost(tile) > COST_STAMP + (serial->position == tile->cell ? 0 : AUXLCD_COST_GOTO))
		tile_stamp(serial, tile);

	for (i = 0; i < tile->width; i++)
		draw_column(serial, tile, i);
}

/* Draw part of the picture. Call after the text has been sent. Return: whether more remains. */
bool auxlcd_graphics_draw(struct auxlcd_serial *serial, const struct auxlcd_frame *frame)
{
	unsigned int i, start, *next = &serial->canvas->next;
	struct tile tile;

	/* Clear old pixels from the edge first, whatever the budget: no text can wipe them. */
	for (i = tiles_per_band(serial) - 1; i < tile_count(serial); i += tiles_per_band(serial)) {
		get_tile(serial, frame, i, &tile);
		if (has_picture(&tile))
			continue;
		draw_tile(serial, &tile);
		memset(tile.painted, 0, tile.width);
	}

	start = serial->link.queued;
	for (i = 0; i < tile_count(serial); i++, *next = (*next + 1) % tile_count(serial)) {
		if (serial->link.queued - start >= PICTURE_BUDGET)
			return true;
		get_tile(serial, frame, *next, &tile);
		draw_tile(serial, &tile);
	}

	return false;
}
