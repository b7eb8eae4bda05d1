/* SPDX-License-Identifier: GPL-2.0-only */
/* A controller of the HD44780's kind at its pins. Times are in nanoseconds. */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include <linux/math64.h>

#include "screen.h"

enum chip_type { CHIP_ST7066U, CHIP_KS0066, CHIP_US2011, CHIP_WS0010, CHIP_AIP31068, CHIP_ST7032 };

/* Bits 0 to 7 are DB0 to DB7. */
#define PIN_DATA	0x0ff
#define PIN_RS		0x100
#define PIN_RW		0x200
#define PIN_E		0x400

enum chip_noise { NOISE_NONE, NOISE_PULSE, NOISE_FLIP, NOISE_BROWN_OUT };

/* What a reset or a loss of power wipes. */
struct chip_core {
	bool four_bit, second_nibble;
	u8 first_nibble;
	bool two_lines, backwards, follow, in_cgram, display, cursor, blink;
	u8 counter;
	unsigned int shift;
	u8 ddram[128], cgram[64];
	bool morphed[128];	/* the cell's glyph was redefined under it */
	unsigned int resets;	/* function sets since power came */
	u64 busy_until;
	u64 written_at;
	bool fetched;		/* the data register holds what the counter points to */

	u8 previous;		/* instruction, for the two-byte ones of table 2 */
	u8 awaiting;
	u32 table2, clock, contrast, panel, font;

	/* A WS0010's. */
	unsigned int zeros;	/* nibbles in a row */
	bool resynchronised;	/* and no function set since */
	bool graphic, converter_off;

	/* An ST7032's, which also uses contrast. */
	bool table1, booster, follower;
	u8 gain;
	u64 follower_at;
};

/* How far GFOC1602D 4.2.1 has got. */
enum chip_stage { STAGE_POWERED, STAGE_OFF, STAGE_INITIALISED, STAGE_CLEARED };

struct chip {
	struct sim_log log;
	struct chip_core core;

	/* The module and the board; tests may change them. */
	u32 type, columns, rows, split, oscillator_khz;
	u32 supply_mv;
	u32 rails;		/* VDD is switched, and VPP too ... */
	bool makes_vpp;		/* ... unless the module has its own converter */
	u32 deaf_in_table2;	/* table 1 does not work while table 2 is open */
	u32 takes_any_address;	/* a read with R/W grounded sets 7FH, and cannot be helped */
	u32 read_or, read_and;	/* faults of the data lines in a read */
	u32 memory_xor;		/* the same, only in a read of the memory */
	u32 wrong_id;		/* the bits in which it differs */

	u32 vdd, vpp;
	u64 vpp_at, dark_at;
	enum chip_stage stage;

	unsigned int pins, driven;
	u64 select_at, data_at, rise_at, fall_at;

	u32 noise;		/* that is still to come */
	u32 struck_ms;		/* when it came */
	unsigned int noise_delay, noise_bits;

	u32 bytes, clears, display_offs, wrong_glyphs, reads, power_ups;
	u32 dark_us;		/* for which the display was last off */
	u32 lit_panel_writes;	/* of the OLED's clock or VPP, with the display on */
	/* The shortest seen: E high, E to E, and any other line steady before E rises. */
	u32 least_high, least_cycle, least_setup, least_hold;
};

void chip_init(struct chip *chip, u64 now);
void chip_set_pins(struct chip *chip, unsigned int levels, unsigned int driven, u64 now);
u8 chip_get_data(struct chip *chip, u64 now);
void chip_set_vdd(struct chip *chip, bool on, u64 now);
void chip_set_vpp(struct chip *chip, bool on, u64 now);
void chip_disturb(struct chip *chip, enum chip_noise noise, unsigned int delay, unsigned int bits,
		  u64 now);

/* The instruction decoder, behind the pins. */
void chip_reset(struct chip *chip, u64 now);
void chip_instruction(struct chip *chip, u8 byte, u64 now);
void chip_data(struct chip *chip, u8 byte, u64 now);
u8 chip_fetch(const struct chip *chip);
void chip_fetched(struct chip *chip, u64 now);
u8 chip_status(const struct chip *chip, u64 now);
void chip_look(const struct chip *chip, struct sim_screen *screen);

/* Each returns whether it has dealt with the strobe or the instruction. */
bool ws0010_strobe(struct chip *chip, unsigned int pins);
bool ws0010_instruction(struct chip *chip, u8 byte);
bool st7032_instruction(struct chip *chip, u8 byte, u64 now);

int st7032_shade(const struct chip *chip);

#endif
