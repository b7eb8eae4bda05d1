# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd attach under systemd and udev, as "sudo" runs it for the user pi.

# shellcheck source=tests/guest/owner.sh
. /owner.sh

export SUDO_USER=pi AFTER_EACH=stop_the_units

stop_the_units() {
	systemctl stop 'auxlcd*'
	tidy_the_machine
}

# writes TEXT [NODE]: the user can, at once.
writes() {
	su pi -c "printf '\\f$1' >${2-/dev/lcd}"
	attached
	screen "$1"
}

# What a boot does to a unit. Its display is gone before it starts.
boot() {
	systemctl stop "$1"
	[ ! -e /dev/lcd ]
	echo >/sys/module/auxlcd_parallel/parameters/write_only
	[ -L "/etc/systemd/system/multi-user.target.wants/$1.service" ]
	systemctl start "$1"
}

# The new adapter has the same number, no client, and another inode.
test_a_bridge_that_is_replugged_quickly_gets_its_display_back() {
	alone i2c_none
	auxlcd attach "$BUS" 0x27 lcd1602 --permanent >/dev/null
	cat "$ADAPTER/name" >/tmp/name
	mount --bind /tmp/name "$ADAPTER/name"
	echo "$ADAPTER/name" >>/tmp/covered
	echo 0x27 >"$ADAPTER/delete_device"
	attached
	shows back back
}

test_the_user_can_write_at_once() {
	alone i2c_none
	for try in 1 2 3 4 5; do
		# A udev that is busy.
		killall -STOP systemd-udevd
		{ sleep 2; killall -CONT systemd-udevd; } &
		auxlcd attach "$BUS" 0x27 lcd1602 >/dev/null
		writes "try $try"
		auxlcd detach lcd >/dev/null
	done
}

# As root, with no pause: whenever /dev/lcd is missing, it is a plain file at once.
keep_writing() {
	while :; do true >/dev/lcd || :; done 2>/dev/null &
	writer=$!
	trap 'kill $writer 2>/dev/null || :' EXIT
	soon test -f /dev/lcd
}

# outruns_a_writer ARGUMENT...: of attach.
outruns_a_writer() {
	keep_writing
	auxlcd attach "$@" >/tmp/said 2>&1 || fail "$(cat /tmp/said)"
	[ -c /dev/lcd ]
	kill $writer
	writes mended
	auxlcd detach lcd >/dev/null
	[ ! -e /dev/lcd ] || fail 'the node has outlived its display'
}

test_a_script_that_keeps_writing_to_a_backpack() {
	alone i2c_none
	outruns_a_writer "$BUS" 0x27 lcd1602
	outruns_a_writer "$BUS" 0x27 lcd1602 --permanent
}

test_a_script_that_keeps_writing_to_a_port() {
	new tty
	outruns_a_writer ttySIM2 --permanent
}

test_a_user_who_cannot_is_told() {
	alone i2c_none
	echo guest:x:1001:1001::/:/bin/sh >>/etc/passwd
	SUDO_USER=guest refused 'adduser guest video' auxlcd attach "$BUS" 0x27 lcd1602

	# The shell that runs sudo is from before the user joined the group.
	cp /bin/lcdtool /tmp
	chmod 4755 /tmp/lcdtool
	su guest -c "sleep 2; SUDO_USER=guest /tmp/lcdtool as-root auxlcd attach $BUS 0x27 lcd1602; :" \
		>/tmp/said 2>&1 &
	sleep 1
	sed -i 's/^video:.*/&guest/' /etc/group
	wait $!
	said 'Log in again'
}

