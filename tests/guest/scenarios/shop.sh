# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd attach and doctor, for the modules that are no plain backpack.

# shellcheck source=tests/guest/owner.sh
. /owner.sh

AIP='address=62 wiring=6 type=4'
ST7032='address=62 wiring=6 type=5'

# plugged SETTINGS: alone on the buses, and to be known by its node.
plugged() {
	# shellcheck disable=SC2086 # several settings
	alone i2c_none $1
	export LCD=/dev/lcd SYS=/sys/class/misc/lcd
}

test_each_is_found_with_its_owner() {
	while read -r name looks settings; do
		plugged "$settings"
		LIGHT_LOOKS=$looks guided 0 </dev/null
		screen Hello
		is $SYS/device/name "$name"
		auxlcd detach lcd >/dev/null
	done <<-END
		lcd1602-aip31068 none $AIP
		lcd1602-aip31068 none $AIP lamp=1 lamp_address=0x60
		grove-rgb coloured $AIP lamp=1 lamp_address=0x62
		grove-rgb-v5 coloured $AIP lamp=2 lamp_address=0x30
		waveshare-dimmable Waveshare $AIP lamp=4 lamp_address=0x6b
		dfrobot-white plain $AIP lamp=5 lamp_address=0x6b
		dfrobot-rgb-v2 coloured $AIP lamp=6 lamp_address=0x2d
		lcd2004-ws0010 none type=3 columns=20 rows=4
		gfoc1602d none type=2
		dfrobot-sn3193 coloured $AIP lamp=3 lamp_address=0x6b
		lcd0802-st7032 none $ST7032 columns=8
		lcd1602-st7032-5v none $ST7032 supply_mv=5000
		lcd1602-mcp23017 none address=32 wiring=7
		lcd1602-pcf8574 none address=62
	END
}

