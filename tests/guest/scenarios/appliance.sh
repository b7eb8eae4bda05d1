# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd status and menu, alerts over them, and the keys that work them.

# shellcheck source=tests/guest/panel.sh
. /panel.sh

test_menu() {
	use gfc2002p
	set -- Reboot 'Power off' "$(printf 'é\033[L- and far too long for a row')"
	menu "$@"
	screen '~ Reboot' '  Power off'
	tap 1 2
	screen '  Reboot' '~ Power off'
	tap 2 2
	screen '  Power off' "~ $E_ACUTE [L- and far too"
	is light 1
	sleep 4
	tail -n 1 "$SIM/screen" | grep -q 'long'
	tap 1
	screen '~ Power off' "  $E_ACUTE [L- and far too"
	tap 4
	ends 0 'Power off'

	menu -- -5°C "$@"
	screen '~ -5{df}C' '  Reboot'
	refused 'Put -- before' auxlcd menu -5°C
	tap 8
	ends 1 ''
	menu --seconds 3 "$@"
	tap 2
	sleep 2
	kill -0 $!
	ends 1 ''
}

test_a_held_enter_chooses_once() {
	use gfc2002p
	menu one
	store "$SIM/keys" 4
	ends 0 one
	menu --seconds 2 two
	ends 1 ''
	unbind
	use vc2041
	refused 'has no keypad' auxlcd menu one
}

test_status_pages_by_time_and_keys() {
	use gfc2002p
	hostname gateway
	mkdir -p /tmp/thermal/thermal_zone0
	echo 47600 >/tmp/thermal/thermal_zone0/temp
	mount --bind /tmp/thermal /sys/class/thermal
	trap 'umount /sys/class/thermal' EXIT
	auxlcd status &
	sleep 1
	screen 'Host         gateway' 'IP           offline'
	sleep 5
	begins '^Time +[0-9:]{8}$'
	tail -n 1 "$SIM/screen" | grep -qE '^Load +[0-9]+\.[0-9]{2}$'

	keys keys=2 100 keys=0 100 >/dev/null
	sleep 20
	begins '^Temp +48\{df\}C$'
	tail -n 1 "$SIM/screen" | grep -qE '^Disk +[0-9]+%$'
	keys keys=1 100 keys=0 100 >/dev/null
	begins ^Time

	kill $!
	wait $!
	put ''
	screen
}

test_status_fits_a_small_display() {
	use serial8x2
	hostname a-rather-long-name
	auxlcd status --seconds 60 &
	usleep 200000
	screen a-rather ' offline'
	soon begins '^-long-na'
}

test_status_shows_the_items_that_are_named() {
	use vc2041
	hostname gateway
	printf '21.5\033[L-\nsecond line\n' >/tmp/value
	mkfifo /tmp/fifo
	trap 'rm /tmp/fifo' EXIT
	auxlcd status Room=/tmp/value host Gone=/nothing Pipe=/tmp/fifo &
	sleep 1
	screen 'Room        21.5 [L-' 'Host         gateway' 'Gone               -' 'Pipe               -'
	is light 1
	echo 22 >/tmp/value
	soon begins '^Room +22$'
	refused "or Label=FILE, not 'date'" auxlcd status date
}

# Only eth0 and wlan0 have hardware.
test_status_shows_the_address_that_reaches_it() {
	use vc2041
	need_module dummy
	trap 'umount /sys/class/net; rmmod dummy' EXIT
	mkdir -p /tmp/net/eth0/device /tmp/net/wlan0/device /tmp/net/docker0
	mount --bind /tmp/net /sys/class/net
	for interface in docker0:172.17.0.1 eth0:192.0.2.5 wlan0:198.51.100.7; do
		ip link add "${interface%:*}" type dummy
		ip address add "${interface#*:}/24" dev "${interface%:*}"
	done
	ip link set docker0 up
	auxlcd status ip &
	soon begins '^IP +offline$'
	ip link set eth0 up
	soon begins ' 192.0.2.5$'
	ip link set wlan0 up
	ip route add default dev wlan0 metric 600
	soon begins ' 198.51.100.7$'
	ip route add default dev eth0 metric 100
	soon begins ' 192.0.2.5$'
	ip link set eth0 down
	ip link set wlan0 down
	soon begins offline
}

test_keys_go_to_the_one_on_top() {
	use gfc2002p
	hostname gateway
	auxlcd status --seconds 100 host host time time &
	sleep 1
	menu one two
	chooser=$!
	tap 2
	screen '  one' '~ two'

	echo Alarm | auxlcd show --for 3 &
	sleep 1
	tap 4
	screen Alarm
	wait $!
	usleep 200000
	screen '  one' '~ two'
	tap 4
	wait $chooser
	is /tmp/chosen two
	soon begins '^Host +gateway'
	tap 2
	begins ^Time
}

test_an_alert_gives_the_display_back() {
	use gfoc1602d
	put '\e[LOone\n'
	auxlcd big --for 2 12:34 &
	sleep 1
	put 'two\n'
	grep -q █ "$SYS/screen"
	wait $!
	screen one two

	# A pipe that never ends, too.
	{ echo live; sleep 5; } | auxlcd show --for 2 &
	sleep 1
	screen live
	sleep 2
	screen one two
	refused 'for.* 1 to' auxlcd big --for 0 1
}

