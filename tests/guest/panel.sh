# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Someone at a front panel, who works its dialogues with keys, buttons or a knob.

# menu ARGUMENT...: in the background, until "ends STATUS OUTPUT".
menu() {
	start menu "$@"
}

# start COMMAND ARGUMENT...: likewise.
start() {
	auxlcd "$@" >/tmp/chosen &
	sleep 1
}

ends() {
	wait $! && status=0 || status=$?
	same "$status $(cat /tmp/chosen)" "$1 $2"
	# Its page waits a moment for another dialogue.
	usleep 600000
	screen
}

# tap BIT...: the GFC2002P's keys are 1 for up, 2 for down, 4 for enter and 8 for escape.
tap() {
	for key; do
		store "$SIM/keys" "$key"
		usleep 100000
		store "$SIM/keys" 0
		usleep 200000
	done
}

begins() {
	head -n 1 "$SIM/screen" | grep -qE "$1" || fail "the screen has $(cat "$SIM/screen")"
}

# plug_in NAME: an input device that "send" works, until file 3 is closed.
plug_in() {
	need_module uinput
	rm -f /tmp/events
	mkfifo /tmp/events
	lcdtool buttons "$1" </tmp/events &
	export buttons=$!
	exec 3>/tmp/events
	usleep 200000
}

# send 'TYPE CODE VALUE'...
send() {
	for event; do
		echo "$event" >&3
		usleep 100000
	done
}