test_without_a_terminal_it_lists_what_may_be_there() {
	plugged "$AIP lamp=1 lamp_address=0x62"
	for name in '' lcd1602; do
		refused "attach $BUS 0x3e lcd1602-aip31068 .*light of a grove-rgb" auxlcd attach $name
		grep -q "attach $BUS 0x3e lcd1602-st7032" /tmp/out
	done
	is bytes 0

	auxlcd attach grove-rgb >/tmp/said 2>&1
	said 'look at the display to see'
	auxlcd attach grove-rgb >/dev/null 2>&1
	shows Hello Hello
	auxlcd doctor >/tmp/said || true
	same "$(grep -c "$BUS 0x\|${BUS#*-}-00" /tmp/said)" 0
	is port_reads 0
}

test_a_charger_is_asked_about_and_never_touched() {
	plugged "$AIP"
	act eeprom 0x6b
	CHARGER=y LIGHT_LOOKS=white guided 0
	is $SYS/device/name lcd1602-aip31068
	auxlcd detach lcd >/dev/null
	CHARGER=y guided 2 dfrobot-white
	said 'without its backlight'
	is neighbour_writes 0
	is port_reads 0
}

test_a_grove_is_not_called_a_backpack() {
	plugged "$AIP"
	guided 0
	said 'usual address of Grove'
	said 'all that you have connected, answer y'
	same "$(head -n 1 /tmp/asked | grep -c backpack)" 0
}

test_an_ssd1306_is_not_offered() {
	plugged broken=1
	store "$SIM/broken" 1
	act ssd1306 0x3c
	guided 2
	[ ! -s /tmp/asked ]
	said '0x3c is most likely a graphic OLED'
	refused 'graphic OLED' auxlcd attach lcd1602
	is neighbour_writes 0
}

test_doctor_sees_a_light_that_is_out() {
	plugged "$AIP lamp=1 lamp_address=0x62"
	auxlcd attach grove-rgb >/dev/null 2>&1
	store /sys/class/leds/lcd:rgb:backlight/trigger timer
	store /sys/class/leds/lcd:rgb:backlight/trigger none
	refused 'light of /dev/lcd is off' auxlcd doctor
	put '\e[L+'
	colour 0 0 0
	refused 'black for its colour' auxlcd doctor
	same "$(grep -c 'is off' /tmp/out)" 0
	store "$SIM/lamp_loose" 1
	colour 1 1 1
	refused 'light at 0x62 has stopped' auxlcd doctor
}

test_the_wrong_board() {
	plugged "$AIP lamp=2 lamp_address=0x30"
	refused 'no backlight chip answers at 0x62; .* grove-rgb-v5' auxlcd attach "$BUS" 0x3e grove-rgb
	[ ! -e $SYS ]
	auxlcd attach lcd1602-aip31068 >/tmp/said 2>&1
	said 'light of a grove-rgb-v5'
	auxlcd detach lcd >/dev/null

	store "$SIM/lamp" 0
	refused 'for text only, attach it as lcd1602-aip31068' auxlcd attach grove-rgb
	refused 'cannot be at 0x62.*it is at 0x3e' auxlcd attach "$BUS" 0x62 grove-rgb
	refused 'list --names' auxlcd attach lcd2004-aip31068
	store "$SIM/disturbed" 1
	auxlcd attach "$BUS" 0x3e lcd1602 >/tmp/said 2>&1
	auxlcd attach "$BUS" 0x3e lcd1602 >/tmp/said 2>&1
	said 'it may be an lcd1602-aip31068'
	is port_reads 0
	auxlcd detach lcd >/dev/null

	plugged ''
	guided 2 lcd1602-st7032
	said 'an AiP31068 or ST7032 cannot be there'
	is bytes 0

	plugged 'address=32 wiring=7'
	refused 'plate with keys lcd1602-mcp23017' auxlcd attach "$BUS" 0x20 lcd1602
	auxlcd attach lcd1602-mcp23017 >/dev/null 2>&1
	{ sleep 1; lcdtool keys /dev/input/event0 "$SIM" keys=4 200 keys=0 100 keys=1 100 keys=0; } >/dev/null &
	same "$(auxlcd menu --seconds 5 One Two)" Two
}

test_pins_are_stated() {
	plugged 'wiring=4 disturbed=1'
	auxlcd attach "$BUS" 0x27 lcd1602 --pins 4,5,6,0,1,2,3,7,low >/tmp/said 2>&1
	is $SYS/answered 1
	shows Hello Hello
	is light 1

	for wrong in 4,5,6,0,1,2,3 4,5,6,0,1,2,3,3 x,5,6,0,1,2,3,7 4,5,6,0,1,2,3,8 4,5,6,0,1,2,3,7,hi ''; do
		refused '8 different pins' auxlcd attach "$BUS" 0x27 lcd1602 --pins "$wrong"
	done
	refused 'PCF8574 or an MCP23008' auxlcd attach grove-rgb --pins 4,5,6,0,1,2,3,7
	refused 'does not take' auxlcd attach "$BUS" 0x27 lcd1602 --pins 0,x,2,4,5,6,7,x --rom none
	shows 'As before' 'As before'

	auxlcd attach "$BUS" 0x27 lcd1602 --pins 0,1,2,4,5,6,7,3 >/tmp/said 2>&1
	said 'its display does not'
	refused 'other --pins' auxlcd doctor
	auxlcd detach lcd >/dev/null
	is /sys/module/auxlcd_parallel/parameters/pins ''
}

# drives SUPPLY CONTRAST ARGUMENT...: after that attach.
drives() {
	supply=$1 contrast=$2
	shift 2
	auxlcd attach "$BUS" 0x3e "$@" >/dev/null 2>&1
	same "$(cat "$SYS/supply_mv" "$SYS/contrast" | xargs)" "$supply $contrast"
}

test_another_supply_keeps_no_contrast() {
	plugged "$ST7032"
	drives 3000 40 lcd1602-st7032 --set supply_mv=3000,contrast=40
	drives 3000 40 --label front
	drives 3000 40 --set supply_mv=3000
	drives 3300 32 --set supply_mv=3300
	drives 3000 39 --set supply_mv=3000
	drives 5000 9 lcd1602-st7032-5v
	refused 'PCF8574 or an MCP23008' auxlcd attach "$BUS" 0x3e --pins 4,5,6,0,1,2,3,7
}

test_doctor_sends_no_text_to_another_kind_of_chip() {
	plugged 'address=32'
	kept "$BUS-3e" "$BUS 0x3e lcd1602-aip31068"
	refused 'it is loose' auxlcd doctor
	same "$(grep -c -e --force /tmp/out)" 0
}

test_a_script_is_warned_of_chargers() {
	plugged "$AIP lamp=5 lamp_address=0x6b"
	auxlcd attach dfrobot-white >/tmp/said 2>&1 </dev/null
	said 'would harm a battery charger'
}

test_doctor_knows_the_weak_acknowledge() {
	plugged "$ST7032 broken=1"
	store "$SIM/broken" 1
	kept "$BUS-0x3e" "$BUS 0x3e lcd1602-st7032"
	refused 'it is loose' auxlcd doctor
	same "$(grep -c pull-up /tmp/out)" 0
	on_a_pi '4 Model B'
	refused 'too weak for a Pi' auxlcd doctor
}
