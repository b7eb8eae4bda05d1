# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd ask and key, nested menus, and keys that must not act unseen.

# shellcheck source=tests/guest/panel.sh
. /panel.sh

test_a_title_a_default_and_a_status_for_the_time_out() {
	use gfc2002p
	menu --title "$(printf 'Set\033[L-up')" --default c a b c
	screen 'Set [L-up' '~ c'
	tap 1
	screen 'Set [L-up' '~ b'
	tap 4
	ends 0 b
	menu --seconds 2 --timeout-status 3 --d lcd --default '' a
	ends 3 ''
	menu --seconds 2 --timeout-status 3 a
	tap 8
	ends 1 ''
	refused "one of the items, and 'z' is none" auxlcd menu --default z a b
	refused 'from 1 to 125' auxlcd menu --timeout-status 0 a

	auxlcd menu a >/dev/full 2>/tmp/said &
	sleep 1
	tap 4
	wait $! && fail 'it said that all was well'
	grep -q 'No space' /tmp/said
}

test_yes_or_no() {
	use gfc2002p
	start ask 'Reboot now?'
	screen 'Reboot now?' '[No] Yes'
	tap 4
	ends 1 ''
	start ask 'Reboot now?'
	tap 2
	screen 'Reboot now?' ' No [Yes]'
	tap 4
	ends 0 ''
	for how in 'tap 8' 'sleep 2'; do
		start ask --default yes --seconds 2 Sure?
		$how
		ends 1 ''
	done
}

test_a_number() {
	use gfc2002p
	start ask --number -2..40 --default 39 Limit
	tap 1 1
	screen Limit '[-2]'
	tap 2 2 4
	ends 0 39
	start ask --number 7..7
	tap 1 8
	ends 1 ''

	for range in 5 5..1 1..x 1..2..3 ..9 '1.. 2' 0..99999999999999999999; do
		refused 'takes a range such as' auxlcd ask --number "$range"
	done
	refused 'from 1 to 9' auxlcd ask --number 1..9 --default 10
	refused 'exclude each other' auxlcd ask --number 1..9 --ip
	refused 'needs a question' auxlcd ask
	refused 'yes or no' auxlcd ask --default 1 Sure?
}

test_an_address_on_four_keys_and_on_a_knob() {
	use gfc2002p
	start ask --ip --default 10.0.0.255 Address
	tap 1 4 2 4 4 1
	screen Address '11.255.0.[0]'
	tap 4
	ends 0 11.255.0.0
	for address in 1.2.3 1.2.3.256 1.2.3.4/24 ::1; do
		refused 'must be an address' auxlcd ask --ip --default $address
	done
	unbind

	use spare_8x2 columns=8 rows=2
	plug_in knob
	start ask --input knob --ip --default 192.168.100.200
	send '2 0 1' '1 28 1' '1 28 0' '1 28 1' '1 28 0' '2 0 -1'
	screen '' '168.[99]'
	send '1 28 1' '1 28 0' '1 28 1' '1 28 0'
	ends 0 193.168.99.200
}

test_key() {
	use gfr2002pb
	put logo
	lcdtool remap "$(event_device)" 5 59
	for case in 65:up 66:left 67:enter 68:right 69:down 70:59; do
		start key
		screen logo
		act key "${case%:*}"
		wait $!
		is /tmp/chosen "${case#*:}"
	done
	put '\f'
	start key --seconds 2 --timeout-status 9
	ends 9 ''
}

test_nested_menus_neither_flash_nor_lose_a_key() {
	use gfc2002p
	put beneath
	lcdtool changes "$SYS/screen" >/tmp/screens &
	sleep 1
	(auxlcd menu first && usleep 250000 && auxlcd menu second third) >/tmp/chosen &
	sleep 1
	# Down comes while neither menu runs.
	for keys in 4 0 2 0; do
		store "$SIM/keys" $keys
		usleep 70000
	done
	sleep 1
	screen '  second' '~ third'
	same "$(grep -c beneath /tmp/screens)" 1
	tap 4
	wait $!
	same "$(xargs </tmp/chosen)" 'first third'
	same "$(auxlcd clear 2>&1)" ''
	screen
}

