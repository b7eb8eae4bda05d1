# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# ESC [ L M in time. A step is 400 ms, and the pause at the start four steps.

LONG=abcdefghijklmnopqrstuv

scrolls() {
	get "$SYS/columns"
	# Sixteen cells, whatever the display.
	label=$(repeat $((GOT - 16)) .)
	page="\\f$label\\e[LM$LONG\\n$label\\e[LM0123456789ABCDEFG\\n"
	put "$page"
	usleep 1400000
	screen "${label}abcdefghijklmnop" "${label}0123456789ABCDEF"
	usleep 500000
	screen "${label}bcdefghijklmnopq" "${label}123456789ABCDEFG"

	# The same page again, even after a clear in a write of its own.
	put '\f'
	put "$page"
	store "$SYS/marquee_step_ms" 0
	put ''
	first=$(head -n 1 "$SIM/screen")
	[ "$first" != "${label}abcdefghijklmnop" ] || fail "it began again"
	sleep 2
	same "$(head -n 1 "$SIM/screen")" "$first"
}

test_every_row_scrolls_after_a_pause_and_is_not_restarted() {
	each "$FIVE" scrolls
}

test_its_ends_have_a_gap() {
	use gfoc1602d
	store "$SYS/marquee_step_ms" 2000
	put "\\e[LM$LONG\\n"
	sleep 31
	screen 'mnopqrstuv    ab'
}

test_other_text_restarts_or_ends_it() {
	use gfoc1602d
	put "\\e[LM$LONG\\n"
	sleep 3
	put '\e[H\e[LMABCDEFGHIJKLMNOPQRSTUV\n'
	screen ABCDEFGHIJKLMNOP
	sleep 3
	put '\e[Lx3y0;end'
	sleep 3
	screen '   end'
	put '\e[H\e[LMABCDEFGHIJKLMNOPQRSTUV\n'
	screen ABCDEFGHIJKLMNOP
}

test_closing_the_file_ends_its_text() {
	use gfoc1602d
	printf '\033[LMno newline' >"$LCD"
	put ''
	screen 'no newline'
}

test_beside_linedisp() {
	use gfoc1602d
	store "$DEVICE/linedisp.0/message" "$LONG"
	put "\\n\\e[LM$LONG\\n"
	usleep 1800000
	screen defghijklmnopqrs bcdefghijklmnopq
}

test_a_number_that_changes_does_not_restart_it() {
	use gfoc1602d
	for second in 7 8 9 10 11; do
		put "\\f\\e[LM$second $LONG\\e[Lx0y1;vol 40"
		sleep 1
	done
	head -n 1 "$SIM/screen" | grep -qE '^[e-i]'
	same "$(tail -n 1 "$SIM/screen")" 'vol 40'
}
