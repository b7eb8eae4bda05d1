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
	use i2c_lcd1601 rows=1 split=1
	fill
	unbind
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
	backpack i2ctree_20 wiring=2
	use i2ctree_21
	costs reads eval 'works; sleep 2'
	same "$GOT" 0
	new i2ctree_22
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
	backpack i2c_lcd2004 adapter_kind=3
	is port_reads 0
	new i2c_lcd2004-mcp23008 max_write=1
	refused 'not bound' bind
	logged 'this I2C adapter cannot write to a backpack'
}

test_many_characters_go_in_one_transfer() {
	use i2c_lcd1602 rw_grounded=1
	costs transfers put '\e[H0123456789abcdef\n0123456789abcdef'
	# And one to look at the port.
	same "$GOT" 4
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
		screen "$E_ACUTE before" meanwhile
		is light 1
		unbind
	done
}

test_a_brief_loss_of_power() {
	for case in lcd1602:0 lcd1602-mjkdz:2 lcd1602-mcp23008:3; do
		use "i2c_${case%:*}" "wiring=${case#*:}"
		put 'é still here'
		store "$SYS/refresh_ms" 10000
		get reads
		reads=$GOT
		for count in 1 2 3 4 5; do
			usleep $((count * 170000))
			store "$SIM/disturbed" 1
			act plug
			sleep 1
			screen "$E_ACUTE still here"
			is "$SYS/repairs" $count
		done
		# A PCF8574 starts with E and R/W high, which is a read.
		get reads
		between "$GOT" "$reads" $((reads + count))

		# A frame would put the port right, and so hide the loss.
		act plug
		put '\nsecond'
		screen "$E_ACUTE still here" second
		unbind
	done
}

# per_minute COUNTER: set $GOT to its count for a still page with glyphs, by default.
per_minute() {
	put '\fgateway     12:34:56\nŁódź, Zürich, Århus\nload \e[LHn33;\nup 12 days'
	store "$SYS/refresh_ms" 10000
	costs "$1" sleep 60
}

test_a_still_module_is_left_in_peace() {
	for case in 'i2c_lcd2004 wiring=0' 'i2c_lcd2004-mcp23008 wiring=3' \
		'i2cunknown_lcd2004 wiring=0' 'i2cunknown_lcd2004 latency_us=4000'; do
		# shellcheck disable=SC2086 # a name and settings
		use $case $BIG
		per_minute transfers
		between "$GOT" 60 300
		costs reads sleep 20
		same "$GOT" 0
		unbind
	done
}

test_root_can_ask_for_reading() {
	use i2c_lcd1602
	put 'text\e[LC'
	is "$SYS/answered" 1
	is "$SYS/read_back" 0
	refused 'Permission denied' as_user "echo 1 >$SYS/read_back"
	refused Invalid store "$SYS/read_back" 2
	store "$SYS/read_back" 1
	is "$SYS/read_back" 1
	is cursor '4,0 underline'
	store "$SYS/refresh_ms" 10000
	act brownout
	sleep 1
	screen text

	store "$SYS/read_back" 0
	is "$SYS/read_back" 0
	costs reads sleep 12
	same "$GOT" 0
	unbind

	use i2c_lcd1602 rw_grounded=1
	is "$SYS/answered" 0
	logged 'does not answer: wired otherwise, or R/W grounded'
	refused 'Input/output' store "$SYS/read_back" 1
	is "$SYS/read_back" 0
	shows blind blind
}

test_write_only_without_a_tree() {
	list=/sys/module/auxlcd_parallel/parameters/write_only
	trap 'echo >$list' EXIT
	pick i2c_lcd1602
	for value in all "9-0020,${DEVICE##*/}"; do
		store $list "$value"
		for case in lcd1602:0 lcd1602-mcp23008:3; do
			use "i2c_${case%:*}" "wiring=${case#*:}"
			works
			store "$SYS/refresh_ms" 1000
			sleep 3
			is port_reads 0
			[ ! -e "$SYS/read_back" ]
			unbind
		done
	done

	for wrong in 0x27 1-27 1-00277 yes '1-0027 1-003f'; do
		refused Invalid store $list "$wrong"
	done
	is $list "$value"
	store $list 9-0027
	use i2c_lcd1602
	is "$SYS/answered" 1
}

