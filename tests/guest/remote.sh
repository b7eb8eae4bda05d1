# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The harness's words, for simulators that run on the host: see tests/host/remote.c.
# File 7 leads to that program.

stty -F /dev/ttyS1 raw -echo clocal
exec 7<>/dev/ttyS1

# ask WORD [NUMBER]: set $GOT to the answer about the picked module.
ask() {
	echo "$MODULE $*" >&7
	# shellcheck disable=SC3045 # BusyBox has -t
	IFS= read -r -t 60 GOT <&7 || fail "the host did not answer $*"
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

# If this fails, see what QEMU's monitor said in uarts.monitor.log.
plug_adapter() {
	MODULE=1 act plug
	soon test -e /dev/ttyUSB0
	udevadm settle
}

unplug_adapter() {
	MODULE=1 act unplug
	soon test ! -e /dev/ttyUSB0
}
