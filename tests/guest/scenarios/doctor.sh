# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd doctor: each problem is caused, and must be told only then. This tree is full
# of other faults; the demo's has none, and there the doctor must find none.

# shellcheck source=tests/guest/diagnosis.sh
. /diagnosis.sh

test_no_module_for_this_kernel() {
	pc
	omits 'no auxlcd driver'
	rmmod auxlcd_serial auxlcd_parallel auxlcd
	tells 'no auxlcd driver for the running kernel' "apt install linux-headers-$(uname -r)"
	mkdir -p "/lib/modules/$(uname -r)/build"
	touch "/lib/modules/$(uname -r)/build/Makefile"
	tells 'no auxlcd driver' 'dkms autoinstall'
	[ ! -e /sys/module/auxlcd ]
}

test_secure_boot() {
	pc
	rmmod auxlcd_serial auxlcd_parallel auxlcd
	mkdir -p "/lib/modules/$(uname -r)" /sys/firmware/efi/efivars
	echo updates/dkms/auxlcd.ko.xz: >"/lib/modules/$(uname -r)/modules.dep"
	variable=/sys/firmware/efi/efivars/SecureBoot-8be4df61-93ca-11d2-aa0d-00e098032b8c
	printf '\6\0\0\0\0' >$variable
	omits module
	printf '\6\0\0\0\1' >$variable
	tells 'Secure Boot' 'key was rejected'
	same "$(grep -c 'import /' /tmp/out)" 0
	for certificate in /var/lib/shim-signed/mok/MOK.der /var/lib/dkms/mok.pub; do
		mkdir -p "${certificate%/*}"
		touch $certificate
		refused "mokutil --import $certificate" auxlcd doctor
	done
	rm -r /var/lib/shim-signed /var/lib/dkms
}

test_modules_from_before_an_upgrade() {
	omits 'loaded modules'
	same "$(grep -c 'loaded modules' /tmp/out)" 0
	echo 0.2.0 >/tmp/version
	mount --bind /tmp/version /sys/module/auxlcd/version
	echo /sys/module/auxlcd/version >>/tmp/covered
	omits 'loaded modules'
	grep -q '^Note: The loaded modules .* reboot' /tmp/out
}

test_a_disabled_port() {
	tells 'the port uart-off, which is disabled' disable-bt
	omits 'uart-fast.* disabled'
}

test_a_failed_probe() {
	omits 'failed to start'
	new spare_rom
	refused Invalid bind
	tells 'display-spare_rom failed to start: .*auxlcd,rom' parameters
	new i2c_lcd1602
	echo lcd1602 0x3f >"$ADAPTER/new_device"
	tells '0x3f, but a chip does at 0x27' "attach ${ADAPTER##*/} 0x27 lcd1602"
	store "$SIM/broken" 1
	tells 'No backpack answers at .* 0x3f, nor elsewhere' 'SDA and SCL'
	act mcp23017 0x20
	echo lcd1602 0x20 >"$ADAPTER/new_device"
	tells '0x20 is no lcd1602: .*not act as a PCF8574' 'auxlcd attach'
}

test_why_there_is_no_backpack() {
	without_our_nodes
	alone i2c_none address=63
	tells "a chip answers at $BUS 0x3f" "auxlcd attach $BUS 0x3f"
	is bytes 0
	store "$SIM/broken" 1
	tells 'no backpack answers' 'SDA and SCL'
	with_i2c_off
	tells 'I2C is switched off' 'raspi-config nonint do_i2c 0'
}

test_a_permanent_display_that_is_missing() {
	alone i2c_none
	kept "$BUS-27" "$BUS 0x27 lcd2004"
	tells 'lcd2004 has not been started' "attach --permanent $BUS 0x27 lcd2004"
	store "$SIM/address" 63
	tells 'but a chip does at 0x3f' "detach $BUS 0x27; .* --permanent $BUS 0x3f lcd2004"
	store "$SIM/broken" 1
	tells 'it is loose' 'SDA and SCL'
	kept ttyUSB0 '/dev/ttyUSB0 gfr2002pb --speed 19200 --size 20x2'
	tells 'on /dev/ttyUSB0, but there is no such port' 'detach /dev/ttyUSB0'
	with_i2c_off
	tells 'I2C is switched off' raspi-config
}

