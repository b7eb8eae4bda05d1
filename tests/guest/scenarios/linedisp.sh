# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The linedisp interface.

message() {
	printf '%s' "$1" >"$DEVICE"/linedisp.0/message
	put ''
}

basics() {
	line=$DEVICE/linedisp.0
	get "$SYS/columns"
	is "$line/num_chars" "$GOT"
	is "$line/scroll_step_ms" 500
	is "$line/message" ''
	put 'underneath\nbelow'
	echo Ж short >"$line/message"
	put ''
	screen "$ZHE short" below
	is "$line/message" 'Ж short'
	printf 'two\n\n' >"$line/message"
	same "$(wc -c <"$line/message")" 5
	echo >"$line/message"
	put ''
	screen '' below
}

test_message_is_padded_trimmed_and_cleared() {
	each "$FIVE" basics
}

test_long_text_scrolls_round() {
	use gfoc1602d
	line=$DEVICE/linedisp.0
	message 'é123456789abcdefgh'
	screen "${E_ACUTE}123456789abcdef"
	usleep 750000
	screen 123456789abcdefg
	sleep 1
	screen "3456789abcdefgh$E_ACUTE"
	store "$line/scroll_step_ms" 0
	sleep 2
	screen "3456789abcdefgh$E_ACUTE"
	store "$line/scroll_step_ms" 2000
	sleep 3
	screen "456789abcdefgh${E_ACUTE}1"
	message 0123456789abcdef
	sleep 3
	screen 0123456789abcdef
}

test_it_owns_its_row_and_no_other() {
	use vc2041
	line=$DEVICE/linedisp.0
	message marquee
	shows 'hidden\none\ntwo' marquee one two
	store "$line/row" 2
	is "$line/row" 2
	put '\e[Hfree'
	screen free one marquee
	same "$(sed -n 3p "$SYS/screen")" 'marquee             '
}

test_message_is_text_and_has_a_limit() {
	use vc2041
	message "$(printf 'a\033[2Jb\tc\337e\314\201\r')"
	screen "a [2Jb c{df}$E_ACUTE"
	message "$(repeat 1024 x)"
	refused 'too long' dd if=/bin/busybox of="$DEVICE/linedisp.0/message" bs=1026 count=1
	is "$DEVICE/linedisp.0/message" "$(repeat 1024 x)"
}

test_first_message_ends_the_boot_message() {
	new spare_own
	bind
	echo hi >"$DEVICE/linedisp.0/message"
	usleep 100000
	screen hi
}

test_a_farewell_that_keeps_the_screen_keeps_the_message() {
	use vc2041
	store "$SYS/farewell" keep
	store "$(echo "$DEVICE"/linedisp.*)/message" kept
	put '\nbelow'
	unbind
	screen kept below
}
