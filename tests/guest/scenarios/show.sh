# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd show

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
	# An overlong ESC and a surrogate are not UTF-8 either.
	pages 'a\340\200\233[1m\355\261\261' 'aà€›[1mí±±|'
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
	screen 'The quick brown' 'fox jumps over'
	wait $!
	screen 'the lazy dog'
}

test_show_follows_a_pipe() {
	use gfoc1602d
	{ echo first; sleep 4; echo second; } | auxlcd show &
	sleep 1
	screen first
	wait $!
	screen first second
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
	screen 9 10
	sleep 20
	screen 30 'no newline'
	sleep 2
	screen 'no newline yet' x
	wait

	{ while usleep 20000; do date +%s; done; } | auxlcd show &
	sleep 5
	between $(($(date +%s) - $(tail -n 1 "$SIM/screen"))) 0 1
}

test_a_pipe_that_ends_is_still_paged() {
	use gfoc1602d
	{ sleep 2; seq 20000; } | auxlcd show &
	sleep 4
	screen 1 2
	sleep 3
	screen 3 4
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
		'above 100000:P4 99999999999 1 x' 'netpbm, which has pngtopnm:\211PNG\r\n' \
		'jpegtopnm:\377\330\377\340'; do
		# shellcheck disable=SC2059 # the escapes are the input
		printf "${case#*:}" >'a b'
		refused "${case%%:*}" auxlcd show 'a b'
	done
	screen kept
	echo 'P1 is pin 1' | auxlcd show
	screen 'P1 is pin 1'
	unbind
	use vc2041
	refused 'takes a GFR128032CA' auxlcd show /picture.pbm
}

test_show_obeys_nothing_in_the_text() {
	use vc2041
	printf 'a\033[L-b\033[31mc\001\376X' | auxlcd show 2>/dev/null
	is light 1
	same "$(head -n 1 "$SYS/screen" | xargs)" 'abcþX'
}

test_show_leaves_the_encoding_as_it_was() {
	use vc2041
	for encoding in raw windows-1252; do
		store "$SYS/encoding" $encoding
		echo é | auxlcd show
		screen "$E_ACUTE"
		is "$SYS/encoding" $encoding
	done
}

test_show_counts_cells_as_the_driver_does() {
	use vc2041
	text=ラズベリーパイでディスプレイをうごかす
	put "\\f\\e[LW$text"
	whole=$(tr -d ' \n' <"$SIM/screen")
	echo $text | auxlcd show
	same "$(tr -d ' \n' <"$SIM/screen")" "$whole"
	pages $text 'ラズベリーパイで|ディスプレイをうご|~|かす|'
	pages 'cafe\314\201 au lait' "$(printf 'cafe\314\201 au lait|')"
}

test_show_skips_whole_sequences() {
	pages '\033]8;;file:///x\033\\link\033]8;;\033\\ ok' 'link ok|'
	pages '\033]0;title\007a\033(Bb\033[38;5;1mc\033Pq\033\\d' 'abcd|'
}

test_show_keeps_progress_on_its_row() {
	pages 'Files\n\rCopy 10%%\rCopy 50%%' 'Files|Copy 50%|'
	pages 'Files\n\rCopy 10%%\r                    \rDone\n' 'Files|Done|'
	pages 'one\rtwo\r' 'one|two|'
	printf '\rone\rtwo\r' >/tmp/text
	same "$(auxlcd show --size 12x2 /tmp/text | xargs)" 'one two'

	use gfoc1602d
	{ echo Files; for step in 100 50 9; do printf 'Left %s\r' $step; sleep 1; done; } | auxlcd show
	screen Files 'Left 9'
}

test_show_aligns_and_keeps_other_rows() {
	use gfoc1602d
	put 'first\nan older, long row'
	echo 25°C | auxlcd show --row 1 --align right
	screen first '            25{df}C'
	echo mid | auxlcd show --row 0 --align center
	screen '      mid' '            25{df}C'
	: | auxlcd show --row 1
	refused 'row.* 0 to 1' auxlcd show --row 2 /dev/null
	refused 'left, center or right' auxlcd show --align top /dev/null
	screen '      mid'
}