# spares NAME WRITES NEIGHBOUR [REGISTER VALUE]...: it is refused after so many writes at most.
spares() {
	new "i2c_$1"
	writes=$2
	act "$3" 0x27
	shift 3
	while [ $# -gt 0 ]; do
		act register "$1" "$2"
		shift 2
	done

	before=$(md5sum <"$SIM/registers")
	refused 'not bound' bind
	dmesg -c | grep -q 'the chip at address 0x27 does not act as'
	same "$(md5sum <"$SIM/registers")" "$before"
	get neighbour_writes
	between "$GOT" 0 "$writes"
}

test_another_chip_is_refused_unharmed() {
	for name in lcd1602 lcd4004 lcd1602-lcm1602 lcd1602-mjkdz lcd1602-mcp23008; do
		for neighbour in mcp23017 pca9555 eeprom; do
			spares $name 0 $neighbour
		done
	done
	spares lcd1602 0 mcp23017 0 0 1 0 0x14 0x55
	# All its pins are outputs. Only a register that moves none tells it from an MCP23008.
	spares lcd1602-mcp23008 2 mcp23017 0 0 1 0 0x14 0x55
	spares lcd1602-mcp23008 6 relays

	new i2c_lcd1602 wiring=3
	refused 'not bound' bind
	logged 'does not act as a PCF8574'
	new i2c_lcd1602-mcp23008 disturbed=1
	refused 'not bound' bind
	logged 'does not act as an MCP23008'
	is fighting 0
}

test_a_wrong_wiring_leaves_no_fight() {
	for case in lcd1602:2 lcd1602-lcm1602:2 lcd4004:2 lcd1602-mjkdz:0 lcd1602-mjkdz:1; do
		new "i2c_${case%:*}" "wiring=${case#*:}" disturbed=1
		bind
		[ ! -e "$SYS/answered" ] || is "$SYS/answered" 0
		for letter in 3 6 7 '?' '\e[L-f'; do
			put "$letter"
			is fighting 0
		done
		is "$SYS/repairs" 0
		unbind
		is fighting 0
	done
}

test_a_port_that_reads_wrongly_is_given_up() {
	use i2c_lcd1602
	put steady
	store "$SYS/refresh_ms" 10000
	store "$SIM/stuck_high" 1
	sleep 40
	is "$SYS/repairs" 3
	same "$(times_logged 'does not read as it is written')" 1
	shows blind blind
}

test_a_usb_bridge() {
	for hz in 100000 400000 1000000; do
		for case in lcd2004:0 lcd2004-mcp23008:3; do
			# shellcheck disable=SC2086 # two settings
			use "i2cunknown_${case%:*}" $BIG hz=$hz "wiring=${case#*:}" latency_us=4000
			costs transfers fill
			between "$GOT" 10 18
			unbind
		done
	done

	new i2cunknown_lcd1602
	costs questions eval 'bind; works; unbind'
	same "$GOT" 1
}

# overtakes COUNT: at most so many transfers come between a write and its arrival.
overtakes() {
	fill
	store "$SYS/refresh_ms" 1000
	for digit in $(seq 40); do
		usleep 173000
		costs transfers put "\\e[H$((digit % 10))"
		between "$GOT" 1 "$1"
	done
}

test_a_writer_overtakes_a_refresh() {
	# shellcheck disable=SC2086 # two settings
	use i2cunknown_lcd2004 $BIG latency_us=4000
	overtakes 18
	store "$SYS/read_back" 1
	overtakes 45
}

test_a_bus_that_is_too_fast_is_named_once() {
	use i2c_lcd1602
	unbind
	use i2cfast_lcd1602-mcp23008 wiring=3
	unbind
	same "$(times_logged 'is rated for')" 0
	use i2cfast_lcd1602
	refresh_once
	same "$(times_logged 'runs at 400 kHz, but a PCF8574 is rated for 100')" 1
}

test_suspend() {
	use i2c_lcd1602
	put asleep
	suspend_and_resume
	put ''
	screen asleep
	unbind
	screen 'LCD driver' unloaded.
}
