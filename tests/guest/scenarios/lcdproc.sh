# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian's own LCDd and lcdproc, on our driver for it.

BOTH='gfr2002pb gfc2002p'

on_screen() {
	grep -qE "$1" "$SIM/screen" || fail "the screen has $(cat "$SIM/screen")"
}

serve() {
	start_lcdd auxlcd "Device=$LCD"
	sleep 2
	rm -f /tmp/client
	mkfifo /tmp/client
	nc 127.0.0.1 13666 </tmp/client >/tmp/heard &
	exec 3>/tmp/client
	tell hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
}

tell() {
	printf '%s\n' "$@" >&3
	sleep 1
}

end() {
	! grep huh /tmp/heard || fail "LCDd refused a command"
	exec 3>&-
	killall -q LCDd lcdproc nc || true
	wait
}

# widget TYPE ARGUMENTS: in place of the last.
widget() {
	! grep -q widget /tmp/made || tell 'widget_del s w'
	echo widget >/tmp/made
	tell "widget_add s w $1" "widget_set s w $2"
}

lit() {
	tr -cd '#' <"$SIM/pixels" | wc -c
}

o_umlaut() {
	[ "$NAME" = gfr2002pb ] && echo '<0a000e1111110e00>' || echo '{ef}'
}

widgets() {
	serve
	: >/tmp/made
	grep -q 'wid 20 hgt 2 cellwid 5 cellhgt 8' /tmp/heard
	widget string "2 2 \"caf$(printf '\351') $(printf '\033')[L-\""
	on_screen "^ caf$E_ACUTE .\\[L-\$"
	widget string '1 1 "Björk é"'
	screen "Bj$(o_umlaut)rk $E_ACUTE"
	put '\fanother writer'
	sleep 2
	screen "Bj$(o_umlaut)rk $E_ACUTE"
	widget hbar '1 1 12'
	screen "$(full_block)$(full_block)$(solid 18)"
	widget vbar '1 2 11'
	screen '<00000000001f1f1f>' "$(full_block)"
	widget icon '1 1 HEART_FILLED'
	on_screen '^<00?0?0a1f1f'
	widget num '1 8'
	on_screen "^$(full_block | tr '{}' ..)<[0-9a-f]{16}>$(full_block | tr '{}' ..)\$"

	tell 'screen_set s -backlight off'
	is light 0
	tell 'screen_set s -backlight on -cursor under -cursor_x 3 -cursor_y 2'
	between "$(cat "$SIM/light")" 1 8
	is cursor '2,1 underline'
	end
}

test_widgets() {
	each "$BOTH" widgets
}

the_client() {
	start_lcdd auxlcd
	sleep 2
	lcdproc -f -s 127.0.0.1 U 2>/dev/null &
	soon on_screen '0 days? 00:'
	killall lcdproc
	lcdproc -f -s 127.0.0.1 K 2>/dev/null &
	soon on_screen '(<[0-9a-fw]*>|\{ff\}){3}'
	: >/tmp/heard
	end
}

test_the_lcdproc_client() {
	each 'gfr128032ca vc2041' the_client
}

# press up|down|enter|escape
press() {
	case $NAME:$1 in
	gfr*:up) act key 65 ;;
	gfr*:down) act key 69 ;;
	gfr*:enter) act key 67 ;;
	gfr*:escape) act key 70 ;;
	*:up) keys keys=1 100 keys=0 ;;
	*:down) keys keys=2 100 keys=0 ;;
	*:enter) keys keys=4 100 keys=0 ;;
	*:escape) keys keys=8 100 keys=0 ;;
	esac >/dev/null
	sleep 1
}

# chosen ITEM: the marker is an arrow that is drawn.
chosen() {
	on_screen "^<[0-9a-f]*>$1"
}

the_menu() {
	serve
	tell 'client_set -name Radio' 'menu_add_item "" one action First' \
		'menu_add_item "" two action Second' 'menu_add_item "" three action Third'
	press escape
	on_screen 'LCDproc Menu'
	chosen Options
	for item in Screens 'Test menu' Radio; do
		press down
		chosen "$item"
	done
	press enter
	press down
	chosen Second
	press up
	chosen First
	press enter
	grep -q 'menuevent select one' /tmp/heard
	end
}

test_the_menu_by_the_keypad() {
	each "$BOTH" the_menu
}

# gfr_keys LETTER...: on the GFR128032CA, A to F are up, down, left, right, enter and escape.
gfr_keys() {
	for letter; do
		act key "$(printf %d "'$letter")"
		usleep 400000
	done
}

test_brightness_and_contrast_in_the_menu() {
	use gfr128032ca
	serve
	gfr_keys F E B B B
	on_screen auxlcd
	gfr_keys E
	on_screen Contrast
	gfr_keys E A A A A E
	is "$SYS/contrast" 17
	is contrast 17
	gfr_keys B E B B B B B B B B B B B B E
	is /sys/class/backlight/lcd/brightness 5
	is light 5
	end
}

test_it_finds_a_display_again_by_its_units_groups() {
	use vc2041
	printf 'user:x:1000:\nvideo:x:44:root\n' >/etc/group
	trap 'rm /etc/group' EXIT
	LCDD_USER=user serve
	tell 'widget_add s w string' 'widget_set s w 1 1 still'
	unbind
	bind
	chgrp video "$LCD"
	chmod 660 "$LCD"
	soon screen still
	end
}

test_a_display_that_goes_and_returns() {
	use vc2041
	serve
	tell 'widget_add s w string' 'widget_set s w 1 1 still'
	unbind
	sleep 1
	bind
	soon screen still
	end
}

test_a_display_that_comes_after_lcdd() {
	start_lcdd auxlcd
	sleep 10
	use vc2041
	sleep 2
	lcdproc -f -s 127.0.0.1 U 2>/dev/null &
	soon on_screen '0 days? 00:'
}

test_a_missing_display_is_named() {
	start_lcdd auxlcd Device=/dev/lcd7
	wait $! && fail "LCDd went on"
	grep -q 'cannot open /dev/lcd7' /tmp/LCDd.log
}

test_output_lights_the_led() {
	use gfc2002p
	serve
	for case in 1:1:0 2:0:1 3:1:0 off:0:0; do
		tell "output ${case%%:*}"
		same "$(cat "$SIM/red"):$(cat "$SIM/blue")" "${case#*:}"
	done
	end
}

test_a_client_gets_any_key() {
	use gfr2002pb
	lcdtool remap "$(event_device)" 6 59
	serve
	tell 'client_add_key Key59'
	act key 71
	soon grep -qx 'key Key59' /tmp/heard
	end
}
