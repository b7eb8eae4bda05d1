// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "core/text/cell.h"
#include "core/text/utf8.h"

static unsigned int decode(const char *bytes, unsigned int length, u32 *cells)
{
	struct auxlcd_utf8 utf8 = { };
	unsigned int count = 0;

	while (length--)
		count += auxlcd_utf8_feed(&utf8, *bytes++, cells + count);

	return count + auxlcd_utf8_drain(&utf8, cells + count);
}

static void utf8_round_trip(struct kunit *test)
{
	static const u32 chars[] = { 0, 0x7f, 0x80, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xffff, 0x10000,
				     0x10ffff };
	unsigned int i;
	char bytes[4];
	u32 cells[8];

	KUNIT_ASSERT_EQ(test, auxlcd_utf8_encode(0x20ac, bytes), 3);
	KUNIT_EXPECT_MEMEQ(test, bytes, "€", 3);

	for (i = 0; i < ARRAY_SIZE(chars); i++) {
		KUNIT_ASSERT_EQ(test, decode(bytes, auxlcd_utf8_encode(chars[i], bytes), cells), 1);
		KUNIT_EXPECT_EQ(test, cells[0], chars[i]);
	}
}

static void utf8_bad_bytes_are_rom_codes(struct kunit *test)
{
	static const char *const bad[] = {
		"\x80", "\xc0\x80", "\xe0\x9f\xbf", "\xed\xa0\x80", "\xf0\x8f\xbf\xbf",
		"\xf4\x90\x80\x80", "\xf5\x80", "\xe2\x82", "\xdf\xdf", "\xff\xfe",
	};
	unsigned int i, j;
	u32 cells[8];

	for (i = 0; i < ARRAY_SIZE(bad); i++) {
		KUNIT_ASSERT_EQ(test, decode(bad[i], strlen(bad[i]), cells), strlen(bad[i]));
		for (j = 0; bad[i][j]; j++)
			KUNIT_EXPECT_EQ(test, cells[j], AUXLCD_CELL_RAW | (u8)bad[i][j]);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE(utf8_round_trip),
	KUNIT_CASE(utf8_bad_bytes_are_rom_codes),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_utf8", .test_cases = cases };
kunit_test_suite(suite);