test_keys_do_nothing_during_an_alert_that_waits_for_its_text() {
	use gfc2002p
	{ echo live; sleep 9; } | auxlcd show --for 4 &
	sleep 1
	same "$(keys keys=4 100 keys=0)" ''
	menu one
	tap 4
	screen live
	sleep 3
	tap 4
	ends 0 one
	same "$(keys keys=4 100 keys=0)" '+28 -28'
}

test_a_menu_ends_with_its_display() {
	use gfr2002pb
	menu one 2>/tmp/said
	unbind
	wait $! && fail "it chose"
	grep -q 'has gone' /tmp/said
}

test_doctor_names_the_program_that_keeps_the_keypad() {
	use gfc2002p
	put kept
	evtest --grab "$(event_device)" >/dev/null &
	sleep 1
	refused 'another program has the keypad' auxlcd menu one
	auxlcd doctor | grep -q "keypad of /dev/lcd is taken.*evtest.*process $!"
	put ''
	screen kept
}

test_buttons_and_knobs_work_a_menu() {
	use vc2041
	plug_in rotary@4
	refused 'name your buttons with --input' auxlcd menu one
	refused 'event0: rotary@4' auxlcd menu --input knob one
	refused 'is no input device' auxlcd menu --input /dev/null one
	chmod 666 "$LCD"
	refused 'group input' as_user 'auxlcd menu --input rotary@4 one'
	send '3 0 22'
	menu --input 'rotary@*' --input /dev/input/event0 a b c d
	send '2 0 1' '2 0 1' '2 0 -1'
	screen '  a' '~ b' '  c' '  d'
	# An absolute knob, which rolls over.
	send '3 0 23' '3 0 0' '3 0 23'
	screen '  a' '  b' '~ c' '  d'
	send '1 103 1' '1 103 0' '1 96 1' '1 96 0'
	ends 0 b

	menu --input event0 a 2>/tmp/said
	kill $buttons
	ends 2 ''
	grep -q 'has gone' /tmp/said
}

test_a_status_page_with_a_menu() {
	use gfc2002p
	cat >/tmp/appliance <<-'END'
		while auxlcd status --until-enter host ip time temp; do
			case $(auxlcd menu --seconds 30 'Light off' 'Light on') in
			'Light off') printf '\033[L-' > /dev/lcd ;;
			'Light on') printf '\033[L+' > /dev/lcd ;;
			esac
		done
	END
	setsid sh -e /tmp/appliance &
	appliance=$!
	trap 'kill -KILL -$appliance' EXIT
	sleep 1
	begins ^Host
	for _ in 1 2; do
		tap 4
		screen '~ Light off' '  Light on'
		tap 4
		is light 0
		begins ^Host
		tap 4 2 4
		is light 1
	done
	sh -e /examples/alert &
	sleep 1
	screen '    Backup done'
	sleep 5
	begins '^(Host|Time)'
}

# rs232 KEY...: the GFR2002PB's keys are A for up, B left, C enter, D right and E down.
rs232() {
	for letter; do
		act key "$(printf %d "'$letter")"
		usleep 300000
	done
}

test_the_appliance_of_the_manual() {
	use gfr2002pb
	mkdir -p /var/log
	: >/var/log/alarms
	: >/tmp/done
	# shellcheck disable=SC2016 # that shell expands it
	setsid sh -c 'ip() { echo "ip $*" >>/tmp/done; }; reboot() { echo reboot >>/tmp/done; }
		. /examples/appliance' &
	appliance=$!
	trap 'kill -KILL -$appliance' EXIT
	sleep 1
	screen '    ACME Gateway'
	rs232 C E
	begins '^Setup'
	rs232 C
	screen 'IP address' '[192].168.1.10'
	rs232 C C A C
	echo 'Disk full' >>/var/log/alarms
	soon screen 'Disk full'
	sleep 30
	rs232 C
	screen 'IP address' '192.168.2.[10]'
	rs232 D C E C
	screen 'Reboot now?' '[No] Yes'
	rs232 C C A C B
	same "$(xargs </tmp/done)" 'ip -4 address flush dev eth0 ip address add 192.168.2.20/24 dev eth0 reboot'
	soon screen '    ACME Gateway'
}

test_waiting_for_enter_beside_the_status_service() {
	use gfc2002p
	hostname gateway
	auxlcd status --seconds 100 host &
	sleep 1
	for _ in 1 2; do
		start status --until-enter time
		begins ^Time
		tap 4
		wait $!
		soon begins ^Host
	done

	# A linedisp message has to stay, so there is no page to cover the service with.
	store "$(echo "$DEVICE"/linedisp.*)/message" hello
	refused 'another program has the keypad' auxlcd status --until-enter
}

test_status_leaves_its_screen_if_the_farewell_is_keep() {
	use gfc2002p
	hostname gateway
	store "$SYS/farewell" keep
	for option in -- --until-enter; do
		put '\f'
		start status $option host
		kill $!
		wait $! || true
		put ''
		screen 'Host         gateway'
	done
}

test_nohup_protects_status() {
	use vc2041
	(trap '' HUP && exec auxlcd status) &
	sleep 1
	kill -HUP $!
	sleep 1
	begins ^Host
}
