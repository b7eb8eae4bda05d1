# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The GFOC1602D. Its simulator checks the power order in every test.

rails() {
	is vdd "$1"
	is vpp "$1"
}

test_power_follows_bind_and_sleep() {
	new gfoc1602d
	rails 0
	bind
	shows on on
	rails 1
	suspend_and_resume
	put ''
	screen on
	is power_ups 2
	unbind
	rails 0
}

test_a_failed_probe_powers_down() {
	new gfoc1602d_leds
	refused Invalid bind
	is power_ups 1
	rails 0

	new gfoc1602d vpp_broken=1
	refused 'Input/output' bind
	is power_ups 1
	rails 0
}

test_power_that_fails_at_resume_is_tried_again() {
	use gfoc1602d
	put back
	store "$SIM/vpp_broken" 1
	suspend_and_resume
	refused fsync lcdtool put "$LCD" ''
	store "$SIM/vpp_broken" 0
	sleep 2
	screen back
}

test_brightness() {
	use gfoc1602d
	class=/sys/class/backlight/lcd
	is contrast 128
	is $class/max_brightness 255
	store $class/brightness 200
	shows lit lit
	is contrast 200
	put '\e[L-'
	is contrast 0
	screen lit
	put '\e[L+'
	is contrast 200
	is table2 0
	costs display_offs put '\e[Ld'
	same "$GOT" 1
}

test_font_tables() {
	use gfoc1602d
	is font $((0x24))
	put é
	for case in 'we1 0x25 96' 'cyr 0x26 ea' '0b 0x27 82'; do
		store "$SYS/rom" "${case%% *}"
		put ''
		is font $(($(echo "$case" | cut -d' ' -f2)))
		screen "{${case##* }}"
	done
}

test_settings_from_the_device_tree() {
	use oled
	is clock $((0x51))
	is panel 3
	use gfoc1602d_tuned
	logged 'US2011 ID 0x11'
	is clock $((0x92))
	is panel $((0x35))
	is font $((0x55))
	is "$SYS/idle_timeout_ms" 60000
	shows é '{96}'
	unbind
	use gfoc1602d_tuned wrong_id=2
	logged 'is not the US2011'
}

test_mirroring() {
	for case in x:0x13 y:0x23; do
		use "oled_mirror${case%:*}"
		is panel $((${case#*:}))
		unbind
	done
}

test_idle_time_out() {
	use gfoc1602d
	is "$SYS/idle_timeout_ms" 0
	store "$SYS/refresh_ms" 1000
	store "$SYS/idle_timeout_ms" 5000
	put idle
	sleep 3
	put '\ridle'
	screen idle
	sleep 3
	screen
	put '!'
	screen 'idle!'
	store "$SYS/light_timeout_ms" 8000
	put '\e[L+'
	sleep 9
	screen
	use vc2041
	[ ! -e "$SYS/idle_timeout_ms" ]
}

test_a_marquee_does_not_keep_it_awake() {
	use gfoc1602d
	store "$SYS/idle_timeout_ms" 5000
	put '\e[LMabcdefghijklmnopqrstuv\n'
	store "$DEVICE/linedisp.0/row" 1
	store "$DEVICE/linedisp.0/message" ABCDEFGHIJKLMNOPQRSTUV
	sleep 4
	grep -q '^[c-k]' "$SIM/screen"
	sleep 2
	screen
	put '\e[H\e[LMAnother title, as long\n'
	grep -q '^Another' "$SIM/screen"
}

test_warm_reboot_from_any_state() {
	for display in oled oled_8bit; do
		for deaf in 0 1; do
			for left in '' 0x28 '0x28 0xef' '0x28 0xef 0xfa' '0x28 0xef 0xfa 0x50' \
				'0x38 0xef 0xfa 0x40' '0x28 0xef 0xfa 0xfe'; do
				for nibble in '' 0x00 0xe0; do
					warm_reboot
				done
			done
		done
	done
}

warm_reboot() {
	# A deaf table cannot be closed over a bus of the wrong width, nor opened.
	case $display:$deaf:$left in
	oled:1:0x38* | oled_8bit:1:0x28*fa*) return ;;
	esac

	new "$display" "deaf_in_table2=$deaf" disturbed=1
	for byte in $left; do
		act instruction "$byte"
	done
	[ -z "$nibble" ] || act pulse 0 "$nibble"
	bind
	export NAME="$display, deaf $deaf, after $left and $nibble"
	shows up up
	is table2 0
	is contrast 128
	is panel 3
	unbind
}