test_a_wrong_wiring() {
	use i2c_lcd1602
	omits wiring
	unbind
	new i2c_lcd1602 wiring=2 disturbed=1
	bind
	tells 'probably wired differently' "attach ${ADAPTER##*/} 0x27 lcd1602"
}

test_a_script_on_the_bus() {
	use i2c_lcd1602
	store "$SYS/refresh_ms" 10000
	sleep 600 3<"/dev/${ADAPTER##*/}" &
	omits garbled
	grep -q "^Note: \"sleep 600\", process $!, has /dev/${ADAPTER##*/} open" /tmp/out
	for _ in $(seq 10); do
		i2cset -f -y "${ADAPTER##*-}" 0x27 0x09
		sleep 2
	done
	tells "garbled, and \"sleep 600\", process $!," 'stop it'
	omits repaired
	kill $!
}

test_a_status_page_that_overwrites() {
	use vc2041
	omits 'writes over'
	auxlcd status &
	sleep 1
	tells "\"auxlcd status\", process $!, writes over /dev/lcd" 'disable --now auxlcd-status'
}

test_what_is_on_a_serial_line() {
	use gfr2002pb
	omits 'module answers\|has answered\|sent to\|Another device'
	store "$SIM/mute" 1
	tells 'on /dev/lcd has answered before' 'no wire has come loose'
	store "$SIM/loop" 1
	tells 'sent to /dev/lcd comes back' 'pins 2 and 3'
	AS=as_user tells 'sent to /dev/lcd comes back' 'pins 2 and 3'
	unbind

	use gfr2002pb mute=1
	tells 'No module answers on /dev/lcd' 'pins 3 and 4'
	# Only a GPS receiver is on the line now.
	act power 0
	store "$SIM/mute" 0
	act chatter 1000
	sleep 1
	for _ in 1 2 3; do
		tells 'Another device.* keeps sending on /dev/lcd' "the module's port"
	done
	AS=as_user tells 'Another device.* keeps sending on /dev/lcd' "the module's port"
}

test_a_program_that_has_the_port() {
	new tty mute=1
	sleep 100 3</dev/ttySIM2 &
	holder=$!
	auxlcd attach --wait /dev/ttySIM2 gfr2002pb >/dev/null &
	attached
	tells "\"sleep 100\", process $holder, has the port open" 'Stop that program'
	kill $holder
	tells 'No module answers on /dev/lcd\.' 'pins 3 and 4'
	detached
}

test_the_report() {
	use gfr128032ca
	for _ in 1 2; do
		auxlcd doctor --report /tmp/report >/tmp/out || true
		for line in "^$(auxlcd --version)" '^Problem: ' 'link: answering' \
			'send 19200: fe 30 fd$' 'receive 19200: 80 20$'; do
			grep -q "$line" /tmp/report || fail "the report lacks $line: $(cat /tmp/report)"
		done
	done
	grep -q '^Problem: ' /tmp/out
	same "$(ls /sys/kernel/debug/tracing/instances)" ''

	as_user 'auxlcd doctor --report /nowhere/report' >/tmp/out 2>&1 && fail "no error"
	grep -q 'cannot write /nowhere/report' /tmp/out
	chmod 666 /tmp/report
	as_user 'auxlcd doctor --report /tmp/report' >/tmp/out || true
	grep -q 'not recorded: that needs sudo' /tmp/report
	refused 'No space' auxlcd doctor --report /dev/full
}

test_the_wrong_model() {
	use gfr2002pb graphic=1 disturbed=1
	store "$SIM/disturbed" 1
	tells 'set up as a gfr2002pb, but .* gfr128032ca' 'Name that model'
	unbind
	use gfr2002pb graphic=0
	omits 'set up as'
}

test_many_repairs() {
	use i2ctree_23
	put text
	store "$SYS/refresh_ms" 10000
	for _ in $(seq 10); do
		omits repaired
		act brownout
		sleep 2
	done
	tells 'repaired 10 times' 'Shorten its wires'
}

test_an_unplugged_backpack() {
	use i2c_lcd1602
	store "$SIM/broken" 1
	refused fsync lcdtool put "$LCD" text
	tells '/dev/lcd: cannot update' 'plugged in'
	act plug
	sleep 3
	omits 'cannot update'

	store "$SIM/broken" 1
	refused fsync lcdtool put "$LCD" more
	unbind
	use i2c_lcd1602
	omits 'cannot update'
}

