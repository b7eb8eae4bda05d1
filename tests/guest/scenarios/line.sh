# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# An RS232 line with something else at its other end than a well-behaved module.

TRACING=/sys/kernel/debug/tracing

# A panel that ignores queries, at the 9600 baud that its node states.
use_a_deaf_panel() {
	use appliance speed=9600 deaf_to_queries=1
	is "$SYS/link" silent
}

test_a_loop_presses_no_key() {
	for display in $SERIAL; do
		use "$display" loop=1
		is "$SYS/link" foreign
		is "$SYS/link_echo" 1
		store "$SYS/refresh_ms" 1000
		same "$(keys "!printf '\\fReboot\\nCancel' >$LCD" 3000 "!printf C >$LCD" 9000)" ''
		is "$SYS/link" foreign
		refused 'Input/output' cat "$SYS/model_number"
		refused 'Input/output' cat "$DEVICE/lcd-settings/nvmem"
		refused 'Input/output' store "$SYS/save_startup" 1

		store "$SIM/loop" 0
		same "$(keys 3000 'do=key 65')" '+103 -103'
		is "$SYS/link" answering
		is "$SYS/link_echo" 0
		shows 'all twenty columns..' 'all twenty columns..'
		unbind
	done
	same "$(times_logged 'what is sent comes back')" 2
}

test_a_gps_presses_no_key() {
	for speed in 19200 9600 4800; do
		new gfr2002pb
		act power 0
		store "$SIM/speed" $speed
		act chatter 1000
		bind
		same "$(keys 30000)" ''
		is "$SYS/link" foreign
		is "$SYS/link_echo" 0
		is "$SYS/speed" 19200
		get "$SYS/link_stray_bytes"
		between "$GOT" 1000 20000
		unbind
	done
	same "$(times_logged 'no keypad sends')" 3
}

test_keys_work_again_after_chatter() {
	use gfr2002pb
	same "$(keys 'do=chatter 1000' 5500 'do=key 66' 100 'do=chatter 0' 2400 'do=key 65')" \
		'+103 -103'
	is "$SYS/link" answering
	is "$SYS/link_losses" 0
	is geometry_commands 1
}

test_a_device_that_chatters_rarely_does_not_flood_the_log() {
	use gfr2002pb
	same "$(keys 'do=chatter 5000' 120000)" ''
	between "$(times_logged 'no keypad sends')" 1 5
}

# A refresh waits for the redraw that may follow a key, but not for ever.
test_a_stream_of_bytes_cannot_stop_the_refresh() {
	for byte in 66 255; do
		use gfr2002pb
		shows right right
		act chatter 10 $byte
		act noise 120
		screen rightx
		store "$SYS/refresh_ms" 1000
		soon screen right
		unbind
	done
}

test_a_deaf_panel_loses_no_press_near_a_refresh() {
	use_a_deaf_panel
	store "$SYS/refresh_ms" 500
	for _ in $(seq 20); do
		same "$(keys 'do=key 68' 100 'do=key 68' 17)" '+108 -108 +108 -108'
	done
	is "$SYS/link" silent
	is disturbed 0
}

test_two_presses_are_no_model_number() {
	use_a_deaf_panel
	act chatter 60 68
	refused 'timed out' cat "$SYS/model_number"
	refused 'timed out' cat "$DEVICE/lcd-settings/nvmem"
	is "$SYS/link" silent
}

test_keys_during_start_up_prove_no_rate() {
	for period in 40 100 170 250 400; do
		for byte in 65 68 255; do
			new appliance speed=9600 deaf_to_queries=1
			act chatter $period $byte
			bind
			sleep 4
			act chatter 0
			sleep 6
			is "$SYS/speed" 9600
			is "$SYS/link" silent
			is "$SYS/link_losses" 0
			shows right right
			unbind
		done
	done
}

test_a_module_that_comes_back_at_another_rate() {
	use gfr2002pb remembers=1
	put 'all twenty columns..'
	store "$SYS/refresh_ms" 10000
	act key 255
	act power 0
	sleep 25
	is "$SYS/link" lost
	act power 1
	store "$SIM/speed" 4800
	sleep 25
	is "$SYS/link" answering
	is "$SYS/speed" 4800
	screen 'all twenty columns..'
	is "$SYS/link_losses" 1
	same "$(times_logged 'stopped answering') $(times_logged 'found the module at 4800')" '1 1'
}

