# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxlcd check, with an owner who answers by what the simulator shows.

# One character for each cell: @ stands for whatever is not ASCII.
cells() {
	sed 's/<[^>]*>/@/g; s/{[^}]*}/@/g' "$SIM/screen"
}

yes_if() {
	if "$@" >/dev/null; then echo y; else echo n; fi
}

has_full_rows() {
	[ "$(cells | awk -v width="$(cat "$SIM/columns")" \
		'length == width && $0 ~ "^" NR "[.:]*#$"' | wc -l)" = "$(cat "$SIM/rows")" ]
}

sight() {
	case $(cells | tr -d '\n') in
	1.*) echo a ;;
	'') echo b ;;
	*) echo d ;;
	esac
}

is_all_dots() {
	cells | grep -q . && ! cells | grep -vxE '([1-4][.:]+#)?'
}

stays_still() {
	sleep 1
	act watch
	sleep 5
	grep -x 0 "$SIM/changes"
}

# The top row of pixels is the frame's, and each row has more of the slope than the last.
has_the_slope() {
	awk '{ lit = gsub(/#/, "") } NR == 1 && lit != 128 || NR > 2 && lit < last { exit 1 }
		{ last = lit } NR == 16 && lit != 61 { exit 1 }' "$SIM/pixels"
}

lit_in_row() {
	sed -n "$1p" "$SIM/pixels" | cut -c "$2" | tr -cd '#' | wc -c
}

lose_power() {
	case $NAME in
	gfr* | tty) act power 0 && sleep 5 && act power 1 ;;
	*) act brownout ;;
	esac
	sleep 5
}

# The keys are in $KEYS, as NAME=LETTER.
press() {
	letter=$(echo "$KEYS" | sed -n "s/.*$1=\\(.\\).*/\\1/p")
	if [ -z "$letter" ]; then
		echo
	elif [ -e "$SIM/keys" ]; then
		keys "keys=$((1 << ($(printf %d "'$letter") - 65)))" 100 keys=0 >/dev/null
	else
		act key "$(printf %d "'$letter")"
	fi
}

# answer QUESTION PROMPT
answer() {
	case $2:$1 in
	"$STOP_AT"*) killall -INT auxlcd ;;
	O3*) cells | grep -qx 'First row' && echo a || echo b ;;
	C1*'power pin'*) grep -qx 5000 "$SIM/supply_mv" && echo b || echo a ;;
	C1*) case $(cells) in Contrast*) echo a ;; @*) echo c ;; *) echo b ;; esac ;;
	L1*red*) usleep 200000; yes_if grep -x 0x00ff0000 "$SIM/colour" ;;
	L1*green*) usleep 200000; yes_if grep -x 0x0000ff00 "$SIM/colour" ;;
	L1*) usleep 200000; yes_if grep -x 0x000000ff "$SIM/colour" ;;
	W1*) yes_if has_full_rows ;;
	A1*'some of that'* | S14*'some of that'*) sight ;;
	S14*) cells | head -n 1 | yes_if grep '#$' ;;
	A1*'many rows'*) cat "$SIM/rows" ;;
	A1*'many characters'*) cells | head -n 1 | awk '{ print length }' ;;
	A1*empty*) cells | head -n 1 | awk -v width="$(cat "$SIM/columns")" '{ print width - length }' ;;
	A1*) yes_if has_full_rows ;;
	A2*a/b*) grep -qx '{e0}{e4}' "$SIM/screen" && echo "$ROM" || echo f ;;
	A2*) cells | yes_if grep -xE '[@~\\]{8}' ;;
	O1*) cells | yes_if grep -x '@ @ @' ;;
	S2* | P1*) yes_if is_all_dots ;;
	A4*) sleep 2 && rows=$(cells) && lose_power && yes_if test "$(cells)" = "$rows" ;;
	A3*) yes_if stays_still ;;
	A5*dimmest*) usleep 200000; yes_if grep -x 0 "$SIM/contrast" ;;
	A5*bright*) usleep 200000; yes_if grep -x 255 "$SIM/contrast" ;;
	A5*off*) usleep 200000; yes_if grep -x 0 "$SIM/light" ;;
	A5*) usleep 200000; yes_if grep -x '[12]' "$SIM/light" ;;
	A6*) press "$(echo "$2" | tr -dc '[:lower:]')" ;;
	P4*red*) usleep 200000; yes_if grep -x 1 "$SIM/red" ;;
	P4*) usleep 200000; yes_if grep -x 1 "$SIM/blue" ;;
	S6*) cells | yes_if grep -x A@@ ;;
	S13*) yes_if test "$(lit_in_row 8 1-) $(lit_in_row 9 1-)" = '36 36' ;;
	S9*) yes_if has_the_slope ;;
	S[78]*y/N*) echo "$MAY_WRITE" ;;
	# The graphic module stores its pixels.
	S8*) cells | yes_if grep -xE 'Starting|@{8}' ;;
	S12*) lose_power; yes_if grep -x '[78]' "$SIM/light" ;;
	*) fail "an unknown question: $1" ;;
	esac
}

