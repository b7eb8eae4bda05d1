# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The example programs of Documentation/examples/, on a simulated module as their readers have it.

# on_screen TEXT: the last screen that was printed begins with it.
on_screen() {
	tail -n 2 /tmp/screens | head -n 1 | grep -q "^│$1 *│"
}

# counts COMMAND...
counts() {
	refused 'lcd7' "$@" lcd7
	rm -f /tmp/keys
	mkfifo /tmp/keys
	exec 3<>/tmp/keys
	auxlcd simulate </tmp/keys >/tmp/screens &
	soon grep -q │ /tmp/screens
	printf '\fbeneath' >/dev/lcd

	"$@" >/tmp/count &
	client=$!
	soon on_screen 'Count: 0'
	printf 'up\nup\nup\ndown\n' >&3
	sleep 1
	on_screen 'Count: 2'

	# A menu can take the keys only if the client lets go of them.
	auxlcd menu one two >/tmp/chosen &
	soon on_screen '→ one'
	printf 'down\nenter\n' >&3
	wait $!
	is /tmp/chosen two
	soon on_screen 'Count: 2'

	# This page takes no keys, so they reach the client, which must drop them.
	exec 4>/dev/lcd
	printf '\033[=1pcover' >&4
	soon on_screen cover
	printf 'up\nenter\n' >&3
	sleep 1
	exec 4>&-
	soon on_screen 'Count: 2'

	printf 'up\nenter\n' >&3
	wait $client
	is /tmp/count 3
	soon on_screen beneath

	"$@" 2>/tmp/said &
	soon on_screen 'Count: 0'
	auxlcd detach lcd >/dev/null
	wait $! && fail "it did not notice that the display went"
	grep -q 'the display has gone' /tmp/said
}

test_the_client_in_c() {
	counts counter
}

test_the_client_in_python() {
	counts python3 /bin/counter.py
}
