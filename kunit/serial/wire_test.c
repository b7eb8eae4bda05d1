// SPDX-License-Identifier: GPL-2.0-only
/*
 * Every command of both RS232 modules. The names and the expected bytes are typed from
 * the datasheets' summaries: GFR2002PB 5, and GFR128032CA 6.1 to 6.3.
 */

#include <kunit/test.h>

#include "serial/model.h"
#include "serial/wire.h"

#define TEXT	(&auxlcd_serial_models[0])
#define GRAPHIC	(&auxlcd_serial_models[1])
#define BOTH	NULL

struct wire_case {
	const struct auxlcd_serial_model *model;
	const char *name;
	const char *bytes;
	u8 opcode;
	u8 args[3];
	size_t count;
	/* For a command that the driver makes of more than its opcode and arguments. */
	size_t (*make)(u8 *out, const struct wire_case *c);
};

/* GFR128032CA 4.2.7 */
static const struct auxlcd_glyph heart = { { 0x14, 0x3e, 0x3e, 0x3e, 0x3e, 0x1c, 0x08, 0x00 } };

static size_t wire_heart(u8 *out, const struct wire_case *c)
{
	return auxlcd_wire_glyph(out, c->model, c->args[0], &heart);
}

static size_t wire_last_full(u8 *out, const struct wire_case *c)
{
	struct auxlcd_glyph full;

	memset(full.rows, 0x3f, sizeof(full.rows));

	return auxlcd_wire_glyph(out, c->model, c->model->caps.slots - 1, &full);
}

static size_t wire_load(u8 *out, const struct wire_case *c)
{
	const struct auxlcd_glyph stored = { { AUXLCD_GLYPH_STORED } };

	return auxlcd_wire_glyph(out, c->model, c->args[0], &stored);
}

static size_t wire_last_slot(u8 *out, const struct wire_case *c)
{
	const u8 slot = c->model->caps.slots;

	return auxlcd_wire_command(out, AUXLCD_OP_SAVE_GLYPH, &slot, 1);
}

static size_t wire_brightest(u8 *out, const struct wire_case *c)
{
	return auxlcd_wire_command(out, AUXLCD_OP_BRIGHTNESS, &c->model->max_light, 1);
}

static size_t wire_most_contrast(u8 *out, const struct wire_case *c)
{
	return auxlcd_wire_command(out, AUXLCD_OP_CONTRAST, &c->model->max_contrast, 1);
}

static size_t wire_save_word(u8 *out, const struct wire_case *c)
{
	return auxlcd_wire_save_word(out, c->model, c->args[0], "\x00\xfd\xfe\xff");
}

static size_t wire_last_word(u8 *out, const struct wire_case *c)
{
	const u8 word = c->model->settings_size / AUXLCD_WORD_SIZE;

	return auxlcd_wire_command(out, AUXLCD_OP_READ_WORD, &word, 1);
}

static size_t wire_startup(u8 *out, const struct wire_case *c)
{
	return auxlcd_wire_save_startup(out, c->args[0], "Welcome!");
}

static size_t wire_erase_vbar(u8 *out, const struct wire_case *c)
{
	return auxlcd_wire_erase_vbar(out, c->model, c->args[0], c->args[1]);
}

static size_t wire_draw_byte(u8 *out, const struct wire_case *c)
{
	return auxlcd_wire_draw_byte(out, c->args[0], c->args[1], c->args[2]);
}

/* The rate is @count. */
static size_t wire_speed(u8 *out, const struct wire_case *c)
{
	const struct auxlcd_rate *rate = auxlcd_find_rate(c->model, c->count);

	return rate ? auxlcd_wire_command(out, AUXLCD_OP_SPEED, &rate->code, 1) : 0;
}

static size_t wire_geometry(u8 *out, const struct wire_case *c)
{
	const struct auxlcd_geometry *size = auxlcd_find_geometry(c->model, c->args[0], c->args[1]);

	return size ? auxlcd_wire_command(out, size->opcode, NULL, 0) : 0;
}

