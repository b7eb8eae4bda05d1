# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# $KILOBYTES of random bytes to each display.

random_bytes() {
	[ ! -e "$SIM/uncounted" ] || store "$SIM/uncounted" 1
	lcdtool noise "$LCD" "$SEED" "$KILOBYTES" >/dev/null
	case $NAME in
	gfr*)
		is speed_commands 0
		is memory_writes 0
		get geometry_commands
		between "$GOT" 0 1
		;;
	esac
	is disturbed 0
	put '\ec\e%Gstill é'
	screen "still $E_ACUTE"
}

test_random_bytes_stay_text() {
	each "$FIVE" random_bytes
}
