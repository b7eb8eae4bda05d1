# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Adafruit's plate with its MCP23017, and backpacks whose pins are stated.

PINS=/sys/module/auxlcd_parallel/parameters/pins

plate() {
	use i2c_lcd1602-mcp23017 wiring=7 "$@"
}

test_the_plate_shows_text_in_eight_colours() {
	plate
	fill
	shows 'é ok' "$E_ACUTE ok"
	is colour 0x00ffffff
	for case in '255 0 0:ff0000' '0 9 0:00ff00' '20 20 255:0000ff' '255 160 0:ffff00'; do
		colour "${case%:*}"
		is colour "0x00${case#*:}"
	done
	act watch
	refresh_once
	is changes 0
	put '\e[L-'
	is colour 0x00000000
}

test_the_plate_on_lesser_adapters() {
	for limit in adapter_kind=1 adapter_kind=2; do
		plate $limit
		fill
		same "$(keys keys=1 200 keys=0)" '+28 -28'
		unbind
	done
	plate adapter_kind=3
	fill
	[ ! -e "$DEVICE/input" ]
}

test_the_plates_keys() {
	plate
	same "$(keys 200 keys=1 200 keys=2 60 keys=4 60 keys=8 60 keys=16 60 keys=0)" \
		'+28 -28 +106 -106 +108 -108 +103 -103 +105 -105'

	# A press that falls between two looks, and one that lasts through a refresh.
	same "$(keys 3000 keys=8 10 keys=0 200)" '+103 -103'
	store "$SYS/refresh_ms" 500
	same "$(keys keys=4 200 400 400 400 keys=0)" '+108 *108 -108'
	unbind

	use i2ctree_26 wiring=7
	same "$(keys keys=16 200 keys=0)" '+6 -6'
}

test_an_idle_plate_is_asked_seldom() {
	plate
	sleep 3
	costs port_reads sleep 5
	between "$GOT" 30 45
}

test_the_plate_is_unplugged() {
	plate
	store "$SYS/refresh_ms" 60000
	colour 255 0 0
	put 'é before'
	same "$(keys keys=1 200 broken=1 200)" '+28 -28'
	store "$SIM/keys" 0
	sleep 1
	same "$(keys do=plug 2000)" ''
	screen "$E_ACUTE before"

	# So briefly that no transfer fails.
	same "$(keys keys=2 150 keys=0 100 do=plug 1200 keys=1 200 keys=0)" '+106 -106 +28 -28'
	screen "$E_ACUTE before"
	is colour 0x00ff0000
}

test_the_mcp23017_is_left_and_taken_in_either_mode() {
	plate
	is iocon 160
	unbind
	is iocon 0
	screen 'LCD driver' unloaded.

	store "$SIM/iocon" 0xa0
	bind
	fill
}

test_other_chips_are_no_plate() {
	for chip in pca9555 eeprom; do
		new i2c_lcd1602-mcp23017 address=32
		act $chip 0x27
		refused 'not bound' bind
		is neighbour_writes 0
	done
	for wiring in 0 3; do
		new i2c_lcd1602-mcp23017 wiring=$wiring disturbed=1
		refused 'not bound' bind
		is fighting 0
	done
	same "$(times_logged 'does not act as an MCP23017')" 4

	for name in lcd1602 lcd1602-mcp23008; do
		new i2c_$name wiring=7
		refused 'not bound' bind
		is bytes 0
	done
}

switches_its_light() {
	fill
	is light 1
	put '\e[L-'
	is light 0
	unbind
}

test_pins_that_are_stated() {
	use i2ctree_24 wiring=4
	is "$SYS/answered" 1
	switches_its_light
	new i2ctree_25
	refused Invalid bind
	logged 'auxlcd,backpack-pins must be 8 different pins'

	pick i2c_lcd1602
	store $PINS "9-0027:01245673,${DEVICE##*/}:7-654321"
	use i2c_lcd1602-mcp23008 wiring=5
	switches_its_light

	for wrong in 1-0027 1-0027:0124567 1-0027:01245677 1-0027:-1245673 1-27:01245673 all; do
		refused Invalid store $PINS $wrong
	done
	is $PINS "9-0027:01245673,${DEVICE##*/}:7-654321"
	store $PINS ''
}
