# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd list, show, big and status

test_help_and_misuse() {
	for command in list doctor check attach detach show menu big status; do
		auxlcd --help | grep -q "^auxlcd $command"
		auxlcd $command --help | grep -q "^auxlcd $command"
	done
	refused "no command 'frob'" auxlcd frob
	refused 'big has no such option' auxlcd big --json 1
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

# pages BYTES ROWS: as printf reads the bytes, and with | for each end of a line.
pages() {
	# shellcheck disable=SC2059 # the escapes are the input
	same "$(printf "$1" | auxlcd show --size 12x2 2>/tmp/said | tr '\n\f' '|~')" "$2"
}

test_show_reads_text_as_people_save_it() {
	for bytes in 'Bj\303\266rk\n5\342\202\254\n' '\357\273\277Bj\303\266rk\r\n5\342\202\254\r\n\r\n\r\n' \
		'\377\376B\0j\0\366\0r\0k\0\r\0\n\0005\0\254\040' '\0B\0j\0\366\0r\0k\0\n\0005\040\254' \
		'\n\nBj\366rk\r5\200\r'; do
		pages "$bytes" 'Björk|5€|'
	done
	grep -q 'read as Windows-1252' /tmp/said
	pages '' ''
	pages 'plain' 'plain|'
	[ ! -s /tmp/said ]
	refused 'is no text' auxlcd show --size 12x2 /bin/auxlcd
	printf 'one stray\0 zero' >/tmp/text
	refused 'has a zero byte' auxlcd show --size 12x2 /tmp/text
	refused 'cannot open /nothing' auxlcd show --size 12x2 /nothing
}

test_show_wraps_at_words() {
	pages 'The quick brown fox jumps' 'The quick|brown fox|~|jumps|'
	pages 'with\302\240no\302\240breaks' 'with no|breaks|'
	pages 'twelve chars and more' 'twelve chars|and more|'
	pages 'Donaudampfschiff a well-mannered' 'Donaudampfsc|hiff a well-|~|mannered|'
	pages 'one\n\n\ntwo' 'one||~|two|'
}

test_show_turns_pages() {
	use gfoc1602d
	echo 'The quick brown fox jumps over the lazy dog' >/tmp/text
	auxlcd show /tmp/text &
	sleep 2
	glass 'The quick brown' 'fox jumps over'
	wait $!
	glass 'the lazy dog'
}

test_show_follows_a_pipe() {
	use gfoc1602d
	{ echo first; sleep 4; echo second; } | auxlcd show &
	sleep 1
	glass first
	wait $!
	glass first second
}

test_show_keeps_up_with_a_live_pipe() {
	use gfoc1602d
	{
		seq 10
		for line in $(seq 11 30); do
			sleep 1
			echo "$line"
		done
		printf 'no newline'
		sleep 2
		printf ' yet\nx'
		sleep 2
	} | auxlcd show &
	usleep 900000
	glass 9 10
	sleep 20
	glass 30 'no newline'
	sleep 2
	glass 'no newline yet' x
	wait

	{ while usleep 20000; do date +%s; done; } | auxlcd show &
	sleep 5
	between $(($(date +%s) - $(tail -n 1 "$SIM/glass"))) 0 1
}

test_a_pipe_that_ends_is_still_paged() {
	use gfoc1602d
	{ sleep 2; seq 20000; } | auxlcd show &
	sleep 4
	glass 1 2
	sleep 3
	glass 3 4
}

ink() {
	sed -n "${1:-1,32}p" "$SIM/pixels" | cut -c "${2:-1-}" | tr -cd '#' | wc -c
}

test_show_draws_pictures() {
	use gfr128032ca uncounted=1
	auxlcd show /picture.pbm
	exact=$(cat "$SIM/pixels")
	same "$(echo "$exact" | tr -d '\n' | tr '.#' 01)" \
		"$(grep -v '^#' /picture.pbm | tail -n +3 | tr -dc 01)"

	# Each is black on the left and white on the right, and fills 64 by 32 in the middle.
	for picture in 'P1\n# a comment\n2 1\n10' 'P2 2 1 9 0 9' 'P3\r\n2 1\r\n9\r\n0 0 0 9 9 9\r\n' \
		'P4\n2 1\n\200' 'P5 2 1 255\n\0\377' 'P5 2 1 65535\n\0\377\377\377' \
		'P6 2 1 255\n\0\0\0\377\377\377'; do
		put '\f'
		# shellcheck disable=SC2059 # the escapes are the input
		printf "$picture" | auxlcd show
		same "$(ink) $(ink 1,32 33-64)" '1024 1024'
	done

	# A large grey one.
	{ echo P5 640 80 255; head -c 51200 /dev/zero | tr '\0' '\300'; } | auxlcd show
	between "$(ink 9,24)" 450 570
	same "$(ink 1,8) $(ink 25,32)" '0 0'
}

test_show_refuses_what_it_cannot_draw() {
	use gfr128032ca
	put kept
	cd /tmp || exit
	for case in 'ends before:P4 128 32\nabc' 'above 9:P2 2 1 9 0 10' 'has a 0:P5 0 1 255 x' \
		'above 100000:P4 99999999999 1 x' "pngtopnm .*'a b' | auxlcd show:\\211PNG\\r\\n" \
		'jpegtopnm:\377\330\377\340'; do
		# shellcheck disable=SC2059 # the escapes are the input
		printf "${case#*:}" >'a b'
		refused "${case%%:*}" auxlcd show 'a b'
	done
	glass kept
	echo 'P1 is pin 1' | auxlcd show
	glass 'P1 is pin 1'
	unbind
	use vc2041
	refused 'takes a GFR128032CA' auxlcd show /picture.pbm
}

# menu ARGUMENT...: in the background, until "ends STATUS OUTPUT".
menu() {
	auxlcd menu "$@" >/tmp/chosen &
	sleep 1
}

ends() {
	wait $! && status=0 || status=$?
	same "$status $(cat /tmp/chosen)" "$1 $2"
	glass
}

# tap BIT...: the GFC2002P's keys are 1 for up, 2 for down, 4 for enter and 8 for escape.
tap() {
	for key; do
		store "$SIM/keys" "$key"
		usleep 100000
		store "$SIM/keys" 0
		usleep 200000
	done
}

test_menu() {
	use gfc2002p
	set -- Reboot 'Power off' "$(printf 'é\033[L- and far too long for a row')"
	menu "$@"
	glass '~ Reboot' '  Power off'
	tap 1 2
	glass '  Reboot' '~ Power off'
	tap 2 2
	glass '  Power off' "~ $E_ACUTE [L- and far too"
	is light 1
	sleep 4
	tail -n 1 "$SIM/glass" | grep -q 'long'
	tap 1
	glass '~ Power off' "  $E_ACUTE [L- and far too"
	tap 4
	ends 0 'Power off'

	menu "$@"
	refused 'another program has the keypad' auxlcd menu second
	tap 8
	ends 1 ''
	menu --seconds 3 "$@"
	tap 2
	sleep 2
	kill -0 $!
	ends 1 ''
}

test_a_held_enter_chooses_once() {
	use gfc2002p
	menu one
	store "$SIM/keys" 4
	ends 0 one
	menu --seconds 2 two
	ends 1 ''
	unbind
	use vc2041
	refused 'has no keypad' auxlcd menu one
}

test_show_obeys_nothing_in_the_text() {
	use vc2041
	printf 'a\033[L-b\033[31mc\001\376X' | auxlcd show 2>/dev/null
	is light 1
	same "$(head -n 1 "$SYS/screen" | xargs)" 'a-bcþX'
}

test_show_leaves_the_encoding_as_it_was() {
	use vc2041
	for encoding in raw windows-1252; do
		store "$SYS/encoding" $encoding
		echo é | auxlcd show
		glass "$E_ACUTE"
		is "$SYS/encoding" $encoding
	done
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
		cat "$SIM/glass"
	done >/tmp/glass
	# Every piece is drawn, and no two digits are alike.
	same "$(sed 's/<[0-9a-fw]*>//g; s/{ff}//g' /tmp/glass | tr -d ' \n')" ''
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
	refused 'needs 18 columns' auxlcd big 123456
	refused "not those of '1a'" auxlcd big 1a
	glass kept
}

begins() {
	head -n 1 "$SIM/glass" | grep -qE "$1" || fail "the glass has $(cat "$SIM/glass")"
}

test_status_pages_by_time_and_keys() {
	use gfc2002p
	hostname gateway
	mkdir -p /tmp/thermal/thermal_zone0
	echo 47600 >/tmp/thermal/thermal_zone0/temp
	mount --bind /tmp/thermal /sys/class/thermal
	trap 'umount /sys/class/thermal' EXIT
	auxlcd status &
	sleep 1
	glass 'Host         gateway' 'IP           offline'
	sleep 5
	begins '^Time +[0-9:]{8}$'
	tail -n 1 "$SIM/glass" | grep -qE '^Load +[0-9]+\.[0-9]{2}$'

	keys keys=2 100 keys=0 100 >/dev/null
	sleep 20
	begins '^Temp +48\{df\}C$'
	tail -n 1 "$SIM/glass" | grep -qE '^Disk +[0-9]+%$'
	keys keys=1 100 keys=0 100 >/dev/null
	begins ^Time

	kill $!
	wait $!
	put ''
	glass
}

test_status_fits_a_small_display() {
	use serial8x2
	hostname a-rather-long-name
	auxlcd status --seconds 60 &
	usleep 200000
	glass a-rather ' offline'
	soon begins '^-long-na'
}
