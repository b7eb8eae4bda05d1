# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Ctrl-C during auxlcd attach --permanent, under systemd and udev.

# shellcheck source=tests/guest/owner.sh
. /owner.sh

export AFTER_EACH=stop_the_units

stop_the_units() {
	systemctl stop 'auxlcd*'
	tidy_the_machine
}

# Print all that an attach can change.
state() {
	find /etc/default /etc/systemd/system -name '*auxlcd-attach*' | sort
	cat /etc/default/auxlcd-attach-* /sys/class/misc/lcd*/columns /sys/class/misc/lcd*/rom ||:
	systemctl is-active "$UNIT" ||:
} 2>/dev/null

# A systemctl that brings Ctrl-C, to attach and to itself, in its call number $AT_CALL and in each
# later one. $WHEN says whether that is before or after it has done its work.
add_a_systemctl_with_ctrl_c() {
	mkdir -p /tmp/ctrl-c
	cat >/tmp/ctrl-c/systemctl <<-'END'
		#!/bin/sh
		ctrl_c() {
			[ "$WHEN" != "$1" ] || [ "$(wc -l </tmp/calls)" -lt "$AT_CALL" ] ||
				kill -INT $PPID $$
		}
		echo "$*" >>/tmp/calls
		ctrl_c before
		/bin/systemctl "$@"
		status=$?
		ctrl_c after
		exit $status
	END
	chmod +x /tmp/ctrl-c/systemctl
}

# at_each_call ARGUMENT...: Ctrl-C changes nothing in any call of systemctl up to the restart.
at_each_call() {
	add_a_systemctl_with_ctrl_c
	before=$(state)
	for call in 1 2 3 4 5 6; do
		for when in before after; do
			NAME="$when call $call"
			: >/tmp/calls
			PATH=/tmp/ctrl-c:$PATH AT_CALL=$call WHEN=$when \
				refused 'stopped, so nothing' auxlcd attach --permanent "$@"
			same "$(state)" "$before"
		done
		! sed -n "${call}p" /tmp/calls | grep -q ^restart || return 0
	done
	fail 'the unit was never restarted'
}

# with_a_comment: the owner has edited the one kept file.
with_a_comment() {
	sed -i '1i# In the hall' /etc/default/auxlcd-attach-*
}

test_ctrl_c_on_a_bus() {
	alone i2c_none
	UNIT=auxlcd-attach@$BUS-27
	at_each_call "$BUS" 0x27 lcd1602

	auxlcd attach --permanent "$BUS" 0x27 lcd1602 >/dev/null
	with_a_comment
	at_each_call "$BUS" 0x27 lcd0802 --rom a02
	systemctl stop "$UNIT"
	at_each_call "$BUS" 0x27 lcd0802
}

test_ctrl_c_on_a_port() {
	new tty disturbed=1
	UNIT=auxlcd-attach@ttySIM2
	at_each_call ttySIM2

	auxlcd attach --permanent ttySIM2 >/dev/null
	with_a_comment
	at_each_call ttySIM2 --size 16x2
}

# after_ms MILLISECONDS ARGUMENT...: Ctrl-C so long after attach has begun to catch it.
after_ms() {
	export NAME="after $1 ms"
	delay=${1}000
	shift
	auxlcd attach --permanent "$@" >/tmp/said 2>&1 &
	until grep -q '^SigCgt:.*[2367abef]$' /proc/$!/status; do usleep 1000; done
	usleep "$delay"
	kill -INT $!
	! wait $! || fail "it went on: $(cat /tmp/said)"
	said 'stopped, so nothing'
}

# A module that answers nothing makes the search long.
test_ctrl_c_during_the_search_of_a_port() {
	new tty deaf_to_queries=1 disturbed=1
	UNIT=auxlcd-attach@ttySIM2
	before=$(state)
	for ms in 0 20 100 400 1000; do
		after_ms $ms ttySIM2 gfr2002pb
		same "$(state)" "$before"
	done
}

test_ctrl_c_while_a_backpack_is_started() {
	alone i2c_none
	UNIT=auxlcd-attach@$BUS-27
	before=$(state)
	for ms in 0 10 40; do
		after_ms $ms "$BUS" 0x27 lcd1602
		same "$(state)" "$before"
	done
}
