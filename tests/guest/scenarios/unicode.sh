# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Text as people write it.

drawn() {
	shows 'é Ж é' "$E_ACUTE $ZHE $E_ACUTE"
	put '\fe\xcc\x81' '\xd0' '\x96' 'e' '\xcc' '\x81'
	screen "$E_ACUTE$ZHE$E_ACUTE"
	same "$(head -n 1 "$SYS/screen" | tr -d ' ')" éЖé
	shows '███▌' "$(repeat 3 "$(full_block)")$(solid 1c)"
	# shellcheck disable=SC2153 # the harness sets it
	if [ "$NAME" = gfr128032ca ]; then
		shows '▁▃\\~' '<w000000000000003f><w00000000003f3f3f>\~'
	else
		shows '▁▃▅▇' '<000000000000001f><00000000001f1f1f><0000001f1f1f1f1f><001f1f1f1f1f1f1f>'
		shows '\\~' '<0010080402010000><0000081502000000>'
	fi
}

test_missing_characters_are_drawn() {
	each "$FIVE" drawn
}

ordinary() {
	shows '\xef\xbb\xbfone\r\ntwo\r\n' one two
	shows '“a” \xe2\x80\x98b\xe2\x80\x99 c–d—e' "\"a\" 'b' c-d-e"
	shows 'a\xc2\xa0b\xe2\x80\x8bc\xe2\x80\xafd' 'a bc d'
	shows 'a😀b👩‍👩‍👧c👍🏽d🇩🇪e❤️f' 'a?b?c?d?e<000a1f1f0e040000>f'
	shows 'Ａ１　ế中' 'A1 <040a0e111f100e00>?'
	put '\fµΩ'
	get screen
	shows '\xce\xbc\xe2\x84\xa6' "$GOT"
	[ "$GOT" != '??' ]
}

test_ordinary_input() {
	each "$FIVE" ordinary
}

terminal() {
	shows 'junk\nmore\e[H\e[2J\e[3Jxterm' xterm
	shows 'junk\nmore\e[H\e[J\e[3Jlinux' linux
	shows '\e[0m\e[01;34mdir\e[0m \e[38;5;7mf\e[m\e[K\n' 'dir f'
	shows '\e]8;;file:///é\x07a\e]8;;\e\\b\e(B\e[>4;2mc\e[5nd\e=' abcd
	shows '\e[2;3Ha\e[Ab\e[2Cc\e[3Dd\e[Be' '   bd c' '  a  e'
	shows 'abcdef\nghijkl\e[1;3H\e[1K\e[2;5H\e[K' '   def' ghij
	shows 'ab\e7\ncd\e8x\e[?25h' abx cd
	is cursor '3,0 underline'
	put '\e[?25l'
	is cursor off
}

test_terminal_sequences() {
	each "$FIVE" terminal
}

test_coloured_ls() {
	use vc2041
	mkdir -p /tmp/ls/folder
	touch /tmp/ls/file
	ls -1 --color=always /tmp/ls >/tmp/listing
	grep -q "$(printf '\033')" /tmp/listing
	cat /tmp/listing >"$LCD"
	put ''
	screen file folder
}

rom_codes() {
	sign='{df}'
	[ "$NAME" != gfr128032ca ] || sign=$DEGREE
	shows '21\xdfC' "21${sign}C"
	shows '21\xdf' "21$sign"
	put '\f21\xdf' 'C\xdf' '\n'
	screen "21${sign}C$sign"
}

test_bytes_that_are_not_utf8_are_rom_codes() {
	each "$FIVE" rom_codes
}

test_raw_encoding() {
	use vc2041
	is "$SYS/encoding" utf-8
	shows '\e%@é\\~\e%Gé' "{c3}{a9}\\~$E_ACUTE"
	store "$SYS/encoding" raw
	shows 'é\x10\x7f' '{c3}{a9}{10}{7f}'
	same "$(head -n 1 "$SYS/screen" | tr -d ' ')" 'ﾃｩ�←'
	put '\e%G'
	is "$SYS/encoding" utf-8
}

test_roms() {
	use vc2041
	is "$SYS/rom" a00
	shows '°ßµΩ·¥→ä' '{df}{e2}{e4}{f4}{a5}\~{e1}'
	shows 'カタカナガパｱ。' '{b6}{c0}{b6}{c5}{b6}{de}{ca}{df}{b1}{a1}'
	shows 'カ\xe3\x82\x99' '{b6}{de}'
	put '\féЖ\\`'
	for case in 'a02 {e9}{82}\`' "0b {82}$ZHE\\{b3}" "we1 {96}$ZHE{da}\`" \
		'cyr {ea}{a3}<0010080402010000>`' "ascii $E_ACUTE$ZHE\\\`"; do
		store "$SYS/rom" "${case% *}"
		put ''
		screen "${case#* }"
	done
}

test_rom_encoding_and_boot_message_from_the_device_tree() {
	new spare_own
	bind
	usleep 100000
	screen '{a8}p{b8}{b3}e{bf}' second
	shows é '{c3}{a9}'
}

