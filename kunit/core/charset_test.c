// SPDX-License-Identifier: GPL-2.0-only

#include "core/glyphs/blocks.h"
#include "core/glyphs/font.h"
#include "core/glyphs/likeness.h"
#include "core/glyphs/rom.h"
#include "fixture.h"

static u16 code_of(struct fixture *f, u32 c)
{
	f->display.shared.grid.cell[0] = c;
	render(f);

	return f->frame.code[0];
}

static void charset_european_letters_are_drawn(struct kunit *test)
{
	static const u32 ranges[][2] = { { 0xc0, 0x17f }, { 0x218, 0x21b }, { 0x400, 0x45f },
					 { 0x490, 0x491 }, { 0x2580, 0x259f }, { 0x388, 0x38a },
					 { 0x38e, 0x3a1 }, { 0x3a3, 0x3ce }, { 0x2074, 0x207b },
					 { 0x2080, 0x208b } };
	struct fixture *f = new_fixture(test, 1, 1, AUXLCD_ROM_ASCII);
	unsigned int i;
	u32 c;

	for (i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (c = ranges[i][0]; c <= ranges[i][1]; c++) {
			u16 code = code_of(f, c);

			/* In the ROM only if it is a twin; with no slot, still no question mark. */
			KUNIT_EXPECT_TRUE_MSG(test, auxlcd_code_kind(code) == AUXLCD_CODE_SLOT ||
					      code == auxlcd_twin(c), "U+%04X", c);
			KUNIT_EXPECT_NE_MSG(test, auxlcd_charset_plain(f->display.top, c), '?',
					    "U+%04X", c);
		}
	}
}

static void charset_rom_characters_take_no_slot(struct kunit *test)
{
	unsigned int rom, code;

	for (rom = 0; rom < AUXLCD_ROM_COUNT; rom++) {
		struct fixture *f = new_fixture(test, 1, 1, rom);

		for (code = 0; code < 256; code++) {
			u32 c = auxlcd_rom_char(rom, code) ?: ' ';

			KUNIT_ASSERT_EQ(test, auxlcd_code_kind(code_of(f, c)), AUXLCD_CODE_ROM);
			KUNIT_EXPECT_EQ(test, auxlcd_rom_char(rom, f->frame.code[0]), c);
		}
	}
}

static void charset_a_character_keeps_its_slot(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 20, 1, AUXLCD_ROM_ASCII);
	u16 slot;

	type(f, "àáâãäåçè");
	render(f);
	slot = f->frame.code[7];

	type(f, "\féêëìíîïðèè");
	render(f);
	KUNIT_EXPECT_EQ(test, f->frame.code[8], slot);
	KUNIT_EXPECT_EQ(test, f->frame.code[9], slot);
	KUNIT_EXPECT_EQ(test, f->frame.code[7], 'd');
}

/* Return: the frame's first row, with * for each glyph and # for the ROM's upper half. */
static const char *drawn(struct kunit *test, struct fixture *f)
{
	char *text = kunit_kzalloc(test, AUXLCD_MAX_COLUMNS + 1, GFP_KERNEL);
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, text);
	render(f);
	for (i = 0; i < f->caps.columns; i++)
		text[i] = f->frame.code[i] > 0xff ? '*' : f->frame.code[i] > '~' ? '#' :
			  f->frame.code[i];

	return strim(text);
}

static void charset_reported_texts(struct kunit *test)
{
	static const char *const texts[][2] = {
		{ "Θερμοκρασία Ψύξη", "*###o*###*# ****" },
		{ "CO₂ ™ ⏹ ♪ ☀ ❄ ⚡", "CO* * * * * * *" },
		{ "☀️ ⏸️ 🔋 📶 ✅ ⚠️ 🌧️", "* * * * * * *" },
		{ "Звезда по имени Солнце", "**e**a *o *Me** Co***e" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(texts); i++) {
		struct fixture *f = new_fixture(test, 24, 1, AUXLCD_ROM_A00);

		type(f, texts[i][0]);
		KUNIT_EXPECT_STREQ(test, drawn(test, f), texts[i][1]);
	}
}

static void charset_what_is_drawn_has_a_plain_form(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 1, 1, AUXLCD_ROM_ASCII);
	static const u32 ranges[][2] = {
		{ 0xc0, 0x52f }, { 0x2000, 0x2bff }, { 0x1f300, 0x1faff }
	};
	struct auxlcd_glyph glyph;
	unsigned int i;
	u32 c;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		for (c = ranges[i][0]; c <= ranges[i][1]; c++)
			if (auxlcd_font_glyph(auxlcd_twin(c) ?: c, &glyph))
				KUNIT_EXPECT_NE_MSG(test, auxlcd_charset_plain(f->display.top, c),
						    '?', "U+%04X", c);
}

static void charset_a_capital_will_do(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 12, 1, AUXLCD_ROM_A00);

	type(f, "ДДЖЖИИЛЛПШЮЯ\r");
	render(f);
	type(f, "Дд");
	render(f);
	KUNIT_EXPECT_EQ(test, auxlcd_code_kind(f->frame.code[1]), AUXLCD_CODE_SLOT);
	KUNIT_EXPECT_EQ(test, f->frame.code[1], f->frame.code[0]);
}

static void charset_a_lookalike_stays_while_it_scrolls(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 12, 1, AUXLCD_ROM_A00);

	type(f, "джилпфцш в");
	KUNIT_EXPECT_STREQ(test, drawn(test, f), "******** B");
	type(f, "\r\033[P");
	KUNIT_EXPECT_STREQ(test, drawn(test, f), "******* B");
	/* At rest, it gets the slot that is free. */
	KUNIT_EXPECT_STREQ(test, drawn(test, f), "******* *");
}

static void charset_bars_without_slots(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 12, 1, AUXLCD_ROM_A00);

	f->display.shared.user_slots = 0xff;
	type(f, "\033[LHn8;\033[Lx2;▁ \033[LP0\1\2\3\4\5\6\7");
	render(f);
	KUNIT_EXPECT_MEMEQ(test, f->frame.code, ((u16[]){ 0xff, 0xff, '_', ' ' }), 8);
}

static void charset_block_elements(struct kunit *test)
{
	struct auxlcd_glyph glyph;

	KUNIT_ASSERT_TRUE(test, auxlcd_block_glyph(L'▚', 6, &glyph));
	KUNIT_EXPECT_MEMEQ(test, glyph.rows, "\x38\x38\x38\x38\x07\x07\x07\x07", 8);
	KUNIT_ASSERT_TRUE(test, auxlcd_block_glyph(L'▕', 5, &glyph));
	KUNIT_EXPECT_MEMEQ(test, glyph.rows, "\2\2\2\2\2\2\2\2", 8);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(charset_european_letters_are_drawn),
	KUNIT_CASE(charset_rom_characters_take_no_slot),
	KUNIT_CASE(charset_a_character_keeps_its_slot),
	KUNIT_CASE(charset_reported_texts),
	KUNIT_CASE(charset_what_is_drawn_has_a_plain_form),
	KUNIT_CASE(charset_a_capital_will_do),
	KUNIT_CASE(charset_a_lookalike_stays_while_it_scrolls),
	KUNIT_CASE(charset_bars_without_slots),
	KUNIT_CASE(charset_block_elements),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_charset", .test_cases = cases };
kunit_test_suite(suite);
