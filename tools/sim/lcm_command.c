// SPDX-License-Identifier: GPL-2.0-only
/* The RS232 modules' commands: GFR2002PB 5, GFR128032CA 3 to 6. */

#include "lcm.h"

/*
 * The arguments of each command on the text and the graphic module, with a letter for each: c
 * column, r row, s glyph slot, w settings word, b brightness, k contrast, h height, l length, x and
 * y pixel, n block of the start-up screen, and . any byte. NULL means that the module lacks the
 * command.
 */
static const struct syntax {
	const char *text;
	const char *graphic;
} commands[128] = {
	['+'] = { NULL, "crl" },	['-'] = { "c", "ch" },
	['0'] = { "", "" },		['1'] = { "", "" },
	['2'] = { "", "" },		['3'] = { "", "" },
	['4'] = { "" },			['5'] = { "" },
	['6'] = { "" },			['7'] = { "" },
	['8'] = { "" },			['9'] = { ".", "." },
	['='] = { "ch", "ch" },		['>'] = { NULL, "xr....." },
	['@'] = { "n........" },	['A'] = { "b", "b" },
	['B'] = { "", "" },		['C'] = { "", "" },
	['D'] = { "", "" },		['F'] = { "", "" },
	['G'] = { "cr", "cr" },		['H'] = { "", "" },
	['J'] = { "cr", "cr" },		['K'] = { "", "" },
	['L'] = { "", "" },		['M'] = { "", "" },
	['N'] = { "s........", "s......" },
	['O'] = { "s", "s" },		['P'] = { "s", "s" },
	['Q'] = { NULL, "" },		['R'] = { NULL, "" },
	['S'] = { "w....", "w......" },	['T'] = { "w", "w" },
	['V'] = { "", "" },		['X'] = { "", "" },
	['Y'] = { "cr" },		['Z'] = { "" },
	['f'] = { NULL, "" },		['g'] = { NULL, "" },
	['h'] = { "", "k" },		['i'] = { NULL, "" },
	['j'] = { NULL, "" },		['k'] = { NULL, "" },
	['p'] = { NULL, "xy" },		['q'] = { NULL, "xy" },
	['s'] = { "", "" },		['v'] = { "", "" },
	['|'] = { "crl", "crl" },
};

static const char *syntax_of(const struct lcm *lcm, u8 opcode)
{
	if (opcode >= ARRAY_SIZE(commands))
		return NULL;

	return lcm->graphic ? commands[opcode].graphic : commands[opcode].text;
}

static unsigned int full_light(const struct lcm *lcm)
{
	return lcm->graphic ? 7 : 8;
}

/* Return: whether @value is in range for an argument with the letter @kind in commands[]. */
static bool is_allowed(const struct lcm *lcm, char kind, u8 value)
{
	switch (kind) {
	case 'c':
		return value < lcm->mode_columns;
	case 'r':
		return value < lcm->mode_rows;
	case 's':
		return value >= 1 && value <= (lcm->graphic ? 16 : 8);
	case 'w':
		return value >= 1 && value <= (lcm->graphic ? 8 : 1);
	case 'b':
		return value >= 1 && value <= full_light(lcm);
	case 'k':
		return value <= 0x1c;
	case 'h':
		return value <= lcm->mode_rows * 8;
	case 'l':
		return value <= (lcm->graphic ? 0x80 : 0x7a);
	case 'x':
		return value < (lcm->narrow ? 122 : 128);
	case 'y':
		return value < 32;
	case 'n':
		return value < lcm->mode_columns * lcm->mode_rows / 8;
	default:
		return true;
	}
}

void lcm_power_on(struct lcm *lcm)
{
	if (!lcm->remembers || !lcm->speed) {
		lcm->speed = 19200;
		if (lcm->graphic)
			lcm->mode_columns = lcm->narrow ? 20 : 21;
		else
			lcm->mode_columns = 16;
		lcm->mode_rows = lcm->graphic ? 4 : 2;
	}

	lcm->light = full_light(lcm);
	lcm->contrast = 0x10;
	lcm->key_hold = 0;
	lcm->wrap = !lcm->graphic;
	lcm->scroll = false;
	lcm->inverse = false;
	lcm->underline = false;
	lcm->blink = false;
	lcm->bars = lcm->graphic ? 'v' : 0;
	lcm->frame_length = 0;
	lcm->busy_until = 0;
	memset(lcm->glyph, 0x15, sizeof(lcm->glyph));
	lcm_show_startup(lcm);
}

