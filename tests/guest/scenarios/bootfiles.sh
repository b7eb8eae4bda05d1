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
