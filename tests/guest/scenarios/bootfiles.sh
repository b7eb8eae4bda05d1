# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd doctor on config.txt and uEnv.txt.

# shellcheck source=tests/guest/diagnosis.sh
. /diagnosis.sh

test_a_missing_overlay() {
	pc
	alone i2c_none
	tells 'No display is set up' 'auxlcd attach'
	mkdir -p /boot/overlays
	echo dtoverlay=vc2041 >/boot/config.txt
	tells 'vc2041.dtbo is missing' 'auxlcd-setup overlays'
	touch /boot/overlays/vc2041.dtbo
	omits 'is missing'
	tells 'has 1 of .* but the running system has 0' Reboot
}

test_overlays_below_a_prefix() {
	pi '5 Model B' dtoverlay=vc2041 'include more.txt' '[tryboot]' os_prefix=new/ '[all]'
	echo os_prefix=current/ >/boot/firmware/more.txt
	mkdir -p /boot/firmware/current/overlays
	tells '/boot/firmware/current/overlays/vc2041.dtbo is missing' 'auxlcd-setup overlays'
	touch /boot/firmware/current/overlays/vc2041.dtbo
	omits 'is missing'
	echo overlay_prefix=overlays/my- >>/boot/firmware/more.txt
	tells 'current/overlays/my-vc2041.dtbo is missing' 'auxlcd-setup overlays'
}

test_overlays_on_a_beaglebone() {
	pc
	mkdir -p /boot/dtbs/6.6/overlays
	printf '#enable_uboot_overlays=1\nuboot_overlay_addr4=vc2041.dtbo\n' >/boot/uEnv.txt
	tells 'vc2041.dtbo is missing' 'auxlcd-setup overlays'
	tells 'not switched on' enable_uboot_overlays=1
	touch /boot/dtbs/6.6/overlays/vc2041.dtbo
	sed -i 's/^#//' /boot/uEnv.txt
	omits '\(missing\|not switched on\)'
}

test_a_misordered_overlay() {
	pi '4 Model B' dtoverlay=disable-bt dtoverlay=gfr2002pb
	omits 'config.txt'
	pi '4 Model B' dtoverlay=gfr2002pb dtoverlay=disable-bt
	tells 'a port that line 2 then takes away' 'Move line 1 below line 2'
}

test_a_line_that_is_cut() {
	line=dtoverlay=vc2041,label=$(repeat 65 x),pin_bl=12
	pi '3 Model B' "$line"
	omits 'is cut'
	pi '3 Model B' "${line}3"
	tells 'Line 1 .* is cut at 98 characters, and loses "3"' dtparam=
}

# serial0_is PATH: in a tree that has nothing else but the model.
serial0_is() {
	tree=/sys/firmware/devicetree/base
	[ -e $tree/aliases/serial0 ] || cover $tree
	mkdir -p $tree/aliases
	ln -sf /tmp/model $tree
	printf '%s\0' "$1" >$tree/aliases/serial0
}

test_the_wrong_uart_for_the_board() {
	for board in 'Zero 2 W' '4 Model B' '5 Model B'; do
		# shellcheck disable=SC2046 # a word for each line
		pi "$board" $(cat /examples/config-serial)
		omits '\(config.txt\|UART\)'
	done
	pi '5 Model B' dtoverlay=gfr2002pb
	serial0_is /axi/pcie@1000120000/rp1/serial@30000
	omits 'debug connector'
	serial0_is /soc/serial@7d001000
	tells 'debug connector' dtparam=uart=uart0
	pi '4 Model B' enable_uart=1 dtoverlay=gfr2002pb,uart=uart0
	tells "is Bluetooth's" '\[pi5]'
	pi '4 Model B' '#enable_uart=1' '#dtoverlay=disable-bt' dtoverlay=gfr2002pb
	tells 'not switched on' enable_uart=1
	pi Zero dtoverlay=gfr2002pb
	omits UART
}