void lcm_factory_state(struct lcm *lcm)
{
	memset(&lcm->memory, 0, sizeof(lcm->memory));
	memset(lcm->memory.settings, 0xff, sizeof(lcm->memory.settings));
	lcm->speed = 0;
	lcm_power_on(lcm);
}

static void set_speed(struct lcm *lcm, u8 code)
{
	static const u32 speeds[] = { 115200, 57600, 38400, 19200, 9600, 4800, 2400 };

	lcm->speed_commands++;
	if (lcm->graphic && (code == 0x20 || code == 0x0f))
		lcm->speed = code == 0x20 ? 9600 : 19200;
	else if (!lcm->graphic && code < ARRAY_SIZE(speeds))
		lcm->speed = speeds[code];
	else
		sim_fault(&lcm->log, "there is no speed %#x", code);
}

static void set_geometry(struct lcm *lcm, u8 opcode)
{
	static const u8 columns[] = { 16, 20, 12, 8, 20 };

	lcm->geometry_commands++;
	lcm->mode_columns = columns[opcode - '4'];
	lcm->mode_rows = opcode == '8' ? 4 : 2;
	lcm_clear(lcm);
}

static void write_memory(struct lcm *lcm, u8 opcode, const u8 *arg)
{
	struct lcm_memory *memory = &lcm->memory;

	lcm->memory_writes++;
	if (lcm->memory_broken)
		return;

	if (opcode == 'O')
		memcpy(memory->glyph[arg[0] - 1], lcm->glyph[arg[0] - 1], 8);
	else if (opcode == 'S')
		memcpy(&memory->settings[(arg[0] - 1) * 4], arg + 1, 4);
	else if (opcode == '@')
		memcpy(&memory->startup[arg[0] * 8], arg + 1, 8);
	else
		memcpy(memory->logo, lcm->band, sizeof(memory->logo));

	if (opcode != 'O' && opcode != 'S')
		memory->has_logo = opcode != 'k';
}

static void answer(struct lcm *lcm, u8 opcode, const u8 *arg)
{
	/* The text module's model number is not documented. This one looks like two keys. */
	u8 model[] = { 'C', 'A' }, firmware[] = { 1, 0 };

	if (lcm->graphic) {
		model[0] = lcm->older_firmware ? 122 : 128;
		model[1] = 32;
	} else if (lcm->tells_geometry) {
		model[0] = lcm->mode_columns;
		model[1] = lcm->mode_rows;
	}

	lcm->queries++;
	if (lcm->deaf_to_queries)
		return;

	if (opcode == 'T')
		lcm->reply(lcm, &lcm->memory.settings[(arg[0] - 1) * 4], 4);
	else
		lcm->reply(lcm, opcode == '0' ? model : firmware, 2);
}

static void move_to(struct lcm *lcm, unsigned int x, unsigned int y, bool cursor)
{
	lcm->x = x % lcm->mode_columns;
	lcm->y = y;
	if (cursor) {
		lcm->cursor_x = lcm->x;
		lcm->cursor_y = y;
	}
}

static void set_mode(struct lcm *lcm, u8 opcode, const u8 *arg)
{
	switch (opcode) {
	case '2':
	case '3':
		lcm->key_hold = opcode == '2';
		break;
	case 'A':
		/* The datasheets do not say that a brightness switches a dark backlight on. */
		lcm->light = lcm->light ? arg[0] : 0;
		/* GFR128032CA 5.2.3 */
		if (lcm->graphic && arg[0] == 1)
			lcm->light = 0;
		break;
	case 'B':
	case 'F':
		lcm->light = opcode == 'B' ? full_light(lcm) : 0;
		break;
	case 'C':
	case 'D':
		lcm->wrap = opcode == 'C';
		break;
	case 'Q':
	case 'R':
		lcm->scroll = opcode == 'Q';
		break;
	case 'f':
	case 'g':
		lcm->inverse = opcode == 'f';
		break;
	case 'J':
	case 'K':
		lcm->underline = opcode == 'J';
		break;
	case 'Y':
	case 'Z':
		lcm->blink = opcode == 'Y';
		break;
	case 'h':
		lcm->contrast = arg[0];
		break;
	}
}

static void draw(struct lcm *lcm, u8 opcode, const u8 *arg)
{
	unsigned int bit;

	lcm->bar_commands += !!strchr("|+=-", opcode);
	lcm->pixel_commands += !!strchr("pq>", opcode);

	if (opcode == '|' || opcode == '+')
		lcm_hbar(lcm, arg[0], arg[1], arg[2], opcode == '|');
	else if (opcode == '=' || opcode == '-')
		lcm_vbar(lcm, arg[0], opcode == '=' || lcm->graphic ? arg[1] : 0, opcode == '=');
	else if (opcode == 'p' || opcode == 'q')
		lcm_fill(lcm, arg[0], arg[1], 1, 1, opcode == 'p');
	else
		for (bit = 0; bit < 8; bit++)
			lcm_fill(lcm, arg[0], arg[1] * 8 + bit, 1, 1, arg[2] >> bit & 1);
}

