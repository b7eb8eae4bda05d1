// SPDX-License-Identifier: GPL-2.0-only
/* The instructions that all the controllers share. */

#include <linux/minmax.h>

#include "hd44780.h"

#define CLEAR			0x01
#define HOME			0x02
#define ENTRY_INCREMENT		0x06
#define FUNCTION		0x20
#define FUNCTION_8_BIT		0x10
#define FUNCTION_TWO_LINES	0x08
#define SET_CGRAM		0x40
#define SET_DDRAM		0x80

/* VC2041 7.6 */
#define FIRST_RESET_US		4100
#define SECOND_RESET_US		100

/* Return: the "function set" instruction for this bus width and number of lines. */
u8 auxlcd_hd44780_function(struct auxlcd_parallel *par)
{
	return FUNCTION | (par->bus->width == 8 ? FUNCTION_8_BIT : 0) |
	       (auxlcd_layout_has_two_lines(&par->layout) ? FUNCTION_TWO_LINES : 0);
}

/*
 * Reset the interface by the datasheet's "initialising by instruction". If a nibble was pending,
 * the first strobe completes an instruction x3H, of which the slowest is "return home". On a 4-bit
 * bus the reset passes through one-line mode, which is visible, so there it is used only for start,
 * resume, errors and ESC [ L I.
 */
static void reset_interface(struct auxlcd_parallel *par)
{
	const struct auxlcd_times *times = par->bus->times;
	u8 reset = auxlcd_hd44780_function(par) | FUNCTION_8_BIT;
	struct auxlcd_bus *bus = par->bus;

	auxlcd_bus_strobe(bus, reset, max_t(unsigned int, FIRST_RESET_US, times->home_us));
	auxlcd_bus_strobe(bus, reset, SECOND_RESET_US);
	auxlcd_bus_strobe(bus, reset, times->command_us);
	if (bus->width == 4)
		auxlcd_bus_strobe(bus, FUNCTION, times->command_us);
	auxlcd_bus_command(bus, auxlcd_hd44780_function(par));
}

/*
 * Resynchronise a 4-bit interface invisibly, for a refresh, by sending 83H, 83H, 83H, 82H and a
 * function set. A controller that is in step sees four DDRAM addresses and the function set that it
 * already has. A controller that is a nibble out of step sees 38H, which selects 8-bit mode. A
 * controller in 8-bit mode takes each nibble for an instruction, and so finds the 3, 3, 3, 2 of the
 * reset between the 8s.
 */
static void resync_interface(struct auxlcd_parallel *par)
{
	unsigned int us = par->bus->times->command_us;
	struct auxlcd_bus *bus = par->bus;

	auxlcd_bus_careful_command(bus, SET_DDRAM | 3, FIRST_RESET_US);
	auxlcd_bus_careful_command(bus, SET_DDRAM | 3, SECOND_RESET_US);
	auxlcd_bus_careful_command(bus, SET_DDRAM | 3, us);
	auxlcd_bus_careful_command(bus, SET_DDRAM | 2, us);
	auxlcd_bus_careful_command(bus, auxlcd_hd44780_function(par), us);
}

void auxlcd_hd44780_forget_address(struct auxlcd_parallel *par)
{
	par->address[0] = AUXLCD_UNKNOWN;
	par->address[1] = AUXLCD_UNKNOWN;
}

void auxlcd_hd44780_forget_state(struct auxlcd_parallel *par)
{
	auxlcd_hd44780_forget_address(par);
	par->control[0] = AUXLCD_UNKNOWN;
	par->control[1] = AUXLCD_UNKNOWN;
}

/* Restore the bus width and the nibble order from any state, without a clear or a display-off. */
void auxlcd_hd44780_sync(struct auxlcd_parallel *par, enum auxlcd_trust trust)
{
	auxlcd_bus_select_all(par->bus);
	if (trust == AUXLCD_REFRESH && par->bus->width == 4)
		resync_interface(par);
	else
		reset_interface(par);
	auxlcd_hd44780_forget_state(par);
}

/* Select controller @chip, and set its DDRAM address unless it is at @address already. */
void auxlcd_hd44780_seek(struct auxlcd_parallel *par, unsigned int chip, u8 address)
{
	par->bus->selected = BIT(chip);
	if (par->address[chip] != address)
		auxlcd_bus_command(par->bus, SET_DDRAM | address);
	par->address[chip] = address;
}

/* Set the selected controllers' CGRAM address to the top row of glyph @slot. */
void auxlcd_hd44780_seek_glyph(struct auxlcd_parallel *par, unsigned int slot)
{
	auxlcd_bus_command(par->bus, SET_CGRAM | slot * AUXLCD_CELL_HEIGHT);
	auxlcd_hd44780_forget_address(par);
}

