# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A redraw that comes in pieces is seen whole. Nothing here calls fsync() unless it says so.

clears_and_writes() {
	for _ in $(seq 20); do
		for piece in '\f' 'Temp ' 21.5 '\n' 'Hum ' '40%%'; do
			# shellcheck disable=SC2059 # the escapes are the input
			printf "$piece" >"$LCD"
			usleep 8000
		done
		usleep 200000
	done
}

stands_still() {
	put '\fTemp 21.5\nHum 40%'
	costs bytes clears_and_writes
	same "$GOT" 0
	screen 'Temp 21.5' 'Hum 40%'
}

test_twenty_redraws_of_one_page_send_nothing() {
	each "$FIVE" stands_still
}

test_a_clear_waits_for_quiet_but_not_for_ever() {
	use vc2041
	put old
	printf '\fnew' >"$LCD"
	usleep 10000
	screen old
	usleep 30000
	screen new

	printf '\f' >"$LCD"
	for _ in $(seq 11); do
		printf '\rbusy' >"$LCD"
		usleep 10000
	done
	screen busy
}

test_fsync_ends_the_wait() {
	use vc2041
	shows new new
	put '\e[?2026h\fnewer'
	screen newer
}

test_synchronized_output() {
	use vc2041
	put old
	printf '\033[?2026h\rnew' >"$LCD"
	usleep 800000
	screen old
	printf '\033[?2026l' >"$LCD"
	usleep 10000
	screen new

	printf '\033[?2026h\rforgotten' >"$LCD"
	usleep 1100000
	screen forgotten
	printf '\rF' >"$LCD"
	usleep 10000
	screen Forgotten
}