test_a_key_before_the_first_frame_counts() {
	use gfr2002pb
	# The module is busy for a while.
	store "$SYS/pacing_us" 50000
	auxlcd menu 'first of two items' 'second of the two' >/tmp/chosen &
	usleep 40000
	screen_before=$(cat "$SIM/screen")
	act key 69
	[ "$screen_before" != "$(cat "$SYS/screen")" ] || fail 'the frame was there already'
	sleep 1
	act key 67
	ends 0 'second of the two'
}

test_the_key_that_wakes_the_display_does_nothing_else() {
	use gfc2002p
	store "$SYS/light_timeout_ms" 3000
	plug_in button
	sleep 4
	menu --input button Reboot
	is light 1
	for press in 'tap 4' "send '1 28 1' '1 28 0'"; do
		sleep 4
		is light 0
		eval "$press"
		is light 1
		screen '~ Reboot'
		is "$SYS/pages" 1
		kill -0 $!
	done
	tap 4
	ends 0 Reboot
}

test_a_loop_of_menus_goes_dark_and_keeps_no_file() {
	use gfc2002p
	store "$SYS/light_timeout_ms" 3000
	for _ in 1 2 3 4 5; do
		# The shell reads to the end of the pipe, which comes while the page is still there.
		same "$(auxlcd menu --seconds 1 one 9>&1 || echo $?)" 1
		is "$SYS/pages" 1
	done
	is light 0
	sleep 1
}

test_an_alert_on_a_busy_pipe_ends_at_a_signal() {
	use gfc2002p
	yes | auxlcd show --for 600 &
	soon is "$SYS/pages" 1
	kill $!
	usleep 100000
	is "$SYS/pages" 0
}

test_a_button_wakes_an_oled() {
	use gfoc1602d
	store "$SYS/idle_timeout_ms" 3000
	plug_in button
	menu --input button Reboot
	sleep 4
	screen
	send '1 28 1' '1 28 0'
	begins Reboot
	send '1 28 1' '1 28 0'
	ends 0 Reboot
}

test_a_stopped_menu_takes_no_key_that_was_meant_for_an_alert() {
	use gfc2002p
	menu Reboot
	chooser=$!
	kill -STOP $chooser
	echo Alarm | auxlcd show --for 3 2>/tmp/said &
	sleep 2
	tap 4
	wait $!
	grep -q 'another program has them' /tmp/said
	kill -CONT $chooser
	sleep 1
	screen '~ Reboot'
	tap 4
	wait $chooser
}

test_alerts_take_turns_above_a_menu_and_are_lit() {
	use gfc2002p
	put '\e[L-'
	echo first | auxlcd show --for 3 &
	usleep 100000
	echo second | auxlcd show --for 3 &
	menu later
	for text in first second; do
		screen $text
		is light 1
		sleep 1
		screen $text
		sleep 2
	done
	screen '~ later'
	is light 0
}

test_an_alert_does_not_go_dark() {
	for case in gfoc1602d:idle vc2041:light; do
		use "${case%:*}"
		store "$SYS/${case#*:}_timeout_ms" 1000
		sleep 2
		echo Alarm | auxlcd show --for 5 &
		sleep 4
		screen Alarm
		[ "${case#*:}" = idle ] || is light 1
		wait $!
		unbind
	done
}

test_a_long_alert_is_cut_short_and_says_so() {
	use gfc2002p
	seq 400 | auxlcd show --for 5 2>/tmp/said &
	sleep 11
	screen 7 8
	sleep 2
	screen
	wait $!
	grep -q 'time for only 4 pages' /tmp/said
}

test_an_alert_waits_for_a_key() {
	use gfc2002p
	echo Alarm | auxlcd show --until-key &
	usleep 100000
	tap 4
	sleep 100
	screen Alarm
	tap 2
	wait $!
	screen
	auxlcd big --until-key --for 1 12 && fail 'no key has come'
	unbind
	use vc2041
	refused 'has no keypad' auxlcd big --until-key 12
}

test_a_live_pipe_outlasts_a_zero_and_a_failing_bus() {
	use i2c_lcd2004 columns=20 rows=4
	{ echo one; sleep 1; printf 't\0wo\n'; sleep 1; echo three; sleep 3; echo four; } |
		auxlcd show 2>/tmp/said &
	usleep 1700000
	store "$SIM/disturbed" 1
	store "$SIM/broken" 1
	sleep 2
	store "$SIM/broken" 0
	wait $!
	screen one two three four
	same "$(grep -c 'for now' /tmp/said)" 1
}
