# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd attach, for an owner who does not know the backpack, or guesses wrong.

# shellcheck source=tests/guest/owner.sh
. /owner.sh

client() {
	cat /sys/class/misc/lcd/device/name
}

nothing_is_attached() {
	[ ! -e /sys/class/misc/lcd ] || fail "there is a display"
	same "$(find "$ADAPTER/" -maxdepth 1 -name '*-00*')" ''
}

test_with_nothing_after_it() {
	while read -r name settings; do
		# shellcheck disable=SC2086 # several settings
		alone i2c_none $settings
		store "$SIM/disturbed" 1
		guided 0 </dev/null
		screen Hello
		is light 1
		is fighting 0
		same "$(client)" "$name"
		said "The $name is /dev/lcd"
		auxlcd detach lcd >/dev/null
	done <<-END
		lcd1602 address=63
		lcd2004 columns=20 rows=4
		lcd1604-lcm1602 rows=4 wiring=1
		lcd2002-mjkdz columns=20 wiring=2 address=32
		lcd0802-mcp23008 columns=8 wiring=3 address=32
		lcd1601 rows=1 split=1
		lcd2402 columns=24
		lcd4002 columns=40 rw_grounded=1
	END
}

unwritten_until_the_yes() {
	case $1 in
	*'the one at'*) is bytes 0 ;;
	esac
}

test_it_asks_before_it_writes() {
	alone i2c_none
	act relays 0x20
	act mcp23017 0x21
	BEFORE_ANSWER=unwritten_until_the_yes guided 0
	said "A chip answers at $BUS 0x20"
	same "$(grep -c 'the one at' /tmp/asked)" 3
	is neighbour_writes 0
	screen Hello
	auxlcd detach lcd >/dev/null

	store "$SIM/broken" 1
	guided 2
	said 'nothing was attached'
	is neighbour_writes 0
}

test_without_a_terminal_it_changes_nothing() {
	alone i2c_none address=63
	act relays 0x20
	echo early >/dev/lcd
	refused "^  sudo auxlcd attach $BUS 0x3f lcd1602$" auxlcd attach
	is neighbour_writes 0
	is bytes 0
	nothing_is_attached
	[ -f /dev/lcd ]

	# The line works as it stands.
	command=$(sed -n 's/^  sudo \(.*0x3f.*\)/\1/p' /tmp/out)
	$command >/dev/null 2>&1
	attached
	shows Hello Hello
}

test_a_monitors_bus_is_left_alone_unless_named() {
	alone i2cfaster_none
	costs transfers refused 'nothing answers on i2c' auxlcd attach lcd1602
	same "$GOT" 0
	auxlcd attach "$BUS" lcd1602 >/dev/null
	same "$(client)" lcd1602
}

test_on_a_pc_only_usb_is_searched() {
	alone i2c_none
	echo mcp2221 >"$SIMS/i2cunknown/do"
	cover /sys/firmware
	costs transfers refused 'nothing answers on i2c-[0-9]*\. ' auxlcd attach lcd1602
	same "$GOT" 0
	alone i2cunknown_none do=mcp2221
	auxlcd attach lcd1602 >/dev/null
	auxlcd list | grep -q " $BUS 0x27$"
}

test_i2c_is_switched_on() {
	alone i2c_none
	with_i2c_off
	refused 'sudo raspi-config nonint do_i2c 0' auxlcd attach
	SWITCH_ON=n guided 2
	[ ! -s /tmp/configured ]
	guided 0
	is /tmp/configured 'nonint do_i2c 0'
	screen Hello
}

go_dark() {
	act instruction 8
}

test_a_blank_screen_is_no_success() {
	alone i2c_none
	BEFORE_ANSWER=go_dark guided 2
	same "$(grep -c 'How many rows' /tmp/asked)" 2
	said knob
	nothing_is_attached
}

