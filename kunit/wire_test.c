// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "../drivers/serial/model.h"
#include "../drivers/serial/wire.h"

static void expect_frame(struct kunit *test, const u8 *out, size_t size, const char *hex)
{
	char text[3 * AUXLCD_WIRE_MAX];

	snprintf(text, sizeof(text), "%*ph", (int)size, out);
	KUNIT_EXPECT_STREQ(test, text, hex);
}

/* GFR128032CA 4.2.7 */
static const struct auxlcd_glyph heart = { { 0x14, 0x3e, 0x3e, 0x3e, 0x3e, 0x1c, 0x08, 0x00 } };

static void wire_commands(struct kunit *test)
{
	u8 out[AUXLCD_WIRE_MAX];

	expect_frame(test, out, auxlcd_wire_command(out, AUXLCD_OP_CLEAR, NULL, 0), "fe 58 fd");
	expect_frame(test, out, auxlcd_wire_command(out, AUXLCD_OP_GOTO, "\x00\x01", 2),
		     "fe 47 00 01 fd");
}

static void wire_heart(struct kunit *test)
{
	u8 out[AUXLCD_WIRE_MAX];

	expect_frame(test, out, auxlcd_wire_glyph(out, &auxlcd_gfr128032ca.caps, 0, &heart),
		     "fe 4e 01 1e 3f 7e 3f 1e 00 fd");
	expect_frame(test, out, auxlcd_wire_glyph(out, &auxlcd_gfr2002pb.caps, 7, &heart),
		     "fe 4e 08 0a 1f 1f 1f 1f 0e 04 00 fd");
}

static void wire_text_is_never_a_frame_byte(struct kunit *test)
{
	const struct auxlcd_caps *caps = &auxlcd_gfr2002pb.caps;

	KUNIT_EXPECT_EQ(test, auxlcd_wire_text(caps, 0xfe), '?');
	KUNIT_EXPECT_EQ(test, auxlcd_wire_text(caps, 0xfd), '?');
	KUNIT_EXPECT_EQ(test, auxlcd_wire_text(caps, 0xff), 0xff);
	KUNIT_EXPECT_EQ(test, auxlcd_wire_text(caps, AUXLCD_CODE_SLOT | 0), 1);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(wire_commands),
	KUNIT_CASE(wire_heart),
	KUNIT_CASE(wire_text_is_never_a_frame_byte),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_wire", .test_cases = cases };
kunit_test_suite(suite);
