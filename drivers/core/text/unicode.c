// SPDX-License-Identifier: GPL-2.0-only
/* How characters become cells. */

#include <linux/kernel.h>

#include "cell.h"
#include "unicode.h"

#define ZERO_WIDTH_JOINER	0x200d
#define VOICED_MARK		0xff9e
#define SEMI_VOICED_MARK	0xff9f

struct code_range {
	u32 first;
	u32 last;
};

/* A combining mark, letters, and the same letters with that mark. */
static const struct accent {
	u16 mark;
	const auxlcd_wide_t *plain;
	const auxlcd_wide_t *marked;
} accents[] = {
	{ 0x0300, L"AEIOUaeiouÜüЕИеиĒēŌōWwÂâ",
		  L"ÀÈÌÒÙàèìòùǛǜЀЍѐѝḔḕṐṑẀẁẦầ" },
	{ 0x0300, L"ĂăÊêÔôƠơƯưYy",
		  L"ẰằỀềỒồỜờỪừỲỳ" },
	{ 0x0301, L"AEIOUYaeiouyCcLlNnRrSsZz",
		  L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź" },
	{ 0x0301, L"ÜüΑΕΗΙΟΥΩϊαεηιϋουωГКгкÇç",
		  L"ǗǘΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќḈḉ" },
	{ 0x0301, L"ĒēÏïKkMmÕõŌōPpŨũWwÂâĂăÊê",
		  L"ḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮắẾế" },
	{ 0x0301, L"ÔôƠơƯư",
		  L"ỐốỚớỨứ" },
	{ 0x0302, L"AEIOUaeiouCcGgHhJjSsWwYy",
		  L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ" },
	{ 0x0302, L"ZzẠạẸẹỌọ",
		  L"ẐẑẬậỆệỘộ" },
	{ 0x0303, L"ANOanoIiUuVvÂâĂăEeÊêÔôƠơ",
		  L"ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡ" },
	{ 0x0303, L"ƯưYy",
		  L"ỮữỸỹ" },
	{ 0x0304, L"AaEeIiOoUuÜüǪǫYyGgḶḷṚṛ",
		  L"ĀāĒēĪīŌōŪūǕǖǬǭȲȳḠḡḸḹṜṝ" },
	{ 0x0306, L"AaEeGgIiOoUuУИиуȨȩẠạ",
		  L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўḜḝẶặ" },
	{ 0x0307, L"CcEeGgIZzBbDdFfHhMmNnPpR",
		  L"ĊċĖėĠġİŻżḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘ" },
	{ 0x0307, L"rSsŚśŠšṢṣTtWwXxYyſ",
		  L"ṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ" },
	{ 0x0308, L"AEIOUaeiouyYΙΥιυЕІеіHhÕõ",
		  L"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїḦḧṎṏ" },
	{ 0x0308, L"ŪūWwXxt",
		  L"ṺṻẄẅẌẍẗ" },
	{ 0x0309, L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy",
		  L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ" },
	{ 0x030a, L"AaUuwy",
		  L"ÅåŮůẘẙ" },
	{ 0x030b, L"OoUu",
		  L"ŐőŰű" },
	{ 0x030c, L"CcDdEeLlNnRrSsTtZzAaIiOo",
		  L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒ" },
	{ 0x030c, L"UuÜüGgKkƷʒ",
		  L"ǓǔǙǚǦǧǨǩǮǯ" },
	{ 0x031b, L"OoUu",
		  L"ƠơƯư" },
	{ 0x0323, L"BbDdHhKkLlMmNnRrSsTtVvWw",
		  L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉ" },
	{ 0x0323, L"ZzAaEeIiOoƠơUuƯưYy",
		  L"ẒẓẠạẸẹỊịỌọỢợỤụỰựỴỵ" },
	{ 0x0324, L"Uu",
		  L"Ṳṳ" },
	{ 0x0325, L"Aa",
		  L"Ḁḁ" },
	{ 0x0326, L"SsTt",
		  L"ȘșȚț" },
	{ 0x0327, L"CcGgKkLlNnRrSsTtDdHh",
		  L"ÇçĢģĶķĻļŅņŖŗŞşŢţḐḑḨḩ" },
	{ 0x0328, L"AaEeIiUuOo",
		  L"ĄąĘęĮįŲųǪǫ" },
	{ 0x032d, L"DdEeLlNnTtUu",
		  L"ḒḓḘḙḼḽṊṋṰṱṶṷ" },
	{ 0x032e, L"Hh",
		  L"Ḫḫ" },
	{ 0x0330, L"EeIiUu",
		  L"ḚḛḬḭṴṵ" },
	{ 0x0331, L"BbDdKkLlNnRrTtZzh",
		  L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ" },
	{ 0x0338, L"=",
		  L"≠" },
};

static const struct auxlcd_mapping plain_kana[] = {
	{ L"。「」、・ヲァィゥェォャュョッー",
	  L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰ" },
	{ L"アイウエオカキクケコサシスセソタ",
	  L"ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀ" },
	{ L"チツテトナニヌネノハヒフヘホマミ",
	  L"ﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐ" },
	{ L"ムメモヤユヨラリルレロワンヮヰヱ",
	  L"ﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾜｲｴ" },
	{ L"ヵヶ゛゜",
	  L"ｶｹﾞﾟ" },
};

static const struct auxlcd_mapping voiced_kana[] = {
	{ L"ガギグゲゴザジズゼゾダヂヅデドバ",
	  L"ｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊ" },
	{ L"ビブベボヴヷヸヹヺ",
	  L"ﾋﾌﾍﾎｳﾜｲｴｦ" },
};

static const struct auxlcd_mapping semi_voiced_kana[] = {
	{ L"パピプペポ",
	  L"ﾊﾋﾌﾍﾎ" },
};

static const struct code_range invisible[] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* accents */
	{ 0x1ab0, 0x1aff },
	{ 0x1dc0, 0x1dff },
	{ 0x200b, 0x200f },	/* zero-width spaces, joiners, direction */
	{ 0x202a, 0x202e },
	{ 0x2060, 0x206f },
	{ 0x20d0, 0x20ff },	/* marks on symbols, key caps */
	{ 0x3099, 0x309a },	/* marks on kana */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe01ef },	/* tags, more variation selectors */
};

static const struct code_range spaces[] = {
	{ 0x00a0, 0x00a0 }, { 0x2000, 0x200a }, { 0x2028, 0x2029 },
	{ 0x202f, 0x202f }, { 0x205f, 0x205f }, { 0x3000, 0x3000 },
};

static const struct code_range emoji[] = {
	{ 0x2190, 0x2bff }, { 0x1f000, 0x1faff },
};

static bool in_ranges(const struct code_range *ranges, size_t count, u32 c)
{
	for (; count--; ranges++)
		if (c >= ranges->first && c <= ranges->last)
			return true;

	return false;
}

/*
 * Return: the next character of *@string, which is advanced past it. The kernel's wide strings are
 * UTF-16, in which an emoji takes two units.
 */
static u32 next_char(const auxlcd_wide_t **string)
{
	u32 unit = *(*string)++;

	if ((unit & ~0x3ff) != 0xd800)
		return unit;

	return 0x10000 + ((unit & 0x3ff) << 10) + (*(*string)++ & 0x3ff);
}

/* Return: how many characters come before @c in the wide string, or -1. */
int auxlcd_unicode_find(const auxlcd_wide_t *string, u32 c)
{
	int i;

	for (i = 0; *string; i++)
		if (next_char(&string) == c)
			return i;

	return -1;
}

/* Return: the character of @to at the index that @c has in @from, or 0 if @from lacks @c. */
static u32 translate(const auxlcd_wide_t *from, const auxlcd_wide_t *to, u32 c)
{
	int i = auxlcd_unicode_find(from, c);

	for (c = 0; i >= 0; i--)
		c = next_char(&to);

	return c;
}

/* Return: what @c maps to in the @count mappings of @table, or 0. */
u32 auxlcd_unicode_map(const struct auxlcd_mapping *table, size_t count, u32 c)
{
	u32 found = 0;

	for (; count-- && !found; table++)
		found = translate(table->from, table->to, c);

	return found;
}

/* Return: @c with one accent less, or 0. */
u32 auxlcd_unicode_unaccented(u32 c)
{
	unsigned int i;
	u32 found = 0;

	for (i = 0; i < ARRAY_SIZE(accents) && !found; i++)
		found = translate(accents[i].marked, accents[i].plain, c);

	return found;
}

bool auxlcd_unicode_is_space(u32 c)
{
	return in_ranges(spaces, ARRAY_SIZE(spaces), c);
}

/* Combine the letter in @cell with the accent @mark. If accents[] has no such form, do nothing. */
static void add_accent(u32 *cell, u32 mark)
{
	unsigned int i;
	u32 marked;

	if (auxlcd_cell_kind(*cell) != AUXLCD_CELL_CHAR)
		return;

	for (i = 0; i < ARRAY_SIZE(accents); i++) {
		if (accents[i].mark != mark)
			continue;
		marked = translate(accents[i].plain, accents[i].marked, auxlcd_cell_value(*cell));
		if (marked) {
			*cell = (*cell & ~AUXLCD_CELL_VALUE) | marked;
			return;
		}
	}
}

/*
 * Convert the kana @c to the half-width katakana that the ROM has. A voicing mark takes a cell of
 * its own.
 *
 * Return: the number of cells put in @cells, or 0 if @c has no half-width form.
 */
static unsigned int narrow_kana(u32 c, u32 *cells)
{
	if (c == 0x3099 || c == 0x309a) {
		cells[0] = c == 0x3099 ? VOICED_MARK : SEMI_VOICED_MARK;
		return 1;
	}

	/* Show a hiragana as the katakana of the same sound, whose code point is 0x60 higher. */
	if (c >= 0x3041 && c <= 0x3096)
		c += 0x60;

	cells[0] = auxlcd_unicode_map(plain_kana, ARRAY_SIZE(plain_kana), c);
	if (cells[0])
		return 1;

	cells[0] = auxlcd_unicode_map(voiced_kana, ARRAY_SIZE(voiced_kana), c);
	cells[1] = VOICED_MARK;
	if (cells[0])
		return 2;

	cells[0] = auxlcd_unicode_map(semi_voiced_kana, ARRAY_SIZE(semi_voiced_kana), c);
	cells[1] = SEMI_VOICED_MARK;

	return cells[0] ? 2 : 0;
}

/* Return: whether @c belongs to the emoji before it. */
static bool extends_emoji(enum auxlcd_cluster *cluster, u32 c)
{
	bool flag = c >= 0x1f1e6 && c <= 0x1f1ff;
	enum auxlcd_cluster before = *cluster;

	if (!in_ranges(emoji, ARRAY_SIZE(emoji), c)) {
		*cluster = AUXLCD_CLUSTER_TEXT;
		return false;
	}

	*cluster = AUXLCD_CLUSTER_EMOJI;
	if (before == AUXLCD_CLUSTER_JOINED || (flag && before == AUXLCD_CLUSTER_HALF_FLAG))
		return true;
	if (flag)
		*cluster = AUXLCD_CLUSTER_HALF_FLAG;

	return false;
}

/**
 * auxlcd_unicode_cells() - turn the next character of a text into cells
 * @cluster: state that lasts from one character to the next
 * @c: a character, or any other cell, which comes out as it is
 * @kana: the ROM has katakana
 * @previous: the cell before, which an accent changes; NULL if there is none
 * @cells: room for AUXLCD_CELLS_PER_CHAR
 *
 * Return: the number of cells.
 */
unsigned int auxlcd_unicode_cells(enum auxlcd_cluster *cluster, u32 c, bool kana, u32 *previous,
				  u32 *cells)
{
	unsigned int count;

	if (c < 0x80 || auxlcd_cell_kind(c) != AUXLCD_CELL_CHAR) {
		*cluster = AUXLCD_CLUSTER_TEXT;
		cells[0] = c;
		return 1;
	}

	count = kana && c >= 0x3000 && c <= 0x30ff ? narrow_kana(c, cells) : 0;
	if (count)
		return count;

	if (in_ranges(invisible, ARRAY_SIZE(invisible), c)) {
		if (c == ZERO_WIDTH_JOINER && *cluster == AUXLCD_CLUSTER_EMOJI)
			*cluster = AUXLCD_CLUSTER_JOINED;
		if (previous)
			add_accent(previous, c);
		return 0;
	}

	if (extends_emoji(cluster, c))
		return 0;

	if (c >= AUXLCD_GLYPH_CHARS && c < AUXLCD_GLYPH_CHARS_END)
		c = AUXLCD_CELL_GLYPH | (c - AUXLCD_GLYPH_CHARS);
	cells[0] = c;

	return 1;
}
