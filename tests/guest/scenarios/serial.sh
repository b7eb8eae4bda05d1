# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The RS232 modules: geometry, keys, replies, light and port speed.

press_a_to_f() {
	keys 'do=key 65' 'do=key 66' 50 'do=key 0' 200 'do=key 67' 'do=key 68' 'do=key 69' 'do=key 70'
}

test_geometries() {
	for size in 8x2 12x2 16x2 20x4; do
		use serial$size
		is "$SYS/columns" "${size%x*}"
		row=$(repeat $((${size%x*} - 1)) .)
		if [ "${size#*x}" = 2 ]; then
			shows "${row}1x\\n${row}2x" "${row}1" "${row}2"
		else
			shows "${row}1x\\n${row}2x\\n${row}3x\\n${row}4x" \
				"${row}1" "${row}2" "${row}3" "${row}4"
		fi
	done
}

test_bad_properties_are_named() {
	new serial24x2
	refused Invalid bind
	logged 'display-width-chars by display-height-chars must be 20x2, 8x2, 12x2, 16x2 or 20x4'
	new toofast
	refused Invalid bind
	logged 'max-speed must be 19200 or 9600'
}

frame_bytes() {
	divide='<0004001f00040000>'
	for encoding in utf-8 raw; do
		store "$SYS/encoding" $encoding
		shows 'a\xfe9\x04\xfd\xfeS\x01abcd\xfd' "a?9 $divide?S abcd$divide"
	done
	is speed_commands 0
	is memory_writes 0
}

test_fe_and_fd_stay_text() {
	each "$SERIAL" frame_bytes
	use appliance speed=9600
	shows '÷°' '<0004001f00040000>{df}'
}

test_a_cut_frame_is_not_completed() {
	for cut in '254' '254 57' '254 57 4' '254 57 32' '254 83 1 1 2 3 4' '254 79 1' '254 106'; do
		for display in $SERIAL; do
			new "$display"
			for byte in $cut; do
				act noise "$byte"
			done
			bind
			shows ok ok
			is speed_commands 0
			is memory_writes 0
			unbind
		done
	done
}

test_each_module_has_its_own_key_map() {
	use gfr2002pb
	same "$(press_a_to_f)" '+103 -103 +105 -105 +28 -28 +106 -106 +108 -108 +1 -1'
	use gfr128032ca
	same "$(press_a_to_f)" '+103 -103 +108 -108 +105 -105 +106 -106 +28 -28 +1 -1'
}

test_keys_can_be_remapped() {
	use appliance speed=9600
	same "$(press_a_to_f)" '+28 -28 +1 -1 +103 -103 +108 -108'
	lcdtool remap "$(event_device)" 1 59
	same "$(keys 'do=key 66')" '+59 -59'
}

test_evtest_sees_a_key() {
	use gfr128032ca
	evtest "$(event_device)" >/tmp/events &
	sleep 1
	act key 69
	sleep 1
	kill $!
	wait
	grep -q 'name: "auxlcd gfr128032ca keypad"' /tmp/events
	same "$(grep -o '(KEY_ENTER), value .' /tmp/events | xargs)" \
		'(KEY_ENTER), value 1 (KEY_ENTER), value 0'
}

test_model_and_firmware() {
	use gfr128032ca
	is "$SYS/model_number" 8020
	is "$SYS/firmware_version" 1.0
	use gfr2002pb
	same "$(keys "!grep -qx 4341 $SYS/model_number")" ''
}

test_readers_without_privilege_cause_no_traffic() {
	new gfr128032ca
	bind
	same "$(as_user "cat $SYS/model_number $SYS/firmware_version" | xargs)" '8020 1.0'
	store "$SYS/refresh_ms" 0
	put ''
	costs bytes as_user "find $DEVICE/ -type f | xargs cat >/dev/null 2>&1 || true"
	same "$GOT" 0
	costs queries is "$SYS/firmware_version" 1.0
	# A ping, and two replies that agree.
	same "$GOT" 3
	unbind

	use gfr2002pb mute=1
	costs bytes refused 'timed out' as_user "cat $SYS/model_number"
	same "$GOT" 0
}

test_a_key_during_a_query() {
	use gfr128032ca key_in_reply=66
	memory=$DEVICE/lcd-settings/nvmem
	printf ABCD >"$memory"
	read_back="!test \$(dd if=$memory bs=4 count=1 status=none) = ABCD"
	same "$(keys "$read_back")" ''
	for position in 0 1 2 3 4; do
		same "$(keys key_position=$position key_replies=2 "$read_back")" '+108 -108 +108 -108'
	done
	same "$(keys key_position=1 key_replies=3 "!grep -qx 1.0 $SYS/firmware_version")" \
		'+108 -108 +108 -108 +108 -108'
}

test_text_works_with_the_transmit_wire_alone() {
	for display in $SERIAL; do
		use "$display" mute=1
		logged 'no reply at any rate; sending at 19200'
		store "$SYS/refresh_ms" 1000
		shows 'still here' 'still here'
		refused 'timed out' cat "$SYS/firmware_version"
		refused 'timed out' cat "$DEVICE"/lcd*-settings/nvmem
		sleep 3
		screen 'still here'
		is disturbed 0
		is speed_commands 0
		is memory_writes 0
	done
}

