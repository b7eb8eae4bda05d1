# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Inverse text, wide glyphs, bar commands and pixels on the RS232 modules.

# pixel_is X Y #|.
pixel_is() {
	same "$(sed -n "$(($2 + 1))p" "$SIM/pixels" | cut -c $(($1 + 1)))" "$3"
}

# The screen equals the framebuffer, read back and unpacked here.
screen_is_framebuffer() {
	same "$(xxd -p -c 16 /dev/fb0 | awk '{
		for (i = 1; i <= 32; i++)
			printf "%s", substr(".......#..#...##.#...#.#.##..####...#..##.#.#.####..##.####.####",
					    4 * index("0123456789abcdef", substr($0, i, 1)) - 3, 4)
		print ""
	}')" "$(cat "$SIM/pixels")"
}

test_inverse() {
	use gfr128032ca
	shows 'a\e[7mb é\e[27mc\e[7md\e[0me' 'a{~b}{~ }<w3b37231d011f233f>c{~d}e'
	use gfr2002pb
	shows 'a\e[7mb\e[27mc' abc
}

test_sixteen_wide_glyphs() {
	for follow in 0 1; do
		use gfr128032ca glyphs_follow=$follow
		text='' row=''
		for slot in 0 1 2 3 4 5 6 7 8 9 a b c d e f; do
			text="$text\\e[LE${slot}210${slot}00000000003f;\\e[LP$slot"
			row="$row<w210${slot}00000000003f>"
		done
		shows "$text" "$row"
		put '\e[LEf3f;\f\xee\x80\x8f'
		screen '<w3f0f00000000003f>'
		put '\e[LEf01;'
		screen '<w010f00000000003f>'
		unbind
	done
}

# Its columns are FD FE 6B FD 00, which spell "restore the factory logo".
test_a_glyph_is_never_a_command() {
	use gfr128032ca uncounted=1
	shows '\e[LG0160c1a1e1a1e1e1a;\x00a\x00' '<160c1a1e1a1e1e1a>a<160c1a1e1a1e1e1a>'
	put "\\e[LG0$HEART;"
	screen "<$HEART>a<$HEART>"
	is memory_writes 0
}

bar_commands() {
	put text
	costs bar_commands put '\e[LHx5y0n3;'
	same "$GOT" 1
	put '\e[Lx12;end'
	screen "text $(solid 1c)      end"
	put '\e[Lhx5y0;' --pause '\f'
	costs bar_commands put '\e[LVx1n8;' --pause '\e[Lvx1;'
	same "$GOT" 2
	screen
}

test_bars_use_the_modules_commands() {
	each "$SERIAL" bar_commands
}

test_bars_do_not_cost_the_user_a_glyph() {
	use gfr2002pb
	shows "\\e[LG0$HEART;\\x00" "<$HEART>"
	shows '\e[LHn3;' "$(solid 1c)"
	put '\e[Lx4;\x00'
	screen "$(solid 1c)   <$HEART>"
}

test_updates_leave_what_a_redraw_leaves() {
	use serial20x4
	lcdtool mix "$SIM" "$LCD" "$SYS" - "$SEED" $((40 * SCALE))
	unbind
	for stamping in 0 1; do
		use gfr128032ca glyphs_follow=$((!stamping))
		store "$SYS/glyph_stamping" $stamping
		lcdtool mix "$SIM" "$LCD" "$SYS" /dev/fb0 "$SEED" $((20 * SCALE))
		unbind
	done
}

test_the_console_keeps_off() {
	use gfr128032ca
	is /sys/class/graphics/fb0/name gfr128032ca
	is /sys/class/graphics/fb0/virtual_size 128,32
	put mine
	echo console >/dev/tty1
	sleep 1
	screen mine
	same "$(cat /sys/class/vtconsole/*/name | grep -c 'frame buffer')" 0
}

test_a_picture() {
	for stamping in 0 1; do
		use gfr128032ca uncounted=1
		store "$SYS/glyph_stamping" $stamping
		put 'to be covered'
		lcdtool picture /dev/fb0 random
		screen_is_framebuffer
		costs bytes lcdtool picture /dev/fb0 random
		same "$GOT" 0
		costs bytes lcdtool picture /dev/fb0 random 2
		between "$GOT" 900 $((stamping ? 1500 : 5300))
		screen_is_framebuffer
		unbind
	done
}

