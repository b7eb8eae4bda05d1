# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Run scenarios in the guest. A suite is a file of functions named test_*; each
# runs in a subshell that stops at the first failure, on modules fresh from the
# factory. A fault on any simulator that it used fails it too.

SIMS=/sys/kernel/debug/sim
DEVICES=/sys/devices/platform
export FIVE='gfr2002pb gfr128032ca gfc2002p gfoc1602d vc2041'
export SERIAL='gfr2002pb gfr128032ca' PARALLEL='gfc2002p gfoc1602d vc2041'

fail() {
	echo "# ${NAME:+$NAME: }$*"
	exit 1
}

skip() {
	echo "$*" >/tmp/skipped
	exit 0
}

# need_module NAME: load it, or skip the test.
need_module() {
	[ -e "/modules/$1.ko" ] || skip "this kernel has no $1"
	[ -e "/sys/module/$(echo "$1" | tr - _)" ] || insmod "/modules/$1.ko"
}

# without_probing COMMAND...: tests bind what they need themselves.
without_probing() {
	for bus in platform serial i2c; do echo 0 >/sys/bus/$bus/drivers_autoprobe; done
	"$@"
	for bus in platform serial i2c; do echo 1 >/sys/bus/$bus/drivers_autoprobe; done
}

insert_drivers() {
	insmod /modules/auxlcd.ko
	insmod /modules/auxlcd-serial.ko
	insmod /modules/auxlcd-parallel.ko
}

# pick NAME: set $SIM, $DEVICE and $DRIVER, and $LCD and $SYS if it is bound.
# On an I2C bus, NAME is BOARD_I2C-NAME, or BOARD_ADDRESS for a node of the tree.
# A name is at the address $AT, by default 27.
pick() {
	NAME=$1
	SIM=$SIMS/${1%%_*}
	DEVICE=$DEVICES/display-$1
	DRIVER=/sys/bus/platform/drivers/auxlcd-parallel
	case $1 in
	reference_* | *_in_tree) DRIVER=/sys/bus/platform/drivers/hd44780 ;;
	i2c*)
		for ADAPTER in "$DEVICES/board-${1%%_*}"/i2c-*; do :; done
		DEVICE=$ADAPTER/${ADAPTER##*-}-00$([ "${1%%_*}" = i2ctree ] && echo "${1#*_}" || echo "${AT-27}")
		DRIVER=/sys/bus/i2c/drivers/auxlcd-i2c
		;;
	esac
	if [ -e "$DEVICES/uart-$1" ]; then
		for DEVICE in "$DEVICES/uart-$1"/serial*/serial*; do :; done
		DRIVER=/sys/bus/serial/drivers/auxlcd-serial
	fi
	for SYS in "$DEVICE"/misc/*; do :; done
	LCD=/dev/${SYS##*/}
}

# new NAME [FILE=VALUE]...: pick it, with a new module in these settings.
new() {
	pick "$1"
	shift
	[ ! -e "$SIM/faults" ] || is faults 0
	echo renew >"$SIM/do"
	echo "$SIM" >>/tmp/used
	for setting; do
		echo "${setting#*=}" >"$SIM/${setting%=*}"
	done
	case $NAME in
	i2ctree_*) echo "0x${NAME#*_}" >"$SIM/address" ;;
	i2c*) [ -z "${AT-}" ] || echo "0x$AT" >"$SIM/address" ;;
	esac
	[ ! -e "$SIM/wiring" ] || act plug
}

bind() {
	if [ -e "$DEVICE" ]; then
		echo "${DEVICE##*/}" >"$DRIVER/bind" || return
	else
		echo "${NAME#*_} 0x${AT-27}" >"$ADAPTER/new_device"
		[ -e "$DEVICE/driver" ] || { unbind; echo 'not bound'; return 1; }
	fi
	pick "$NAME"
}

