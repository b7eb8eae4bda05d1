// SPDX-License-Identifier: GPL-2.0-only
/* What is pure about the modules on an I2C bus. */

#include <kunit/test.h>

#include "parallel/colour.h"
#include "parallel/i2c/packet.h"
#include "parallel/i2c/wiring.h"
#include "parallel/controllers/st7032_drive.h"

/* Add characters from 'a' on until it is full. */
static void expect_packet(struct kunit *test, unsigned int stride, u8 capacity, const char *bytes)
{
	struct auxlcd_packet packet = { .capacity = capacity };
	u8 letter = 'a';

	while (auxlcd_packet_add(&packet, true, letter, stride))
		letter++;
	KUNIT_ASSERT_EQ(test, packet.length, strlen(bytes));
	KUNIT_EXPECT_EQ(test, memcmp(packet.bytes, bytes, packet.length), 0);
}

static void i2c_characters_are_kept_apart(struct kunit *test)
{
	expect_packet(test, 1, 5, "\100abcd");
	expect_packet(test, 1, 21, "\100abcdefghijklmnopqrst");
	expect_packet(test, 2, 7, "\300a\300b\100c");
	expect_packet(test, 3, 7, "\100a");
	expect_packet(test, 1, 2, "\100a");
}

static void i2c_an_instruction_goes_alone(struct kunit *test)
{
	struct auxlcd_packet packet = { .capacity = AUXLCD_PACKET_MAX };

	KUNIT_EXPECT_TRUE(test, auxlcd_packet_add(&packet, false, 0xc0, 1));
	KUNIT_EXPECT_FALSE(test, auxlcd_packet_add(&packet, true, 'a', 1));
	KUNIT_EXPECT_EQ(test, memcmp(packet.bytes, "\0\300", 2), 0);

	packet.length = 0;
	KUNIT_EXPECT_TRUE(test, auxlcd_packet_add(&packet, true, 'a', 1));
	KUNIT_EXPECT_FALSE(test, auxlcd_packet_add(&packet, false, 0x01, 1));
}

static bool parse(struct auxlcd_wiring *wiring, const char *text)
{
	return auxlcd_wiring_from_text(wiring, text, strlen(text));
}

static void i2c_data_lines_in_any_order(struct kunit *test)
{
	struct auxlcd_wiring wiring;
	u8 nibble, port;

	KUNIT_ASSERT_TRUE(test, parse(&wiring, "7-654321L"));
	KUNIT_EXPECT_EQ(test, wiring.rs, 0x80);
	KUNIT_EXPECT_EQ(test, wiring.rw, 0);
	KUNIT_EXPECT_EQ(test, wiring.e, 0x40);
	KUNIT_EXPECT_EQ(test, wiring.light, 0x02);
	KUNIT_EXPECT_TRUE(test, wiring.light_is_low);
	KUNIT_EXPECT_EQ(test, auxlcd_wiring_port(&wiring, 0x3), 0x30);

	for (nibble = 0; nibble < 16; nibble++) {
		port = auxlcd_wiring_port(&wiring, nibble) | 0xc3;
		KUNIT_EXPECT_EQ(test, auxlcd_wiring_nibble(&wiring, port), nibble);
	}
}

static void i2c_impossible_wirings(struct kunit *test)
{
	static const char *const bad[] = {
		"", "0124567", "012456733", "01245678", "01245677", "-1245673", "01-45673",
		"012-5673", "01245673l", "01245673LL", "0124567/",
	};
	struct auxlcd_wiring wiring;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_FALSE_MSG(test, parse(&wiring, bad[i]), "%s", bad[i]);
}

static void i2c_colours(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, auxlcd_colour_dim(0xff8001, 255), 0xff8001);
	KUNIT_EXPECT_EQ(test, auxlcd_colour_dim(0xff8000, 128), 0x804100);
	KUNIT_EXPECT_EQ(test, auxlcd_colour_dim(0xff0001, 1), 0x010001);
	KUNIT_EXPECT_EQ(test, auxlcd_colour_dim(AUXLCD_WHITE, 0), 0);

	KUNIT_EXPECT_TRUE(test, auxlcd_colour_has(0x020100, AUXLCD_GREEN));
	KUNIT_EXPECT_FALSE(test, auxlcd_colour_has(0xff7f00, AUXLCD_GREEN));
	KUNIT_EXPECT_FALSE(test, auxlcd_colour_has(0, AUXLCD_RED));
}

/* Akizuki's for the AQM at 3.3 V, and Winstar's for the WO1602I at 5 V. */
static void i2c_the_makers_recipes_for_an_st7032(struct kunit *test)
{
	u8 bytes[4];

	st7032_drive(bytes, 3300, st7032_usual_contrast(3300));
	KUNIT_EXPECT_EQ(test, memcmp(bytes, "\x14\x70\x56\x6c", 4), 0);
	st7032_drive(bytes, 5000, st7032_usual_contrast(5000));
	KUNIT_EXPECT_EQ(test, memcmp(bytes, "\x14\x79\x50\x6c", 4), 0);

	KUNIT_EXPECT_LE(test, st7032_usual_contrast(2700), ST7032_MAX_CONTRAST);
	KUNIT_EXPECT_LE(test, st7032_usual_contrast(5500), ST7032_MAX_CONTRAST);
	KUNIT_EXPECT_FALSE(test, st7032_takes_supply(4000));
}

static struct kunit_case cases[] = {
	KUNIT_CASE(i2c_characters_are_kept_apart),
	KUNIT_CASE(i2c_an_instruction_goes_alone),
	KUNIT_CASE(i2c_data_lines_in_any_order),
	KUNIT_CASE(i2c_impossible_wirings),
	KUNIT_CASE(i2c_colours),
	KUNIT_CASE(i2c_the_makers_recipes_for_an_st7032),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_i2c", .test_cases = cases };
kunit_test_suite(suite);
