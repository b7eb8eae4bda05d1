# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Failures and floods.

# Make each allocation of a probe fail in turn, or with $STRIDE one in so many.
each_allocation_fails() {
	new "$1"
	nth=$((SEED % STRIDE)) failures=0 tries=0
	while :; do
		nth=$((nth + STRIDE)) tries=$((tries + 1))
		exec 3>"$DRIVER/bind" 4<>/proc/self/fail-nth
		echo $nth >&4
		echo "${DEVICE##*/}" >&3 2>&5 || failures=$((failures + 1))
		read -r left <&4
		echo 0 >&4
		[ ! -e "$DEVICE/driver" ] || unbind
		[ ! -e /dev/lcd ] || fail "allocation $nth left /dev/lcd"
		[ "$1" != gfoc1602d ] || is vdd 0
		[ "$left" = 0 ] || break
	done 5>/dev/null
	echo "# $1: $((tries - 1)) allocations failed in turn, $failures of them fatal"
	between $failures 5 $tries
	bind
	shows fine fine
	unbind
}

test_every_allocation_in_probe_fails_in_turn() {
	for kind in failslab fail_page_alloc; do
		echo N >/sys/kernel/debug/$kind/ignore-gfp-wait
		echo 0 >/sys/kernel/debug/$kind/verbose
	done
	for display in gfr128032ca gfc2002p gfoc1602d; do
		each_allocation_fails $display
	done
}

test_a_page_that_cannot_be_allocated_spoils_nothing() {
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	use vc2041
	put beneath
	for nth in $(seq 6); do
		exec 3>"$LCD" 4<>/proc/self/fail-nth
		echo "$nth" >&4
		printf '\033[=1p\ftop' >&3 2>&5 || refusals=$((${refusals-0} + 1))
		echo 0 >&4
		exec 3>&-
		put ''
		screen beneath
	done 5>/dev/null
	# One is the buffer of the write, and one the page.
	between "${refusals-0}" 2 6
}

test_a_line_that_is_taken_fails_the_probe() {
	use spare_20x4
	pick spare_8bit
	refused busy bind
	logged 'cannot get enable-gpios'
	pick spare_20x4
	shows unharmed unharmed
}

test_lines_that_cannot_be_set_fail_the_probe() {
	new gfc2002p broken=1
	refused 'Input/output' bind
	store "$SIM/broken" 0
	bind
	shows fine fine
}

test_deferred_probe() {
	[ ! -e /sys/module/gpio_pcf857x ] || rmmod gpio_pcf857x
	new backpack disturbed=1
	echo "${DEVICE##*/}" >/sys/bus/platform/drivers_probe
	grep -q display-backpack /sys/kernel/debug/devices_deferred
	need_module gpio-pcf857x
	sleep 1
	pick backpack
	shows later later
}

test_failing_lines_reach_fsync_and_fake_no_key() {
	use gfc2002p
	same "$(keys disturbed=1 broken=1 keys=1 200 keys=0)" ''
	refused 'fsync: Input/output' lcdtool put "$LCD" '\e[L-dark'
	store "$SIM/broken" 0
	sleep 2
	screen dark
	is light 0
}

test_a_stalled_uart() {
	use gfr128032ca
	act stall 1
	for _ in 1 2 3; do
		refused 'fsync: Connection timed out' lcdtool put "$LCD" '\fstalled'
	done
	refused 'timed out' cat "$SYS/model_number"
	same "$(times_logged 'cannot update the display')" 1

	lcdtool put "$LCD" '!' 2>/dev/null &
	usleep 200000
	kill -KILL $!
	usleep 20000
	! grep -qs '^State:.[DIS]' /proc/$!/status || fail "the writer cannot be killed"

	act stall 0
	sleep 4
	screen 'stalled!'
	act stall 1
	unbind
}

test_a_flood_of_received_bytes() {
	use gfr128032ca
	act flood 4000 "$SEED"
	shows flooded flooded
	refused 'Input/output' cat "$SYS/model_number"
	sleep 5
	is "$SYS/model_number" 8020
	store "$SYS/refresh_ms" 500
	for _ in 1 2 3; do
		act flood 4000 "$SEED"
		sleep 2
	done
	sleep 5
	put ''
	screen flooded
	is speed_commands 0
	is memory_writes 0
}
