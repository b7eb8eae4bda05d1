# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The charlcd protocol and /dev/lcd itself, on all five modules.

hello() {
	echo Hello >"$LCD"
	put ''
	screen Hello
	get "$SYS/columns"
	same "$(head -n 1 "$SYS/screen")" "$(printf "%-${GOT}s" Hello)"
	is "$SYS/model" "$NAME"
	is "$SYS/rows" "$(wc -l <"$SIM/screen")"
}

test_hello() {
	each "$FIVE" hello
}

controls() {
	shows 'one\ntwo' one two
	shows 'abcdef\rxy' xycdef
	shows 'abcdef\rxy\n' xy
	shows 'ab\r\ncd\r\r\n' ab cd
	shows 'abc\b\bx\ty' 'ax y'
	shows 'abcdef\e[Lx2;\e[Lk' ab
	shows 'abc\e[Ll\e[Llx\e[Lry' 'axcy'
	shows 'a\e[Lx3y1;b\e[Ly0;c\e[Hd' 'd   c' '   b'
	shows 'old\e[2Jnew' new
	shows 'a\e[Lx99;lost\e[Lx0y9;lost\e[Lx1y0;b' ab
	shows 'a\e[LZb\e[Lxy;c\e[Lx5\nd' abc d
}

test_control_characters_and_escapes() {
	each "$FIVE" controls
}

edges() {
	get "$SYS/columns"
	row=$(repeat "$GOT" x)
	shows "${row}lost" "$row"
	shows "$row\\b!" "${row%x}!"
	shows "$row\\e[Ll!" "${row%x}!"
	get "$SYS/rows"
	shows "first$(repeat "$GOT" '\\n')top" topst
}

test_no_wrap_and_no_scroll_by_default() {
	each "$FIVE" edges
}

wrap_and_scroll() {
	get "$SYS/columns"
	row=$(repeat "$GOT" x)
	shows "\\e[LW${row}on" "$row" on
	shows "$row\\nnext" "$row" next
	shows "\\e[Lw${row}off" "$row"
	shows "\\e[?7h${row}on\\e[?7l" "$row" on
	put '\f\e[LS1\n2\n3\n4\n5\n6'
	get "$SYS/rows"
	if [ "$GOT" = 2 ]; then screen 5 6; else screen 3 4 5 6; fi
}

test_wrap_and_scroll() {
	each "$FIVE" wrap_and_scroll
}

modes() {
	is cursor off
	shows 'ab\e[LC' ab
	is cursor '2,0 underline'
	put '\ncd\e[Lx1;'
	is cursor '1,1 underline'
	put '\e[Ld'
	screen
	is cursor off
	put 'X\e[LD\e[Lc'
	screen ab cX
	is cursor off
	put '\e[Ln\e[LF'
	screen ab
	put '\e[LN\e[Lf\e[LR\e[LR'
	screen '  ab' '  cX'
	put '\e[LL\e[LL\e[LL'
	same "$(head -n 2 "$SIM/screen" | cut -c1)" "$(printf 'b\nX')"
}

test_cursor_display_off_and_shift() {
	each "$FIVE" modes
}

blinking() {
	put 'ab\e[LB'
	is cursor '2,0 blink'
	put '\e[Lb'
	is cursor off
}

test_blink() {
	each "gfr2002pb $PARALLEL" blinking
}

test_blink_is_emulated_on_the_graphic_module() {
	use gfr128032ca
	put 'ab\e[LB'
	seen=$(for _ in 1 2 3 4 5 6; do head -n 1 "$SIM/screen"; usleep 250000; done | sort -u)
	same "$seen" "$(printf 'ab\nab{~ }')"
	put '\e[Lb'
	screen ab
}

glyphs() {
	shows "\\e[LG0$HEART;\\e[LG7$HEART;\\x00a\\x07\\x0f" "<$HEART>a<$HEART><$HEART>"
	put '\e[LG711;'
	screen "<$HEART>a<11${HEART#??}><11${HEART#??}>"
	shows 'a\x03b' 'a b'
}

test_glyphs() {
	each "$FIVE" glyphs
}

client_habits() {
	put '\e' '[L' G 1 0A1 F1F 1F0E 040 000 ';' '\x01'
	screen "<$HEART>"

	put '\e[LI' '\e[Lb\x01'
	screen "<$HEART>"

	for escape in c b + 'x2y1;'; do
		printf '\033[L%s' $escape >"$LCD"
	done
	printf hi >"$LCD"
	put ''
	screen "<$HEART>" '  hi'
	is cursor off

	get "$SYS/columns"
	pad=$(repeat $((GOT - 2)) .)
	get "$SYS/rows"
	set -- '\f'
	for frame in 1 2 3 4 5 6 7 8; do
		for y in $(seq "$GOT"); do
			set -- "$@" "$y$pad$frame\\n"
		done
		set -- "$@" --pause
	done
	put "$@"
	if [ "$GOT" = 2 ]; then
		screen "1${pad}8" "2${pad}8"
	else
		screen "1${pad}8" "2${pad}8" "3${pad}8" "4${pad}8"
	fi
}

