# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The RS232 modules' non-volatile memory.

# poke OFFSET TEXT
poke() {
	printf %s "$2" | dd of="$DEVICE/lcd-settings/nvmem" bs=64 seek="$1" oflag=seek_bytes \
		conv=notrunc status=none
}

settings() {
	tr '\377' . <"$DEVICE/lcd-settings/nvmem"
}

test_settings() {
	use gfr2002pb
	same "$(settings)" ....
	poke 1 hi
	same "$(settings)" .hi.
	same "$(stat -c %a "$DEVICE/lcd-settings/nvmem")" 600
	unbind

	use gfr128032ca
	costs memory_writes poke 3 unaligned!
	same "$GOT" 4
	costs memory_writes poke 3 unaLigned!
	same "$GOT" 1
	poke 31 Z
	unbind
	act power 1
	bind
	same "$(settings)" '...unaLigned!..................Z'
}

test_settings_may_hold_the_frame_bytes() {
	use gfr128032ca
	printf '\376\375\0\377' >"$DEVICE/lcd-settings/nvmem"
	same "$(head -c 4 "$DEVICE/lcd-settings/nvmem" | od -An -tx1)" ' fe fd 00 ff'
}

test_a_write_that_does_not_stick_is_an_error() {
	use gfr2002pb memory_broken=1
	refused 'Input/output error' poke 0 lost
}

stored_glyphs() {
	refused 'No data' store "$SYS/save_glyphs" all
	refused Invalid store "$SYS/save_glyphs" 16
	put "\\e[LG2$HEART;\\e[LG31f00000000000000;àáâãåçèéБГДЖЗИЙЛ" '\fé'
	costs memory_writes store "$SYS/save_glyphs" all
	same "$GOT" 2
	put ''
	screen "$E_ACUTE"

	unbind
	act power 1
	bind
	store "$SYS/load_glyphs" 2-3
	shows '\x02\x03é' "<$HEART><1f00000000000000>$E_ACUTE"
	# Letters take their slots, and give them back.
	put '\fàáâãåçèéБГДЖЗИЙЛ'
	shows '\x02\x03é' "<$HEART><1f00000000000000>$E_ACUTE"
	store "$SYS/reset" 1
	screen "<$HEART><1f00000000000000>$E_ACUTE"
	costs memory_writes store "$SYS/save_glyphs" 2
	same "$GOT" 0
}

test_glyphs_are_saved_and_loaded() {
	each "$SERIAL" stored_glyphs
}

test_a_glyph_that_would_be_stored_wrongly_is_refused() {
	for rows in 0020202020202020:FE 0100010101010101:FD; do
		use gfr128032ca
		put "\\e[LG2$HEART;\\e[LE3${rows%:*};"
		refused 'not supported' store "$SYS/save_glyphs" all
		logged "of glyph 3 is ${rows#*:}"
		is memory_writes 0
		store "$SYS/save_glyphs" 2
		is memory_writes 1
		unbind
	done

	# The other module takes a glyph by its rows.
	use gfr2002pb
	put '\e[LG30010101010101010;'
	store "$SYS/save_glyphs" 3
	unbind
	act power 1
	bind
	store "$SYS/load_glyphs" 3
	shows '\x03' '<0010101010101010>'
}

test_start_up_screen() {
	use gfr2002pb
	put 'Welcome to the café\nsecond row'
	store "$SYS/save_startup" 1
	is memory_writes 5
	put '\fother'
	store "$SYS/refresh_ms" 1000
	store "$SYS/show_startup" 1
	sleep 3
	screen 'Welcome to the cafe' 'second row'
	store "$SYS/key_hold" 1
	soon is key_hold 1
	shows 'twenty columns again' 'twenty columns again'
	[ ! -e "$SYS/restore_logo" ]
}

test_logo() {
	use gfr128032ca
	lcdtool picture /dev/fb0 random
	put 'Logo'
	logo=$(cat "$SIM/pixels")
	store "$SYS/save_startup" 1
	shows other other
	store "$SYS/show_startup" 1
	same "$(cat "$SIM/pixels")" "$logo"
	put '!'
	lcdtool picture /dev/fb0 wait
	screen 'other!'
	store "$SYS/restore_logo" 1
	store "$SYS/show_startup" 1
	screen FACTORY
	is memory_writes 2
}

test_text_written_meanwhile_ends_the_start_up_screen() {
	use gfr2002pb
	store "$SYS/show_startup" 1 &
	usleep 300000
	put meanwhile
	wait
	screen meanwhile
}

test_a_caller_can_be_killed_while_the_module_saves() {
	use gfr128032ca
	(store "$SYS/save_startup" 1) &
	soon is memory_writes 1
	kill -KILL $!
	usleep 20000
	! grep -qs '^State:.[DIS]' /proc/$!/status || fail "it cannot be killed"
	shows afterwards afterwards
}

test_reset_redraws() {
	use fast
	put 'all twenty columns..'
	store "$SYS/reset" 1
	screen 'all twenty columns..'
	is speed 115200
	is memory_writes 0
}

test_only_root_may_write_it() {
	use gfr128032ca
	for file in save_glyphs load_glyphs save_startup show_startup restore_logo reset; do
		same "$(stat -c '%u %a' "$SYS/$file")" '0 200'
	done
}

test_the_start_up_screen_stays_until_the_first_write() {
	new logo
	bind
	store /sys/class/backlight/lcd/brightness 3
	: >"$LCD"
	refused 'timed out' as_user "cat $SYS/model_number"
	is "$SYS/model_number" 8020
	same "$(keys 20000 'do=key 65')" '+103 -103'
	screen FACTORY
	shows first first
	is light 3
	unbind

	new logo
	bind
	store "$SYS/farewell" keep
	unbind
	is bytes 0
}
