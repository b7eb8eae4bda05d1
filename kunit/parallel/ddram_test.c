// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "parallel/controllers/ddram.h"

/* The address of the first and the last cell of each row, and the jumps in a full redraw. */
static const struct geometry {
	struct auxlcd_layout layout;
	u8 ends[4][2];
	unsigned int jumps;
} geometries[] = {
	{ { 8, 1 }, { { 0x00, 0x07 } }, 0 },
	{ { 16, 1 }, { { 0x00, 0x0f } }, 0 },
	{ { 16, 1, true }, { { 0x00, 0x47 } }, 1 },
	{ { 8, 2 }, { { 0x00, 0x07 }, { 0x40, 0x47 } }, 1 },
	{ { 16, 2 }, { { 0x00, 0x0f }, { 0x40, 0x4f } }, 1 },
	{ { 20, 2 }, { { 0x00, 0x13 }, { 0x40, 0x53 } }, 1 },
	{ { 24, 2 }, { { 0x00, 0x17 }, { 0x40, 0x57 } }, 1 },
	{ { 40, 2 }, { { 0x00, 0x27 }, { 0x40, 0x67 } }, 0 },
	{ { 16, 4 }, { { 0x00, 0x0f }, { 0x40, 0x4f }, { 0x10, 0x1f }, { 0x50, 0x5f } }, 1 },
	{ { 20, 4 }, { { 0x00, 0x13 }, { 0x40, 0x53 }, { 0x14, 0x27 }, { 0x54, 0x67 } }, 0 },
	{ { 27, 4, .halves = true },
	  { { 0x00, 0x1a }, { 0x40, 0x5a }, { 0x00, 0x1a }, { 0x40, 0x5a } }, 3 },
	{ { 40, 4, .halves = true },
	  { { 0x00, 0x27 }, { 0x40, 0x67 }, { 0x00, 0x27 }, { 0x40, 0x67 } }, 1 },
};

static void geometry_name(const struct geometry *g, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%ux%u%s", g->layout.columns, g->layout.rows,
		 g->layout.split ? " split" : "");
}

KUNIT_ARRAY_PARAM(geometry, geometries, geometry_name);

static void ddram_addresses(struct kunit *test)
{
	const struct geometry *g = test->param_value;
	const struct auxlcd_layout *layout = &g->layout;
	unsigned int y, n, jumps = 0;
	int address, cell, last = -1;

	KUNIT_EXPECT_TRUE(test, auxlcd_layout_is_valid(layout));
	for (y = 0; y < layout->rows; y++) {
		n = y * layout->columns;
		KUNIT_EXPECT_EQ(test, auxlcd_ddram_chip(layout, n), layout->halves && y >= 2);
		KUNIT_EXPECT_EQ(test, auxlcd_ddram_address(layout, n), g->ends[y][0]);
		KUNIT_EXPECT_EQ(test, auxlcd_ddram_address(layout, n + layout->columns - 1),
				g->ends[y][1]);
	}

	for (n = 0; n < layout->columns * layout->rows; n++, last = address) {
		/* The second controller's memory comes after the first's. */
		cell = auxlcd_ddram_nth_cell(layout, n);
		address = auxlcd_ddram_chip(layout, cell) << 8 | auxlcd_ddram_address(layout, cell);
		KUNIT_EXPECT_GT(test, address, last);
		jumps += n && address != ((last & ~0xff) | auxlcd_ddram_next(layout, last));
	}
	KUNIT_EXPECT_EQ(test, jumps, g->jumps);
}

static void ddram_impossible_geometries(struct kunit *test)
{
	static const struct auxlcd_layout bad[] = {
		{ 41, 2 }, { 21, 4 }, { 20, 3 }, { 7, 1 },
		{ 40, 2, .halves = true }, { 41, 4, .halves = true },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_FALSE(test, auxlcd_layout_is_valid(&bad[i]));
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(ddram_addresses, geometry_gen_params),
	KUNIT_CASE(ddram_impossible_geometries),
	{ }
};

static struct kunit_suite suite = { .name = "auxlcd_ddram", .test_cases = cases };
kunit_test_suite(suite);
