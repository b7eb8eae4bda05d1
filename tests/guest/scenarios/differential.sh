# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Random charlcd streams leave the same screen as under the in-tree driver.

# against_in_tree DISPLAY SIZE ascii|raw [FILE=VALUE]...
against_in_tree() {
	display=$1 size=$2 bytes=$3
	shift 3
	need_module charlcd
	need_module hd44780_common
	without_probing need_module hd44780

	# The in-tree driver's own breaches of the datasheet are not on trial.
	new "reference_$size" "columns=${size%x*}" "rows=${size#*x}" disturbed=1
	bind
	use "$display" "columns=${size%x*}" "rows=${size#*x}" "$@"
	same "$LCD" /dev/lcd1
	[ "$bytes" = ascii ] || store "$SYS/encoding" raw
	lcdtool differential "$SIM" "$LCD" "${size%x*}" "${size#*x}" "$bytes" "$SEED" $((250 * SCALE))
	unbind
	pick "reference_$size"
	unbind
}

test_parallel() {
	for size in 8x1 16x2 20x2 40x2 16x4 20x4; do
		SEED=$((SEED + 1))
		against_in_tree spare_$size $size raw
	done
	against_in_tree spare_20x4 20x4 ascii
}

test_serial() {
	against_in_tree gfr2002pb 20x2 ascii
	against_in_tree serial20x4 20x4 ascii
}
