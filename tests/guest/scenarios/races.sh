# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Things that happen at once, on two CPUs in real time.

use_five() {
	for display in $FIVE; do
		new "$display"
		bind
	done
}

test_eight_writers_on_five_displays() {
	use_five
	lcdtool crowd "$SEED" $((40 * SCALE))
	for display in $FIVE; do
		pick "$display"
		store "$SYS/refresh_ms" 0
		put ''
		same "$(cat "$SIM/screen")" "$(cat "$SYS/screen")"
	done
}

start_pestering() {
	for how in write write sysfs marquee map keys; do
		SEED=$((SEED + 1))
		lcdtool pester $how $SEED &
	done
}

stop_pestering() {
	killall -KILL lcdtool
	wait
}

reload() {
	exec 3>/dev/lcd
	rmmod auxlcd_parallel
	refused . rmmod auxlcd
	exec 3>&-

	# An open framebuffer holds its module.
	rmmod auxlcd_serial 2>/dev/null || held=1
	stop_pestering
	[ -z "${held-}" ] || rmmod auxlcd_serial
	held=
	rmmod auxlcd
	without_probing insert_drivers
	start_pestering
	for display in $FIVE; do
		pick "$display"
		bind
	done
}

test_unbind_unload_and_suspend_under_load() {
	use_five
	start_pestering
	for cycle in $(seq "$CYCLES"); do
		pick "$(echo "$FIVE" | cut -d' ' -f$((cycle % 5 + 1)))"
		unbind
		bind
		[ $((cycle % 11)) != 0 ] || suspend_and_resume
		[ $((cycle % 19)) != 0 ] || reload
	done
	stop_pestering

	for display in $FIVE; do
		pick "$display"
		echo >"$(echo "$DEVICE"/linedisp.*)/message"
		store "$SYS/refresh_ms" 0
		put '\ecsurvived'
		screen survived
	done
	echo "# $cycle cycles"
}
