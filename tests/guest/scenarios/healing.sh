# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Seeded trials of noise on the parallel modules, $TRIALS on each.

trials() {
	lcdtool heal "$SIM" "$LCD" "$SYS" "$SEED" "$TRIALS"
}

test_on_the_three_modules() {
	each "$PARALLEL" trials
}

test_with_reading_back() {
	each 'spare_busy i2ctree_23' trials
}

test_on_a_backpack() {
	each i2ctree_27 trials
}

test_on_an_oled_that_is_deaf_in_table_2() {
	use oled deaf_in_table2=1
	trials
}