/* Run a command. Return: for how many milliseconds the module is then busy. */
static unsigned int execute(struct lcm *lcm, u8 opcode, const u8 *arg)
{
	switch (opcode) {
	case '0':
	case '1':
	case 'T':
		answer(lcm, opcode, arg);
		return 0;
	case '4' ... '8':
		set_geometry(lcm, opcode);
		return 20;
	case '9':
		set_speed(lcm, arg[0]);
		return 20;
	case 'V':
		lcm_power_on(lcm);
		return 500;
	case 'X':
		lcm->clears++;
		lcm_clear(lcm);
		/* The time that lcd4linux waits after a clear. */
		return 500;
	case 'O':
	case 'S':
	case '@':
	case 'j':
	case 'k':
		write_memory(lcm, opcode, arg);
		return opcode == 'j' || opcode == 'k' ? 2560 : 40;
	case 'i':
		lcm_show_startup(lcm);
		return 20;
	case 'N':
	case 'P':
		lcm_define(lcm, arg[0], opcode == 'N' ? arg + 1 : lcm->memory.glyph[arg[0] - 1]);
		return 1;
	case 'H':
		move_to(lcm, 0, 0, false);
		return 0;
	case 'L':
	case 'M':
		move_to(lcm, lcm->x + (opcode == 'M' ? 1 : lcm->mode_columns - 1), lcm->y, true);
		return 0;
	}

	if (strchr("GJY", opcode))
		move_to(lcm, arg[0], arg[1], opcode != 'G');

	if (strchr("|+=-pq>", opcode))
		draw(lcm, opcode, arg);
	else if (opcode == 's' || opcode == 'v' || (opcode == 'h' && !lcm->graphic))
		lcm_start_bars(lcm, opcode);
	else
		set_mode(lcm, opcode, arg);

	/* As long as a client for a real module waits after erasing a bar. */
	return opcode == '+' || opcode == '-' ? 10 : 0;
}

static void end_frame(struct lcm *lcm, const char *syntax, u8 last, u64 now)
{
	const u8 *arg = &lcm->frame[2];
	u8 opcode = lcm->frame[1];
	unsigned int i, ms;

	if (last != 0xfd) {
		sim_fault(&lcm->log, "command %#x ends in %#x", opcode, last);
		return;
	}

	for (i = 0; syntax[i]; i++) {
		if (!is_allowed(lcm, syntax[i], arg[i])) {
			sim_fault(&lcm->log, "command %#x: argument %u, %#x, is out of range",
				  opcode, i + 1, arg[i]);
			return;
		}
	}

	ms = execute(lcm, opcode, arg);
	if (now)
		lcm->busy_until = now + ms * SIM_MS;
}

static void receive_text(struct lcm *lcm, u8 byte)
{
	bool is_glyph = is_allowed(lcm, 's', byte);

	if (is_glyph || (byte >= 0x20 && byte != 0xfd && (byte < 0x7f || !lcm->graphic)))
		lcm_print(lcm, byte);
	else
		sim_fault(&lcm->log, "there is no character %#x", byte);
}

void lcm_receive(struct lcm *lcm, u8 byte, u64 now)
{
	const char *syntax;

	lcm->bytes++;
	if (now && now < lcm->busy_until) {
		sim_fault(&lcm->log, "byte %#x came while busy", byte);
		return;
	}

	if (!lcm->frame_length && byte != 0xfe) {
		receive_text(lcm, byte);
		return;
	}

	lcm->frame[lcm->frame_length++] = byte;
	if (lcm->frame_length == 1)
		return;

	syntax = syntax_of(lcm, lcm->frame[1]);
	if (!syntax) {
		sim_fault(&lcm->log, "there is no command %#x", byte);
		lcm->frame_length = 0;
	} else if (lcm->frame_length == strlen(syntax) + 3) {
		lcm->frame_length = 0;
		end_frame(lcm, syntax, byte, now);
	} else if ((byte == 0xfd || byte == 0xfe) && lcm->uncounted) {
		sim_fault(&lcm->log, "%#x cut command %#x short", byte, lcm->frame[1]);
		lcm->frame_length = byte == 0xfe;
	}
}
