# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Modules behind an I2C backpack.

BIG='columns=20 rows=4'

# A module that is filled, draws glyphs and switches its light, and never holds the bus long.
works() {
	fill
	shows 'é ok\e[L-' "$E_ACUTE ok"
	is light 0
	put '\e[L+'
	is light 1
	get longest_us
	between "$GOT" 1 5100
}

# backpack NAME [FILE=VALUE]...: use it on a 20x4 module, see it work, and unbind.
backpack() {
	# shellcheck disable=SC2086 # two settings
	use "$1" $BIG "${2:-keys=0}" "${3:-keys=0}" "${4:-keys=0}"
	works
	unbind
}

test_names_at_run_time() {
	for case in lcd0802:8:2 lcd1602:16:2 lcd1604:16:4 lcd2002:20:2 lcd2004:20:4 lcd4002:40:2 \
		gfc2002p:20:2 vc2041:20:4; do
		size=${case#*:}
		use "i2c_${case%%:*}" "columns=${size%:*}" "rows=${size#*:}"
		is "$SYS/model" "${case%%:*}"
		works
		unbind
	done
	use i2c_gfoc1602d type=2
	fill
	logged 'US2011 ID 0x11'
}

test_wirings_at_run_time() {
	backpack i2c_lcd2004-lcm1602 wiring=1
	backpack i2c_lcd2004-mjkdz wiring=2
	backpack i2c_vc2041-mcp23008 wiring=3
}

test_from_the_device_tree() {
	backpack i2ctree_27
	backpack i2ctree_20 address=32 wiring=2
	use i2ctree_21 address=33
	costs reads eval 'works; sleep 2'
	same "$GOT" 0
	new i2ctree_22 address=34
	refused Invalid bind
	logged 'auxlcd,backpack must be one of: pcf8574 lcm1602 mjkdz mcp23008'
}

test_waits_hold_at_every_rate() {
	for wiring in lcd2004:0 lcd2004-mcp23008:3; do
		for case in i2c:100000 i2c:120000 i2cfast:400000 i2cfaster:1000000 \
			i2cunknown:100000 i2cunknown:400000 i2cunknown:1000000; do
			backpack "${case%:*}_${wiring%:*}" "hz=${case#*:}" "wiring=${wiring#*:}"
		done
	done
}

test_adapters_with_limits() {
	for limit in adapter_kind=1 adapter_kind=2 max_write=2 max_write=7; do
		backpack i2cfast_lcd2004 $limit
		backpack i2c_lcd2004-mcp23008 $limit wiring=3
	done
	backpack i2c_lcd2004 max_write=1
	new i2c_lcd2004-mcp23008 max_write=1
	refused 'not bound' bind
	logged 'this I2C adapter cannot write to a backpack'
}

test_many_characters_go_in_one_transfer() {
	use i2c_lcd1602 rw_grounded=1
	costs transfers put '\e[H0123456789abcdef\n0123456789abcdef'
	same "$GOT" 3
}

test_an_absent_backpack_is_named() {
	new i2c_lcd1602 address=63
	refused 'not bound' bind
	logged 'no backpack answers at address 0x27'
	new i2c_ks0066
	refused 'not bound' bind
}

test_unplugging() {
	for case in lcd1602:0 lcd1602-mcp23008:3; do
		use "i2c_${case%:*}" "wiring=${case#*:}"
		put 'é before'
		store "$SIM/broken" 1
		refused 'fsync: No such device or address' lcdtool put "$LCD" '\nmeanwhile'
		sleep 3
		act plug
		sleep 2
		glass "$E_ACUTE before" meanwhile
		is light 1
		unbind
	done
}

test_a_brief_loss_of_power() {
	use i2c_lcd1602
	put 'é still here'
	store "$SYS/refresh_ms" 10000
	sleep 1
	store "$SIM/disturbed" 1
	act plug
	sleep 1
	glass "$E_ACUTE still here"
	unbind

	use i2c_lcd1602-mcp23008 wiring=3
	put 'still here'
	store "$SYS/refresh_ms" 10000
	store "$SIM/disturbed" 1
	act plug
	sleep 10
	glass 'still here'
}

test_suspend() {
	use i2c_lcd1602
	put asleep
	suspend_and_resume
	put ''
	glass asleep
	unbind
	glass 'LCD driver unloa'
}