unbind() {
	case $NAME in
	i2ctree*) echo "${DEVICE##*/}" >"$DRIVER/unbind" ;;
	i2c*) echo "0x${AT-27}" >"$ADAPTER/delete_device" ;;
	*) echo "${DEVICE##*/}" >"$DRIVER/unbind" ;;
	esac
}

# use NAME [FILE=VALUE]...: a new module, bound, blank and never refreshed.
use() {
	new "$@"
	bind
	echo 0 >"$SYS/refresh_ms"
	put ''
	# Trying a wrong rate is no fault, but from here on the rules hold.
	echo 0 >"$SIM/disturbed"
}

# each NAMES FUNCTION: run it on each of those displays in turn.
each() {
	for display in $1; do
		use "$display"
		"$2"
		unbind
	done
}

# put TEXT...: one write for each, with C escapes, then wait for the screen.
put() {
	lcdtool put "$LCD" "$@" || fail "cannot write $*"
}

# refresh_once: on a display that is otherwise never refreshed.
refresh_once() {
	sleep 1
	store "$SYS/refresh_ms" 1000
	usleep 100000
	store "$SYS/refresh_ms" 0
	sleep 2
}

# act VERB [NUMBER]...: meddle with the simulator.
act() {
	echo "$*" >"$SIM/do"
}

event_device() {
	echo "/dev/input/$(basename "$DEVICE"/input/*/event*)"
}

# keys STEP...: print the events that the steps cause; see lcdtool.
keys() {
	lcdtool keys "$(event_device)" "$SIM" "$@" 50
}

