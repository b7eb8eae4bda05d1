# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The guest's half of "make bench". Each remark is "NAME VALUE".

# Let the kernel finish what it does in the background after booting.
sleep 30

# report PREFIX COMMAND...
report() {
	prefix=$1
	shift
	"$@" >/tmp/figures
	sed "s/^/# $prefix./" /tmp/figures
}

# as_it_comes NAME [FILE=VALUE]...: as "use", but with every setting at its default.
as_it_comes() {
	new "$@"
	bind
	put ''
	store "$SIM/disturbed" 0
}

test_in_tree() {
	need_module charlcd
	need_module hd44780_common
	without_probing need_module hd44780
	for case in 20x4:4bit 8bit:8bit; do
		new "reference_${case%:*}"
		bind
		report "in_tree_${case#*:}" lcdtool bench-parallel "$SIM" /dev/lcd
		unbind
	done
}

test_parallel() {
	for case in 20x4:4bit:190 8bit:8bit:190 busy:busy4:270 busy8:busy8:270; do
		as_it_comes "spare_${case%%:*}" "oscillator_khz=${case##*:}"
		report "$(echo "$case" | cut -d: -f2)" lcdtool bench-parallel "$SIM" "$LCD"
		unbind
	done
}

test_backpack() {
	as_it_comes i2c_lcd2004 columns=20 rows=4
	report i2c lcdtool bench-parallel "$SIM" "$LCD"
	echo "# i2c.longest_us $(cat "$SIM/longest_us")"
	unbind

	need_module gpio-pcf857x
	as_it_comes backpack disturbed=1
	report pcf857x lcdtool bench-parallel "$SIM" "$LCD"
	unbind
	new backpack_in_tree disturbed=1
	bind
	report in_tree_i2c lcdtool bench-parallel "$SIM" /dev/lcd
}

test_other_i2c_modules() {
	while read -r name settings; do
		for bus in i2c i2cfast; do
			# shellcheck disable=SC2086 # several settings
			as_it_comes "${bus}_lcd1602-$name" columns=16 rows=2 $settings
			report "$name.$bus" lcdtool bench-frame "$LCD"
			unbind
		done
	done <<-END
		aip31068 wiring=6 type=4
		st7032 wiring=6 type=5
		ws0010 type=3
		mcp23017 wiring=7
	END

	# The console holds the keys open, unless they are inhibited.
	as_it_comes i2c_lcd1602-mcp23017 wiring=7
	sleep 3
	report plate lcdtool bench-idle "$SIM"
	store "$(echo "$DEVICE"/input/*/inhibited)" 1
	report keyless_plate lcdtool bench-idle "$SIM"
}

test_a_usb_bridge() {
	as_it_comes i2cunknown_lcd2004 columns=20 rows=4 latency_us=4000
	report bridge lcdtool bench-parallel "$SIM" "$LCD"
	a_minute bridge
	store "$SYS/read_back" 1
	a_minute bridge_read
	unbind

	for bridge in cp2112 mcp2221; do
		as_it_comes i2cunknown_lcd2004 columns=20 rows=4 do=$bridge
		report $bridge lcdtool bench-parallel "$SIM" "$LCD"
		store "$SYS/read_back" 1
		[ $bridge != cp2112 ] || a_minute cp2112_read
		unbind
	done

	for hz in 100 400; do
		as_it_comes i2cunknown_lcd2004 columns=20 rows=4 hz=${hz}000
		report unstated$hz lcdtool bench-parallel "$SIM" "$LCD"
		unbind
	done
}

test_backpack_under_lcdd() {
	need_module i2c-dev
	new i2c_none columns=20 rows=4 disturbed=1
	start_lcdd hd44780 ConnectionType=i2c "Device=/dev/${ADAPTER##*/}" Port=0x27 Size=20x4 \
		Backlight=yes BacklightInvert=yes i2c_line_RS=0x01 i2c_line_RW=0x02 i2c_line_EN=0x04 \
		i2c_line_BL=0x08 i2c_line_D4=0x10 i2c_line_D5=0x20 i2c_line_D6=0x40 i2c_line_D7=0x80
	report lcdd_i2c lcdtool bench-lcdd "$SIM"
	# It has really drawn them.
	same "$(tr -d ' \n' <"$SIM/screen" | wc -c)" 80
}

