# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What needs a quick kernel: on the debug one, the GPIO calls alone outlast any wait.

test_a_wait_that_was_too_short_is_caught() {
	# So quick that the waits are the shortest there are, however late its flag is read.
	use spare_busy oscillator_khz=500
	is "$SYS/read_back" 1
	# The first fit after boot can come out long, which loses nothing. A refresh fits again.
	refresh_once
	store "$SIM/disturbed" 1
	store "$SIM/oscillator_khz" 190
	put 'The chip has slowed\ndown since it\nwas timed'
	usleep 200000
	screen 'The chip has slowed' 'down since it' 'was timed'
	is "$SYS/repairs" 1
	store "$SIM/disturbed" 0
	fill
}
