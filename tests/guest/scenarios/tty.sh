# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# An RS232 module on a plain serial port, through the line discipline.

PORT=/dev/ttySIM2

# attach MODEL [SPEED [GEOMETRY]]: as the systemd unit does.
attach() {
	auxlcd-attach $PORT "$@" >/tmp/said 2>&1 &
	attached
}

test_graphic_module() {
	new tty graphic=1 columns=21 rows=4 speed=0
	act power 1
	store "$SIM/speed" 9600
	store "$SIM/disturbed" 0
	attach gfr128032ca 9600
	is "$SYS/model" gfr128032ca
	is "$SYS/label" ttySIM2
	is "$SYS/model_number" 8020
	shows 'é on a tty' "$E_ACUTE on a tty"
	is disturbed 0
	same "$(keys 'do=key 66')" '+108 -108'
	[ -e /dev/fb0 ] && [ -e "$DEVICE/lcd-settings/nvmem" ] && [ -e /sys/class/backlight/lcd ]
	suspend_and_resume
	put ''
	screen "$E_ACUTE on a tty"
	detached
}

test_geometry_and_rate_search() {
	new tty rows=4 speed=38400
	attach gfr2002pb 19200 20x4
	shows '1\n2\n3\n4' 1 2 3 4
	is "$SYS/speed" 38400
	detached
	same "$(times_logged 'cannot update')" 0
}

test_damaged_bytes_are_no_keys() {
	new tty
	attach gfr2002pb
	same "$(keys 'do=damaged 65' 500 'do=key 67')" '+28 -28'
	detached
}

test_a_pty_master_is_refused() {
	refused 'not supported' ldattach -d -s 19200 29 /dev/ptmx
}

test_plain_ldattach() {
	new tty
	ldattach -s 19200 29 $PORT
	LCD=/dev/lcd
	shows plain plain
	killall ldattach
	soon test ! -e /dev/lcd
}

test_the_wrong_model_is_named() {
	new tty graphic=1 disturbed=1
	ldattach -s 19200 29 $PORT
	soon logged 'says that it is a gfr128032ca'
}

test_bad_arguments() {
	new tty
	refused 'must be gfr2002pb or gfr128032ca' auxlcd-attach $PORT hd44780
	refused 'not a serial port' auxlcd-attach /dev/nothing gfr2002pb
	refused 'cannot run at 1200 baud' auxlcd-attach $PORT gfr2002pb 1200
	refused Invalid ldattach -d -s 1200 29 $PORT
	logged 'current-speed must be 19200, 9600, 115200'
	refused "cannot be 40x2" auxlcd-attach $PORT gfr2002pb 19200 40x2
	[ ! -e /dev/lcd ]
}

test_attaching_needs_root() {
	new tty
	chmod 666 $PORT
	refused 'not permitted' as_user "ldattach -d -s 19200 29 $PORT"
}

test_nobody_else_can_open_the_port() {
	new tty
	chmod 666 $PORT
	attach gfr2002pb
	refused busy as_user "stty -F $PORT"
	detached
	as_user "stty -F $PORT" >/dev/null
}

test_a_discipline_number_of_the_kernel_is_refused() {
	rmmod auxlcd_serial
	for number in 27 1 15 30 31 -1; do
		refused . insmod /modules/auxlcd-serial.ko ldisc=$number
		logged "ldisc=$number is not free; it must be 0 or one of 4,6,8-12,16,23-24,29"
	done
	without_probing insmod /modules/auxlcd-serial.ko ldisc=24
	same "$(grep -E 'auxlcd|null' /proc/tty/ldiscs | xargs)" 'auxlcd 24 n_null 27'
	rmmod auxlcd_serial
	without_probing insmod /modules/auxlcd-serial.ko
}

test_unplugging_under_a_writer() {
	new tty
	attach gfr2002pb
	keeper=$!
	for delay in 0 30000 300000; do
		lcdtool noise "$LCD" 1 100000000 2>/tmp/writer &
		usleep $delay
		store "$SIM/disturbed" 1
		act unplug
		wait $! && fail "the writer went on"
		grep -q 'No such' /tmp/writer
		sleep 1
		attached
	done
	kill $keeper
	wait
}

test_without_the_auxlcd_command() {
	new tty rows=4
	mv /bin/auxlcd /bin/auxlcd.away
	trap 'mv /bin/auxlcd.away /bin/auxlcd' EXIT
	attach gfr2002pb 19200 20x4
	shows '1\n2\n3\n4' 1 2 3 4
	kill $!
	soon test ! -e /dev/lcd

	# It ends with the port, for its unit to start it again.
	attach gfr2002pb 19200 20x4
	sleep 3
	store "$SIM/disturbed" 1
	act unplug
	wait $! && fail "it ended as if all were well"
	grep -q 'has gone' /tmp/said
}
