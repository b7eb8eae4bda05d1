# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Modules with an AiP31068 or an ST7032, which speak I2C themselves, and their lights.

LIGHT=/sys/class/backlight/lcd

# aip BOARD_NAME [FILE=VALUE]..., and the same for an ST7032.
aip() {
	export AT=3e
	use "$@" wiring=6 type=4 columns=16 rows=2
}

st7032() {
	export AT=3e
	use "$1" wiring=6 type=5 columns=16 rows=2 "${2-keys=0}" "${3-keys=0}"
}

draws_everything() {
	fill
	shows 'é ok' "$E_ACUTE ok"
	is port_reads 0
}

test_times_hold_at_every_rate() {
	for case in i2c:100000 i2c:120000 i2cfast:400000 i2cfast:480000 i2cunknown:100000 \
		i2cunknown:400000; do
		aip "${case%:*}_lcd1602-aip31068" "hz=${case#*:}"
		draws_everything
		unbind
		st7032 "${case%:*}_lcd1602-st7032" "hz=${case#*:}"
		draws_everything
		unbind
	done
	st7032 i2c_lcd0802-st7032 columns=8
	draws_everything
	[ ! -e $LIGHT ]
}

test_an_st7032_has_its_yen_drawn() {
	st7032 i2c_lcd1602-st7032
	shows 5円 '5<1f15151f11111300>'
}

test_adapters_that_can_do_less() {
	for limit in adapter_kind=1 adapter_kind=2 max_write=2 max_write=7 latency_us=4000; do
		st7032 i2cfast_lcd1602-st7032 $limit
		draws_everything
		unbind
	done
	new i2c_lcd1602-aip31068 max_write=1
	refused 'not bound' bind
	logged 'this I2C adapter cannot write to the module'
}

test_a_row_is_two_transfers() {
	aip i2c_lcd1602-aip31068
	costs transfers put '\e[H0123456789abcdef\n0123456789abcdef'
	between "$GOT" 3 4
}

# lit NAME CHIP ADDRESS
lit() {
	aip "i2c_$1" "lamp=$2" "lamp_address=$3"
}

test_lights_with_colours() {
	for board in 'grove-rgb 1 0x62' 'waveshare-rgb 1 0x60' 'grove-rgb-v5 2 0x30' \
		'dfrobot-sn3193 3 0x6b' 'dfrobot-rgb-v2 6 0x2d'; do
		# shellcheck disable=SC2086 # three words
		lit $board
		is colour 0x00ffffff
		is /sys/class/leds/lcd:rgb:backlight/multi_index 'red green blue'
		colour 255 0 0
		is colour 0x00ff0000
		colour 0 128 999
		is colour 0x000080ff
		put '\e[L-'
		is colour 0x00000000
		colour 0 255 0
		is colour 0x00000000
		put '\e[L+'
		is colour 0x0000ff00
		store $LIGHT/brightness 85
		put ''
		is colour 0x00005500
		unbind
		is light 0
	done
}

test_a_dimmable_light() {
	lit waveshare-dimmable 4 0x6b
	is $LIGHT/max_brightness 255
	store $LIGHT/brightness 32
	put ''
	is colour 0x00202020
	[ ! -e /sys/class/leds/lcd:rgb:backlight ]
}

test_each_white_light_gets_its_makers_current_and_is_never_read() {
	for board in 'waveshare-dimmable 4 42' 'dfrobot-white 5 10'; do
		# shellcheck disable=SC2086 # three words
		set -- $board
		lit "$1" "$2" 0x6b
		is colour 0x00ffffff
		is milliamps "$3"
		is port_reads 0
		unbind
	done
}

test_text_goes_on_without_its_light() {
	lit grove-rgb 1 0x62
	store "$SYS/refresh_ms" 1000
	store "$SIM/lamp_loose" 1
	put 'steady\e[L-'
	act watch
	sleep 5
	put '\e[L+'
	is changes 0
	shows more more
	same "$(dmesg | grep -c 'light\|cannot update')" 1

	store "$SIM/lamp_loose" 0
	sleep 2
	is colour 0x00ffffff
	logged 'answers again'
}

test_the_light_can_be_lit_after_a_trigger() {
	led=/sys/class/leds/lcd:rgb:backlight
	lit grove-rgb 1 0x62
	colour 0 255 0
	for relight in "put \\e[L+" "store $LIGHT/brightness 255"; do
		store $led/trigger timer
		sleep 1
		store $led/trigger none
		soon is colour 0x00000000
		$relight
		put ''
		is colour 0x0000ff00
		is $led/brightness 255
	done

	# While it blinks, the trigger decides.
	store $led/trigger timer
	store $led/delay_off 5000
	store $led/delay_on 1
	usleep 200000
	put '\e[L+'
	is colour 0x00000000
}