test_habits_of_real_clients() {
	each "$FIVE" client_habits
}

backlight() {
	class=/sys/class/backlight/${LCD#/dev/}
	get light
	full=$GOT
	is "$class/max_brightness" "$full"
	put '\e[L-'
	is light 0
	is "$class/brightness" 0
	put '\e[L*'
	is light "$full"
	is "$class/actual_brightness" "$full"
	sleep 3
	is light "$full"
	sleep 2
	is light 0
	put '\e[L+'
	is "$class/brightness" "$full"
	store "$class/bl_power" 4
	put ''
	is light 0
	store "$class/bl_power" 0
	put ''
	is light "$full"
	store "$class/brightness" 0
	put ''
	is light 0
}

test_backlight() {
	each "$SERIAL gfc2002p vc2041" backlight
}

times_out() {
	store "$SYS/light_timeout_ms" 3000
	get light
	full=$GOT
	for second in 1 2; do
		sleep 1
		put "\\r$second"
		is light "$full"
	done
	sleep 2
	put '\r3'
	is light 0
	is "/sys/class/backlight/lcd/actual_brightness" "$full"

	put '\e[L+'
	is light "$full"
	sleep 4
	is light 0
	press
	is light "$full"
	sleep 4
	is light 0

	put '\e[L-'
	press
	is light 0
	put '\e[L+'
	sleep 4
	store "$SYS/light_timeout_ms" 0
	put ''
	is light "$full"
}

press() {
	case $NAME in
	gfr*) keys 'do=key 65' 100 ;;
	*) keys keys=1 100 keys=0 100 ;;
	esac >/dev/null
}

test_light_time_out() {
	each "$SERIAL gfc2002p" times_out
	use spare_own
	is "$SYS/light_timeout_ms" 60000
}

test_boot_and_unload_messages() {
	new gfc2002p
	bind
	usleep 100000
	screen "$(echo "Linux-$(uname -r)" | cut -c1-20)"
	put ''
	screen
	unbind
	screen 'LCD driver unloaded.'
	is light 0

	use serial8x2
	unbind
	screen Unloaded
}

last_words() {
	store "$SYS/farewell" keep
	put 'Good night'
	get light
	lit=$GOT
	unbind
	screen 'Good night'
	is light "$lit"

	bind
	store "$SYS/farewell" blank
	put 'Good night\e[LC'
	unbind
	screen
	is light 0
	is cursor off
	bind
}

test_the_farewell_can_be_chosen() {
	each "$SERIAL vc2041 i2c_lcd1602" last_words
	use spare_own
	is "$SYS/farewell" keep
}

test_names_count_up_and_are_reused() {
	for display in $FIVE; do
		use "$display"
		names="${names-}$LCD "
	done
	same "$names" '/dev/lcd /dev/lcd1 /dev/lcd2 /dev/lcd3 /dev/lcd4 '
	pick gfr2002pb
	is "$SYS/label" front
	unbind
	use spare_16x2
	same "$LCD" /dev/lcd
	[ ! -e "$SYS/label" ]
}

test_root_can_give_a_label() {
	use vc2041
	for wrong in '' ../x 'two words' -d é "$(repeat 32 x)"; do
		refused Invalid store "$SYS/set_label" "$wrong"
	done
	[ ! -e "$SYS/label" ]
	for label in first "$(repeat 31 x)" B_2.-; do
		store "$SYS/set_label" "$label"
		is "$SYS/label" "$label"
	done
	refused 'Permission denied' as_user "echo mine >$SYS/set_label"
}

test_each_open_file_has_its_own_parser() {
	use vc2041
	exec 3>"$LCD" 4>"$LCD"
	printf '\033[Lx5' >&3
	printf ab >&4
	printf ';c' >&3
	put ''
	screen 'ab   c'
}

test_text_follows_its_own_files_move() {
	use vc2041
	exec 3>"$LCD" 4>"$LCD"
	printf '\033[Lx0y1;' >&3
	printf '\033[3;1H' >&4
	printf one >&3
	printf two >&4
	printf ' more' >&3
	# A file that has made no move goes on from wherever the cursor is.
	put '!'
	screen '' 'one more!' two
}

