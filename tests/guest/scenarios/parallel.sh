# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The parallel modules: wiring, geometry, timing, keypad, LED and healing.

test_geometries() {
	for size in 8x1 16x1 8x2 16x2 20x2 24x2 40x2 16x4 20x4; do
		use spare_$size "columns=${size%x*}" "rows=${size#*x}" \
			"split=$([ $size = 16x1 ] && echo 1 || echo 0)"
		fill
		unbind
	done
	use spare_single columns=16 rows=1
	fill
}

test_both_bus_widths() {
	each 'spare_8bit oled_8bit oled gfc2002p gfc2002p_buttons' fill
}

test_bad_properties_are_named() {
	while read -r display message; do
		new "$display"
		refused . bind
		logged "display-$display: .*$message"
	done <<-END
		spare_40x4 display-width-chars by display-height-chars must be 8 to 40
		spare_halves2 must be 8 to 40 by 4 with two enable lines
		spare_wide display-width-chars must be a number from 1 to 40
		spare_sizeless display-width-chars is required
		spare_rs rs-gpios
		spare_enable enable-gpios
		spare_data data-gpios must have 4 or 8
		spare_rw rw-gpios
		spare_rom auxlcd,rom must be one of: a00 we1
		spare_encoding auxlcd,encoding must be one of: utf-8 raw
		spare_keypad keypad-gpios must have 4
		spare_keys linux,keycodes must have 4
		spare_code linux,keycodes: 9999
		oled_20x4 must be 16x2
		oled_90 rotation must be 0 or 180
	END
}

test_the_simulator_catches_a_driver_that_is_too_quick() {
	new spare_20x4 oscillator_khz=100
	bind
	put 'too quick'
	get faults
	between "$GOT" 1 1000
	unbind
	act renew
}

test_timing_scale_suits_a_slow_clone() {
	use spare_slow oscillator_khz=100
	fill
}

test_rw_alone_never_reads() {
	use gfc2002p
	fill
	is reads 0
}

test_no_needless_line_change() {
	use spare_20x4
	put 3
	# Two edges of E, each with a read, for each half of a byte, and the data, with
	# a read, where it differs.
	costs operations put 3333333333
	same "$GOT" 80
	costs operations put abababab
	same "$GOT" 96
}

test_strobes_have_margins_even_with_posted_writes() {
	for display in $PARALLEL spare_busy; do
		use "$display" posted=1
		fill
		for rule in high:1000 cycle:2000 setup:100 hold:50; do
			get "least_${rule%:*}"
			between "$GOT" "${rule#*:}" 1000000
		done
		unbind
	done
}

test_a_backlight_with_its_own_driver() {
	switches_its_backlight lamp
}

# hold STEP...: the events until all keys are let go.
hold() {
	keys "$@" keys=0 50
}

test_keypad() {
	each 'gfc2002p edges' four_keys
}

four_keys() {
	same "$(hold keys=1 100 keys=2 100 keys=4 100 keys=8 100)" \
		'+103 -103 +108 -108 +28 -28 +1 -1'
	same "$(hold keys=1 600)" '+103 *103 -103'
}

short_presses() {
	for pause in $(seq 100 3 145); do
		same "$(hold "$pause" keys=4 60)" '+28 -28'
	done
}

test_a_short_press_is_caught() {
	each 'gfc2002p edges' short_presses
}

test_an_idle_keypad_is_seldom_read() {
	use gfc2002p
	# A look reads two lines.
	costs scans hold 10000 >/dev/null
	between "$GOT" 100 $((2 * 30 * 10))
	use edges
	costs scans hold 10000 >/dev/null
	between "$GOT" 0 2
}

rows_lost() {
	usleep 100000
	act float
	suspend_and_resume
	same "$(hold 100 keys=4 100)" '+28 -28'
}

test_the_keypad_survives_pins_that_forget_in_suspend() {
	each 'gfc2002p edges' rows_lost
}

test_keypad_debounce() {
	each 'gfc2002p edges' bouncing
}

bouncing() {
	same "$(hold keys=1 12 keys=0 12 keys=1 12 keys=0 100)" ''
	same "$(hold keys=1 12 keys=0 12 keys=1 100 keys=0 12 keys=1 60)" '+103 -103'
}

test_two_keys_and_no_ghost() {
	use gfc2002p_buttons
	for first in 0 1 2 3; do
		for second in 0 1 2 3; do
			[ $first != $second ] || continue
			a=$((256 + first)) b=$((256 + second))
			same "$(hold keys=$((1 << first)) 70 keys=$((1 << first | 1 << second)) 70 \
				keys=$((1 << second)) 70)" "+$a +$b -$a -$b"
		done
	done
	same "$(hold keys=3 70 keys=7 70 keys=3 70)" '+256 +257 -256 -257'
}

test_keypad_is_scanned_only_while_open() {
	use gfc2002p_buttons
	costs scans sleep 1
	same "$GOT" 0
	costs scans hold 100 >/dev/null
	between "$GOT" 4 20
	costs scans sleep 1
	same "$GOT" 0
}

led() {
	store "/sys/class/leds/lcd:$1:indicator/$2" "$3"
	usleep 50000
}

test_leds() {
	use gfc2002p
	led red brightness 1
	is red 1
	led blue brightness 1
	is red 0
	is blue 1
	is /sys/class/leds/lcd:red:indicator/brightness 0
	led red brightness 0
	is blue 1
	suspend_and_resume
	usleep 50000
	is blue 1

	led red trigger timer
	same "$(for _ in 1 2 3 4 5; do cat "$SIM/red"; usleep 300000; done | sort -u | xargs)" '0 1'
	unbind
	is red 0
	is blue 0
}

quiet_refresh() {
	shows 'é steady' "$E_ACUTE steady"
	store "$SYS/refresh_ms" 1000
	get clears
	clears=$GOT
	costs bytes sleep 3
	between "$GOT" 100 600
	is clears "$clears"
	is display_offs 0
	store "$SYS/refresh_ms" 0
	put ''
	costs bytes sleep 11
	same "$GOT" 0
}

test_refresh_neither_clears_nor_blanks() {
	each "$PARALLEL" quiet_refresh
}

test_refresh_is_on_by_default() {
	new vc2041
	bind
	is "$SYS/refresh_ms" 10000
	put healed
	act brownout
	screen
	sleep 10
	screen healed
}