test_what_is_given_is_not_asked() {
	for words in 'BUS lcd2004' lcd2004 '0x3f lcd2004' 'lcd2004 BUS 0x3f'; do
		alone i2c_none address=63 columns=20 rows=4
		act mcp23017 0x20
		act mcp23017 0x22
		act register 0 0
		act register 1 0
		act register 0x14 5
		# shellcheck disable=SC2046 # several words
		guided 0 $(echo "$words" | sed "s/BUS/$BUS/")
		[ ! -s /tmp/asked ]
		is neighbour_writes 0
		attached
		fill
		auxlcd detach lcd >/dev/null
	done

	guided 0 "$BUS" 0x3f
	same "$(grep -c 'the one at' /tmp/asked)" 0
	screen Hello
}

test_sizes_as_people_write_them() {
	alone i2c_none columns=20 rows=4
	for size in 20x4 20X4 2004 LCD2004 '20×4' '--size 20x4' 20x4-pcf8574; do
		# shellcheck disable=SC2086 # an option and its value
		auxlcd attach "$BUS" 0x27 $size >/dev/null
		same "$(client)" lcd2004
		auxlcd detach lcd >/dev/null
	done
	auxlcd attach 2004 >/dev/null
	same "$(client)" lcd2004
	auxlcd detach lcd >/dev/null
	refused 'neither a size (8x2' auxlcd attach 17x3
	refused '8-bit form of 0x27' auxlcd attach "$BUS" 0x4e 20x4
}

test_after_a_typo_it_asks_again() {
	alone i2c_none
	printf '%s\n' 'the one at=yws' 'GFOC=lcd' 'many rows=two' 'many rows=2' 'right end=17' \
		'many rows=16 x 2' >/tmp/typed
	guided 0
	[ ! -s /tmp/typed ]
	said 'Please type y for yes'
	said 'Please type one of the letters a/b/c'
	said 'Please type a number from 0 to 4, or 8x2'
	said 'That makes 17x2'
	same "$(client)" lcd1602
}

has_its_settings() {
	attached
	is "$SYS/label" front
	is "$SYS/rom" a02
	is "$SYS/refresh_ms" "$1"
	is "$SYS/farewell" keep
}

test_attaching_again_changes_only_what_is_named() {
	alone i2c_none wiring=4 columns=20 disturbed=1
	auxlcd attach "$BUS" 0x27 lcd1602 --pins 4,5,6,0,1,2,3,7,low --label front --rom a02 \
		--set refresh_ms=5000 >/dev/null
	store /sys/class/misc/lcd/farewell keep
	auxlcd attach --set refresh_ms=7000 >/dev/null
	has_its_settings 7000
	auxlcd attach "$BUS" 0x27 20x2 >/dev/null
	has_its_settings 7000
	fill

	# All of a change, or none of it.
	refused 'has no setting key_hold' auxlcd attach --rom cyr --set farewell=blank,key_hold=1
	has_its_settings 7000

	auxlcd detach lcd >/dev/null
	auxlcd attach "$BUS" 0x27 lcd2002 >/dev/null 2>&1
	is /sys/class/misc/lcd/rom a00
}

test_a_new_label_keeps_a_wiring_that_cannot_be_confirmed() {
	alone i2c_none wiring=2 address=32 rw_grounded=1 disturbed=1
	auxlcd attach "$BUS" 0x20 lcd1602-mjkdz >/dev/null 2>&1
	auxlcd attach "$BUS" 0x20 --label front >/dev/null 2>&1
	is /sys/class/misc/lcd/device/name lcd1602-mjkdz
	attached
	shows Hello Hello
}

# This adapter cannot call an address, and the backpack may not be read.
test_a_display_that_is_lost_is_not_said_to_stay() {
	alone i2c_none do=omap
	auxlcd attach "$BUS" 0x27 lcd1602 --write-only --label front >/dev/null 2>&1
	store "$SIM/broken" 1
	refused "attach $BUS 0x27 lcd1602 --write-only --label front" auxlcd attach "$BUS" 0x27 20x4
	same "$(grep -c 'stays as it was' /tmp/out)" 0
}

