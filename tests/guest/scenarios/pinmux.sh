# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd doctor on pins that have a second owner. The simulators have no pinmux, so the
# doctor reads a copy of the tree, to which a test adds nodes like those of a real board.

# shellcheck source=tests/guest/diagnosis.sh
. /diagnosis.sh

TREE=/sys/firmware/devicetree/base
CHIP=$TREE/board-spare

# The copy has display-spare_20x4 as its only display on that chip.
copy_the_tree() {
	rm -rf /tmp/tree
	cp -r $TREE /tmp/tree
	mv /tmp/tree/display-spare_20x4 /tmp/tree/kept
	rm -r /tmp/tree/display-*
	mv /tmp/tree/kept /tmp/tree/display-spare_20x4
	mount --bind /tmp/tree $TREE
	echo $TREE >>/tmp/covered
}

# cells PROPERTY NUMBER...: each below 65536.
cells() {
	mkdir -p "${1%/*}"
	property=$1
	shift
	for number; do
		printf '\0\0%b' "$(printf '\\0%o\\0%o' $((number / 256)) $((number % 256)))"
	done >"$property"
}

# words PROPERTY STRING...
words() {
	mkdir -p "${1%/*}"
	property=$1
	shift
	printf '%s\0' "$@" >"$property"
}

phandle_of() {
	echo $((0x$(od -An -tx1 "$1/phandle" | tr -d ' ')))
}

# SPI0 has the pin group $CHIP/group, and a second one.
with_spi() {
	copy_the_tree
	cells $CHIP/group/phandle 900
	cells $CHIP/selects/phandle 901
	cells $CHIP/selects/brcm,pins 30 31
	cells $TREE/soc/spi@7e204000/pinctrl-0 901 900
	words $TREE/__symbols__/spi0 /soc/spi@7e204000
}

test_a_pin_that_a_peripheral_has_too() {
	use spare_20x4
	with_spi
	on_a_pi '4 Model B'
	cells $CHIP/group/brcm,pins 1 2 3
	omits shares
	cells $CHIP/group/brcm,pins 6 9 10
	for AS in '' as_user; do
		tells 'spare_20x4 shares GPIO 6 (DB6), GPIO 10 (E) with spi0 (/soc/spi@7e204000)' \
			config.txt
		grep -q 'pin_d6, pin_en' /tmp/out
	done
	words $TREE/soc/spi@7e204000/status disabled
	omits shares
	words $TREE/soc/spi@7e204000/status okay
	words $TREE/soc/status disabled
	omits shares
}

test_pins_by_name_as_on_a_pi_5() {
	use spare_20x4
	with_spi
	words $CHIP/group/pins gpio1 gpio8
	tells 'shares GPIO 8 (RS) with spi0' 'another pin'
	rm $CHIP/group/pins
	words $CHIP/group/inner/pins gpio4
	tells 'shares GPIO 4 (DB4) with spi0' 'another pin'

	# Another pin controller has a gpio4 of its own.
	mkdir $TREE/pinctrl
	mv $CHIP/group $TREE/pinctrl
	omits shares
}

test_pads_as_on_a_beaglebone() {
	use spare_20x4
	copy_the_tree
	cells $TREE/pinmux/phandle 900
	cells $TREE/pinmux/pinctrl-single,register-width 32
	cells $CHIP/gpio-ranges 900 0 40 8 900 8 12 4
	words $CHIP/gpio-line-names '' '' '' '' '' '' '' '' 'P8_12' '' 'P8_11 [wifi]'
	cells $TREE/pinmux/wifi/phandle 901
	cells $TREE/mmc@0/pinctrl-0 901
	cells "$TREE/pinmux/#pinctrl-cells" 2
	cells $TREE/pinmux/wifi/pinctrl-single,pins 4 48 3 56 48 3
	tells 'shares P8_11 (E) with /mmc@0' 'another pin'
	cells "$TREE/pinmux/#pinctrl-cells" 1
	cells $TREE/pinmux/wifi/pinctrl-single,pins 4 56 48 51
	tells 'shares P8_12 (RS) with /mmc@0' 'another pin'

	mv $TREE/mmc@0/pinctrl-0 $TREE/display-spare_20x4
	omits shares
}

test_the_pin_of_a_load_switch() {
	use spare_20x4
	with_spi
	cells $TREE/regulator/phandle 902
	cells $TREE/regulator/gpio "$(phandle_of $CHIP)" 17 0
	cells $TREE/display-spare_20x4/vdd-supply 902
	omits shares
	cells $CHIP/group/brcm,pins 17
	tells 'shares GPIO 17 (VDD) with spi0' 'another pin'
}

# What the driver logs if the pinmux refuses it a pin, as the newest kernels' does.
is_refused_a_pin() {
	new spare_20x4
	echo 'auxlcd-parallel display-spare_20x4: error -EINVAL: cannot get data-gpios' >/dev/kmsg
}

test_a_pin_that_the_pinmux_refuses() {
	is_refused_a_pin
	with_spi
	tells 'A pin of display-spare_20x4 is in use, or does not exist' 'another pin'
	cells $CHIP/group/brcm,pins 6
	tells 'shares GPIO 6 (DB6) with spi0' 'another pin'
	same "$(grep -c '^Problem: .*spare_20x4' /tmp/out)" 1
}

test_a_line_that_is_hogged_or_named_twice() {
	is_refused_a_pin
	copy_the_tree
	cells $CHIP/relay/gpios 5 0
	touch $CHIP/relay/gpio-hog
	tells 'shares GPIO 5 (DB5) with /board-spare/relay' 'another pin'
	cells $TREE/display-spare_20x4/backlight-gpios "$(phandle_of $CHIP)" 8 0
	tells 'spare_20x4 has GPIO 8 for both' 'another pin'
}

test_a_line_that_another_driver_has() {
	use spare_20x4
	omits '\(shares\|in use\)'
	pick spare_8bit
	refused busy bind
	tells 'display-spare_8bit shares .*GPIO 10 (E).* with /display-spare_20x4' 'another pin'
	same "$(grep -c '^Problem: .* shares' /tmp/out)" 1
}
