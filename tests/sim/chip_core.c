// SPDX-License-Identifier: GPL-2.0-only
/* The chip's instructions and memory: GFC2002P 5.4, VC2041 7, GFOC1602D 4.1. */

#include "chip.h"

/*
 * At 270 kHz. The US2011's are unknown: it gets the ST7066U's, and a slow clear. An LCD's
 * clear is the 2.4 ms that an owner has measured, if that was at 190 kHz. A WS0010
 * gets what the drivers that run on it wait, and its datasheet's clear.
 */
static const struct {
	unsigned int instruction_us, data_us, home_us, clear_us;
} durations[] = {
	[CHIP_ST7066U] = { 37, 37, 1520, 1690 },
	[CHIP_KS0066] = { 39, 43, 1530, 1690 },
	[CHIP_US2011] = { 37, 37, 7000, 7000 },
	[CHIP_WS0010] = { 35, 35, 1120, 6200 },
	[CHIP_AIP31068] = { 39, 43, 1530, 1530 },
	/* At its slowest, 350 kHz, whatever a test says. */
	[CHIP_ST7032] = { 29, 29, 1173, 1173 },
};

static void busy(struct chip *chip, unsigned int us, u64 now)
{
	u32 khz = chip->type == CHIP_ST7032 ? 270 : chip->oscillator_khz;

	chip->core.busy_until = now + div_u64(us * SIM_US * 270, khz);
}

static unsigned int power_on_ms(const struct chip *chip)
{
	switch (chip->type) {
	case CHIP_WS0010:
		return 500;
	case CHIP_AIP31068:
		return 30;
	case CHIP_ST7032:
		return 40;
	default:
		return 15;
	}
}

/* Memory comes up as garbage, and stays so until it is written. */
void chip_reset(struct chip *chip, u64 now)
{
	struct chip_core *core = &chip->core;

	memset(core, 0, sizeof(*core));
	memset(core->ddram, '%', sizeof(core->ddram));
	memset(core->cgram, 0x15, sizeof(core->cgram));
	core->clock = 0x51;
	core->contrast = chip->type == CHIP_ST7032 ? 0x20 : 0x80;
	core->panel = 0x03;
	core->font = chip->type == CHIP_WS0010 ? 0 : 0x20;
	core->busy_until = now + power_on_ms(chip) * SIM_MS;
}

static unsigned int line_length(const struct chip_core *core)
{
	return core->two_lines ? 40 : 80;
}

static bool in_ddram(const struct chip_core *core, u8 address)
{
	return (core->two_lines ? address & 0x3f : address) < line_length(core);
}

static void move_counter(struct chip_core *core, bool back)
{
	unsigned int place;

	if (core->in_cgram) {
		core->counter = (core->counter + (back ? 63 : 1)) % 64;
		return;
	}

	place = core->two_lines && core->counter >= 0x40 ? core->counter - 0x40 + 40 :
							   core->counter;
	place = (place + (back ? 79 : 1)) % 80;
	core->counter = core->two_lines && place >= 40 ? place - 40 + 0x40 : place;
}

static void move_display(struct chip_core *core, bool right)
{
	core->shift = (core->shift + (right ? 79 : 1)) % 80;
}

void chip_data(struct chip *chip, u8 byte, u64 now)
{
	struct chip_core *core = &chip->core;
	unsigned int i;

	busy(chip, durations[chip->type].data_us, now);
	core->previous = 0;
	core->fetched = false;

	if (core->table2) {
		sim_fault(&chip->log, "data inside table 2");
		return;
	}

	if (core->in_cgram) {
		for (i = 0; i < sizeof(core->ddram) && core->cgram[core->counter] != byte; i++)
			core->morphed[i] |= (core->ddram[i] & 0xf7) == core->counter / 8;
		core->cgram[core->counter] = byte;
	} else {
		if (!in_ddram(core, core->counter))
			sim_fault(&chip->log, "no DDRAM at %#x", core->counter);
		chip->wrong_glyphs += core->morphed[core->counter] &&
				      core->ddram[core->counter] != byte;
		core->morphed[core->counter] = false;
		core->ddram[core->counter] = byte;
		if (core->follow)
			move_display(core, core->backwards);
	}
	move_counter(core, core->backwards);
}

