# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# ESC [ = 1 p: a page that belongs to one open file.

OWN='\033[=1p' SHARED='\033[=0p'

# to FD TEXT: write to a file that stays open.
to() {
	# shellcheck disable=SC2059 # the escapes are the input
	printf "$2" >&"$1"
	put ''
}

covers() {
	put '\fbeneath'
	exec 3>"$LCD" 4>"$LCD"
	to 3 "${OWN}first"
	put '\nmeanwhile'
	screen first
	to 4 "${OWN}second"
	to 3 '!'
	screen second
	is "$SYS/pages" 2
	to 4 "$SHARED$SHARED"
	screen 'first!'
	exec 3>&- 4>&-
	put ''
	screen beneath meanwhile
	is "$SYS/pages" 0
}

test_pages_stack_and_give_back_what_was_written_meanwhile() {
	each "$FIVE" covers
}

test_a_page_in_the_middle_goes_and_one_comes_up_again() {
	use vc2041
	exec 3>"$LCD" 4>"$LCD" 5>"$LCD"
	to 3 "${OWN}three"
	to 4 "${OWN}four"
	to 5 "${OWN}five"
	exec 4>&-
	put ''
	screen five
	to 3 "${OWN}up"
	screen up
	is "$SYS/pages" 2
	to 3 "$SHARED"
	screen five
}

test_a_program_that_is_killed_gives_it_back() {
	use gfr2002pb
	put beneath
	(printf '\033[=1pdoomed' && exec sleep 100) >"$LCD" &
	sleep 1
	screen doomed
	kill -KILL $!
	sleep 1
	screen beneath
}

test_modes_stay_on_their_page() {
	use gfoc1602d
	put '\e[LO\e[LW\e[Ldone\ntwo\n'
	exec 3>"$LCD"
	to 3 "${OWN}0123456789abcdefCUT\\nb\\nc\\033[Lo"
	screen c123456789abcdef b
	to 3 "$SHARED"
	screen
	put '\e[LDthree\n'
	screen two three
}

test_the_ninth_is_refused_and_spoils_nothing() {
	use vc2041
	put beneath
	for page in $(seq 8); do
		(printf '\033[=1p%s' "$page" && exec sleep 100) >"$LCD" &
		holders="${holders-} $!"
		usleep 100000
	done
	refused 'No space left' lcdtool put "$LCD" '\e[=1p\fnine'
	logged 'no more than 8 programs'
	refused 'too many menus and alerts' auxlcd big --for 1 9
	screen 8
	# shellcheck disable=SC2086 # a word each
	kill $holders
	sleep 1
	screen beneath
}

test_glyphs_are_copied_and_the_light_is_shared() {
	use vc2041
	put "\\e[LG1$HEART;\\x01"
	exec 3>"$LCD"
	to 3 "$OWN \\001"
	screen " <$HEART>"
	to 3 '\033[LG11f1f1f1f1f1f1f1f;\033[L-'
	screen " $(solid 1f)"
	to 3 "$SHARED"
	screen "<$HEART>"
	is light 0
}

test_marquees_and_linedisp_wait_beneath() {
	use gfoc1602d
	store "$DEVICE/linedisp.0/message" message
	put '\n\e[LMabcdefghijklmnopqrstuv\n'
	exec 3>"$LCD"
	to 3 "$OWN\\033[LM0123456789ABCDEFG\\n"
	usleep 1800000
	screen 123456789ABCDEFG
	sleep 5
	to 3 "$SHARED"
	head -n 1 "$SIM/screen" | grep -q '^message'
	tail -n 1 "$SIM/screen" | grep -q '^[ab]'
}

test_a_picture_waits_beneath() {
	use gfr128032ca uncounted=1
	exec 3>"$LCD"
	to 3 "${OWN}top"
	alone=$(cat "$SIM/pixels")
	lcdtool picture /dev/fb0 /picture.pbm
	same "$(cat "$SIM/pixels")" "$alone"
	to 3 "$SHARED"
	lcdtool picture /dev/fb0 wait
	same "$(tr -d '\n' <"$SIM/pixels" | tr '.#' 01)" \
		"$(grep -v '^#' /picture.pbm | tail -n +3 | tr -dc 01)"
}

test_the_farewell_is_on_top() {
	use gfc2002p
	exec 3>"$LCD"
	to 3 "${OWN}menu"
	unbind
	screen 'LCD driver unloaded.'
	exec 3>&-
}

test_the_alternate_screen_of_xterm_is_skipped() {
	use vc2041
	shows 'a\e[?1049hb\e[?1049lc' abc
}

test_an_encoding_stays_on_its_layer() {
	use vc2041
	printf '\033[=1p\033%%@' >"$LCD"
	is "$SYS/encoding" utf-8
	exec 3>"$LCD"
	to 3 "$OWN"
	put '\e%@'
	to 3 é
	screen "$E_ACUTE"
}

test_a_covered_fsync_leaves_the_top_pages_redraw_alone() {
	use vc2041
	exec 3>"$LCD"
	to 3 "${OWN}whole"
	printf '\033[?2026h\fhalf' >&3
	lcdtool put "$LCD" beneath &
	usleep 500000
	screen whole
	to 3 ' and half\033[?2026l'
	screen 'half and half'
}

test_a_covered_writers_hold_runs_out_while_it_is_covered() {
	use vc2041
	exec 3>"$LCD"
	to 3 "${OWN}page"
	printf '\033[?2026hbeneath' >"$LCD"
	sleep 5
	exec 3>&-
	usleep 100000
	screen beneath
}

test_the_glyph_that_is_shown_is_saved() {
	use gfr2002pb
	put '\e[LG21f00000000000000;'
	exec 3>"$LCD"
	to 3 "$OWN\\033[LG2$HEART;\\002"
	store "$SYS/save_glyphs" 2
	exec 3>&-
	store "$SYS/load_glyphs" 2
	shows '\x02' "<$HEART>"
}

test_the_screen_can_be_polled() {
	use vc2041
	lcdtool changes "$SYS/screen" >/tmp/screens 2>/dev/null &
	exec 3>"$LCD"
	for text in '' '\fone' '\fone' "${OWN}two" "$SHARED"; do
		to 3 "$text"
		usleep 200000
	done
	same "$(xargs </tmp/screens)" 'one two one'
	unbind
	soon test ! -e /proc/$!/fd/1
}
