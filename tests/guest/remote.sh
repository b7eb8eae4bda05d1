# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The harness's words, for simulators that run on the host: see tests/host/remote.c.
# File 7 leads to that program, and file 8 to QEMU's monitor.

stty -F /dev/ttyS1 raw -echo clocal
stty -F /dev/ttyS2 raw -echo clocal
exec 7<>/dev/ttyS1 8<>/dev/ttyS2
# Until stty has run, the tty echoes the monitor's greeting back to it. End that line.
echo >&8

# ask WORD [NUMBER]: set $GOT to the answer about the picked module.
ask() {
	echo "$MODULE $*" >&7
	IFS= read -r GOT <&7
}

# new 16550|ftdi MODEL: pick that port, with a new module on it.
# shellcheck disable=SC2034 # for the harness and the scenarios
new() {
	NAME="$2 on $1" MODEL=$2
	case $1 in
	16550) MODULE=0 PORT=/dev/$(basename /sys/bus/pci/drivers/serial/0*/0*/0*/tty/*) ;;
	ftdi) MODULE=1 PORT=/dev/ttyUSB0 ;;
	esac
	act renew "$([ "$2" = gfr128032ca ] && echo 1 || echo 0)"
}

act() {
	ask "$@"
	same "$GOT" 'done'
}

get() {
	case $1 in
	/*) IFS= read -r GOT <"$1" ;;
	*) ask "$1" ;;
	esac || fail "cannot read $1"
}

screen() {
	ask screen
	same "$(echo "$GOT" | sed 's/|*$//')" "$(IFS='|' && echo "$*")"
}

# The adapter holds bytes for a moment after the driver has seen them go.
shows() {
	put "\\f$1"
	shift
	soon screen "$@"
}

plug_adapter() {
	echo 'device_add usb-serial,id=adapter,chardev=ftdi,port=1,serial=AUXLCD' >&8
	(soon test -e /dev/ttyUSB0) ||
		fail "QEMU's monitor said: $(timeout 1 cat <&8 | tr -cd '\n -~' | tail -c 300)"
	udevadm settle
}

unplug_adapter() {
	echo 'device_del adapter' >&8
	soon test ! -e /dev/ttyUSB0
}