test_a_picture_made_of_fd() {
	use gfr128032ca uncounted=1
	for y in $(seq 0 31); do
		head -c 16 /dev/zero | tr '\0' "\\$((y % 8 == 1 ? 0 : 377))"
	done >/dev/fb0
	lcdtool picture /dev/fb0 wait
	screen_is_framebuffer
}

test_one_pixel() {
	use gfr128032ca
	for how in write mmap; do
		for value in 1 0; do
			costs bytes lcdtool pixel /dev/fb0 $how 127 31 $value
			same "$GOT" 5
			screen_is_framebuffer
		done
	done
	refused 'No space' dd if=/dev/zero of=/dev/fb0 bs=512 count=2
}

test_the_later_write_wins() {
	use gfr128032ca
	put 'HH'
	costs bytes lcdtool pixel /dev/fb0 mmap 2 0 1
	same "$GOT" 5
	screen '<1511111f11111100>H'
	put '\rH'
	screen HH

	head -c 512 /dev/zero | tr '\0' '\377' >/dev/fb0
	lcdtool picture /dev/fb0 wait
	screen_is_framebuffer
	put '\e[Lx1y1; '
	pixel_is 5 8 '#'
	pixel_is 6 8 .
	pixel_is 11 15 .
	pixel_is 12 15 '#'
	put '\e[Ld'
	same "$(grep -c '#' "$SIM/pixels" || true)" 0
	put '\e[LD'
	lcdtool picture /dev/fb0 wait
	pixel_is 127 0 '#'
	put '\f'
	same "$(grep -c '#' "$SIM/pixels" || true)" 0
}

test_text_and_keys_overtake_a_picture() {
	use gfr128032ca
	get bytes
	start=$GOT
	head -c 512 /dev/urandom >/dev/fb0
	put '\e[Ly3;urgent'
	same "$(sed -n 4p "$SIM/screen" | cut -c1-6)" urgent
	same "$(keys 'do=key 65')" '+103 -103'
	get bytes
	between $((GOT - start)) 1 2500
}

test_a_short_refresh_period_lets_a_picture_arrive() {
	use gfr128032ca
	store "$SYS/refresh_ms" 500
	lcdtool picture /dev/fb0 random
	screen_is_framebuffer
}

test_waiting_for_a_picture_holds_up_nobody() {
	use gfr128032ca
	lcdtool picture /dev/fb0 random 2>/tmp/waiter &
	usleep 200000
	costs bytes head -c 1 /dev/fb0 >/dev/null
	between "$GOT" 0 500
	unbind
	wait $! && fail "the wait outlasted the unbind"
	grep -q 'No such device' /tmp/waiter
}

test_a_picture_survives_a_power_cycle() {
	use gfr128032ca
	lcdtool picture /dev/fb0 random
	store "$SYS/refresh_ms" 10000
	act power 1
	sleep 80
	screen_is_framebuffer
}

test_the_framebuffer_can_be_declined() {
	store /sys/module/auxlcd_serial/parameters/fbdev 0
	use gfr128032ca
	store /sys/module/auxlcd_serial/parameters/fbdev 1
	[ ! -e /dev/fb0 ]
}

test_a_mapped_picture_can_be_drawn_again_after_a_clear() {
	use gfr128032ca
	for clear in '\f' '\ec' '\e[2J'; do
		lcdtool pixel /dev/fb0 mmap 5 5 1
		pixel_is 5 5 '#'
		put "$clear"
		pixel_is 5 5 .
		screen_is_framebuffer
	done
}

test_the_first_picture_replaces_the_boot_message() {
	new gfr128032ca
	bind
	lcdtool picture /dev/fb0 random
	screen_is_framebuffer
}

test_blanking_and_the_order_of_the_pixels() {
	use gfr128032ca
	lcdtool pixel /dev/fb0 write 0 0 1
	same "$(lcdtool blank /dev/fb0 4)" '128 2'
	pixel_is 0 0 .
	lcdtool blank /dev/fb0 0 >/dev/null
	pixel_is 0 0 '#'
}