# get FILE: set $GOT to its first line. A bare name is the simulator's file.
get() {
	case $1 in
	/*) IFS= read -r GOT <"$1" ;;
	*) IFS= read -r GOT <"$SIM/$1" ;;
	esac || fail "cannot read $1"
}

same() {
	[ "$1" = "$2" ] || fail "got '$1', expected '$2'"
}

is() {
	get "$1"
	[ "$GOT" = "$2" ] || fail "$1 is '$GOT', expected '$2'"
}

# between VALUE LOW HIGH
between() {
	[ "$1" -ge "$2" ] || fail "$1 is below $2"
	[ "$1" -le "$3" ] || fail "$1 is above $3"
}

# screen ROW...: the simulated module shows these rows, in the format of tools/sim/screen.c.
# Rows left out are blank.
screen() {
	while IFS= read -r _row; do
		[ "$_row" = "${1-}" ] || fail "the screen has '$_row', expected '${1-}'"
		[ $# = 0 ] || shift
	done <"$SIM/screen"
	[ $# = 0 ] || fail "the screen has no row for '$1'"
}

# shows TEXT ROW...: on a cleared screen, the text leaves these rows.
shows() {
	put "\\f$1"
	shift
	screen "$@"
}

# costs COUNTER COMMAND...: set $GOT to how far the command moves the counter.
costs() {
	_counter=$1
	shift
	get "$_counter"
	_before=$GOT
	"$@"
	get "$_counter"
	GOT=$((GOT - _before))
}

# refused MESSAGE COMMAND...: it fails, and says so.
refused() {
	_message=$1
	shift
	! "$@" >/tmp/out 2>&1 || fail "no error from $*"
	grep -q "$_message" /tmp/out || fail "$* said '$(cat /tmp/out)', expected '$_message'"
}

store() {
	echo "$2" >"$1"
}

logged() {
	dmesg | grep -q "$1" || fail "the log lacks '$1'"
}

times_logged() {
	dmesg | grep -c "$1" || true
}

# as_user COMMAND-LINE: run it without any privilege.
as_user() {
	printf 'root:x:0:0::/:/bin/sh\nuser:x:1000:1000::/:/bin/sh\n' >/etc/passwd
	[ -e /etc/group ] || echo 'user:x:1000:' >/etc/group
	su user -c "$1"
}

suspend_and_resume() {
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
}

# Fill every cell with a letter of its own, and see each in its place.
fill() {
	get "$SYS/columns"
	letters=$({ seq 33 117; seq 33 117; } | grep -vx 92 | awk '{ printf "%c", $1 }')
	text=$(echo "$letters" | fold -w "$GOT" | head -n "$(cat "$SYS/rows")")
	put "\\f$text"
	same "$(cat "$SIM/screen")" "$text"
}

# colour RED GREEN BLUE: ask the one display's LED for it.
colour() {
	store /sys/class/leds/lcd:rgb:backlight/multi_intensity "$*"
	usleep 100000
}

# switches_its_backlight NAME: another driver has set the light's line, which a renewed module
# would forget.
switches_its_backlight() {
	pick "$1"
	bind
	put ''
	is light 1
	put '\e[L-'
	is light 0
	put '\e[L+'
	is light 1
	is faults 0
	[ ! -e /sys/class/backlight/lcd ]
}

# start_lcdd DRIVER [SETTING=VALUE]...: Debian's server, on this guest's loopback.
start_lcdd() {
	ip link set lo up
	as_user true
	{
		printf '%s\n' '[server]' DriverPath=/lcdproc/ "Driver=$1" Bind=127.0.0.1 \
			"User=${LCDD_USER-root}" ServerScreen=off Heartbeat=off ReportLevel=2 ReportToSyslog=no '[menu]' \
			MenuKey=Escape EnterKey=Enter UpKey=Up DownKey=Down "[$1]"
		shift
		printf '%s\n' "$@"
	} >/tmp/LCDd.conf
	# With root's groups from /etc/group, as a unit gives it those that it names.
	su root -c 'exec LCDd -f -c /tmp/LCDd.conf' >/tmp/LCDd.log 2>&1 &
}

# soon COMMAND...: it succeeds within ten seconds.
soon() {
	for _ in $(seq 100); do
		! ("$@") >/dev/null 2>&1 || return 0
		usleep 100000
	done
	"$@" || fail "never true: $*"
}

# attached: wait for the one display, which some program attaches, and pick it.
attached() {
	soon test -e /dev/lcd
	LCD=/dev/lcd SYS=/sys/class/misc/lcd DEVICE=/sys/class/misc/lcd/device
	put ''
}

# detached: that program ends it when it is told to.
detached() {
	kill $!
	wait $! || fail "it ended with $?"
	[ ! -e /dev/lcd ] || fail "the display is still there"
}

# repeat COUNT TEXT
repeat() {
	printf "%$1s" '' | sed "s/ /$2/g"
}

# A suite may name a function in $AFTER_EACH.
clean_up() {
	[ -z "$AFTER_EACH" ] || "$AFTER_EACH"
	killall -q -KILL lcdtool evtest ldattach LCDd lcdproc auxlcd
	for device in /sys/bus/i2c/devices/*-00*; do
		[ ! -e "$device" ] || [ -e "$device/of_node" ] || grep -qx dummy "$device/name" ||
			echo "0x${device##*-}" >"$device/../delete_device"
	done
	for device in /sys/bus/*/drivers/auxlcd-[spi]*/[ds0-9]*[-_]* /sys/bus/*/drivers/hd44780/d*; do
		[ ! -L "$device" ] || echo "${device##*/}" >"${device%/*}/unbind"
	done
	while read -r SIM; do
		read -r faults <"$SIM/faults"
		[ "$faults" = 0 ] || status=1
		echo renew >"$SIM/do"
	done </tmp/used
}

run_test() {
	: >/tmp/used
	: >/tmp/skipped
	: >/tmp/covered
	dmesg -c >/dev/null
	(
		set -e
		"test_$2"
	)
	status=$?
	clean_up

	if [ $status != 0 ]; then
		echo "not ok $1: $2"
	elif [ -s /tmp/skipped ]; then
		echo "skip $1: $2 ($(cat /tmp/skipped))"
	else
		echo "ok $1: $2"
	fi
}

run_suite() {
	tests=$(scenarios_of "/scenarios/$1.sh")
	[ -n "$tests" ] || return 0
	# shellcheck source=/dev/null
	. "/scenarios/$1.sh"
	for test in $tests; do
		run_test "$1" "$test"
	done
}