/* What a read of the memory gives. After a write, only a new address makes it right. */
u8 chip_fetch(const struct chip *chip)
{
	const struct chip_core *core = &chip->core;

	if (!core->fetched)
		return '!';

	/* A glyph's upper three bits are plain memory on some chips, and noise on others. */
	return core->in_cgram ? core->cgram[core->counter] | 0xa0 : core->ddram[core->counter];
}

void chip_fetched(struct chip *chip, u64 now)
{
	busy(chip, durations[chip->type].data_us, now);
	move_counter(&chip->core, chip->core.backwards);
}

static void table2_argument(struct chip *chip, u8 opcode, u8 byte)
{
	struct chip_core *core = &chip->core;

	if ((opcode == 0x50 && (byte & 0xc8)) || (opcode == 0x80 && (byte & 0x88)))
		sim_fault(&chip->log, "table 2: %#x is out of range for %#x", byte, opcode);

	chip->lit_panel_writes += core->display && (opcode == 0x10 || opcode == 0x50);
	if (opcode == 0x10)
		core->clock = byte;
	else if (opcode == 0x40)
		core->contrast = byte;
	else if (opcode == 0x50)
		core->panel = byte;
	else
		core->font = byte;
}

/* Return: whether table 2 has dealt with the byte. */
static bool table2(struct chip *chip, u8 byte)
{
	struct chip_core *core = &chip->core;
	u8 previous = core->previous, awaiting = core->awaiting;

	core->previous = awaiting ? 0 : byte;
	core->awaiting = 0;

	if (!core->table2) {
		core->table2 = previous == 0xef && byte == 0xfa;
		return false;
	}

	if (awaiting) {
		table2_argument(chip, awaiting, byte);
	} else if (byte == 0x10 || byte == 0x40 || byte == 0x50 || byte == 0x80) {
		core->awaiting = byte;
	} else if (previous == 0xfe && byte == 0xeb) {
		core->table2 = 0;
	} else if (byte != 0xfe) {
		sim_fault(&chip->log, "table 2 has no command %#x", byte);
		return chip->deaf_in_table2;
	}

	return true;
}

/* The US2011 takes any address, as the keys of table 2 are such. */
static void set_ddram_address(struct chip *chip, u8 byte)
{
	chip->core.in_cgram = false;
	chip->core.counter = byte & 0x7f;
	if (!in_ddram(&chip->core, chip->core.counter) && chip->type != CHIP_US2011 &&
	    !(chip->takes_any_address && byte == 0xff))
		sim_fault(&chip->log, "DDRAM address %#x is out of range", byte & 0x7f);
}

static void function_set(struct chip *chip, u8 byte, u64 now)
{
	struct chip_core *core = &chip->core;

	core->four_bit = !(byte & 0x10);
	core->two_lines = byte & 0x08;

	/* VC2041 7.6 */
	if (core->resets < 2)
		core->busy_until = now + (core->resets++ ? 100 : 4100) * SIM_US;
}

static void display_control(struct chip *chip, u8 byte, u64 now)
{
	struct chip_core *core = &chip->core;
	bool on = byte & 0x04;

	if (on && chip->type == CHIP_US2011 && (!chip->vpp || now - chip->vpp_at < 100 * SIM_MS))
		sim_fault(&chip->log, "display on before VPP has had 100 ms");
	if (!on && chip->stage == STAGE_POWERED)
		chip->stage = STAGE_OFF;

	if (core->display && !on) {
		chip->display_offs++;
		chip->dark_at = now;
	}
	if (!core->display && on)
		chip->dark_us = div_u64(now - chip->dark_at, SIM_US);
	core->display = on;
	core->cursor = byte & 0x02;
	core->blink = byte & 0x01;
}

