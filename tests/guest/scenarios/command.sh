# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd list, big and clear

test_help_and_misuse() {
	for command in list doctor check attach detach simulate show menu big status clear; do
		auxlcd --help | grep -q "^auxlcd $command"
		auxlcd $command --help | grep -q "^auxlcd $command"
	done
	refused "no command 'frob'" auxlcd frob
	refused 'unrecognized option.*json' auxlcd big --json 1
	refused 'list has no option --display' auxlcd list -d lcd
	refused 'too few arguments' auxlcd big
	refused 'there is no display;' auxlcd big 1
	use vc2041
	refused 'there is no display back' auxlcd big -d back 1
	refused 'cannot open /dev/lcd: Permission denied' as_user 'auxlcd big 1'
}

test_list() {
	same "$(auxlcd list --json)" '[]'
	use gfr2002pb
	use gfr128032ca
	use vc2041
	use i2c_lcd1602
	same "$(as_user 'auxlcd list' | tr -s ' ')" 'NODE LABEL MODEL SIZE BUS KEYPAD LIGHT FRAMEBUFFER WHERE
/dev/lcd front gfr2002pb 20x2 serial event0 lcd - -
/dev/lcd1 - gfr128032ca 21x4 serial event1 lcd1 fb0 -
/dev/lcd2 - vc2041 20x4 gpio - lcd2 - -
/dev/lcd3 - lcd1602 16x2 i2c - lcd3 - '"${ADAPTER##*/} 0x27"
	auxlcd list --json | grep -q "\"i2c_bus\": ${ADAPTER##*-}, \"address\": \"0x27\""
}

test_list_prints_a_label_as_text() {
	use spare_odd
	auxlcd list | grep -qF ' a?[2J??"é '
	auxlcd list --json | grep -qF '"label": "a\u001b[2J\ufffd\u009b\u0022é"'
}

# The middle pixel of each half cell.
halves() {
	awk 'length && ++row % 4 == 2 {
		for (x = 3; x <= length; x += 6) printf "%s", substr($0, x, 1)
		print ""
	}' "$SIM/pixels"
}

test_big_digits_on_four_rows() {
	use vc2041
	auxlcd big 12:34
	# Without the colon, which is no block.
	same "$(halves | cut -c 1-9,11-)" '....#.######.#.#...
....#...#..#.#.#...
....#...#..#.#.#...
....#.######.###...
....#.#....#...#...
....#.#....#...#...
....#.######...#...
...................'
}

# The number of shapes side by side, each with a column of blank pixels after it.
shapes() {
	tr -d ' ' <"$SIM/pixels" | awk '{ for (x = 1; x <= length; x++) lit[x] += substr($0, x, 1) == "#" }
		END { for (x = 1; x <= 128; x++) count += lit[x] && !lit[x + 1]; print count }'
}

apart() {
	for case in 23.5:4 20:08:00:8 88888:5 21°C:4 50%:3 21,5:4 --:--:5 -4°F:4; do
		auxlcd big "${case%:*}"
		same "${case%:*}:$(shapes)" "$case"
	done
}

test_big_digits_stand_apart() {
	each 'vc2041 gfc2002p gfr128032ca' apart
}

two_rows() {
	for digits in 01234 56789; do
		auxlcd big $digits
		cat "$SIM/screen"
	done >/tmp/screen
	# Every piece is drawn, and no two digits are alike.
	same "$(sed 's/<[0-9a-fw]*>//g; s/{ff}//g' /tmp/screen | tr -d ' \n')" ''
	same "$(for digit in $(seq 0 9); do
		auxlcd big "$digit"
		md5sum <"$SIM/pixels"
	done | sort -u | wc -l)" 10
}

test_big_digits_on_two_rows() {
	each 'gfr2002pb gfoc1602d' two_rows
	use gfoc1602d
	auxlcd big -d lcd -5
	head -n 1 "$SYS/screen" | grep -q '▂▂▂ █〓〓'
	put '\fkept'
	refused "not those of '1a'" auxlcd big 1a
	screen kept
}

test_big_shows_plainly_what_does_not_fit() {
	use gfoc1602d
	auxlcd big 99
	auxlcd big 123456
	screen '     123456'
}

test_the_big_point_can_be_seen() {
	use gfoc1602d
	auxlcd big 235
	without=$(tr -cd '#' <"$SIM/pixels" | wc -c)
	auxlcd big 23.5
	between $(($(tr -cd '#' <"$SIM/pixels" | wc -c) - without)) 9 20
	tail -n 1 "$SYS/screen" | grep -q ' ⬝ '
}

test_clear() {
	use gfoc1602d
	store "$DEVICE/linedisp.0/message" message
	put '\e[LO\e[LW\e[LC\n\e[LMabcdefghijklmnopqrstuv\n\e[Ld'
	auxlcd clear
	auxlcd clear
	screen
	put '0123456789abcdefCUT\nb\nc'
	screen c123456789abcdef b

	exec 3>"$LCD"
	printf '\033[=1ptop' >&3
	auxlcd clear 2>&1 | grep -q 'stays until its program ends'
	screen top
}
