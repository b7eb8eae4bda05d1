# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Every I2C module, attach and doctor, on each of the real adapters in tests/sim/adapters.c.

# shellcheck source=tests/guest/owner.sh
. /owner.sh

# NAME SETTINGS, for the simulator.
MODULES='lcd2004 columns=20 rows=4
lcd1602-mcp23008 wiring=3 address=32
lcd1602-ws0010 type=3
lcd1602-mcp23017 wiring=7 address=32
lcd1602-st7032 address=62 wiring=6 type=5
grove-rgb address=62 wiring=6 type=4 lamp=1 lamp_address=0x62
dfrobot-white address=62 wiring=6 type=4 lamp=5 lamp_address=0x6b'

# on BOARD ADAPTER-SETTINGS MODULE-SETTINGS
on() {
	# shellcheck disable=SC2086 # several settings
	alone "$1_none" columns=16 rows=2 $3 $2
}

no_word_of_it() {
	auxlcd doctor >/tmp/said || true
	! grep "$BUS 0x\|${BUS#*-}-00\|/dev/lcd" /tmp/said
}

# serves BOARD ADAPTER-SETTINGS: each module is found by its name, and works.
serves() {
	echo "$MODULES" | while read -r name settings; do
		on "$1" "$2" "$settings"
		get address
		place="$BUS $(printf 0x%x "$GOT")"
		export NAME="$name on $2"
		for _ in 1 2; do
			auxlcd attach "$BUS" "$name" >/tmp/said 2>&1 || fail "$(cat /tmp/said)"
		done
		attached
		fill
		refresh_once
		fill
		no_word_of_it
		auxlcd detach lcd >/dev/null

		kept "${BUS}-${place##*x}" "$place $name"
		refused "A chip answers at $place now" auxlcd doctor
		store "$SIM/broken" 1
		refused 'it is loose' auxlcd doctor
		refused 'answers' auxlcd attach "$BUS" "$name"
		tidy_the_machine
		is faults 0
	done

	# With no name, an owner is led to a Grove and its light, and a relay board is left alone.
	on "$1" "$2" 'address=62 wiring=6 type=4 lamp=1 lamp_address=0x62'
	act relays 0x21
	guided 0 "$BUS"
	is /sys/class/misc/lcd/device/name grove-rgb
	auxlcd detach lcd >/dev/null

	on "$1" "$2" ''
	act relays 0x3e
	guided 0 "$BUS"
	is neighbour_writes 0
}

test_bcm2835() {
	serves i2c do=bcm2835
}

test_designware() {
	serves i2cfast do=designware
}

test_omap() {
	serves i2c do=omap

	# As on a BeagleBone, with not even the bus named.
	auxlcd detach lcd >/dev/null
	on i2c do=omap 'address=62 wiring=6 type=4 lamp=1 lamp_address=0x62'
	refused 'cannot look at 0x3e unasked' auxlcd attach
	auxlcd attach grove-rgb >/dev/null 2>&1
	attached
	shows Hello Hello
}

test_mcp2221() {
	serves i2cunknown do=mcp2221
	same "$(times_logged 'bytes failed')" 0
}

test_mcp2221_at_100_khz() {
	serves i2cunknown 'do=mcp2221 hz=100000'
	same "$(times_logged 'bytes failed')" 0
}

test_cp2112() {
	serves i2cunknown do=cp2112
}

test_ft260() {
	serves i2cunknown do=ft260
}

test_tiny_usb() {
	serves i2cunknown do=tiny-usb
}

test_i801() {
	serves i2cunknown do=i801
}

test_long_writes_that_fail_get_shorter() {
	serves i2cunknown 'do=impatient disturbed=1'
	logged 'bytes failed .* keeping to'
	same "$(times_logged 'cannot update')" 0
}

test_a_monitors_controller_is_refused() {
	echo "$MODULES" | while read -r name settings; do
		on i2cunknown do=dw-hdmi "$settings"
		get address
		refused 'adapter cannot send' auxlcd attach "$BUS" "$(printf 0x%x "$GOT")" "$name"
		is bytes 0
	done
}