levels() {
	class=/sys/class/backlight/lcd
	store $class/brightness 3
	put ''
	is light 3
	put '\e[L-'
	is light 0
	put '\e[L+'
	is light 3
	is $class/brightness 3
	put '\e[L-'
	put '\e[LI\e[L+'
	is light 3
	put '\e[L-' --pause '\e[L*'
	is light 3
	refused Invalid store $class/brightness 9
	put '\e[L+'
	store $class/brightness 1
	put ''
	is light 2
}

test_backlight_levels() {
	each "$SERIAL" levels
}

never_cleared() {
	put "\\f$(repeat 20 x)\\n$(repeat 20 y)\\n$(repeat 20 z)\\n$(repeat 20 w)"
	costs clears shows a a
	same "$GOT" 0
}

test_updates_never_clear() {
	each "$SERIAL" never_cleared
}

test_contrast_and_key_hold() {
	use gfr2002pb
	[ ! -e "$SYS/contrast" ]
	use gfr128032ca
	refused 'No data' cat "$SYS/contrast"
	is contrast 16
	store "$SYS/contrast" 28
	store "$SYS/key_hold" 1
	refused Invalid store "$SYS/contrast" 29
	put ''
	is "$SYS/contrast" 28
	is contrast 28
	is key_hold 1
	store "$SYS/key_hold" 0
	put ''
	is key_hold 0
}

test_settings_from_the_device_tree() {
	use tuned speed=9600
	shows 'long enough to be paced\nin two bursts' 'long enough to be pac' 'in two bursts'
	is speed 19200
	is contrast 5
	is key_hold 1
	is "$SYS/pacing_us" 1000
	is "$SYS/glyph_stamping" 1
}

test_the_rate_is_found() {
	for case in gfr2002pb:2400 gfr2002pb:4800 gfr2002pb:9600 gfr2002pb:38400 gfr2002pb:57600 \
		gfr2002pb:115200 gfr128032ca:9600; do
		new "${case%:*}" "speed=${case#*:}"
		bind
		put ''
		is disturbed 1
		store "$SIM/disturbed" 0
		is "$SYS/speed" "${case#*:}"
		shows found found
		unbind
		is speed_commands 0
		is memory_writes 0
	done
	logged 'found the module at 2400 baud'
}

test_keys_do_not_start_a_search_for_the_rate() {
	use gfr2002pb deaf_to_queries=1
	store "$SYS/refresh_ms" 1000
	same "$(keys 'do=key 65' 3000)" '+103 -103'
	is disturbed 0
}

test_a_garbled_key_starts_one() {
	new gfr2002pb
	act power 0
	bind
	put late
	act power 1
	store "$SIM/speed" 4800
	act key 65
	sleep 13
	is "$SYS/speed" 4800
	screen late
}

test_max_speed_is_used_and_restored() {
	use fast
	is speed 115200
	shows fast fast
	suspend_and_resume
	put ''
	is speed 115200
	screen fast
	unbind
	is speed 19200
	screen 'LCD driver unloaded.'

	use fast speed=115200
	unbind
	is speed 19200
}

test_max_speed_falls_back() {
	use fast cable_limit=57600
	logged 'max-speed 115200 does not work; staying at 19200'
	is speed 19200
	shows slow slow
	unbind

	use fast port_limit=38400
	is speed_commands 0
	shows slow slow
}

healing() {
	shows "\\e[LG0$HEART;\\x00é ok\\nrow" "<$HEART>$E_ACUTE ok" row
	store /sys/class/backlight/lcd/brightness 2
	store "$SYS/refresh_ms" 10000
	get clears
	clears=$GOT
	for noise in '88 88 88' '254 70 253 254 68 253' '254 78 1' '254 102 253 254 74 1 1 253'; do
		for byte in $noise; do
			act noise "$byte"
		done
		sleep 10
		put ''
		screen "<$HEART>$E_ACUTE ok" row
		is cursor off
	done
	is clears "$clears"
	is speed_commands 0
	is memory_writes 0
	get geometry_commands
	between "$GOT" 0 1
}

test_refresh_heals_without_clear_speed_or_geometry() {
	each "$SERIAL" healing
}

test_a_module_that_is_powered_late() {
	new gfr2002pb
	act power 0
	bind
	put 'all twenty columns..'
	act power 1
	sleep 11
	screen 'all twenty columns..'
}

test_a_module_that_is_power_cycled() {
	for case in gfr128032ca:remembers=0 gfr2002pb:remembers=1 gfr2002pb:tells_geometry=1 \
		fast:remembers=0; do
		use "${case%:*}" "${case#*:}"
		put 'twenty columns: 18 é'
		store "$SYS/refresh_ms" 10000
		act power 1
		sleep 13
		screen "twenty columns: 18 $E_ACUTE"
		unbind
	done

	# This one can only be told by its silence.
	use gfr2002pb
	put 'all twenty columns..'
	store "$SYS/refresh_ms" 10000
	act power 0
	sleep 13
	act power 1
	sleep 13
	screen 'all twenty columns..'
}