test_a_console_on_the_uart() {
	pi '4 Model B' enable_uart=1 dtoverlay=gfr2002pb
	echo 'console=tty1 rootwait' >/boot/firmware/cmdline.txt
	omits console
	echo 'console=serial0,115200 console=tty1 rootwait' >/boot/firmware/cmdline.txt
	tells 'also a console' cmdline.txt
	pi '4 Model B' dtoverlay=disable-bt dtoverlay=gfr2002pb,uart=uart0
	tells 'also a console' cmdline.txt
	pi '5 Model B' dtoverlay=gfr2002pb,uart=uart0
	omits console
	for parameter in ,uart=uart0 ''; do
		pi '5 Model B' enable_uart=1 dtoverlay=gfr2002pb$parameter
		tells 'also a console' cmdline.txt
	done
}

# just_booted MODEL LINE...: a Pi whose tree has none of our nodes, and whose I2C is off.
just_booted() {
	[ -s /tmp/covered ] || { without_our_nodes; with_i2c_off; }
	pi "$@"
}

# tells_only PROBLEM FIX
tells_only() {
	tells "$@"
	[ "$(grep -c ^Problem /tmp/out)" = 1 ] || fail "it told more: $(cat /tmp/out)"
}

test_a_line_in_the_stub() {
	just_booted '4 Model B' arm_boost=1
	printf 'The file you are looking for has moved to /boot/firmware/config.txt\n%s\n' \
		dtoverlay=vc2041 >/boot/config.txt
	tells_only 'Line 2 of /boot/config.txt, "dtoverlay=vc2041", .* does not read' \
		'Move .* /boot/firmware/config.txt'
	pi '4 Model B' dtoverlay=vc2041
	tells_only 'running system has 0' Reboot
	same "$(grep -c 'does not read' /tmp/out)" 0
	rm -r /boot/firmware
	tells_only 'does not read' /boot/firmware/config.txt
}

test_the_filters_of_each_board() {
	for case in '3 Model A Plus:pi3+' 'Compute Module 3:pi3' 'Compute Module 3:cm3' \
		'Compute Module 3 Plus:cm3+' 'Compute Module 4S:cm4s' 'Compute Module:cm1' \
		'Compute Module 0:cm0'; do
		just_booted "${case%:*}" "[${case#*:}]" dtoverlay=vc2041
		tells_only 'running system has 0' Reboot
		just_booted "${case%:*}" '[pi2]' dtoverlay=vc2041
		tells_only 'is below \[pi2]' '\[all]'
	done

	# A Compute Module 3 has no Bluetooth, so its UART is free.
	pi 'Compute Module 3' dtoverlay=gfr2002pb
	omits UART
}

test_a_line_below_a_filter() {
	for filter in pi5 cm4 none tryboot; do
		just_booted '4 Model B' "[$filter]" dtoverlay=vc2041
		tells_only "Line 2 .*\"dtoverlay=vc2041\", is below \\[$filter]" '\[all]'
	done
	pi '4 Model B' '[pi5]' '[all] ' dtoverlay=vc2041
	tells_only 'running system has 0' Reboot

	# One card may serve two boards.
	pi '4 Model B' '[pi5]' dtoverlay=vc2041,pin_bl=12 '[pi4] # the old one' dtoverlay=vc2041
	tells_only 'running system has 0' Reboot
	same "$(grep -c 'is below' /tmp/out)" 0
	pi '4 Model B' '[pi5]' dtoverlay=vc2041
	use gfr2002pb
	omits 'is below'
	grep -q '^Note: Line 2 .* is below' /tmp/out
}

test_two_lines_that_have_run_together() {
	for line in dtoverlay=dwc2dtoverlay=vc2041 '[all]dtoverlay=vc2041' \
		arm_boost=1dtoverlay=vc2041,pin_bl=12 '#dtparam=spi=ondtoverlay=vc2041'; do
		just_booted '4 Model B' "$line"
		tells_only 'Line 1 .* run together' "new line at \"dtoverlay=vc2041"
		grep -qF "\"$line\"" /tmp/out
	done
	pi '4 Model B' dtoverlay=vc2041,pin_bl=12dtparam=spi=on
	tells_only 'run together' 'new line at "dtparam=spi=on"'
	pi '4 Model B' dtoverlay=vc2041enable_uart=1
	tells_only 'run together' 'new line at "enable_uart=1"'
	pi '4 Model B' '#dtoverlay=vc2041' '# Try dtoverlay=vc2041' 'arm_boost=1 #dtoverlay=vc2041'
	tells_only 'I2C is switched off' raspi-config
}

