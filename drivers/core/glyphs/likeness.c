// SPDX-License-Identifier: GPL-2.0-only
/* Which characters can stand in for which, from the best to the last resort. */

#include <linux/kernel.h>

#include "../text/unicode.h"
#include "likeness.h"

/* Twins: characters that look the same in five by eight pixels. */
static const struct auxlcd_mapping twins[] = {
	{ L"АВЕКМНОРСТХаеорсухЅІЈѕіјЁЇёї",
	  L"ABEKMHOPCTXaeopcyxSIJsijËÏëï" },
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοΓΠΦΪΫκνό",
	  L"ABEZHIKMNOPTYXoГПФÏŸĸvó" },
	{ L"‘’‚‛′ʼ´“”„‟″‹›‐‑‒–—―−⁄∕∗∣ˆ˜",
	  L"'','''\'\"\"\"\"\"<>-------//*|^~" },
	/* Micro, ohm, kelvin and angstrom signs; summation, increment; Greek ; . and tonos. */
	{ L"\x00b5\x2126\x212a\x212b\x2211\x2206\x037e\x0387\x0384",
	  L"\x03bc\x03a9K\x00c5\x03a3\x0394;\x00b7'" },
	{ L"￥￠￡￢￤￦〜〰￩￪￫￬",
	  L"¥¢£¬¦₩~~←↑→↓" },
	{ L"Đ˚∙⋅↲↩⏎ⅠⅤⅩ➕➖➗❗❕❓❔",
	  L"Ð°··↵↵↵IVX+-÷!!??" },
	{ L"━═┃║┏╔╭┓╗╮┗╚╰┛╝╯┣╠┫╣┳╦┻╩╋╬",
	  L"──││┌┌┌┐┐┐└└└┘┘┘├├┤┤┬┬┴┴┼┼" },
	{ L"⬅⬆➡⬇⇐⇑⇒⇓➔➜⟵⟶►◄⏵⏴▸◂▴▾🔼🔽🔺🔻",
	  L"←↑→↓←↑→↓→→←→▶◀▶◀▶◀▲▼▲▼▲▼" },
	{ L"⏹◼◾▪⬛◻◽▫⬜☐⏺⚫⬤🔴🟢🟡🔵⚪◯♦",
	  L"■■■■■□□□□□●●●●●●●○○◆" },
	{ L"🎵🎶♬♩🔉🔄🔃↻",
	  L"♪♫♫♪🔊🔁🔁🔁" },
	{ L"☼🌞🔆🌤🌥🌦☔🌨☃⛄❅❆⛈🌩☽☾🌬💦🌁",
	  L"☀☀☀⛅⛅🌧☂❄❄❄❄❄⚡⚡🌙🌙💨💧🌫" },
	{ L"✔✅☑✖✘✕❌❎☒❤♡⭐🌟🏠🏡⏳⏱⏲⌚🕒",
	  L"✓✓✓✗✗✗✗✗✗♥♥★★⌂⌂⌛⏰⏰⏰⏰" },
	{ L"🚫🛑🔐📧📩🌍🌎🌏📡↹🙂😊🙁",
	  L"⛔⛔🔒✉✉🌐🌐🌐🛜⇅☺☺☹" },
};

/* Look-alikes: a reader takes each for the character meant, as with a letter without its accent. */
static const struct auxlcd_mapping lookalikes[] = {
	{ L"ÐðđØøĦħıĸĿŀŁłŉŦŧẞ",
	  L"DddOoHhikLlLlnTtß" },
	{ L"БЗУЧЬбвзкмнтчьҐґ",
	  L"63Y4b6B3KMHT4bГг" },
	{ L"αβγεζηιμρςτυχω",
	  L"aByeZniupcTuxw" },
	{ L"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ",
	  L"0123456789+-=()ni" },
	{ L"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎",
	  L"0123456789+-=()" },
	{ L"ᵃᵉᵒˢᵗʰᵈʳˣₐₑₒₓₕₖₗₘₙₚₛₜ①②③④⑤⑥⑦⑧⑨",
	  L"aeosthdrxaeoxhklmnpst123456789" },
	{ L"─│┌┐└┘├┤┬┴┼×‼",
	  L"-|+++++++++x!" },
};

/* Substitutes: poor likenesses, but better than a question mark. */
static const struct auxlcd_mapping substitutes[] = {
	{ L"ÆæÞþßĲĳŊŋŒœſƏə",
	  L"AaPpsIiNnOosEe" },
	{ L"ГДЖИЛПФЦШЩЪЫЭЮЯЂЄЉЊЋЏ",
	  L"GDZNLnFUWW'Y3URDELNCD" },
	{ L"гджилпфцшщъыэюяђєљњћџ",
	  L"rdzulnfuww'y3uRdelncd" },
	{ L"δθλξπσφψΔΘΛΞΣΨΩ",
	  L"d0lEnofyDOLESYO" },
	{ L"€£¥¢₽₴₹₺₩¤°ºª±÷·•…«»¡©®§¦¬™¶†‡ƒ¨¯¸",
	  L"ELYcPGRTW*ooa+/.*.<>!CRS|-TP++f\"-," },
	{ L"←→↑↓↔↕↖↗↘↙↵◀▶▲▼≤≥≈≠≡√∞℃℉‰№¼½¾",
	  L"<>^v-|\\/\\/<<>^v<>=#=V8CF%N///" },
	{ L"円⬝",
	  L"Y." },
	{ L"✓✗○●□■◆♥\\~{}|",
	  L"vxoO##**/-()!" },
	{ L"⏸⏩⏪⏭⏮⏯⏏⏫⏬🔀🔁🔂🔊🔈🔇♪♫",
	  L"\"><><>^^vXR1<<xdd" },
	{ L"☀☁⛅🌧☂❄⚡🌙🌡💧💨🌫🔥",
	  L"*mm:T*!CTo==^" },
	{ L"🔋🪫🔌📶🛜🌐⇅✉⚠ℹ⛔⌛⏰🔔🔒🔓⚙★☆⌂⏻💡💾☺☹",
	  L"B_PYY@|M!i-XO!LU***HO*D)(" },
};

/* Each function below returns 0 if there is no such character. */

u32 auxlcd_twin(u32 c)
{
	if (auxlcd_unicode_is_space(c))
		return ' ';
	if (c >= 0xff01 && c <= 0xff5e)
		return c - 0xff01 + '!';

	return auxlcd_unicode_map(twins, ARRAY_SIZE(twins), c);
}

/* Return: the capital of a Greek or Cyrillic letter. Several ROMs have only the capitals. */
u32 auxlcd_capital(u32 c)
{
	if ((c >= 0x3b1 && c <= 0x3c9 && c != 0x3c2) || (c >= 0x430 && c <= 0x44f))
		return c - 0x20;

	return 0;
}

u32 auxlcd_lookalike(u32 c)
{
	return auxlcd_unicode_map(lookalikes, ARRAY_SIZE(lookalikes), c) ?:
	       auxlcd_unicode_unaccented(c);
}

u32 auxlcd_substitute(u32 c)
{
	return auxlcd_unicode_map(substitutes, ARRAY_SIZE(substitutes), c);
}