slots() {
	put '\fàáâãåçèéêë' '\nЖ'
	get screen
	same "$(echo "$GOT" | sed 's/<[^>]*>/*/g')" '*******eee'
	same "$(sed -n 2p "$SIM/screen")" "$ZHE"

	# One leaves, and the next in line gets its slot.
	put '\e[H '
	get screen
	same "$(echo "$GOT" | sed 's/<[^>]*>/*/g')" ' *******ee'

	put '\f'
	for slot in 0 1 2 3 4 5 6; do
		put "\\e[LG$slot$HEART;"
	done
	seven=$(repeat 7 "<$HEART>")
	shows 'éЖ€√\n\x00\x01\x02\x03\x04\x05\x06' "e${ZHE}EV" "$seven"
	put "\\e[LG7$HEART;\\x07"
	screen eZEV "$seven<$HEART>"
	put '\ecéЖ'
	screen "$E_ACUTE$ZHE"
}

test_slots_are_shared_reclaimed_and_run_out() {
	use gfr2002pb
	slots
	use vc2041
	store "$SYS/rom" ascii
	slots
}

lends_its_slots() {
	put '\fПривет'
	before=$(cat "$SIM/screen")
	get "$SYS/model"
	for slot in 0 1 2 3 4 5 6 7 $([ "$GOT" != gfr128032ca ] || echo 8 9 a b c d e f); do
		put "\\e[LG${slot}0${slot}00000000000001;"
	done
	put '\fПривет'
	same "$(cat "$SIM/screen")" "$before"
	shows '\x00\x07é' "<0000000000000001><0700000000000001>$E_ACUTE"
	put '\fПривет'
	same "$(cat "$SIM/screen")" "$before"
}

test_a_defined_glyph_needs_a_slot_only_while_it_is_shown() {
	each "$FIVE" lends_its_slots
}

test_no_wrong_glyph_while_slots_change_hands() {
	use vc2041
	for text in àáâãåçèé БГДЖЗИЙЛ ' éaЖbãcЛ' 'ПФЦЧШЩЪЫ' 'x ПàáâãåЦç' àáâãåçèé; do
		put "\\f$text"
		act settled
	done
	is wrong_glyphs 0
}

test_windows_1252() {
	use vc2041
	put '21\xdfC Gr\xef\xe2e \xe1 10\xe4F 5k\xf4 é'
	same "$(times_logged windows-1252)" 0
	shows 'Bj\xf6rk' 'Bj{f6}rk'
	put '21\xb0C'
	same "$(times_logged 'looks like windows-1252')" 1
	for name in windows-1252 latin1 cp1252; do
		store "$SYS/encoding" $name
		is "$SYS/encoding" $name
		shows 'Bj\xf6rk 21\xb0C \x93\xe9\x94' "Bj{ef}rk 21{df}C \"$E_ACUTE\""
	done
	put '\f\x80\x99\x9f\xff'
	same "$(head -n 1 "$SYS/screen" | tr -d ' ')" '€™Ÿÿ'
}

test_a_file_has_an_encoding_of_its_own() {
	use vc2041
	for name in UTF-8:utf-8 CP1252:cp1252 Raw:raw; do
		store "$SYS/encoding" "${name%:*}"
		is "$SYS/encoding" "${name#*:}"
	done
	exec 3>"$LCD"
	printf '\033[=1eé' >&3
	put é
	printf 'é\033[=0eé' >&3
	put ''
	screen "$E_ACUTE{c3}{a9}$E_ACUTE{c3}{a9}"
	is "$SYS/encoding" raw
}

test_utf16_is_named_in_the_log() {
	use vc2041
	put '\xff\xff\xfe\xfe'
	same "$(times_logged UTF-16)" 0
	put '\xff\xfeH\x00i\x00' '\xff\xfeH\x00i\x00'
	same "$(times_logged UTF-16)" 1
	put '\x00H\x00e\x00l\x00l'
	same "$(times_logged UTF-16)" 2
	for _ in $(seq 30); do
		printf '\377\376H\0i\0' >"$LCD"
	done
	between "$(times_logged UTF-16)" 3 10
}

bars() {
	half='<000000001f1f1f1f>'
	full=$(full_block)
	if [ "$NAME" = gfr128032ca ]; then
		shows 'a\e[LHn15;' "a$full$full$(solid 1c)"
		full=$(solid 1f)
	else
		shows 'a\e[LHn13;' "a$full$full$(solid 1c)"
	fi
	put '\e[LHn2;' '\e[Lx5;b'
	screen "a$(solid 18)   b"
	put '\e[Lx1;\e[LHn2;\n'
	screen "a$(solid 18)"
	put '\e[Lx5y0;b\e[Lhx1y0;'
	screen 'a    b'

	get "$SYS/rows"
	set --
	[ "$GOT" = 2 ] || set -- '' ''
	shows '\e[LVx0n12;' "$@" "$half" "$full"
	put '\e[LVx0n4;'
	screen "$@" '' "$half"
	put '\e[LTx1n8;'
	screen "$@" '' "$half$(solid 0c)"
	put '\e[Lvx0;'
	screen "$@" '' " $(solid 0c)"
}

test_bars() {
	each "$FIVE" bars
}

dates_and_prices() {
	for text in '12月20日 2026年' 月火水木金土日 '1万2千円'; do
		put "\\f$text"
		! grep '?' "$SIM/screen" || fail "$text has a question mark"
	done
	shows 日 '<1f11111f11111f00>'
	put '\f¥100 10~20'
	plain=$(cat "$SIM/screen")
	shows '￥100 10〜20' "$plain"
}

test_dates_and_prices_in_japanese() {
	each "$FIVE" dates_and_prices
}

# The byte might have begun a character of UTF-8, until the next write shows that it does not.
test_a_rom_code_that_ends_a_write_can_be_repeated() {
	use vc2041
	put '\fa\xdf' '\e[b'
	screen 'a{df}{df}'
}