test_light_off_and_wrong_encoding() {
	use vc2041
	omits /dev/lcd
	put '\e[L-Bj\xf6rk 21\xb0C'
	tells 'light of /dev/lcd is off' 'L+'
	tells 'text looks like' windows-1252
	put '\xff\xfeH\x00i\x00'
	tells UTF-16 'auxlcd show", which'
}

test_missing_groups() {
	use gfc2002p
	printf 'user:x:1000:\nvideo:x:44:\ninput:x:104:\n' >/etc/group
	trap 'rm /etc/group' EXIT
	AS=as_user
	tells 'Only root may use /dev/lcd' udevadm
	chgrp video "$LCD"
	chgrp input "$(event_device)"
	chmod 660 "$LCD" "$(event_device)"
	tells "user may not use /dev/lcd, which is the group video's" 'adduser user video'
	tells 'may not use /dev/input/event' 'adduser user input'
	AS='' SUDO_USER=user tells 'user may not use /dev/lcd' 'adduser user video'
	sed -i '2,$s/$/user/' /etc/group
	AS=as_user omits use./dev
}

settings() {
	cat "$SIM/screen" "$SIM/light" "$SIM/memory_writes" "$SYS/rom" "$SYS/speed" "$SYS/refresh_ms"
}

test_it_changes_nothing() {
	use gfr2002pb
	put 'some text\e[L-'
	before=$(settings)
	act watch
	tells 'is off' printf
	is changes 0
	same "$(settings)" "$before"
}

test_a_display_that_is_off_or_covered() {
	use vc2041
	put '\e[Ld'
	refused 'has switched /dev/lcd off' auxlcd doctor
	put '\e[LD'
	store "$DEVICE/linedisp.0/row" 1
	store "$DEVICE/linedisp.0/message" news
	refused 'linedisp message covers row 1' auxlcd doctor
	same "$(grep -c 'switched /dev/lcd off' /tmp/out)" 0
	sh -c "$(sed -n 's/.*what you want: \(echo.*\)/\1/p' /tmp/out)"
	shows 'one\ntwo' one two
}

test_a_changed_address_is_told_once_with_all_its_settings() {
	alone i2c_none address=63
	kept "$BUS-27" "$BUS 0x27 lcd1602 --label front --rom a02 --set farewell=keep"
	echo lcd1602 0x27 >"$ADAPTER/new_device"
	refused "attach --permanent $BUS 0x3f lcd1602 --label front --rom a02 --set farewell=keep$" \
		auxlcd doctor
	same "$(grep -c 'but a chip does at 0x3f' /tmp/out)" 1
}

test_a_kept_file_is_read_as_attach_reads_it() {
	alone i2c_none address=63
	for words in '20x4 --lab front' '--size=20X4 --label front'; do
		rm -f /etc/systemd/system/*/auxlcd-attach@*
		kept "$BUS-27" "$BUS 0x27 $words"
		refused "attach --permanent $BUS 0x3f lcd2004 --label front$" auxlcd doctor
	done
}

test_an_ssd1306_is_no_backpack() {
	alone i2cunknown_none do=mcp2221
	store "$SIM/broken" 1
	act ssd1306 0x3c
	pc
	tells 'no backpack answers' 'Check its power'
	grep -q '0x3c is most likely a graphic OLED' /tmp/out
}

test_a_contrast_of_0() {
	use gfr128032ca
	omits contrast
	store "$SYS/contrast" 0
	tells 'contrast of /dev/lcd is 0' 'echo 14 > /sys/class/misc/lcd/contrast'
	store "$SYS/contrast" 1
	omits contrast
}

# advises NAME WORDS OTHER-WORDS: for that display alone, with no problem to tell.
advises() {
	use "$1"
	auxlcd doctor >/tmp/out || fail "$(cat /tmp/out)"
	grep -q "$2" /tmp/out || fail "no '$2' in: $(cat /tmp/out)"
	! grep "$3" /tmp/out || fail "the display has no such thing"
	unbind
}

test_advice_suits_the_display() {
	pc
	advises gfr128032ca 'lcd/contrast' 'knob\|DB4'
	advises gfr2002pb 'auxlcd check' 'knob\|DB4\|contrast'
	advises gfoc1602d 'OLED.*R/W' 'knob\|contrast\|blocks'
	advises i2c_lcd1602 knob DB4
	advises vc2041 'DB4' 'OLED\|backpack'
	grep -q knob /tmp/out
}