# sit_through STATUS: the check ends with that.
sit_through() {
	: "${STOP_AT:=never}" "${ROM:=a}" "${MAY_WRITE:=y}" "${KEYS=}"
	rm -f /tmp/answers /tmp/report
	mkfifo /tmp/answers
	exec 3<>/tmp/answers
	{
		auxlcd check --report /tmp/report <&3 && echo 0 >/tmp/status || echo $? >/tmp/status
	} | while IFS= read -r line; do
		case $line in
		[ACLOPSW][0-9]*' ['*) answer "$question" "$line" >&3 ;;
		esac
		question=$line
	done
	[ "$(cat /tmp/status)" = "$1" ] || fail "it ended with $(cat /tmp/status /tmp/report)"
}

reports() {
	for text; do
		grep -q -- "$text" /tmp/report || fail "no '$text' in $(cat /tmp/report)"
	done
}

settings() {
	put ''
	cat "$SYS/screen" "$SYS/rom" "$SYS/refresh_ms" "$SYS/encoding" "$SIM/light" \
		/sys/class/backlight/lcd/brightness
	cat "$SYS/glyph_stamping" "$SIM/red" "$DEVICE/lcd-settings/nvmem" 2>/dev/null | od -c
}

# healthy NAME KEYS STEPS: so many hold, and none fails.
healthy() {
	use "$1"
	put 'as it was é'
	store "$SYS/refresh_ms" 20000
	before=$(settings)
	KEYS=$2
	sit_through 0
	same "$(grep -c ' holds ' /tmp/report)" "$3"
	store "$SYS/refresh_ms" 500
	sleep 5
	store "$SYS/refresh_ms" 20000
	same "$(settings)" "$before"
	reports "dtoverlay=$1,display_width=$(cat "$SIM/columns"),display_height=$(cat "$SIM/rows")"
	unbind
}

test_healthy_serial_modules() {
	healthy gfr2002pb 'up=A left=B enter=C right=D down=E' 12
	reports 'model 4341, firmware 1.0, 19200 baud' rom=a00 'receive 19200: 43 41$' \
		'send 19200: fe 31 fd' 'state 19200: lost'
	healthy gfr128032ca 'up=A down=B left=C right=D enter=E escape=F' 15
	reports glyph_stamping "^auxlcd $(cat /sys/module/auxlcd_serial/version)\$" \
		"^$(auxlcd --version)\$"
}

test_healthy_parallel_modules() {
	healthy gfc2002p 'up=A down=B enter=C escape=D' 8
	healthy gfoc1602d '' 8
	healthy vc2041 '' 6
	reports 'write chips=1,data: .*2e 2e 2e 3a'
}

test_it_works_out_the_size_and_the_rom() {
	use i2c_lcd1602 columns=20 rows=4
	ROM=c
	sit_through 1
	reports 'A1  FAILS .* the screen is 20x4' \
		"auxlcd attach --permanent ${ADAPTER##*/} 0x27 lcd2004-pcf8574 --rom cyr --set refresh_ms=0$"
	same "$(grep -c 'is right\|^Then\|dtoverlay' /tmp/report)" 0
	is "$SYS/rom" a00
}

test_it_prints_only_lines_that_work() {
	use i2c_lcd1602 columns=22
	sit_through 1
	reports dtoverlay=lcd-pcf8574,addr=0x27,display_width=22
	same "$(grep -c 'auxlcd attach' /tmp/report)" 0
	unbind
	use spare_20x4
	sit_through 0
	reports dtoverlay=hd44780-aux,
}

test_it_works_out_the_keys() {
	new tty speed=9600 remembers=1
	auxlcd attach /dev/ttySIM2 gfr2002pb --speed 9600 >/dev/null &
	attached
	KEYS='enter=A escape=B up=C down=D'
	sit_through 1
	reports 'A6  FAILS' '9600 --size 20x2 --keys enter,escape,up,down --rom a00$'
	detached
}

test_a_slow_controller() {
	use vc2041
	store "$SIM/disturbed" 1
	store "$SIM/oscillator_khz" 100
	sit_through 1
	reports 'P1  FAILS' timing_percent=200
}

test_a_graphic_module_that_breaks_assumptions() {
	use gfr128032ca glyphs_follow=1 memory_broken=1
	KEYS=up=A
	sit_through 1
	reports 'S9  FAILS .* only glyph_stamping fails' 'S7  FAILS' 'S6  holds'
	same "$(grep -c '[,=]glyph_stamping' /tmp/report)" 0
}

