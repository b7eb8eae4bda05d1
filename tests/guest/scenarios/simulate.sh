# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd simulate: in a script, on a pty, and on the console, where its keypad types too.

export LCD=/dev/lcd SYS=/sys/class/misc/lcd DEVICE=/sys/class/misc/lcd/device

# start_with_input COMMAND...: what is written to file 3 is its input. It prints to /tmp/screens.
start_with_input() {
	rm -f /tmp/input /tmp/screens
	mkfifo /tmp/input
	exec 3<>/tmp/input
	"$@" </tmp/input >/tmp/screens 2>&1 3>&- &
	SIMULATOR=$!
}

simulate() {
	start_with_input auxlcd simulate "$@"
	soon grep -q │ /tmp/screens
}

# last_screen ROW...
last_screen() {
	same "$(tail -n $# /tmp/screens)" "$(printf '│%s│\n' "$@")"
}

# listen [--grab]
listen() {
	: >/tmp/presses
	evtest "$@" "$(event_device)" >/tmp/presses &
	LISTENER=$!
	soon grep -q 'interrupt to exit' /tmp/presses
	usleep 200000
}

presses() {
	same "$(sed -n 's/.*(KEY_\(.*\)), value 1/\1/p' /tmp/presses | xargs)" "$*"
}

# pressed KEY...: those keys come, and no more after them.
pressed() {
	soon presses "$@"
	sleep 2
	presses "$@"
}

has_gone() {
	[ ! -e /dev/lcd ] && ! pidof auxlcd
}

# On the first console, with a keyboard that is worked through file 3.
simulate_on_the_console() {
	need_module uinput
	start_with_input lcdtool buttons keyboard
	exec 4<>/dev/tty1
	stty -g <&4 >/tmp/mode
	printf '\033c' >&4
	soon grep -q keyboard /proc/bus/input/devices
	# This enter is typed too early to count.
	strike 28
	# The mode is read before the session ends, as the kernel resets it then.
	TERM=linux setsid sh -c 'exec <>/dev/tty1 >&0 2>&0; trap : INT
		auxlcd simulate && stty -g >/tmp/mode-after' &
	SIMULATOR=$!
	soon grep -q 'Ctrl-C ends it' /dev/vcs1
}

# strike CODE...: at the pace of a typist.
strike() {
	for code; do
		printf '1 %s 1\n1 %s 0\n' "$code" "$code" >&3
		usleep 200000
	done
}

# The console is hung up as its session ends, which must be over before the next test opens it.
end_by_ctrl_c() {
	echo 1 29 1 >&3
	strike 46
	echo 1 29 0 >&3
	wait "$SIMULATOR" || fail "it ended with $?"
	has_gone
}

test_simulate_prints_each_new_screen_once() {
	simulate --size 12x2
	same "$(head -n 1 /tmp/screens)" \
		'The simulated gfr2002pb is /dev/lcd, with keys on /dev/input/event0.'
	is $SYS/link answering
	put '\fGröße\n21°C'
	soon last_screen 'Größe       ' '21°C        '
	# Two refreshes go by.
	sleep 25
	same "$(grep -c Größe /tmp/screens)" 1
	put '\e[L-'
	soon grep -qx 'backlight off' /tmp/screens
	detached
	! grep simulator /tmp/screens || fail "the driver broke a rule"
}