test_a_backpack_and_its_settings() {
	alone i2c_none
	auxlcd attach --permanent "$BUS" 0x27 lcd1602 --label front --rom a02 --encoding raw \
		--write-only >/dev/null 2>&1
	writes now /dev/auxlcd/front
	boot "auxlcd-attach@$BUS-27"
	writes booted /dev/auxlcd/front
	is "$SYS/rom" a02
	is "$SYS/encoding" raw
	is port_reads 0

	auxlcd attach --permanent "$BUS" 0x27 lcd0802 >/dev/null 2>&1
	is "$SYS/columns" 8
	auxlcd attach --permanent --set farewell=keep >/dev/null 2>&1
	is "/etc/default/auxlcd-attach-$BUS-27" "ARGUMENTS=\"$BUS 0x27 lcd0802-pcf8574 --write-only \
--label front --rom a02 --encoding raw --set farewell=keep\""
	auxlcd detach lcd >/dev/null
	[ ! -e /dev/lcd ]
	same "$(find /etc -name 'auxlcd-attach*')" ''
}

test_the_guide_keeps_what_it_found() {
	alone i2c_none wiring=2 address=32 disturbed=1
	KEEP=y guided 0
	screen Hello
	is "/etc/default/auxlcd-attach-$BUS-20" "ARGUMENTS=\"$BUS 0x20 lcd1602-mjkdz\""
	boot "auxlcd-attach@$BUS-20"
	writes booted
}

test_a_port_by_a_relative_name() {
	new tty
	cd /dev || exit
	auxlcd attach --permanent ./ttySIM2 --keys '28, 1' >/dev/null
	is /etc/default/auxlcd-attach-ttySIM2 \
		'ARGUMENTS="/dev/ttySIM2 gfr2002pb --speed 19200 --size 20x2 --keys enter,escape"'
	writes now
	same "$(keys 'do=key 66')" '+1 -1'

	auxlcd attach --permanent ttySIM2 --label side >/dev/null
	auxlcd attach --permanent ttySIM2 --rom a02 >/dev/null
	grep -q -- '--size 20x2 --keys enter,escape --label side --rom a02"' /etc/default/auxlcd-attach-ttySIM2

	refused 'does not take' auxlcd attach --permanent ttySIM2 --rom a01
	writes 'as before'
	auxlcd detach lcd >/dev/null
	[ ! -e /dev/lcd ]
	same "$(find /etc -name 'auxlcd-attach*')" ''
}

test_a_unit_that_fails_keeps_nothing() {
	alone i2c_none
	mkdir -p /etc/systemd/system/auxlcd-attach@.service.d
	trap 'rm -r /etc/systemd/system/auxlcd-attach@.service.d; systemctl daemon-reload' EXIT
	printf '[Service]\nExecStartPre=/bin/false\n' >/etc/systemd/system/auxlcd-attach@.service.d/x.conf
	systemctl daemon-reload
	refused 'nothing was saved' auxlcd attach --permanent "$BUS" 0x27 lcd1602
	same "$(find /etc/default /etc/systemd/system/*.wants -name 'auxlcd-attach*')" ''
}

test_a_full_etc_keeps_no_draft() {
	alone i2c_none
	mount -t tmpfs -o size=64k none /etc/default
	echo /etc/default >>/tmp/covered
	refused 'No space' dd if=/dev/zero of=/etc/default/filler
	refused 'cannot write.*No space' auxlcd attach --permanent "$BUS" 0x27 lcd1602
	same "$(ls -A /etc/default)" filler
	[ ! -e /dev/lcd ]
}

test_another_unit_can_come_after_it() {
	alone i2c_none
	kept "$BUS-27" "$BUS 0x27 lcd1602"
	cat >/etc/systemd/system/greeter.service <<-END
		[Unit]
		Wants=auxlcd-attach@$BUS-27.service
		After=auxlcd-attach@$BUS-27.service
		[Service]
		Type=oneshot
		User=pi
		ExecStart=/bin/sh -c 'echo after >/dev/lcd'
	END
	systemctl daemon-reload
	systemctl start greeter
	attached
	screen after

	# A loose one holds nothing up for long, and comes when it is plugged in.
	systemctl stop "auxlcd-attach@$BUS-27"
	store "$SIM/broken" 1
	timeout 20 systemctl start "auxlcd-attach@$BUS-27"
	act plug
	sleep 30
	writes late
}