test_serial() {
	as_it_comes gfr128032ca
	report serial lcdtool bench-serial "$SIM" "$LCD"
	{ echo P4 128 32; head -c 512 /dev/urandom; } >/tmp/random.pbm
	for picture in /picture.pbm /tmp/random.pbm; do
		put '\f'
		read -r start _ </proc/uptime
		auxlcd show $picture
		read -r end _ </proc/uptime
		echo "# serial.$(basename $picture .pbm).ms $((10 * (${end%.*}${end#*.} - ${start%.*}${start#*.})))"
	done
	put '\f'
	report serial lcdtool bench-pixels "$SIM" "$LCD" "$SYS" /dev/fb0
}

# a_minute NAME: a page stands still, and then one character keeps changing.
a_minute() {
	put '\fgateway     12:34:56\nŁódź, Zürich, Århus\nload \e[LHn33;\nup 12 days'
	report "$1" lcdtool bench-idle "$SIM"
	report "$1" lcdtool bench-delay "$SIM" character "$LCD"
}

test_a_minute() {
	report nothing lcdtool bench-idle "$SIMS/spare"
	for display in $FIVE edges i2ctree_27 i2ctree_23; do
		as_it_comes "$display"
		a_minute "$display"
		unbind
	done
	as_it_comes gfr2002pb mute=1
	a_minute mute
	unbind

	as_it_comes gfr128032ca
	lcdtool picture /dev/fb0 random
	report picture lcdtool bench-idle "$SIM"
	report picture lcdtool bench-delay "$SIM" pixel /dev/fb0
}

test_a_key_in_the_menu() {
	for case in gfr2002pb:E gfr128032ca:B; do
		as_it_comes "${case%:*}"
		auxlcd menu Options Screens 'Test menu' &
		soon grep -q Options "$SIM/screen"
		report "${case%:*}.menu" lcdtool bench-menu "$SIM" "${case#*:}" A
		kill $!
		wait $! || true
		unbind
	done
}

# lcdds_menu MODULE MODEL SIZE: LCDd's own, through its driver for the modules' relatives.
lcdds_menu() {
	start_lcdd CwLnx Device=/dev/ttySIM2 "Model=$2" "Size=$3" Speed=19200 Keypad=yes \
		KeyMap_A=Up KeyMap_B=Down KeyMap_F=Escape
	sleep 5
	act key 70
	soon grep -q Options "$SIM/screen"
	report "lcdd_$1.menu" lcdtool bench-menu "$SIM" B A
	killall LCDd
	wait
}

# LCDd makes no pause after a glyph, and sends commands that the GFR2002PB lacks.
test_a_key_in_lcdds_menu() {
	new tty untimed=1 disturbed=1
	# LCDd does not tell the module that it has 20 columns.
	for byte in 0xfe 0x35 0xfd; do act noise $byte; done
	lcdds_menu gfr2002pb 1602 20x2

	new tty untimed=1 graphic=1 columns=21 rows=4
	act power 1
	lcdds_menu gfr128032ca 12832 21x4
}

TRACING=/sys/kernel/debug/tracing

# Follow the allocations that our modules make themselves, and every release.
trace_memory() {
	echo 20000 >$TRACING/buffer_size_kb
	echo >$TRACING/trace
	for event in kmalloc kfree; do
		echo 1 >$TRACING/events/kmem/$event/enable
	done
}

# The bytes that are still allocated. devm's count too, whoever asked for them.
live_bytes() {
	awk '{ match($0, /ptr=[0-9a-f]*/); ptr = substr($0, RSTART, RLENGTH) }
		/ kfree: / { delete size[ptr] }
		/ kmalloc: .*(\[auxlcd(_serial|_parallel)?\]|call_site=(devm_k|framebuffer_alloc))/ {
			match($0, /bytes_alloc=[0-9]*/)
			size[ptr] = substr($0, RSTART + 12, RLENGTH - 12)
		}
		END { for (ptr in size) total += size[ptr]; print total }' $TRACING/trace
}

test_memory() {
	for display in $FIVE; do
		trace_memory
		as_it_comes "$display"
		echo "# $display.memory $(live_bytes)"
		lcdtool noise "$LCD" 1 4096 >/dev/null
		echo "# $display.memory_after_load $(live_bytes)"
		unbind
	done
	echo 0 >$TRACING/events/enable
}

test_random_bytes() {
	as_it_comes vc2041
	for megabytes in 10 100; do
		echo "# noise.${megabytes}mb_us $(lcdtool noise "$LCD" 1 $((megabytes * 1024)))"
	done
}