test_simulate_has_every_size() {
	for module in gfr2002pb:8x2 gfr2002pb:20x4 gfr128032ca:20x4 gfr128032ca:21x4; do
		size=${module#*:}
		simulate "${module%:*}" --size "$size"
		is $SYS/model "${module%:*}"
		row=$(repeat "${size%x*}" x)
		put "\\f\\e[${size#*x}H$row"
		soon last_screen "$row"
		same "$(grep -c simulator /tmp/screens)" 0
		detached
	done
}

test_simulate_presses_named_keys() {
	for model in gfr2002pb gfr128032ca; do
		simulate $model
		listen
		printf 'up\ndown\n\n Left\r\nright\nenter\nescape\n' >&3
		pressed UP DOWN LEFT RIGHT ENTER ESC
		echo sideways >&3
		wait $SIMULATOR && fail "it took a wrong key"
		grep -q "enter or escape, not 'sideways'" /tmp/screens
		has_gone
	done
}

# The text module's reply is the letters of enter and up, and so is the text that is written here.
test_simulate_loses_no_key_among_queries_and_letters() {
	simulate
	printf ID42 >$DEVICE/lcd-settings/nvmem
	listen
	repeat 15 'enter\nup\n' >&3
	for _ in $(seq 25); do
		same "$(cat $DEVICE/lcd-settings/nvmem)" ID42
		put C
		usleep 130000
	done
	# shellcheck disable=SC2046 # a word each
	pressed $(repeat 15 'ENTER UP ')
}

test_simulate_keeps_the_pace_of_the_wire() {
	simulate --size 20x4
	put ''
	start=$(cut -d' ' -f1 /proc/uptime | tr -d .)
	for letter in a b c d e f g h i j; do
		put "\\f$(repeat 4 "$(repeat 20 $letter)\\\\n")"
	done
	# 800 letters take 0.42 s at 19200 baud.
	between $(($(cut -d' ' -f1 /proc/uptime | tr -d .) - start)) 41 100
}

test_simulate_saves_the_pixels() {
	simulate gfr128032ca --pbm /tmp/screen.pbm
	{ printf 'P4\n128 32\n'; seq 1000 | head -c 512; } >/tmp/drawn.pbm
	auxlcd show /tmp/drawn.pbm
	soon grep -q '│⠀*[^ -~]' /tmp/screens
	detached
	tail -c 512 /tmp/drawn.pbm >/tmp/drawn
	tail -c 512 /tmp/screen.pbm | cmp - /tmp/drawn
	same "$(head -n 2 /tmp/screen.pbm | xargs)" 'P4 128 32'

	simulate --size 8x2 --pbm /tmp/screen.pbm
	put '\fT'
	soon last_screen 'T       ' '        '
	same "$(head -n 2 /tmp/screen.pbm | xargs)" 'P4 48 17'
	same "$(tail -c $((6 * 17)) /tmp/screen.pbm | head -c 7 | od -An -tx1 | xargs)" \
		'f8 00 00 00 00 00 20'
}

test_simulate_refuses_what_is_wrong() {
	refused "must be gfr2002pb or gfr128032ca, not 'vc2041'" auxlcd simulate vc2041
	refused 'name is empty' auxlcd simulate ''
	refused 'cannot be 40x2, but only 20x2' auxlcd simulate --size 40x2
	refused "such as 20x4.*not 'big'" auxlcd simulate --size big
	refused 'too many arguments' auxlcd simulate gfr2002pb 20x4
	refused 'needs root' as_user 'auxlcd simulate'
	refused 'cannot write /nowhere/a.pbm' auxlcd simulate --pbm /nowhere/a.pbm
	refused 'needs a plain file' auxlcd simulate --pbm /dev/null
	has_gone
}

test_simulate_runs_twice_and_can_be_detached() {
	# The tree has displays that are not bound.
	problems=$(auxlcd doctor | grep ^Problem)
	simulate --size 8x2
	auxlcd simulate gfr128032ca </dev/null >/tmp/second &
	soon grep -q 'gfr128032ca is /dev/lcd1,.*/dev/fb0' /tmp/second
	put '\fone'
	printf '\ftwo' >/dev/lcd1
	soon last_screen 'one     ' '        '
	soon grep -q '│two  ' /tmp/second
	auxlcd list | grep -q '^/dev/lcd1 .*/dev/pts/1'
	same "$(auxlcd doctor | grep ^Problem)" "$problems"

	auxlcd detach lcd1 >/dev/null
	wait $!
	[ ! -e /dev/lcd1 ]
	put '\fstill'
	soon last_screen 'still   ' '        '
	kill -KILL $SIMULATOR
	soon has_gone
}

test_simulate_loses_no_key_of_a_terminal_without_echoes() {
	start_with_input lcdtool terminal auxlcd simulate
	soon grep -q │ /tmp/screens
	listen
	# Among them are Delete and the console's F1, which are no keys of the keypad.
	printf '\033[B\033[B\033[3~\033[[A\033OAx\r\033' >&3
	pressed DOWN DOWN UP ENTER ESC
	for _ in 1 2 3; do
		printf '\033[D' >&3
		usleep 120000
	done
	pressed DOWN DOWN UP ENTER ESC LEFT LEFT LEFT
}

test_simulate_on_the_console_presses_each_key_once() {
	simulate_on_the_console
	listen
	strike 103 108 108 105 106 28 28 1 1
	pressed UP DOWN DOWN LEFT RIGHT ENTER ENTER ESC ESC
	kill $LISTENER

	listen --grab
	same "$(grep -c grabbed /tmp/presses)" 0
	strike 108 108 28
	pressed DOWN DOWN ENTER
	kill $LISTENER

	# The key up now types what the key down does.
	lcdtool remap "$(event_device)" 0 108
	listen
	strike 103
	pressed DOWN
	end_by_ctrl_c
}

test_simulate_on_the_console_draws_and_ends_at_ctrl_c() {
	simulate_on_the_console
	put '\fHello'
	soon grep -q Hello /dev/vcs1
	[ "$(stty -g <&4)" != "$(cat /tmp/mode)" ]

	# Pixels take the place of the text in a terminal that is wide enough.
	stty cols 130 <&4
	soon sh -c '! grep -q Hello /dev/vcs1'
	# These are the top of the H, as U+2588 and spaces.
	od -An -v -tx4 -N32 -w32 /dev/vcsu1 | grep -q '0020 00002588 00000020 00000020 00000020 00002588'
	stty cols 80 <&4

	end_by_ctrl_c
	same "$(cat /tmp/mode-after)" "$(cat /tmp/mode)"
}