test_o_sync_waits_for_the_screen() {
	use gfr2002pb
	put --sync '0123456789abcdefghij\n0123456789abcdefghij'
	screen 0123456789abcdefghij 0123456789abcdefghij
}

test_it_is_write_only() {
	use vc2041
	refused 'not permitted' cat "$LCD"
	exec 3<>"$LCD"
	printf both >&3
	put ''
	screen both
	refused 'Invalid argument' cat <&3
}

log_clock_and_menu() {
	exec 3>"$LCD" 4>"$LCD" 5>"$LCD"
	printf '\033[2;4r\033[2H\033[LOone\ntwo\n' >&3
	printf '\033[Hvol 7\033[Lx4;\033[LB' >&5
	for line in three four; do
		printf '\033[Lx15y0;12:00' >&4
		echo $line >&3
	done
	printf '\033[Lx15y0;12:01' >&4
	put 'five\n'
	screen 'vol 7          12:01' three four five
	is cursor '4,0 blink'
	exec 3>&- 4>&- 5>&-
}

test_a_log_a_clock_and_a_menu() {
	each 'vc2041 serial20x4' log_clock_and_menu
}

unbound_under_a_file() {
	lcdtool hold "$LCD" late 2>/tmp/held &
	usleep 200000
	unbind
	[ ! -e "$LCD" ]
	kill -USR1 $!
	wait $! && fail "the write went through"
	grep -q 'No such device' /tmp/held
	bind
}

test_writes_fail_after_unbind() {
	each 'gfr128032ca vc2041' unbound_under_a_file
}

only_changes() {
	put 'Temperature 21\nHumidity 40'
	costs bytes put '\fTemperature 21\nHumidity 40'
	same "$GOT" 0
	costs bytes put '\fTemperature 22\nHumidity 40'
	case $NAME in
	gfr*) same "$GOT" 6 ;;
	*) same "$GOT" 2 ;;
	esac
}

test_only_changes_are_sent() {
	each "$FIVE" only_changes
}

resume() {
	shows "\\e[LG0$HEART;é\\x00ok\\nrow\\e[LC" "$E_ACUTE<$HEART>ok" row
	case $NAME in
	gfr*) act power 1 ;;
	*) act brownout ;;
	esac
	suspend_and_resume
	put ''
	screen "$E_ACUTE<$HEART>ok" row
	is cursor '3,1 underline'
}

test_resume_restores_text_glyphs_and_cursor() {
	each "$FIVE" resume
}

test_sysfs_refuses_bad_values_and_keeps_its_state() {
	for display in gfr128032ca gfoc1602d; do
		use "$display"
		for file in "$SYS"/* "$DEVICE"/linedisp.*/*; do
			case ${file##*/} in
			uevent | message | boot_message | set_label | device | subsystem | power) continue ;;
			esac
			[ "$(stat -c %a "$file")" != 444 ] || continue

			before=$(cat "$file" 2>&1 || true)
			for value in '' -1 '1 x' bogus 99999999999999999999; do
				refused . store "$file" "$value"
			done
			same "$(cat "$file" 2>&1 || true)" "$before"
			checked=$((${checked-0} + 1))
		done
	done
	same "$checked" 30
	refused Invalid store "$SYS/refresh_ms" 99
	refused Invalid store "$SYS/refresh_ms" 86400001
	refused Invalid store "$SYS/rom" a02
	refused Invalid store "$DEVICE"/linedisp.*/row 2
	pick gfr128032ca
	is memory_writes 0
}

# Each put is an open file of its own.
test_a_clock_does_not_lead_the_log_astray() {
	use vc2041
	put '\f\e[2;4r\e[2H\e[LO'
	for text in '\e[H12:00' 'one\n' 'two\n' '\e[H12:01\n' 'three\n'; do
		put "$text"
	done
	screen 12:01 one two three

	put '\ec\f\e[LO'
	for text in '\e[Lx15y3;12:00' 'one\n' '\e[Lx15y1;12:00' 'two' '\e[Lx4y2;' 'here'; do
		put "$text"
	done
	screen one 'two            12:00' '    here' '               12:00'
}

test_a_long_write_gives_way_to_the_freezer() {
	use vc2041
	printf '\033[4h\033[LWx' >/tmp/long
	yes "$(printf '\033[160b')" | head -n 150000 | tr -d '\n' >>/tmp/long
	dd if=/tmp/long of="$LCD" bs=1000000 status=none &
	usleep 200000
	timeout=$(cat /sys/power/pm_freeze_timeout)
	trap 'store /sys/power/pm_freeze_timeout "$timeout"' EXIT
	store /sys/power/pm_freeze_timeout 1000
	suspend_and_resume || fail 'the writer could not be frozen'
	kill $! || fail 'the write was not long enough'
}
