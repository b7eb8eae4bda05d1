# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd attach

# shellcheck source=tests/guest/owner.sh
. /owner.sh

PORT=/dev/ttySIM2

attach() {
	: >/tmp/said
	auxlcd attach "$@" >/tmp/said 2>&1 &
	soon said 'as long as this runs'
	attached
}

press_a_to_f() {
	keys 'do=key 65' 'do=key 66' 'do=key 67' 'do=key 68' 'do=key 69' 'do=key 70' |
		sed 's/ -[0-9]*//g'
}

test_the_sophos_preset() {
	new tty speed=9600
	attach $PORT gfr2002pb --speed 9600 --keys sophos
	same "$(press_a_to_f)" '+28 +1 +103 +108'
	detached
}

test_the_manuals_line_for_a_cw1602() {
	new tty
	# shellcheck disable=SC2046 # the line's words
	attach $(sed "s|.* attach /dev/ttyUSB0|$PORT|" /examples/cw1602)
	is "$SYS/columns" 16
	same "$(press_a_to_f)" '+103 +108 +105 +106 +28 +1'
	detached
}

test_the_manuals_line_for_a_sophos_that_answers_nothing() {
	new tty speed=9600 deaf_to_queries=1
	# shellcheck disable=SC2046 # the example's words
	attach $(sed "s|.* attach /dev/ttyS1|$PORT|" /examples/sophos)
	shows Hello Hello
	is "$SYS/speed" 9600
	same "$(press_a_to_f)" '+28 +1 +103 +108'
	detached
}

test_a_graphic_module_with_older_firmware() {
	for name in '' gfr128032ca gfr2002pb; do
		new tty graphic=1 older_firmware=1 columns=21 rows=4 speed=0
		act power 1
		dmesg -c >/dev/null
		attach $PORT $name
		is "$SYS/model" gfr128032ca
		is "$SYS/columns" 20
		store "$SYS/reset" 1
		fill
		same "$(grep -c 7a20 /tmp/said) $(times_logged 7a20)" '1 0'
		detached
	done

	attach $PORT --size 21x4
	store "$SYS/reset" 1
	is "$SYS/columns" 21
	same "$(grep -c 7a20 /tmp/said || true) $(times_logged 7a20)" '0 1'
	detached

	kept ttySIM2 "$PORT gfr128032ca --speed 19200 --size 21x4"
	attach $PORT
	is "$SYS/columns" 21
	detached
}

test_what_is_no_module_is_named() {
	for name in '' gfr2002pb; do
		new tty loop=1
		refused 'comes back: the line is a loop' auxlcd attach $PORT $name
		new tty
		act power 0
		store "$SIM/speed" 4800
		act chatter 1000
		refused 'another device, such as a GPS' auxlcd attach $PORT $name
	done

	new tty speed=9600 deaf_to_queries=1
	act chatter 100 68
	refused 'no module answers' auxlcd attach $PORT --speed 9600

	new tty
	cat $PORT >/dev/null &
	usleep 100000
	refused "\"cat $PORT\", process $!, has the port open" auxlcd attach $PORT
	kill $!
	[ ! -e /dev/lcd ]
}

test_a_list_of_six_keys() {
	new tty
	attach $PORT gfr2002pb --keys down,UP,59,left,right,enter
	same "$(press_a_to_f)" '+108 +103 +59 +105 +106 +28'
	detached

	KEYS=sophos auxlcd-attach $PORT gfr2002pb >/dev/null &
	attached
	same "$(press_a_to_f)" '+28 +1 +103 +108'
	detached
}

# The port takes bytes and sends none, as a USB adapter that has hung.
test_a_port_that_has_stopped_sending() {
	new tty
	act stall 1
	refused 'has stopped sending' timeout -s KILL 60 auxlcd attach $PORT

	# Another program has left bytes in the port's queue.
	exec 3>$PORT
	printf x >&3
	refused 'has stopped sending' timeout -s KILL 60 auxlcd attach --wait $PORT gfr2002pb 3>&-
	[ ! -e /dev/lcd ]

	act stall 0
	exec 3>&-
	attach $PORT gfr2002pb
	shows again again
	detached
}