static void clear(struct chip *chip, u64 now)
{
	struct chip_core *core = &chip->core;

	memset(core->ddram, ' ', sizeof(core->ddram));
	memset(core->morphed, 0, sizeof(core->morphed));
	core->backwards = false;
	core->shift = 0;
	chip->clears++;

	/* Some OLED controllers leave the counter where it is. */
	if (chip->type != CHIP_US2011 && chip->type != CHIP_WS0010) {
		core->in_cgram = false;
		core->counter = 0;
	}

	if (chip->stage != STAGE_INITIALISED)
		return;
	chip->stage = STAGE_CLEARED;

	/* With no rail to watch, take the module's own converter to start here. */
	if (chip->makes_vpp) {
		chip->vpp = 1;
		chip->vpp_at = now;
	}
}

void chip_instruction(struct chip *chip, u8 byte, u64 now)
{
	struct chip_core *core = &chip->core;

	busy(chip, durations[chip->type].instruction_us, now);
	if (chip->type == CHIP_US2011 && table2(chip, byte))
		return;
	if (chip->type == CHIP_WS0010 && ws0010_instruction(chip, byte))
		return;
	if (chip->type == CHIP_ST7032 && st7032_instruction(chip, byte, now))
		return;

	core->fetched = byte >= 0x40;
	if (byte & 0x80) {
		set_ddram_address(chip, byte);
	} else if (byte & 0x40) {
		core->in_cgram = true;
		core->counter = byte & 0x3f;
	} else if (byte & 0x20) {
		function_set(chip, byte, now);
	} else if (byte & 0x10) {
		if (byte & 0x08)
			move_display(core, byte & 0x04);
		else
			move_counter(core, !(byte & 0x04));
	} else if (byte & 0x08) {
		display_control(chip, byte, now);
	} else if (byte & 0x04) {
		core->backwards = !(byte & 0x02);
		core->follow = byte & 0x01;
		if (chip->stage == STAGE_OFF)
			chip->stage = STAGE_INITIALISED;
	} else if (byte & 0x02) {
		core->in_cgram = false;
		core->counter = 0;
		core->shift = 0;
		busy(chip, durations[chip->type].home_us, now);
	} else if (byte) {
		clear(chip, now);
		busy(chip, durations[chip->type].clear_us, now);
	} else {
		sim_fault(&chip->log, "there is no instruction 0");
	}
}

u8 chip_status(const struct chip *chip, u64 now)
{
	if (chip->core.table2)
		return (chip->core.display ? 0x40 : 0) | (0x11 ^ chip->wrong_id);

	return (now < chip->core.busy_until ? 0x80 : 0) | chip->core.counter;
}

/* Return: the DDRAM address that the screen shows at (x, y), or -1 if it is not driven. */
static int shown_address(const struct chip *chip, unsigned int x, unsigned int y)
{
	const struct chip_core *core = &chip->core;
	unsigned int line = y & 1, segment = y < 2 ? x : chip->columns + x;

	if (chip->split) {
		line = x >= 8;
		segment = x % 8;
	}
	if (!core->display || core->graphic || core->converter_off || (line && !core->two_lines))
		return -1;

	return line * 0x40 + (segment + core->shift) % line_length(core);
}

void chip_look(const struct chip *chip, struct sim_screen *screen)
{
	const struct chip_core *core = &chip->core;
	unsigned int x, y;
	int address, shade = chip->type == CHIP_ST7032 ? st7032_shade(chip) : 0;
	u8 code;

	screen->columns = chip->columns;
	screen->rows = chip->rows;
	screen->modes = core->display << 3 | core->two_lines << 2 | core->cursor << 1 | core->blink;
	screen->modes = screen->modes << 32 | core->clock << 24 | core->contrast << 16 |
		       core->panel << 8 | core->font;

	for (y = 0; y < chip->rows; y++) {
		for (x = 0; x < chip->columns; x++) {
			address = shown_address(chip, x, y);
			code = address < 0 || shade < 0 ? ' ' : core->ddram[address];
			if (shade > 0)
				code = 0xff;
			if (code < 0x10)
				sim_show_five_wide(&screen->cell[y][x], &core->cgram[code % 8 * 8]);
			else
				sim_show_rom(&screen->cell[y][x], code);

			if (address == core->counter && !core->in_cgram) {
				screen->underline = core->cursor;
				screen->blink = core->blink;
				screen->cursor_x = x;
				screen->cursor_y = y;
			}
		}
	}
}