test_a_receive_wire_that_falls_off_brings_garbage_ever_more_rarely() {
	use gfr128032ca speed=9600
	put mine
	store "$SYS/refresh_ms" 10000
	store "$SIM/mute" 1
	costs garbled sleep 15
	one_search=$GOT
	between "$one_search" 1 30
	costs garbled sleep 600
	same "$GOT" $((5 * one_search))
	screen mine
	is "$SYS/speed" 9600
}

test_the_state_can_be_polled() {
	use gfr2002pb
	store "$SYS/refresh_ms" 1000
	lcdtool changes "$SYS/link" >/tmp/states 2>/dev/null &
	sleep 1
	act power 0
	sleep 5
	act power 1
	sleep 3
	act chatter 1000
	sleep 1
	same "$(xargs </tmp/states)" 'answering lost answering foreign'
	unbind
	soon test ! -e /proc/$!/fd/1
}

test_a_save_needs_a_module_that_has_answered_to_answer() {
	for display in $SERIAL; do
		use "$display"
		put "\\e[LG2$HEART;"
		act power 0
		refused 'timed out' store "$SYS/save_glyphs" 2
		refused 'timed out' store "$SYS/save_startup" 1
		act power 1
		sleep 15

		# The power goes in the middle.
		(while grep -qx 0 "$SIM/memory_writes"; do usleep 10000; done; act power 0) &
		refused 'timed out' store "$SYS/save_startup" 1
		unbind
	done
}

test_a_module_that_has_never_answered_can_save() {
	use gfr2002pb mute=1
	put "\\e[LG2$HEART;"
	store "$SYS/save_glyphs" 2
	store "$SYS/save_startup" 1
	is memory_writes 6
}

test_the_right_screen_is_saved_after_a_blip() {
	for display in $SERIAL; do
		use "$display"
		put 'mine\nall twenty columns..'
		mine=$(cat "$SIM/pixels")
		act power 1
		sleep 1
		store "$SYS/save_startup" 1
		unbind
		act power 1
		same "$(cat "$SIM/pixels")" "$mine"
	done
}

test_noise_is_no_data_and_causes_no_set_up() {
	use gfr2002pb
	printf abcd >"$DEVICE/lcd-settings/nvmem"
	for count in 1 2 3 4; do
		store "$SIM/garbled_replies" $count
		same "$(cat "$DEVICE/lcd-settings/nvmem")" abcd
	done

	store "$SYS/refresh_ms" 1000
	same "$(keys garbled_replies=40 20000)" ''
	is "$SYS/link" answering
	is geometry_commands 1
	is clears 1

	act power 0
	act chatter 5 97
	refused 'Input/output' cat "$DEVICE/lcd-settings/nvmem"
}

test_a_graphic_module_as_20x4_is_right_on_either_width() {
	for narrow in 0 1; do
		new narrow older_firmware=1 narrow=$narrow columns=$((21 - narrow)) speed=0
		act power 1
		bind
		put ''
		store "$SIM/disturbed" 0
		same "$(lcdtool blank /dev/fb0 0)" '122 2'
		fill
		store "$SYS/refresh_ms" 500
		sleep 2
		store "$SYS/refresh_ms" 0
		same "$(cat "$SIM/screen")" "$(cat "$SYS/screen")"
		store "$SYS/glyph_stamping" $narrow
		lcdtool mix "$SIM" "$LCD" "$SYS" /dev/fb0 "$SEED" $((6 * SCALE))
		is faults 0

		# A search leaves filler, also in a 21st column.
		put '\ec\f\e[Lx12;x'
		store "$SIM/mute" 1
		refused 'timed out' cat "$SYS/model_number"
		put ''
		screen '            x'
		unbind
	done
}

test_the_tracepoints() {
	[ -d $TRACING/events ] || skip 'this kernel has no tracing'
	echo >$TRACING/trace
	store $TRACING/events/auxlcd/enable 1
	trap 'store $TRACING/events/auxlcd/enable 0' EXIT
	use gfr128032ca
	put Hi
	use vc2041
	put Q
	for event in 'serial_send: .* 19200 fe 30 fd' 'serial_receive: .* 19200 80' \
		'serial_state: .* answering' 'serial_send: .* 48 69' \
		'parallel_write: display-vc2041 chips=1,data 51'; do
		grep -q "auxlcd_$event" $TRACING/trace || fail "the trace lacks $event"
	done
}

test_a_reader_that_waits_for_a_search_holds_up_no_other_device() {
	use vc2041
	new gfr2002pb mute=1
	bind
	as_user "cat $SYS/model_number" 2>/dev/null &
	usleep 300000
	unbind &
	usleep 100000
	: >/dev/lcd
	costs bytes wait
	# The search was still under way when the open returned.
	between "$GOT" 80 1000
}
