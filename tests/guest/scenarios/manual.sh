# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The commands in the manual, as tests/examples.awk has taken them out of it.

# example NAME: run it to its end.
example() {
	sh -e "/examples/$1" >/tmp/out
	put ''
}

# start_example NAME: leave it running until the test ends.
start_example() {
	setsid sh -e "/examples/$1" &
	trap 'kill -KILL -$! 2>/dev/null || true' EXIT
}

test_hello() {
	use vc2041
	example hello
	screen Hello '21.5{df}C, Gr{ef}{e2}e 5'
	grep -q '^21.5°C, Größe 5 *$' /tmp/out
}

test_the_command() {
	use vc2041
	example tool
	grep -q '^/dev/lcd  *-  *vc2041' /tmp/out
	same "$(grep -c '{ff}' "$SIM/screen")" 3
}

test_status_page() {
	use gfc2002p
	start_example status
	usleep 500000
	first=$(cat "$SIM/screen")
	echo "$first" | xargs | grep -qE '^[0-9]{2}:[0-9]{2}:[0-9]{2} load [0-9]+\.[0-9]{2}$'
	sleep 2
	[ "$(cat "$SIM/screen")" != "$first" ] || fail "the clock stands still"
}

test_progress_bar() {
	use vc2041
	example progress
	screen 'Copying 75%' "$(repeat 15 '{ff}')"
}

test_marquee() {
	use gfoc1602d
	example marquee
	screen 'Now playing' 'A title that is'
	usleep 750000
	screen 'Now playing' 'title that is fa'
	echo >"$DEVICE/linedisp.0/message"
	put ''
	screen 'Now playing'
}

test_now_playing() {
	use gfoc1602d
	example playing
	head -n 1 "$SYS/screen" | grep -qE '^♪ (e|r)?e? ?Comes the S'
	tail -n 1 "$SYS/screen" | grep -q '^▶ 0:03 .*Beatle'
}

test_log() {
	use gfoc1602d
	example log
	screen 99 100
	example timeout
	is "$SYS/light_timeout_ms" 30000
}

test_a_log_below_a_clock() {
	use vc2041
	example panel
	sed 's/^[0-9:]*$/clock/' "$SIM/screen" | xargs | grep -qx 'clock two three four'
}

test_one_row() {
	use gfoc1602d
	put kept
	example row
	example row
	screen kept '      Temp: 21.1'
}

own_glyph() {
	example glyph
	screen "I <$HEART> Linux"
}

test_own_glyph() {
	each "$FIVE" own_glyph
}

test_paging_through_the_rom() {
	use gfoc1602d
	example rom
	screen F0 "$(printf '{f%x}' $(seq 0 15))"
	is "$SYS/encoding" utf-8
}

test_backlight_and_led() {
	use gfr2002pb
	example light
	is /sys/class/backlight/lcd/brightness 1
	is light 2
	unbind
	use gfc2002p
	example led
	grep -q '\[timer]' /sys/class/leds/lcd:red:indicator/trigger
}

test_picture() {
	use gfr128032ca
	cd /tmp || exit
	{ printf 'P4\n128 32\n'; repeat 512 U; } >picture.pbm
	sh -e /examples/picture
	same "$(sort -u "$SIM/pixels")" "$(repeat 64 '.#')"
}

test_memory() {
	use gfr2002pb
	sh -e /examples/memory
	screen 'Starting up'
	same "$(cat "$DEVICE/lcd-settings/nvmem")" ID42
	store "$SYS/load_glyphs" 1
	shows '\x01' "<$HEART>"
}
