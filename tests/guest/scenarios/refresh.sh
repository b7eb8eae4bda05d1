# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What an owner sees of a refresh: nothing on a healthy module, and a cure on one
# that noise has hit.

# unseen [SECONDS]: refresh twice a second for so long, while the simulator counts changes.
unseen() {
	act watch
	store "$SYS/refresh_ms" 500
	costs bytes sleep "${1:-2}"
	between "$GOT" 40 1000000
	is changes 0
	store "$SYS/refresh_ms" 0
	sleep 1
}

test_the_eye_sees_a_blink() {
	for display in $FIVE; do
		use "$display"
		put a
		act watch
		put '\rb'
		put '\ra'
		is changes 2
		put '\e[L-'
		is changes 3
		unbind
	done

	# The full reset passes through one-line mode.
	use vc2041
	put '\e[LI'
	act watch
	put '\e[LI'
	is changes 2
}

healthy() {
	put '\fPlain text\nin \e[7mtwo\e[m rows\e[LC'
	unseen
	put "\\ec\\e[LG0$HEART;\\x00 éЖ █▌\\n\\e[LG1160c1a1e1a1e1e1a;\\x01"
	unseen
	put '\ec\e[LHx0y0n33;\e[LHx2y1n12;'
	unseen
	put '\fleft\e[LHx5n13;\e[Lx12;end'
	unseen
	put '\f\e[LVx0n12;\e[LVx1n3;\e[Lx4;text'
	unseen
	put '\e[LTx2n15;\e[LVx4n2;'
	unseen
}

test_a_healthy_parallel_module_shows_nothing() {
	each "$PARALLEL oled_8bit spare_busy spare_8bit i2ctree_27 i2ctree_23" healthy
	use spare_single columns=16 rows=1
	put 'one line'
	unseen
}

test_a_healthy_serial_module_shows_nothing() {
	each "$SERIAL serial20x4" healthy
	use gfr128032ca glyphs_follow=1
	store /sys/class/backlight/lcd/brightness 3
	healthy
}

# pixel_rows FIRST COUNT: noise over those rows, and over the text and bars in them.
pixel_rows() {
	dd if=/dev/urandom of=/dev/fb0 bs=16 seek="$1" count="$2" status=none
	lcdtool picture /dev/fb0 wait
}

test_pictures_are_refreshed_unseen() {
	use gfr128032ca uncounted=1
	put 'Text below é\n\e[LHn70;\n\e[LVx15n20;\e[LTx17n31;'
	pixel_rows 3 2
	pixel_rows 10 1
	pixel_rows 30 1
	unseen 6
	lcdtool picture /dev/fb0 random
	unseen 6
}

test_text_alone_causes_no_pixel_command() {
	use gfr128032ca
	put "\\e[LI$(repeat 21 x)\\né \\e[7minverse\\e[m\\e[Lb"
	unseen
	is pixel_commands 0
}

# mended REFRESHES X,Y...: noise flips those pixels, and so many refreshes undo it.
mended() {
	right=$(cat "$SIM/pixels")
	count=$1
	shift
	for speck; do
		act speck "${speck%,*}" "${speck#*,}"
	done
	[ "$(cat "$SIM/pixels")" != "$right" ] || fail "the noise did nothing"
	store "$SYS/refresh_ms" 10000
	sleep $((count * 9 + 1))
	same "$(cat "$SIM/pixels")" "$right"
}

test_bars_and_pictures_are_mended() {
	use gfr128032ca
	put 'é\n\e[LHn15;\e[LVx5n12;\e[LTx6n7;A'
	put '\e[Lx9y0;B'
	lcdtool pixel /dev/fb0 mmap 1 0 1
	lcdtool pixel /dev/fb0 mmap 59 0 1
	mended 1 1,0 3,3 7,9 13,9 16,9 31,30 31,17 37,30 37,24 59,0
	# In a letter below a pixel, and beside vertical bars: these take a wipe.
	mended 60 55,3 35,30 40,30
	lcdtool picture /dev/fb0 random
	mended 8 0,0 64,12 100,20 127,31
}

test_a_still_picture_leaves_the_line_free() {
	use gfr128032ca
	lcdtool picture /dev/fb0 random
	store "$SYS/refresh_ms" 10000
	sleep 1
	costs bytes sleep 70
	between "$GOT" 1000 $((70 * 1920 / 20))
}

test_changes_overtake_a_refresh() {
	use gfr128032ca
	lcdtool picture /dev/fb0 random
	store "$SYS/refresh_ms" 100
	for x in 1 30 60 90 120; do
		usleep 170000
		for value in 0 1; do
			costs bytes lcdtool pixel /dev/fb0 write $x 9 $value
			between "$GOT" 0 200
		done
	done
}

test_a_busy_writer_does_not_stop_a_refresh() {
	use gfr128032ca
	put '\n\n\nlast row'
	act speck 1 25
	store "$SYS/refresh_ms" 1000
	for count in $(seq 60); do
		set -- "$@" "\\e[H$count$count$count" --pause
	done
	put "$@"
	same "$(tail -n 1 "$SIM/screen")" 'last row'
}

test_text_does_not_wait_for_a_silent_module() {
	use gfr2002pb mute=1
	sleep 1
	get queries
	asked=$GOT
	store "$SYS/refresh_ms" 1000
	put 'at once'
	screen 'at once'
	# Waiting for the reply would have ended in asking again.
	is queries $((asked + 1))
}

test_a_wire_that_comes_loose_leaves_no_filler() {
	use appliance speed=9600
	put 'mine'
	store "$SIM/mute" 1
	store "$SYS/refresh_ms" 10000
	sleep 32
	put '!'
	screen 'mine!'
}

test_waiting_on_the_wire_is_no_load() {
	use gfr128032ca
	lcdtool picture /dev/fb0 random &
	for _ in 1 2 3; do
		usleep 100000
		same "$(cat /proc/[0-9]*/stat 2>/dev/null | grep -c ') D ' || true)" 0
	done
	kill -0 $! || fail "the picture had arrived"
	wait
}

test_the_oled_keeps_its_clock_and_vpp() {
	use gfoc1602d
	put lit
	costs bytes eval 'store /sys/class/backlight/lcd/brightness 90; put ""'
	same "$GOT" 6
	unseen 5
	is contrast 90
	is lit_panel_writes 0
}

test_the_oled_gets_back_what_it_lost() {
	use gfoc1602d_tuned
	store "$SYS/refresh_ms" 500
	act brownout
	sleep 1
	is clock $((0x92))
	is panel $((0x35))
	unbind

	# Noise can do this only in the moment that a setting is sent.
	use oled
	store "$SYS/refresh_ms" 100
	store "$SIM/clock" 0
	store "$SIM/panel" 48
	sleep 7
	is clock $((0x51))
	is panel 3
}

test_a_refresh_gets_in_step_from_any_state() {
	for display in vc2041 oled; do
		use $display
		put 'in step'
		for state in 'instruction 0x30' 'instruction 0x20' $(seq 0 16 240); do
			store "$SIM/disturbed" 1
			case $state in
			i*) act "$state" ;;
			*) act pulse 0 "$state" ;;
			esac
			refresh_once
			screen 'in step'
		done
		unbind
	done
}