test_no_light_is_guessed() {
	export AT=3e
	new i2c_lcd1602-aip31068 wiring=6 type=4
	act eeprom 0x62
	bind
	put 'text\e[L-\e[L+'
	is neighbour_writes 0
	[ ! -e $LIGHT ]
	unbind

	# Nor is it written to where the module is missing.
	new i2c_grove-rgb
	store "$SIM/address" 0x27
	act eeprom 0x62
	refused 'not bound' bind
	logged 'no module answers at address 0x3e'
	is neighbour_writes 0

	new i2c_grove-rgb wiring=6 type=4 lamp=2 lamp_address=0x30
	refused 'not bound' bind
	logged 'no light answers at address 0x62'
	[ ! -e "$ADAPTER/${ADAPTER##*-}-0062" ]
}

test_nodes_in_the_tree() {
	aip i2ctree_3e lamp=3 lamp_address=0x6b
	colour 0 0 255
	is colour 0x000000ff
	suspend_and_resume
	put ''
	is colour 0x000000ff
	unbind

	new i2ctree_3d wiring=6 type=4
	refused Invalid bind
	logged 'auxlcd,light and auxlcd,light-address need each other'

	st7032 i2ctree_3c supply_mv=5000
	is "$SYS/contrast" 9
	draws_everything
}

is_refreshed_unseen() {
	put 'é █\nsteady'
	act watch
	costs bytes refresh_once
	between "$GOT" 32 200
	is changes 0
	unbind
}

test_a_refresh_cannot_be_seen() {
	lit grove-rgb-v5 2 0x30
	colour 255 0 128
	is_refreshed_unseen
	st7032 i2c_lcd1602-st7032
	is_refreshed_unseen
}

comes_back() {
	put 'é before'
	store "$SIM/broken" 1
	refused 'fsync: No such device or address' lcdtool put "$LCD" '\nmeanwhile'
	sleep 2
	act plug
	sleep 2
	screen "$E_ACUTE before" meanwhile

	# Also if nothing is written while it is away.
	store "$SYS/refresh_ms" 60000
	store "$SIM/broken" 1
	sleep 1
	act plug
	sleep 2
	screen "$E_ACUTE before" meanwhile
	is "$SYS/repairs" 2
}

test_it_is_unplugged() {
	lit grove-rgb 1 0x62
	colour 0 255 0
	comes_back
	is colour 0x0000ff00
	unbind
	st7032 i2c_lcd1602-st7032
	comes_back
}

test_a_refresh_mends_a_short_loss_of_power() {
	st7032 i2c_lcd1602-st7032
	put 'é back'
	act brownout
	screen
	refresh_once
	screen "$E_ACUTE back"
}

test_the_contrast_of_an_st7032() {
	st7032 i2c_lcd1602-st7032
	is "$SYS/contrast" 32
	shows Hello Hello
	store "$SYS/contrast" 10
	shows Hello
	store "$SYS/contrast" 30
	shows 'Hellé' "Hell$E_ACUTE"
	for wrong in contrast=64 contrast=-1 contrast=x supply_mv=4000 supply_mv=5; do
		refused Invalid store "$SYS/${wrong%=*}" "${wrong#*=}"
	done
	is contrast 30
	unbind

	new i2c_lcd1602-st7032 wiring=6 type=5 supply_mv=5000 disturbed=1
	bind
	put '\fHello'
	grep -q '^{ff}{ff}' "$SIM/screen"
	store "$SYS/supply_mv" 5000
	shows Hello Hello
	unbind

	# By this name the booster is never on.
	st7032 i2c_lcd1602-st7032-5v supply_mv=5000
	shows Hello Hello
}

# Its FFH is an overline, and E0H to FEH are not those of A00.
test_an_st7032_draws_what_its_rom_may_lack() {
	st7032 i2c_lcd1602-st7032
	is "$SYS/rom" st7032
	shows '█°ｱ→' '<1f1f1f1f1f1f1f1f>{df}{b1}~'
	put '\fäµΩ'
	same "$(tr -cd '<' <"$SIM/screen")" '<<<'
}

test_the_manuals_colour() {
	lit grove-rgb 1 0x62
	sh -e /examples/colour
	soon is colour 0x00804100
}