test_a_comment_after_a_line() {
	for line in 'dtoverlay=vc2041 # LCD' 'dtoverlay=vc2041#LCD' 'dtoverlay=vc2041,pin_bl=12 # a, b'; do
		just_booted '4 Model B' "$line"
		tells_only "Line 1 .*\"$line\", ends in a comment" 'line of its own'
	done
	pi '4 Model B' dtoverlay=vc2041 'dtparam=pin_bl=12 # light' 'dtparam=audio=on # not ours'
	printf 'pin_bl\0' >/boot/firmware/overlays/vc2041.dtbo
	tells_only 'Line 2 .* ends in a comment' 'line of its own'
	pi '4 Model B' 'dtoverlay=vc2041,boot_message=Unit #1'
	omits comment
}

test_a_file_in_place_of_an_overlay() {
	for file in vc2041.dtbo overlays/vc2041.dtbo /boot/firmware/overlays/vc2041; do
		just_booted '4 Model B' "dtoverlay=$file,pin_bl=12"
		tells_only "\"dtoverlay=$file,pin_bl=12\", names a file" '"dtoverlay=vc2041,pin_bl=12"'
	done
	pi '4 Model B' 'dtoverlay = vc2041'
	tells_only '"dtoverlay = vc2041", has a space' '"dtoverlay=vc2041"'
}

test_an_included_line_is_quoted_from_its_own_file() {
	just_booted '4 Model B' arm_boost=1 'include more.txt'
	printf '\n\n\ndtoverlay=vc2041.dtbo\n' >/boot/firmware/more.txt
	tells_only 'Line 4 of /boot/firmware/more.txt, "dtoverlay=vc2041.dtbo"' Write
}

# beaglebone LINE...: with overlays switched on, and these lines in uEnv.txt.
beaglebone() {
	[ -s /tmp/covered ] || without_our_nodes
	mkdir -p /boot/dtbs/6.6/overlays
	touch /boot/dtbs/6.6/overlays/vc2041.dtbo
	printf '%s\n' enable_uboot_overlays=1 "$@" >/boot/uEnv.txt
}

test_a_boot_loader_that_ignores_overlays() {
	beaglebone uboot_overlay_addr4=vc2041.dtbo
	tells_only 'running system has 0' 'Reboot.*old U-Boot'
	touch -d @$(($(date +%s) - 86400)) /boot/uEnv.txt
	tells_only 'running system has 0' Reboot
	touch -r /boot/uEnv.txt /boot/dtbs/6.6/overlays/vc2041.dtbo
	tells_only 'Line 2 .*"uboot_overlay_addr4=vc2041.dtbo", .*U-Boot ignored it' eMMC
}

test_wrong_lines_in_uenv() {
	right=uboot_overlay_addr4=vc2041.dtbo
	beaglebone "$right # LCD"
	tells_only "\"$right # LCD\", ends in a comment" 'line of its own'
	beaglebone "console=ttyS0$right"
	tells_only 'run together' "new line at \"$right\""
	for line in uboot_overlay_addr4=vc2041 "$right,pin_bl=12" dtoverlay=vc2041; do
		beaglebone "$line"
		tells_only "Line 2 of /boot/uEnv.txt, \"$line\"" "\"$right\""
	done
	beaglebone $right uboot_overlay_addr4=BB-ADC-00A0.dtbo
	tells_only 'Line 2 .* is undone by line 3' 'another number'
	beaglebone uboot_overlay_addr4=BB-ADC-00A0.dtbo "#$right" $right
	tells_only 'running system has 0' Reboot
}