test_a_loose_wire_loses_no_display() {
	for option in '' --write-only; do
		alone i2c_none
		auxlcd attach "$BUS" 0x27 lcd1602 --label front --rom a02 --set farewell=keep $option \
			>/dev/null 2>&1
		store "$SIM/broken" 1
		refused 'lcd1602 stays as it was' auxlcd attach "$BUS" 0x27 lcd2004
		store "$SIM/disturbed" 1
		act plug
		sleep 12
		has_its_settings 10000
		shows back back
		auxlcd detach lcd >/dev/null
	done
}

test_two_of_the_same_chip_take_a_question() {
	alone i2c_none
	act relays 0x20
	refused "sudo auxlcd attach $BUS 0x27 lcd1602" auxlcd attach "$BUS" lcd1602
	nothing_is_attached
	guided 0 "$BUS" lcd1602
	same "$(wc -l </tmp/asked)" 2
	is neighbour_writes 0
	auxlcd detach lcd >/dev/null

	# With the backpack loose, the relay board is the only one.
	store "$SIM/broken" 1
	refused '0x20 may not be a display' auxlcd attach "$BUS" lcd1602 --permanent
	nothing_is_attached
}

test_an_mcp23008_is_named_or_confirmed() {
	alone i2c_none wiring=3
	refused 'Nothing was changed' auxlcd attach "$BUS" lcd1602
	refused 'the name is lcd1602-mcp23008' auxlcd attach "$BUS" 0x27 lcd1602
	ADAFRUIT=n guided 2 "$BUS" 0x27 lcd1602
	is bytes 0
	nothing_is_attached
	auxlcd attach "$BUS" lcd1602-mcp23008 >/dev/null 2>&1
	attached
	shows Hello Hello
}

test_a_wrong_wiring_is_refused_and_loses_nothing() {
	alone i2c_none wiring=2 disturbed=1
	refused 'not wired as pcf8574' auxlcd attach "$BUS" 0x27 lcd1602-pcf8574
	nothing_is_attached
	auxlcd attach "$BUS" 0x27 lcd1602 --label front --rom a02 --set refresh_ms=5000 >/tmp/said
	said 'The lcd1602-mjkdz is /dev/lcd'
	refused 'not wired as lcm1602' auxlcd attach "$BUS" 0x27 lcd2004-lcm1602
	refused 'does not take' auxlcd attach "$BUS" 0x27 lcd2004 --rom a01
	same "$(client)" lcd1602-mjkdz
	attached
	is "$SYS/label" front
	is "$SYS/rom" a02
	is "$SYS/refresh_ms" 5000
	shows still still

	# The same again disturbs no writer, and is no success if the backpack has gone.
	exec 4>/dev/lcd
	auxlcd attach "$BUS" 0x27 lcd1602 >/dev/null
	printf '!' >&4
	store "$SIM/broken" 1
	refused 'no backpack answers' auxlcd attach "$BUS" 0x27 lcd1602
}

test_write_only_is_not_forgotten() {
	alone i2c_none
	kept "$BUS-27" "$BUS 0x27 lcd1602 --write-only"
	auxlcd attach "$BUS" 0x27 lcd0802 >/dev/null 2>&1
	is port_reads 0
}

test_what_cannot_be_checked_is_said() {
	alone i2c_none rw_grounded=1 disturbed=1
	auxlcd attach "$BUS" 0x27 lcd1602 >/tmp/said 2>&1
	said 'its display does not'
	same "$(client)" lcd1602
	auxlcd detach lcd >/dev/null
	alone i2c_none
	auxlcd attach "$BUS" 0x27 lcd0802 --write-only >/tmp/said 2>&1
	said 'look at the display to see'
	is port_reads 0
}