test_it_counts_the_columns_behind_older_firmware() {
	use gfr128032ca older_firmware=1
	KEYS=up=A
	sit_through 0
	reports 'S14 holds' 'model 7a20' 'S9  holds' dtoverlay=gfr128032ca
	unbind

	new gfr128032ca older_firmware=1 narrow=1 columns=20 speed=0
	act power 1
	bind
	store "$SIM/disturbed" 1
	sit_through 1
	reports 'S14 FAILS .* only 122' dtoverlay=gfr128032ca,display_width=20
}

test_a_silent_module() {
	use gfr2002pb mute=1
	sit_through 1
	reports 'S1  FAILS .* no answer' 'A6  FAILS .* no key was heard' 'A1  holds'
}

test_no_memory_is_written_without_a_yes() {
	use gfr2002pb
	KEYS=up=A MAY_WRITE=no
	sit_through 0
	reports 'S7  skipped' 'S8  skipped'
	is memory_writes 0
}

test_ctrl_c_puts_everything_back() {
	use gfr128032ca
	put 'as it was'
	before=$(settings)
	for STOP_AT in A3 A5 A6 S9 S12; do
		KEYS=up=A
		sit_through 1
		reports "Stopped at $STOP_AT" 'A1  holds'
		same "$(settings)" "$before"
	done
}

test_a_blank_screen() {
	new i2c_lcd1602 wiring=2 disturbed=1
	bind
	sit_through 1
	reports 'A1  FAILS .* the screen is blank' "sudo auxlcd attach ${ADAPTER##*/} 0x27$"
	same "$(grep -c 'permanent\|dtoverlay\|^A2' /tmp/report)" 0
}

test_the_rom_question_can_be_skipped() {
	use vc2041
	ROM=s
	sit_through 0
	same "$(grep -c 'ROM\|rom=' /tmp/report)" 0
}

test_its_advice_outlasts_a_reboot() {
	new tty graphic=1 columns=21 rows=4 speed=0
	act power 1
	store "$SIM/speed" 19200
	auxlcd attach /dev/ttySIM2 gfr128032ca --label top --encoding raw >/dev/null &
	soon grep -qx top /sys/class/misc/lcd/label
	attached
	KEYS=up=A
	sit_through 0
	reports ' /dev/ttySIM2 gfr128032ca .* --label top --encoding raw --set glyph_stamping=1$'
	detached
}

test_the_report_follows_no_link() {
	use vc2041
	cd /tmp || exit
	echo precious >victim
	for how in -sf -f; do
		ln $how victim auxlcd-report.txt
		refused 'is a link' auxlcd check
		is /tmp/victim precious
	done
}

# all_hold STEP...: in the report of a check that the owner has sat through.
all_hold() {
	sit_through 0
	same "$(awk '$2 == "holds" { print $1 }' /tmp/report | xargs)" "$*"
}

test_the_modules_that_are_no_plain_backpack() {
	use i2c_lcd1602-mcp23017 wiring=7
	KEYS='enter=A right=B down=C up=D left=E'
	all_hold A1 A2 P1 A3 A5 L1 A6 A4
	reports '0x27 lcd1602-mcp23017 --set refresh_ms=0$'
	unbind

	use i2c_lcd1602-ws0010 type=3
	all_hold A1 A2 O1 P1 A3 W1 A4
	reports '0x27 lcd1602-ws0010 --set refresh_ms=0$'
	unbind

	export AT=3e
	use i2c_grove-rgb wiring=6 type=4 lamp=1 lamp_address=0x62
	colour 1 2 3
	all_hold A1 A2 P1 A3 A5 L1 A4
	reports '0x3e grove-rgb --set refresh_ms=0$'
	is /sys/class/leds/lcd:rgb:backlight/multi_intensity '1 2 3'
}

test_it_finds_the_contrast() {
	export AT=3e
	use i2c_lcd1602-st7032 wiring=6 type=5
	store "$SYS/refresh_ms" 10000
	all_hold C1 A1 A2 P1 A3 A4

	# A panel that needs more than the default.
	store "$SIM/supply_mv" 2700
	sit_through 1
	reports 'C1  FAILS .* clear at 48' 'A1  holds' 'lcd1602-st7032 --set contrast=48$'
	is "$SYS/contrast" 32

	# Its other settings are in the line too.
	store "$SYS/farewell" keep
	sit_through 1
	reports ' --set contrast=48,farewell=keep$'
	store "$SYS/farewell" message

	store "$SIM/supply_mv" 5000
	store "$SIM/disturbed" 1
	sit_through 1
	reports 'A2  holds' 'lcd1602-st7032-5v --set contrast=9$'

	store "$SIM/supply_mv" 1000
	sit_through 1
	reports 'no contrast is clear' 'do not keep these'
}

test_a_display_from_an_overlay_gets_only_an_overlays_lines() {
	use i2ctree_26 wiring=7 columns=16 rows=2
	KEYS='enter=A right=B down=C up=D left=E'
	sit_through 1
	reports 'dtoverlay=lcd-mcp23017,addr=0x26,display' key_a=28
	same "$(grep -c 'auxlcd attach' /tmp/report)" 0
}
