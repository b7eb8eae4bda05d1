# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# OLEDs with a WS0010, on GPIO lines and on a backpack.

WS0010S='ws0010 ws0010_8bit i2c_lcd1602-ws0010'

test_it_shows_text_and_glyphs() {
	for display in $WS0010S; do
		use "$display" type=3
		is "$SYS/model" ws0010
		fill
		shows 'é ok' "$E_ACUTE ok"
		[ ! -e /sys/class/backlight/lcd ]
		unbind
		screen
	done
	use i2c_lcd2004-ws0010 type=3 columns=20 rows=4
	fill
	is "$SYS/answered" 1
}

# The machine went down after the upper half of an instruction or of a character.
test_a_warm_start_from_any_half_sent_byte() {
	for display in ws0010 i2c_lcd1602-ws0010; do
		use "$display" type=3
		for half in $(seq 0 16 240) 0x140; do
			unbind
			act instruction 0x0c
			act instruction 0x1b
			act pulse 0 "$half"
			bind
			store "$SIM/disturbed" 0
			shows 'one\ntwo' one two
		done
		unbind
	done
}

test_the_usual_reset_would_not_do() {
	use i2c_lcd1602-ws0010 type=3
	unbind
	act pulse 0 0x40
	pick i2c_lcd1602
	bind
	put '\fone\ntwo'
	refused 'the screen has' eval '(screen one two)'
	is "$SYS/answered" 0
}

test_the_four_fonts() {
	for display in $WS0010S; do
		use "$display" type=3
		for case in we1:1:Å:98 cyr:2:Ж:a3 0b:3:Ψ:dd a00:0:ä:e1; do
			IFS=: read -r rom font letter code <<-END
				$case
			END
			store "$SYS/rom" "$rom"
			shows "$letter" "{$code}"
			is font "$font"
		done
		refused Invalid store "$SYS/rom" a02
		unbind
	done
}

test_a_refresh_is_unseen_and_heals() {
	# The debug kernel's checks make each change of a line, and each interrupt, much slower.
	longest_dark_us=200
	[ ! -e /sys/kernel/debug/kmemleak ] || longest_dark_us=1000

	for display in $WS0010S; do
		use "$display" type=3
		store "$SYS/rom" cyr
		put 'Ж é\nsteady'
		cp "$SIM/screen" /tmp/before
		act watch
		costs bytes refresh_once
		between "$GOT" 32 200
		case $display in
		# Off and on again round the function set.
		*8bit) is changes 2 && between "$(cat "$SIM/dark_us")" 1 $longest_dark_us ;;
		*) is changes 0 ;;
		esac

		for noise in 'pulse 0 0x30' 'instruction 0x1f' 'brownout 0'; do
			act "$noise"
			refresh_once
			cmp "$SIM/screen" /tmp/before
			is font 2
		done
		unbind
	done
}

test_its_properties() {
	use ws0010_tuned columns=20 rows=4
	shows 'Ж' '{a3}'
	is "$SYS/read_back" 1
	sleep 3
	screen
	put 'x'
	screen '{a3}x'
}

test_a_backpack_that_loses_power() {
	use i2c_lcd1602-ws0010 type=3
	store "$SYS/refresh_ms" 60000
	put 'é back'
	act plug
	act brownout 0
	sleep 2
	screen "$E_ACUTE back"
}