test_an_address_that_no_backpack_has() {
	alone i2c_none address=80
	refused 'cannot be at 0x50.*--force' auxlcd attach "$BUS" 0x50 lcd1602
	refused 'cannot be at 0x3f' auxlcd attach "$BUS" 0x3f lcd1602-mcp23008
	refused 'cannot be at 0x50' auxlcd attach --wait "$BUS" 0x50 lcd1602
	is bytes 0
	auxlcd attach "$BUS" 0x50 lcd1602 --force >/dev/null
	auxlcd detach "$BUS" 0x50 >/dev/null

	act eeprom 0x51
	refused 'is not a PCF8574' auxlcd attach "$BUS" 0x51 lcd1602 --force
	is neighbour_writes 0
}

# Neither its address nor its light's polarity is questioned again.
test_what_was_permanent_keeps_working() {
	alone i2c_none address=80 wiring=1
	kept "$BUS-50" "$BUS 0x50 lcd1602"
	auxlcd attach --wait "$BUS" 0x50 lcd1602 >/dev/null &
	attached
	shows kept kept
	same "$(client)" lcd1602
	detached
}

test_the_next_boot_is_told_of() {
	alone i2c_none
	kept "$BUS-27" "$BUS 0x27 lcd1602"
	auxlcd attach "$BUS" 0x27 lcd1602 >/tmp/said 2>&1
	same "$(cat /tmp/said)" 'The lcd1602 is /dev/lcd.'
	kept "$BUS-3f" "$BUS 0x3f lcd2004"
	auxlcd attach "$BUS" 0x27 lcd0802 >/tmp/said 2>&1
	said "next boot goes back to \"$BUS 0x27 lcd1602\""
	said "also looks for \"$BUS 0x3f lcd2004\""
	refused 'has no systemd' auxlcd attach --permanent "$BUS" 0x27 lcd0802
}

test_only_root_can_hold_up_attach_and_detach() {
	alone i2c_none
	auxlcd attach "$BUS" 0x27 lcd1602 >/dev/null
	as_user "exec lcdtool lock $ADAPTER/name /sys/module/auxlcd_parallel/parameters/* /run/auxlcd*" \
		>/tmp/said &
	soon said ready
	said "$ADAPTER/name"
	timeout -s KILL 5 auxlcd attach "$BUS" 0x27 lcd0802 --write-only >/dev/null 2>&1
	timeout -s KILL 5 auxlcd detach lcd >/dev/null

	lcdtool lock "/run/auxlcd-$BUS.lock" >/tmp/said &
	soon said "$BUS.lock"
	refused 'stopped, so nothing' timeout 2 auxlcd attach "$BUS" 0x27 lcd1602
	[ ! -e /dev/lcd ]
}

test_a_plain_file_in_the_way() {
	alone i2c_none
	echo Hello >/dev/lcd
	for command in list 'big 1' 'show /dev/null' status check doctor; do
		# shellcheck disable=SC2086 # a command and its argument
		refused '/dev/lcd is a plain file' auxlcd $command
	done

	echo lcd1602 0x27 >"$ADAPTER/new_device"
	for command in 'big 1' 'show /dev/null' status check doctor; do
		# shellcheck disable=SC2086 # a command and its argument
		refused '/dev/lcd is a plain file' auxlcd $command
	done
	auxlcd list 2>&1 | grep -q 'is a plain file'
	is /dev/lcd Hello

	auxlcd attach "$BUS" 0x27 lcd1602 >/tmp/said 2>&1
	said 'removed /dev/lcd'
	[ -c /dev/lcd ]
	attached
	shows mended mended
	auxlcd detach lcd >/dev/null
	[ ! -e /dev/lcd ]
}

test_the_names_are_the_drivers() {
	same "$(auxlcd list --names | sort)" \
		"$(strings /modules/auxlcd-parallel.ko | sed -n 's/^alias=i2c://p' | sort -u)"
}