/* Set the entry mode on all controllers: increment the address, and do not shift the display. */
void auxlcd_hd44780_set_modes(struct auxlcd_parallel *par)
{
	auxlcd_bus_select_all(par->bus);
	auxlcd_bus_command(par->bus, ENTRY_INCREMENT);
}

/*
 * Send "clear" or "home", and forget the address: some OLED controllers do not go home on a clear.
 */
static void slow_command(struct auxlcd_parallel *par, u8 command, unsigned int us)
{
	auxlcd_bus_select_all(par->bus);
	auxlcd_bus_slow_command(par->bus, command, us);
	auxlcd_hd44780_forget_address(par);
}

void auxlcd_hd44780_clear(struct auxlcd_parallel *par)
{
	slow_command(par, CLEAR, par->bus->times->clear_us);
	auxlcd_shadow_cleared(&par->shadow);
}

/* Send "return home". It also undoes a display shift, which only noise can have caused. */
void auxlcd_hd44780_home(struct auxlcd_parallel *par)
{
	slow_command(par, HOME, par->bus->times->home_us);
}

/* Send "return home" to one controller and time it. Return: as auxlcd_bus_timed_command(). */
int auxlcd_hd44780_timed_home(struct auxlcd_parallel *par, unsigned int chip)
{
	par->bus->selected = BIT(chip);
	auxlcd_hd44780_forget_address(par);

	return auxlcd_bus_timed_command(par->bus, HOME);
}

/* Send "display control" to each controller. Only @cursor_chip gets the cursor and blink bits. */
static void set_control(struct auxlcd_parallel *par, u8 control, unsigned int cursor_chip)
{
	unsigned int chip;
	u8 own;

	for (chip = 0; chip < par->bus->chips; chip++) {
		own = chip == cursor_chip ? control :
					    control & (AUXLCD_CONTROL | AUXLCD_CONTROL_ON);
		par->bus->selected = BIT(chip);
		if (par->control[chip] != own)
			auxlcd_bus_command(par->bus, own);
		par->control[chip] = own;
	}
}

void auxlcd_hd44780_control(struct auxlcd_parallel *par, u8 control)
{
	set_control(par, control, 0);
}

/* Write the changed cells. Setting an address is quicker than rewriting even one unchanged cell. */
static void paint_cells(void *context, const u16 *want)
{
	struct auxlcd_parallel *par = context;
	const struct auxlcd_layout *layout = &par->layout;
	unsigned int n, cell, chip;

	for (n = 0; n < layout->columns * layout->rows; n++) {
		cell = auxlcd_ddram_nth_cell(layout, n);
		if (!auxlcd_cell_differs(par->shadow.code, want, cell))
			continue;

		chip = auxlcd_ddram_chip(layout, cell);
		auxlcd_hd44780_seek(par, chip, auxlcd_ddram_address(layout, cell));
		auxlcd_bus_data(par->bus, auxlcd_code_value(want[cell]));
		par->address[chip] = auxlcd_ddram_next(layout, par->address[chip]);
		par->shadow.code[cell] = want[cell];
	}
}

static void paint_glyph(void *context, unsigned int slot, const struct auxlcd_glyph *glyph)
{
	struct auxlcd_parallel *par = context;
	unsigned int y;

	auxlcd_bus_select_all(par->bus);
	auxlcd_hd44780_seek_glyph(par, slot);
	for (y = 0; y < AUXLCD_CELL_HEIGHT; y++)
		auxlcd_bus_data(par->bus, glyph->rows[y] >> 1);
}

static const struct auxlcd_painter painter = {
	.cells = paint_cells,
	.glyph = paint_glyph,
};

/*
 * Send the glyphs and cells of @frame that differ from the shadow, then set the cursor and the
 * display control.
 */
void auxlcd_hd44780_draw(struct auxlcd_parallel *par, const struct auxlcd_frame *frame)
{
	unsigned int chip = auxlcd_ddram_chip(&par->layout, frame->cursor);
	u8 control = AUXLCD_CONTROL | (frame->on && !frame->idle ? AUXLCD_CONTROL_ON : 0) |
		     (frame->underline ? AUXLCD_CONTROL_CURSOR : 0) |
		     (frame->blink ? AUXLCD_CONTROL_BLINK : 0);

	/* If the display is to be off, switch it off first, so that the new text never shows. */
	if (!(control & AUXLCD_CONTROL_ON))
		set_control(par, control, chip);

	auxlcd_diff(&par->shadow, frame, frame->code, par->layout.columns * par->layout.rows,
		    &painter, par);

	if (frame->underline || frame->blink)
		auxlcd_hd44780_seek(par, chip, auxlcd_ddram_address(&par->layout, frame->cursor));
	set_control(par, control, chip);
}