# With no Quick and no reading, nothing tells beforehand that the wire is loose.
test_a_permanent_display_outlives_a_try_with_a_loose_wire() {
	alone i2c_none do=omap
	auxlcd attach --permanent "$BUS" 0x27 lcd1602 --label front --write-only >/dev/null 2>&1
	store "$SIM/broken" 1
	refused 'no backpack answers' auxlcd attach --permanent "$BUS" 0x27 lcd2004
	store "$SIM/disturbed" 1
	act plug
	sleep 40
	writes back /dev/auxlcd/front
	is "$SYS/columns" 16
}

# As each release wrote them, and as an owner may have edited one.
test_stored_files_read_back_whole() {
	while IFS='|' read -r stored expected; do
		alone i2c_none
		kept "$BUS-27" "$BUS 0x27 $stored"
		auxlcd attach --permanent "$BUS" 0x27 --set marquee_step_ms=300 </dev/null >/dev/null 2>&1
		is "/etc/default/auxlcd-attach-$BUS-27" "ARGUMENTS=\"$BUS 0x27 $expected\""
		auxlcd detach lcd >/dev/null
	done <<-END
		lcd1602|lcd1602-pcf8574 --set marquee_step_ms=300
		lcd1602-pcf8574 --pins 0,1,2,4,5,6,7,3 --rom a02 --set read_back=1,farewell=keep|\
lcd1602-pcf8574 --pins 0,1,2,4,5,6,7,3 --rom a02 --set farewell=keep,marquee_step_ms=300,read_back=1
		--label=front   lcd1602|lcd1602-pcf8574 --label front --set marquee_step_ms=300
	END
}

test_a_stored_file_is_read_as_the_unit_reads_it() {
	printf '%s\n' 'ARGUMENTS="--label i2c-9 --wait -- /dev/ttyGONE gfr2002pb"' \
		'  # ARGUMENTS="/dev/ttyOLD gfr2002pb"' 'OLD_ARGUMENTS="/dev/ttyOLDER gfr2002pb"' \
		>/etc/default/auxlcd-attach-ttyGONE
	systemctl --quiet enable auxlcd-attach@ttyGONE
	refused 'should be on /dev/ttyGONE,' auxlcd doctor
	auxlcd detach ttyGONE >/dev/null
	same "$(find /etc -name 'auxlcd-attach*')" ''
}

test_a_loose_one_can_be_detached() {
	alone i2c_none
	kept "$BUS-3f" "$BUS 0x3f lcd1602"
	auxlcd detach "$BUS" 0x3f >/dev/null
	same "$(find /etc -name 'auxlcd-attach*')" ''
}

# This system has no targets for going down, so these stop the displays' units and nothing else.
# shellcheck disable=SC2016 # the dollar is text
test_at_shutdown_it_says_what_other_displays_say() {
	new tty
	auxlcd attach --permanent ttySIM2 --boot-message 'a "b" $c 100%' >/dev/null
	soon screen 'a "b" $c 100%'
	alone i2c_none
	auxlcd attach --permanent "$BUS" 0x27 lcd1602 >/dev/null
	units="auxlcd-attach@ttySIM2.service auxlcd-attach@$BUS-27.service"
	trap 'rm -f /etc/systemd/system/reboot.target /etc/systemd/system/poweroff.target' EXIT

	for case in reboot:Reloading 'poweroff:Power off.'; do
		printf '[Unit]\nDefaultDependencies=no\nConflicts=%s\nAfter=%s\n' "$units" "$units" \
			>"/etc/systemd/system/${case%:*}.target"
		systemctl daemon-reload
		systemctl start auxlcd-attach@ttySIM2
		systemctl start --job-mode=fail -- "${case%:*}.target"
		same "$(head -n 1 "$SIMS/tty/screen")" "${case#*:}"
		[ -e /dev/lcd1 ] || fail 'the backpack will miss the kernel'\''s farewell'
	done

	systemctl start auxlcd-attach@ttySIM2
	systemctl stop auxlcd-attach@ttySIM2
	same "$(head -n 1 "$SIMS/tty/screen")" 'LCD driver unloaded.'
}
