# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The shipped overlays, on simulators that are wired as in the manual's pictures. A simulator
# is not renewed here, as the regulators hold its lines.

# start NODE SIMULATOR
start() {
	pick "$1"
	bind
	export SIM="$SIMS/$2"
	shows Hello Hello
}

finish() {
	unbind
	is faults 0
}

switches_its_light() {
	is light 1
	put '\e[L-'
	is light 0
}

test_vc2041_on_a_pi() {
	start vc2041 vc2041
	fill
	switches_its_light
	finish
}

test_gfc2002p_on_a_pi() {
	start gfc2002p gfc2002p
	fill
	switches_its_light
	same "$(keys keys=1 100 keys=0 100 keys=2 100 keys=0 100 keys=4 100 keys=0 100 keys=8 100 keys=0)" \
		'+103 -103 +108 -108 +28 -28 +1 -1'
	for colour in red blue; do
		store "/sys/class/leds/lcd:$colour:indicator/brightness" 1
		soon is $colour 1
	done
	finish
}

# The simulator holds the driver to the order of GFOC1602D 4.2, both ways.
powers_up_and_down() {
	for round in 1 2; do
		is "$SIMS/$2/vdd" 0
		start "$@"
		is power_ups $round
		is vpp 1
		is four_bit N
		fill
		"${3-true}"
		finish
		is vdd 0
		is vpp 0
	done
}

has_its_parameters() {
	is clock $((0x92))
	is panel $((0x05))
	is font $((0x54))
}

test_the_oled_with_both_supplies_switched_on_a_pi() {
	powers_up_and_down gfoc1602d both has_its_parameters
}

test_the_oled_as_sold_on_a_beaglebone() {
	powers_up_and_down parallel sold
}
