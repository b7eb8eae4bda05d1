# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Trees that lean on drivers of the kernel's which Debian does not build.

test_a_backpack_on_gpio_pcf857x() {
	need_module gpio-pcf857x
	# Its port starts with every line high.
	new backpack disturbed=1
	bind
	put ''
	store "$SIM/disturbed" 0
	fill
	is light 1
	costs transfers put '\e[Habcdefghij'
	between "$GOT" 40 48

	store "$SIM/broken" 1
	for _ in 1 2 3; do
		refused 'fsync: ' lcdtool put "$LCD" '\fagain'
	done
	same "$(times_logged 'cannot update the display')" 1
	store "$SIM/disturbed" 1
	store "$SIM/broken" 0
	sleep 2
	screen again
}

test_pwm_backlight() {
	need_module pwm_bl
	[ -e /sys/bus/platform/drivers/pwm-gpio ] || need_module pwm-gpio
	sleep 1
	switches_its_backlight dimmed
}