static const struct wire_case wire_table[] = {
	{ BOTH, "Auto line wrap on", "FE 43 FD", AUXLCD_OP_WRAP_ON },
	{ BOTH, "Auto line wrap off", "FE 44 FD", AUXLCD_OP_WRAP_OFF },
	{ BOTH, "Text insertion point, first", "FE 47 00 00 FD", AUXLCD_OP_GOTO, { 0, 0 }, 2 },
	{ BOTH, "Text insertion point home", "FE 48 FD", AUXLCD_OP_HOME },
	{ BOTH, "Underline cursor on, first", "FE 4A 00 00 FD",
	  AUXLCD_OP_UNDERLINE_ON, { 0, 0 }, 2 },
	{ BOTH, "Underline cursor off", "FE 4B FD", AUXLCD_OP_UNDERLINE_OFF },
	{ BOTH, "Cursor left", "FE 4C FD", AUXLCD_OP_CURSOR_LEFT },
	{ BOTH, "Cursor right", "FE 4D FD", AUXLCD_OP_CURSOR_RIGHT },
	{ BOTH, "Thick vertical bars", "FE 76 FD", AUXLCD_OP_START_THICK },
	{ BOTH, "Thin vertical bars", "FE 73 FD", AUXLCD_OP_START_THIN },
	{ BOTH, "Draw vertical bar, least", "FE 3D 00 00 FD", AUXLCD_OP_VBAR, { 0, 0 }, 2 },
	{ BOTH, "Draw horizontal bar, least", "FE 7C 00 00 00 FD", AUXLCD_OP_HBAR, { 0, 0, 0 }, 3 },
	{ BOTH, "Read model number", "FE 30 FD", AUXLCD_OP_MODEL },
	{ BOTH, "Read firmware version", "FE 31 FD", AUXLCD_OP_FIRMWARE },
	{ BOTH, "Soft reset", "FE 56 FD", AUXLCD_OP_RESET },
	{ BOTH, "Clear display", "FE 58 FD", AUXLCD_OP_CLEAR },
	{ BOTH, "Backlight on", "FE 42 FD", AUXLCD_OP_LIGHT_ON },
	{ BOTH, "Backlight off", "FE 46 FD", AUXLCD_OP_LIGHT_OFF },
	{ BOTH, "Brightness, least", "FE 41 01 FD", AUXLCD_OP_BRIGHTNESS, { 1 }, 1 },
	{ BOTH, "Auto key hold on", "FE 32 FD", AUXLCD_OP_HOLD_ON },
	{ BOTH, "Auto key hold off", "FE 33 FD", AUXLCD_OP_HOLD_OFF },
	{ BOTH, "Save character, first", "FE 4F 01 FD", AUXLCD_OP_SAVE_GLYPH, { 1 }, 1 },
	{ BOTH, "Read user settings, first", "FE 54 01 FD", AUXLCD_OP_READ_WORD, { 1 }, 1 },

	{ TEXT, "Text insertion point, last", "FE 47 0F 01 FD", AUXLCD_OP_GOTO, { 15, 1 }, 2 },
	{ TEXT, "Underline cursor on, last", "FE 4A 0F 01 FD",
	  AUXLCD_OP_UNDERLINE_ON, { 15, 1 }, 2 },
	{ TEXT, "Blinking cursor on, first", "FE 59 00 00 FD", AUXLCD_OP_BLINK_ON, { 0, 0 }, 2 },
	{ TEXT, "Blinking cursor on, last", "FE 59 0F 01 FD", AUXLCD_OP_BLINK_ON, { 15, 1 }, 2 },
	{ TEXT, "Blinking cursor off", "FE 5A FD", AUXLCD_OP_BLINK_OFF },
	{ TEXT, "Draw vertical bar, most", "FE 3D 0F 10 FD", AUXLCD_OP_VBAR, { 15, 16 }, 2 },
	{ TEXT, "Initialize horizontal bars", "FE 68 FD", AUXLCD_OP_START_HBARS },
	{ TEXT, "Draw horizontal bar, most", "FE 7C 0F 01 7A FD",
	  AUXLCD_OP_HBAR, { 15, 1, 122 }, 3 },
	{ TEXT, "Erase vertical bar, first", "FE 2D 00 FD", .make = wire_erase_vbar },
	{ TEXT, "Erase vertical bar, last", "FE 2D 0F FD", 0, { 15, 16 }, .make = wire_erase_vbar },
	{ TEXT, "Brightness, most", "FE 41 08 FD", .make = wire_brightest },
	{ TEXT, "Port speed 115200", "FE 39 00 FD", .count = 115200, .make = wire_speed },
	{ TEXT, "Port speed 57600", "FE 39 01 FD", .count = 57600, .make = wire_speed },
	{ TEXT, "Port speed 38400", "FE 39 02 FD", .count = 38400, .make = wire_speed },
	{ TEXT, "Port speed 19200", "FE 39 03 FD", .count = 19200, .make = wire_speed },
	{ TEXT, "Port speed 9600", "FE 39 04 FD", .count = 9600, .make = wire_speed },
	{ TEXT, "Port speed 4800", "FE 39 05 FD", .count = 4800, .make = wire_speed },
	{ TEXT, "Port speed 2400", "FE 39 06 FD", .count = 2400, .make = wire_speed },
	{ TEXT, "Set LCM for 16x2", "FE 34 FD", 0, { 16, 2 }, .make = wire_geometry },
	{ TEXT, "Set LCM for 20x2", "FE 35 FD", 0, { 20, 2 }, .make = wire_geometry },
	{ TEXT, "Set LCM for 12x2", "FE 36 FD", 0, { 12, 2 }, .make = wire_geometry },
	{ TEXT, "Set LCM for 8x2", "FE 37 FD", 0, { 8, 2 }, .make = wire_geometry },
	{ TEXT, "Set LCM for 20x4", "FE 38 FD", 0, { 20, 4 }, .make = wire_geometry },
	{ TEXT, "Define character, first", "FE 4E 01 0A 1F 1F 1F 1F 0E 04 00 FD",
	  .make = wire_heart },
	{ TEXT, "Define character, last", "FE 4E 08 1F 1F 1F 1F 1F 1F 1F 1F FD",
	  .make = wire_last_full },
	{ TEXT, "Save character, last", "FE 4F 08 FD", .make = wire_last_slot },
	{ TEXT, "Load character, first", "FE 50 01 FD", .make = wire_load },
	{ TEXT, "Load character, last", "FE 50 08 FD", 0, { 7 }, .make = wire_load },
	{ TEXT, "Save user settings", "FE 53 01 00 FD FE FF FD", .make = wire_save_word },
	{ TEXT, "Read user settings, last", "FE 54 01 FD", .make = wire_last_word },
	{ TEXT, "Save startup screen, first", "FE 40 00 57 65 6C 63 6F 6D 65 21 FD",
	  .make = wire_startup },
	{ TEXT, "Save startup screen, last", "FE 40 04 57 65 6C 63 6F 6D 65 21 FD", 0, { 4 },
	  .make = wire_startup },

	{ GRAPHIC, "Auto scroll on", "FE 51 FD", AUXLCD_OP_SCROLL_ON },
	{ GRAPHIC, "Auto scroll off", "FE 52 FD", AUXLCD_OP_SCROLL_OFF },
	{ GRAPHIC, "Text insertion point, last", "FE 47 14 03 FD", AUXLCD_OP_GOTO, { 20, 3 }, 2 },
	{ GRAPHIC, "Underline cursor on, last", "FE 4A 14 03 FD",
	  AUXLCD_OP_UNDERLINE_ON, { 20, 3 }, 2 },
	{ GRAPHIC, "Inverse text on", "FE 66 FD", AUXLCD_OP_INVERSE_ON },
	{ GRAPHIC, "Inverse text off", "FE 67 FD", AUXLCD_OP_INVERSE_OFF },
	{ GRAPHIC, "Draw vertical bar, most", "FE 3D 14 20 FD", AUXLCD_OP_VBAR, { 20, 32 }, 2 },
	{ GRAPHIC, "Draw horizontal bar, most", "FE 7C 00 03 80 FD",
	  AUXLCD_OP_HBAR, { 0, 3, 128 }, 3 },
	{ GRAPHIC, "Erase horizontal bar, least", "FE 2B 00 00 00 FD",
	  AUXLCD_OP_ERASE_HBAR, { 0, 0, 0 }, 3 },
	{ GRAPHIC, "Erase horizontal bar, most", "FE 2B 00 03 80 FD",
	  AUXLCD_OP_ERASE_HBAR, { 0, 3, 128 }, 3 },
	{ GRAPHIC, "Put pixel, first", "FE 70 00 00 FD", AUXLCD_OP_PUT_PIXEL, { 0, 0 }, 2 },
	{ GRAPHIC, "Put pixel, last", "FE 70 79 1F FD", AUXLCD_OP_PUT_PIXEL, { 121, 31 }, 2 },
	{ GRAPHIC, "Clear pixel, first", "FE 71 00 00 FD", AUXLCD_OP_CLEAR_PIXEL, { 0, 0 }, 2 },
	{ GRAPHIC, "Clear pixel, last", "FE 71 79 1F FD", AUXLCD_OP_CLEAR_PIXEL, { 121, 31 }, 2 },
	{ GRAPHIC, "Contrast, least", "FE 68 00 FD", AUXLCD_OP_CONTRAST, { 0 }, 1 },
	{ GRAPHIC, "Contrast, most", "FE 68 1C FD",
	  .make = wire_most_contrast },
	{ GRAPHIC, "Save boot-up logo", "FE 6A FD", AUXLCD_OP_SAVE_LOGO },
	{ GRAPHIC, "Display boot-up logo", "FE 69 FD", AUXLCD_OP_SHOW_LOGO },
	{ GRAPHIC, "Restore factory logo", "FE 6B FD", AUXLCD_OP_FACTORY_LOGO },
	{ GRAPHIC, "Erase vertical bar, least", "FE 2D 00 00 FD", .make = wire_erase_vbar },
	{ GRAPHIC, "Erase vertical bar, most", "FE 2D 14 20 FD", 0, { 20, 32 },
	  .make = wire_erase_vbar },
	{ GRAPHIC, "Draw byte, first", "FE 3E 00 00 00 00 00 00 00 FD", .make = wire_draw_byte },
	{ GRAPHIC, "Draw byte, last", "FE 3E 79 03 FF 00 00 00 00 FD", 0, { 121, 3, 255 },
	  .make = wire_draw_byte },
	{ GRAPHIC, "Brightness, most", "FE 41 07 FD", .make = wire_brightest },
	{ GRAPHIC, "Port speed 9600", "FE 39 20 FD", .count = 9600, .make = wire_speed },
	{ GRAPHIC, "Port speed 19200", "FE 39 0F FD", .count = 19200, .make = wire_speed },
	{ GRAPHIC, "Define character, first", "FE 4E 01 1E 3F 7E 3F 1E 00 FD", .make = wire_heart },
	{ GRAPHIC, "Define character, last", "FE 4E 10 FF FF FF FF FF FF FD",
	  .make = wire_last_full },
	{ GRAPHIC, "Save character, last", "FE 4F 10 FD", .make = wire_last_slot },
	{ GRAPHIC, "Load character, first", "FE 50 01 FD", .make = wire_load },
	{ GRAPHIC, "Load character, last", "FE 50 10 FD", 0, { 15 }, .make = wire_load },
	{ GRAPHIC, "Save user settings, first", "FE 53 01 00 FD FE FF 00 00 FD",
	  .make = wire_save_word },
	{ GRAPHIC, "Save user settings, last", "FE 53 08 00 FD FE FF 00 00 FD", 0, { 7 },
	  .make = wire_save_word },
	{ GRAPHIC, "Read user settings, last", "FE 54 08 FD", .make = wire_last_word },
};

