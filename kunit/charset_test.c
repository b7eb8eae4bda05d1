// SPDX-License-Identifier: GPL-2.0-only

#include "../drivers/core/glyphs/blocks.h"
#include "../drivers/core/glyphs/rom.h"
#include "fixture.h"

static u16 code_of(struct fixture *f, u32 c)
{
	f->screen.page.cell[0] = c;
	render(f);

	return f->frame.code[0];
}

static void charset_european_letters_are_drawn(struct kunit *test)
{
	static const u32 ranges[][2] = { { 0xc0, 0x17f }, { 0x218, 0x21b }, { 0x400, 0x45f },
					 { 0x490, 0x491 }, { 0x2580, 0x259f } };
	struct fixture *f = new_fixture(test, 1, 1, AUXLCD_ROM_ASCII);
	unsigned int i;
	u32 c;

	for (i = 0; i < ARRAY_SIZE(ranges); i++) {
		for (c = ranges[i][0]; c <= ranges[i][1]; c++) {
			u16 code = code_of(f, c);

			/* In the ROM only if it is a twin; with no slot, still no question mark. */
			KUNIT_EXPECT_TRUE_MSG(test, auxlcd_code_kind(code) == AUXLCD_CODE_SLOT ||
					      code == auxlcd_unicode_twin(c), "U+%04X", c);
			KUNIT_EXPECT_NE_MSG(test, auxlcd_charset_plain(&f->screen, c), '?',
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

	type(f, "\fБГДЖЗИЛПèè");
	render(f);
	KUNIT_EXPECT_EQ(test, f->frame.code[8], slot);
	KUNIT_EXPECT_EQ(test, f->frame.code[9], slot);
	KUNIT_EXPECT_EQ(test, f->frame.code[7], 'P');
}

static void charset_bars_without_slots(struct kunit *test)
{
	struct fixture *f = new_fixture(test, 4, 1, AUXLCD_ROM_A00);

	f->screen.user_slots = 0xff;
	type(f, "\033[LHn8;\033[Lx2;▁");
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
	KUNIT_CASE(charset_bars_without_slots),
	KUNIT_CASE(charset_block_elements),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_charset", .test_cases = cases };
kunit_test_suite(suite);
