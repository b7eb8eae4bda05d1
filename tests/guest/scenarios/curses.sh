# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian's own terminal programs, on the terminfo entry that is shipped.

export TERM=auxlcd LANG=C.UTF-8

# text ROW...: the screen as the driver has it, and the same in ASCII on the screen.
text() {
	put ''
	same "$(sed 's/ *$//' "$SYS/screen")" "$(printf '%s\n' "$@")"
}

test_python() {
	use vc2041
	sh -e /examples/python
	put ''
	screen Inside '22.0{df}C'
}

test_the_list_is_json() {
	use gfr2002pb
	use vc2041
	same "$(auxlcd list --json | python3 -c 'import json, sys
for display in json.load(sys.stdin): print(*display.values())')" \
		'/dev/lcd front gfr2002pb 20 2 serial /dev/input/event0 /sys/class/backlight/lcd None None None None
/dev/lcd1 None vc2041 20 4 gpio None /sys/class/backlight/lcd1 None None None None'
}

test_tput() {
	use vc2041
	put "\\e[LG7$HEART;"
	for TERM in auxlcd linux xterm screen; do
		{ tput clear; tput cup 1 2; tput rev; printf a; tput sgr0; printf b; } >"$LCD"
		put ''
		screen '' '  ab'
	done
}

test_only_the_entry_for_pages_asks_for_one() {
	use vc2041
	put beneath
	same "$(tput smcup)" ''
	exec 3>"$LCD"
	{ TERM=auxlcd-page tput smcup; printf top; } >&3
	text top
	TERM=auxlcd-page tput rmcup >&3
	text beneath
}

test_watch_learns_the_size() {
	use gfoc1602d
	/usr/bin/watch -t -n 1 'echo 0123456789abcdefWRAP' </dev/null >"$LCD" 2>&1 &
	sleep 3
	text 0123456789abcdef WRAP
	kill $!
}

test_watch_keeps_up() {
	use vc2041
	seq 4 >/tmp/lines
	/usr/bin/watch -t -n 0.5 'sed s/$/-nineteen-letters/ /tmp/lines' </dev/null >"$LCD" 2>&1 &
	for first in 10 11 13 12; do
		seq $first $((first + 3)) >/tmp/lines
		sleep 2
		# shellcheck disable=SC2046 # a row each
		text $(sed 's/$/-nineteen-letters/' /tmp/lines)
	done
	kill $!
}

test_dialog_draws_a_box() {
	use vc2041
	for LANG in C C.UTF-8; do
		LINES=4 COLUMNS=20 dialog --no-shadow --keep-window --infobox 'Hello\nbox' 4 20 \
			</dev/null >"$LCD"
		text '┌──────────────────┐' '│ Hello            │' '│ box              │' \
			'└──────────────────┘'
		put '\ec'
	done
}

test_python_opens_it_for_reading_too() {
	use vc2041
	for mode in w+ r+ a+; do
		python3 -c "with open('$LCD', '$mode') as lcd: lcd.write('\\f$mode'); lcd.flush(); lcd.write('!')"
		text "$mode!"
	done
}