static void wire_describe(const struct wire_case *c, char *text)
{
	snprintf(text, KUNIT_PARAM_DESC_SIZE, "%s, %s", c->model ? c->model->name : "both",
		 c->name);
}

KUNIT_ARRAY_PARAM(wire, wire_table, wire_describe);

static void wire_command(struct kunit *test)
{
	const struct wire_case *c = test->param_value;
	char text[3 * AUXLCD_WIRE_MAX];
	u8 out[AUXLCD_WIRE_MAX];
	int size = c->make ? c->make(out, c) :
			     auxlcd_wire_command(out, c->opcode, c->args, c->count);

	snprintf(text, sizeof(text), "%*ph", size, out);
	KUNIT_EXPECT_EQ_MSG(test, strcasecmp(text, c->bytes), 0, "sent %s, not %s", text, c->bytes);
}

static void wire_text_is_never_a_frame_byte(struct kunit *test)
{
	const struct auxlcd_caps *caps = &auxlcd_serial_models[0].caps;

	KUNIT_EXPECT_EQ(test, auxlcd_wire_text(caps, 0xfe), '?');
	KUNIT_EXPECT_EQ(test, auxlcd_wire_text(caps, 0xfd), '?');
	KUNIT_EXPECT_EQ(test, auxlcd_wire_text(caps, 0xff), 0xff);
	KUNIT_EXPECT_EQ(test, auxlcd_wire_text(caps, AUXLCD_CODE_SLOT | 0), 1);
}

static struct kunit_case wire_cases[] = {
	KUNIT_CASE_PARAM(wire_command, wire_gen_params),
	KUNIT_CASE(wire_text_is_never_a_frame_byte),
	{ }
};

static struct kunit_suite wire_suite = { .name = "auxlcd_wire", .test_cases = wire_cases };
kunit_test_suite(wire_suite);
