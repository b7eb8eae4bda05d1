# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# 40x4 modules, which have a controller for each two rows.

# on_each FUNCTION [HALVES]: with 2, noise hits the lower controller.
on_each() {
	for display in spare_halves spare_halvesbusy i2c_lcd4004; do
		use "$display" columns=40 rows=2 "halves=${2:-1}"
		"$1"
		unbind
	done
}

test_every_cell() {
	on_each fill
}

across() {
	shows "\\e[LG0$HEART;\\x00é\\n\\n\\né\\x00" "<$HEART>$E_ACUTE" '' '' "$E_ACUTE<$HEART>"
	shows '\e[LVx0n20;' '' '<000000001f1f1f1f>' '{ff}' '{ff}'
	shows 'a\n\n\e[LHn198;' a '' "$(repeat 39 '{ff}')$(solid 1c)"
	shows 'ab\n\ncd\e[LL' "b$(repeat 38 ' ')a" '' "d$(repeat 38 ' ')c"

	put '\f\e[LC\e[Lx39y1;'
	is cursor '39,1 underline'
	put '\e[Lx3y2;'
	is cursor '3,2 underline'
	put '\e[Hx'
	is cursor '1,0 underline'

	store "$DEVICE/linedisp.0/row" 3
	store "$DEVICE/linedisp.0/message" "$(repeat 40 m)n"
	usleep 750000
	screen x '' '' "$(repeat 39 m)n"
}

test_glyphs_bars_cursor_and_linedisp() {
	on_each across
}

heals() {
	put 'é top\n\n\né bottom'
	act watch
	refresh_once
	is changes 0
	for noise in brownout 'pulse 0 0x100'; do
		# shellcheck disable=SC2086 # a verb and its numbers
		act $noise
		refresh_once
		screen "$E_ACUTE top" '' '' "$E_ACUTE bottom"
	done
}

test_either_half_heals() {
	on_each heals 1
	on_each heals 2
}

test_a_backpack_without_a_spare_line() {
	new i2c_lcd4004-mcp23008 wiring=3
	refused 'not bound' bind
	logged 'more takes a second enable line'
}
