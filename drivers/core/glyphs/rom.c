// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which character each code of a character ROM shows.
 *
 * The tables are model-labelled: read from the ROMs' bitmaps, and compared with
 * the tables of RPLCD, LCDproc, luma and Marlin where those have the code.
 */

#include "../text/unicode.h"
#include "rom.h"

#define A00_UP_TO_DF \
	[0x5] = L"PQRSTUVWXYZ[¥]^_", \
	[0x7] = L"pqrstuvwxyz{|}→←", \
	[0xa] = L" ｡｢｣､·ｦｧｨｩｪｫｬｭｮｯ", \
	[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ", \
	[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ", \
	[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"

/*
 * Each string has the characters of sixteen codes, and is indexed by their upper four bits. A space
 * marks a code with no known character. Where a string is left out, codes 20H to 7EH are ASCII, and
 * other codes have no known character.
 *
 * The ROM "unknown" leaves out 5CH and 7EH, the two ASCII codes on which most ROMs differ. For the
 * ST7032, only the codes that it shares with A00 are certain, so only those are listed.
 */
static const u16 *const roms[AUXLCD_ROM_COUNT][16] = {
	[AUXLCD_ROM_A00] = {
		A00_UP_TO_DF,
		[0xe] = L"αäßεμσρ √  ˣ¢£ñö",
		[0xf] = L"  θ∞ΩüΣπ  千万円÷ █",
	},
	[AUXLCD_ROM_WE1] = {
		[0x5] = L"PQRSTUVWXYZ[¥]^_",
		[0x7] = L"pqrstuvwxyz{|}→←",
		[0x8] = L"ÛÙÚÜûùúÔÒÓºôòóö¿",
		[0x9] = L"ÊÈÉËêèéëÅÄåâàáä ",
		[0xa] = L"ªîìíï¡Ññ       Æ",
		[0xb] = L"§±ĳ↑↓↲ƒ£⇥   ¶½⅓¼",
		[0xc] = L"øĿÐßÇ ¤ μØÿÃ¢ãÕõ",
		[0xd] = L"˙¨°`´˜÷«»ŀ\\×®©™≡",
		[0xe] = L"α   ⅔¾ρ ↕  ▯    ",
		[0xf] = L"  θ∞ΩβΣ        █",
	},
	[AUXLCD_ROM_CYR] = {
		[0x5] = L"PQRSTUVWXYZ[¢]^_",
		[0x7] = L"pqrstuvwxyz   ↵ ",
		[0xa] = L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = L"ЮЯбвгёжзийклмнпт",
		[0xc] = L"чшъыьэюя«»„”№¿ƒ£",
		[0xd] = L"         ↑↓    ·",
		[0xe] = L"ДЦЩдфцщ´¨˜éçĳ  ○",
		[0xf] = L"¼⅓½¾         §¶█",
	},
	[AUXLCD_ROM_0B] = {
		[0x1] = L"±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫ ∼²³",
		[0x6] = L"‘abcdefghijklmno",
		[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xb] = L"˙¨°`´½¼×÷≤≥«»≠√¯",
		[0xc] = L"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
		[0xd] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0xe] = L"βγδεζηθικλμνξπρσ",
		[0xf] = L"τυχψω▼▶◀ ↤ ⇥▯━  ",
	},
	[AUXLCD_ROM_A02] = {
		[0x1] = L"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
		[0x7] = L"pqrstuvwxyz{|}~⌂",
		[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = L"α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩",
		[0xa] = L"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		[0xb] = L"°±²³₧μ¶·ω¹º»¼½¾¿",
		[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0xe] = L"àáâãäåæçèéêëìíîï",
		[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
	},
	[AUXLCD_ROM_ASCII] = {
	},
	[AUXLCD_ROM_UNKNOWN] = {
		[0x5] = L"PQRSTUVWXYZ[ ]^_",
		[0x7] = L"pqrstuvwxyz{|}  ",
	},
	[AUXLCD_ROM_ST7032] = {
		A00_UP_TO_DF,
	},
};

/* Three A00 codes serve a second character, listed here; roms[] has the usual one. */
static const u16 *const a00_doubles = L"ﾟβ･";
static const u8 a00_double_codes[] = { 0xdf, 0xe2, 0xa5 };

/* Return: the character, or 0 if none is known. */
u32 auxlcd_rom_char(enum auxlcd_rom rom, u8 code)
{
	const u16 *line = roms[rom][code / 16];

	if (!line)
		return code >= ' ' && code <= '~' ? code : 0;

	return line[code % 16] == ' ' ? 0 : line[code % 16];
}

/* Return: the code, or -1 if the ROM lacks the character. */
int auxlcd_rom_code(enum auxlcd_rom rom, u32 c)
{
	int line, i;

	if (c < 0x80 && auxlcd_rom_char(rom, c) == c)
		return c;

	for (line = 0; line < 16; line++) {
		i = roms[rom][line] ? auxlcd_unicode_find(roms[rom][line], c) : -1;
		if (i >= 0)
			return line * 16 + i;
	}

	i = auxlcd_rom_has_kana(rom) ? auxlcd_unicode_find(a00_doubles, c) : -1;

	return i >= 0 && auxlcd_rom_char(rom, a00_double_codes[i]) ? a00_double_codes[i] : -1;
}
