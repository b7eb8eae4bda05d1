# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The RS232 modules behind the kernel's own drivers for a 16550 and for an FTDI adapter.
#
# A busy host can make a reply come too late for the driver, which then rightly gives
# up. So whatever needs a reply has several tries.

# shellcheck source=tests/guest/remote.sh
. /remote.sh

export SUDO_USER=pi AFTER_EACH=tidy_the_ports

for module in usb-common usbcore uhci-hcd usbserial ftdi_sio; do
	insmod /modules/$module.ko
done
plug_adapter

# A test that fails may leave a display attached, or the adapter out. This runs in a
# subshell, as a failure here would otherwise end the suite with no result.
tidy_the_ports() (
	systemctl stop 'auxlcd*'
	killall -q auxlcd
	soon test ! -e /dev/lcd
	[ -e /dev/ttyUSB0 ] || plug_adapter
)

# in_a_few_tries COMMAND...
in_a_few_tries() {
	for _ in 1 2 3; do
		! ("$@") >/dev/null 2>&1 || return 0
	done
	"$@" || fail "never worked: $*"
}

# With --wait the command sends nothing itself, and leaves the search to the driver.
search() {
	auxlcd attach --wait --speed 19200 "$PORT" "$MODEL" >/tmp/said 2>&1 &
	attached
}

# Each refresh asks again for a module whose replies the search has missed.
attach() {
	search
	store "$SYS/refresh_ms" 1000
	soon is "$SYS/link" answering
	store "$SYS/refresh_ms" 0
	put ''
	# Trying a wrong rate is no fault, but from here on the rules hold.
	ask disturbed 0
}

# everywhere FUNCTION: run it with each module on each port.
everywhere() {
	for port in 16550 ftdi; do
		for model in $SERIAL; do
			new $port "$model"
			attach
			"$1"
			detached
			is faults 0
		done
	done
}

text() {
	shows 'Café\nsecond row' "Caf$E_ACUTE" 'second row'
	# The rows of this glyph are control characters, which must pass unchanged.
	shows '\e[LG20a0d1113031a0400;\x02' '<0a0d1113031a0400>'
	is disturbed 0
}

test_text_arrives() {
	everywhere text
}

# key_gives BYTE CODE: a key is five events of 24 bytes, of which two are its press and release.
key_gives() {
	{
		act key "$1"
		timeout 30 dd bs=24 count=5 status=none >/tmp/events || fail "key $1 did not come"
	} <"$(event_device)"
	same "$(od -An -v -td2 -w24 /tmp/events | awk '$9 == 1 { print $10 ":" $11 }' | xargs)" \
		"$2:1 $2:0"
}

two_keys() {
	key_gives 65 103
	key_gives 70 1
}

test_keys_arrive() {
	everywhere two_keys
}

# Reading it is a query, so the bytes cross the port in both directions.
holds_settings() {
	# shellcheck disable=SC2059 # the bytes are given as escapes
	printf "$1" >/tmp/settings &&
		cat /tmp/settings >"$DEVICE/lcd-settings/nvmem" &&
		dd if="$DEVICE/lcd-settings/nvmem" bs=4 count=1 status=none | cmp - /tmp/settings
}

memory() {
	# A line's end, flow control and a parity mark must all be mere data.
	in_a_few_tries holds_settings '\r\021\023\377'
	in_a_few_tries holds_settings word
	is settings "word$(repeat 28 .)"

	put "\\e[LG2$HEART;"
	store "$SYS/save_glyphs" 2
	detached
	act power
	attach
	store "$SYS/load_glyphs" 2
	shows '\x02' "<$HEART>"
}

test_memory_is_written_and_read_back() {
	everywhere memory
}

# is_found_at RATE: it ends the attachment either way, for the next try.
is_found_at() {
	search
	ask disturbed 0
	get "$SYS/speed"
	found=$GOT
	[ "$found" != "$1" ] || shows "at $1" "at $1"
	detached
	same "$found" "$1"
}

test_the_driver_finds_another_rate() {
	for port in 16550 ftdi; do
		for case in gfr2002pb:57600 gfr128032ca:9600; do
			new $port "${case%:*}"
			ask speed "${case#*:}"
			in_a_few_tries is_found_at "${case#*:}"
			is speed "${case#*:}"
			is faults 0
		done
	done
}

# has_passed COUNTER NUMBER
has_passed() {
	get "$1"
	[ "$GOT" -gt "$2" ]
}

test_the_adapter_is_unplugged_under_a_writer() {
	new ftdi gfr2002pb
	attach
	keeper=$!
	for round in 1 2; do
		get bytes
		lcdtool noise "$LCD" $round 100000000 2>/tmp/writer &
		soon has_passed bytes $((GOT + 200))
		is faults 0
		# The last command may be cut short.
		ask disturbed 1
		unplug_adapter
		soon grep -q 'No such device' /tmp/writer
		wait $! && fail "the writer ended as if all were well"
		soon test ! -e /dev/lcd

		plug_adapter
		attached
		shows "back $round" "back $round"
		ask disturbed 0
	done
	kill $keeper
	wait $keeper
}

# The serial core lets a port sleep after half a second, and cannot wake it during a suspend.
test_an_idle_16550_sends_the_last_frame_at_suspend() {
	new 16550 gfr2002pb
	attach
	shows asleep asleep
	is darkenings 0
	sleep 2
	suspend_and_resume
	soon is darkenings 1
	same "$(times_logged 'cannot update')" 0
	soon is light 8
	soon screen asleep
	detached
	is faults 0
}

test_the_readmes_hello() {
	new ftdi gfr2002pb
	in_a_few_tries auxlcd attach --permanent /dev/ttyUSB0
	su pi -c 'echo Hello > /dev/lcd'
	soon screen Hello
	ask disturbed 0

	# The unit knows the adapter by a name that lasts.
	grep -q '"/dev/serial/by-id/usb-.* gfr2002pb ' /etc/default/auxlcd-attach-*
	auxlcd detach lcd >/dev/null
	is faults 0
}