test_stopping_shows_the_farewell() {
	new tty
	attach $PORT gfr2002pb
	shows 'load 0.5' 'load 0.5'
	detached
	screen 'LCD driver unloaded.'
}

# The adapter is reset, and comes back under another number.
test_the_display_returns_with_its_port() {
	new tty disturbed=1
	mkdir -p /dev/serial/by-id
	trap 'rm -r /dev/serial /dev/ttyUSB*' EXIT
	cp -a $PORT /dev/ttyUSB0
	ln -s ../../ttyUSB0 /dev/serial/by-id/usb-adapter
	attach /dev/ttyUSB0 gfr2002pb --keys sophos
	soon grep -q 'on /dev/serial/by-id/usb-adapter is /dev/lcd' /tmp/said

	rm /dev/ttyUSB0 /dev/serial/by-id/usb-adapter
	act unplug
	sleep 5
	[ ! -e /dev/lcd ]
	same "$(find /proc/$!/fd -type l -exec readlink {} \; | grep -c ttyUSB)" 0

	cp -a $PORT /dev/ttyUSB1
	ln -s ../../ttyUSB1 /dev/serial/by-id/usb-adapter
	attached
	shows again again
	same "$(keys 'do=key 67')" '+103 -103'
	detached
}

test_a_backpack() {
	new i2c_lcd1602
	same "$(auxlcd attach "${ADAPTER##*/}" 0x27 lcd1602)" 'The lcd1602 is /dev/lcd.'
	attached
	shows Hello Hello

	# Another name takes the first one's place.
	auxlcd attach "/dev/${ADAPTER##*/}" 0x27 lcd0802 >/dev/null
	is "$SYS/columns" 8
}

test_a_wrong_address_leaves_nothing_behind() {
	new i2c_lcd1602
	refused 'address 0x3f: no backpack answers, but something does at 0x27' auxlcd attach "${ADAPTER##*/}" 0x3f lcd1602
	[ ! -e "$ADAPTER/${ADAPTER##*-}-003f" ]
}

test_a_backpack_that_comes_late() {
	new i2c_lcd1602 address=63
	auxlcd attach --wait "${ADAPTER##*/}" 0x27 lcd1602 >/dev/null 2>&1 &
	sleep 25
	store "$SIM/address" 39
	attached
	shows late late
	detached
}

test_bad_arguments() {
	new tty
	refused 'no such bus' auxlcd attach i2c-99 0x27 lcd1602
	refused 'in hex' auxlcd attach i2c-0 27 lcd1602
	refused "'lcd1602;x' is neither" auxlcd attach i2c-0 0x27 'lcd1602;x'
	refused 'needs a bus, an address and a name' auxlcd attach --wait i2c-1 0x27
	refused 'in hex' auxlcd attach 39 lcd1602
	refused 'from 0x08 to 0x77, not 0x7f' auxlcd attach i2c-0 0x7f lcd1602
	refused '8-bit form of 0x3f' auxlcd attach i2c-0 0x7e lcd1602
	refused 'there is no port /dev/ttyUSB3' auxlcd attach /dev/ttyUSB3 gfr2002pb
	refused 'there is no port /dev/ttyUSB3' auxlcd attach ttyUSB3
	refused 'needs its serial port' auxlcd attach gfr2002pb
	refused 'a label is' auxlcd attach i2c-0 0x27 lcd1602 --label 'a" b'
	refused 'takes a list' auxlcd attach i2c-0 0x27 lcd1602 --set reset=1
	refused 'needs root' as_user 'auxlcd attach'
	refused "not 'upp'" auxlcd attach $PORT gfr2002pb --keys upp
	refused 'cannot be 16x4' auxlcd attach $PORT gfr2002pb --size 16x4
	refused 'not a serial port' auxlcd attach /dev/null gfr2002pb
	refused 'needs root' as_user "auxlcd attach $PORT gfr2002pb"
	attach $PORT gfr2002pb
	refused 'attached already' auxlcd attach $PORT gfr2002pb
	detached
}

test_the_module_is_asked_for_its_model() {
	new tty graphic=1 columns=21 rows=4 speed=9600 remembers=1
	attach ttySIM2
	is "$SYS/model" gfr128032ca
	is "$SYS/speed" 9600
	detached
	attach $PORT gfr2002pb
	said 'says that it is a gfr128032ca'
	is "$SYS/model" gfr128032ca
	detached

	new tty
	attach $PORT --size 16x2
	is "$SYS/model" gfr2002pb
	is "$SYS/columns" 16
	detached

	new tty mute=1
	refused 'no module answers.*swapping' auxlcd attach $PORT
	attach $PORT gfr2002pb
	said 'look at the display to see'
	detached
}

test_no_serial_port_is_searched() {
	alone i2c_none
	store "$SIM/broken" 1
	new tty
	costs bytes refused 'nothing answers' auxlcd attach
	same "$GOT" 0
}

test_settings() {
	new tty
	attach $PORT gfr2002pb --label front --rom a00 --encoding raw --set pacing_us=900,key_hold=1
	for setting in label:front rom:a00 encoding:raw pacing_us:900 key_hold:1; do
		is "$SYS/${setting%:*}" "${setting#*:}"
	done
	auxlcd list | grep -q " front .* $PORT$"

	new i2c_none
	refused 'front is the name of /dev/lcd' auxlcd attach "${ADAPTER##*/}" 0x27 lcd1602 --label front
	refused 'has no setting contrast' auxlcd attach "${ADAPTER##*/}" 0x27 lcd1602 --set contrast=3
	[ ! -e /dev/lcd1 ]
}

test_detach() {
	new tty
	attach $PORT gfr2002pb --label front
	refused 'needs root' as_user 'auxlcd detach front'
	auxlcd detach front >/dev/null
	[ ! -e /dev/lcd ]
	wait $!
	refused 'there is no display' auxlcd detach front

	use i2c_lcd1602
	auxlcd detach /dev/lcd >/dev/null
	[ ! -e "$DEVICE" ]
	refused 'nothing is attached' auxlcd detach "${ADAPTER##*/}" 0x27
	for display in vc2041 i2ctree_27; do
		use $display
		refused 'is set up by an overlay' auxlcd detach lcd
		unbind
	done
}

# shellcheck disable=SC2016 # the dollar is text
test_the_boot_message_and_max_speed() {
	new tty
	auxlcd attach $PORT --boot-message "$(printf 'It'\''s 100%% "up"\n$HOME')" \
		--set max_speed=115200 >/tmp/said 2>&1 &
	soon screen "It's 100% \"up\"" '$HOME'
	soon is speed 115200
	attached
	is "$SYS/max_speed" 115200
	detached
	is speed 19200

	refused "does not take '1200' for max_speed" auxlcd attach $PORT --set max_speed=1200
	refused '^  max_speed$' auxlcd attach $PORT --set maxspeed=9600
}

test_the_start_up_screen_is_kept() {
	new tty
	auxlcd attach $PORT --set keep_startup=1 >/tmp/said 2>&1 &
	sleep 30
	kill $!
	wait $!
	screen FACTORY

	for _ in 1 2; do
		new tty
		auxlcd attach $PORT --set keep_startup=1,key_hold=1 >/tmp/said 2>&1 &
		sleep 30
		screen FACTORY
		attached
		shows 'all twenty columns..' 'all twenty columns..'
		is key_hold 1
		detached
	done
	refused "does not take 'yes'" auxlcd attach $PORT --set keep_startup=yes
}

test_nohup_protects_attach() {
	new tty
	(trap '' HUP && exec auxlcd attach $PORT) >/dev/null &
	attached
	kill -HUP $!
	sleep 1
	shows still still
	detached
}
