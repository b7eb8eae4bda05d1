# SPDX-License-Identifier: GPL-2.0-only
#
# Lay out the figures of "make bench", given as lines of "NAME VALUE".

function row(name, ours, peer, limit) {
	printf "  %-38s %9s %9s", name, ours, peer
	if (limit != "")
		printf " %9s  %s", limit, ours + 0 <= limit + 0 ? "met" : "MISSED"
	print ""
}

function title(name) {
	return name == "mute" ? "gfr2002pb, one wire" : name == "picture" ? "gfr128032ca, picture" : \
	       name == "edges" ? "gfc2002p, with interrupts" : \
	       name == "i2ctree_27" ? "backpack" : name == "i2ctree_23" ? "backpack, read back" : \
	       name == "bridge_read" ? "bridge, read back" : name
}

function heading(text, peer) {
	printf "\n%-40s %9s %9s %9s\n", text, "auxlcd", peer, "at most"
}

function parallel(name, ours, theirs, figure, limit) {
	row(name, f[ours "." figure], f["in_tree_" theirs "." figure], limit)
}

# The wire needs so many bytes and transfers for a frame, if it is to keep the chip's times.
# The limit is 1.15 times that, unless performance.rst gives the reason for another.
function frame(name, bus, khz, bytes, transfers, limit,    wire) {
	wire = (9 * bytes + 2 * transfers) * 1000 / khz
	row(name " at " khz " kHz", f[name "." bus ".screen_us"], int(wire), limit ? limit : int(wire * 1.15))
}

# A menu may take 15 ms more than the wire needs for the bytes of its redraw.
function menu(name,    ours, theirs, limit) {
	ours = name ".menu."
	theirs = "lcdd_" ours
	limit = sprintf("%.1f", f[ours "wire_ms"] + 15)
	row(name ", its bytes on the wire", f[ours "wire_ms"])
	row(name ", median", f[ours "median_ms"], f[theirs "median_ms"], limit)
	row(name ", worst in a minute", f[ours "worst_ms"], f[theirs "worst_ms"], limit)
}

{ f[$1] = $2 }

END {
	full = f["in_tree_4bit.everything.screen_us"]
	heading("20x4 KS0066, microseconds", "in-tree")
	parallel("80 cells, 4-bit", "4bit", "4bit", "everything.screen_us", int(full / 2.5))
	parallel("80 cells, 4-bit, busy flag, 270 kHz", "busy4", "4bit", "everything.screen_us", 4470)
	parallel("status page, 4-bit", "4bit", "4bit", "status.screen_us",
		 int(f["in_tree_4bit.status.screen_us"] / 25))
	parallel("CPU for 80 cells, 4-bit", "4bit", "4bit", "everything.cpu_us",
		 int(f["in_tree_4bit.everything.cpu_us"] / 10))
	parallel("80 cells, 8-bit", "8bit", "8bit", "everything.screen_us")
	parallel("80 cells, 8-bit, busy flag, 270 kHz", "busy8", "8bit", "everything.screen_us")
	parallel("write() blocks, 80 cells, 4-bit", "4bit", "4bit", "everything.write_us")

	heading("GPIO calls per byte", "in-tree")
	parallel("4-bit", "4bit", "4bit", "everything.gpio_per_byte")
	parallel("8-bit", "8bit", "8bit", "everything.gpio_per_byte")
	parallel("4-bit, busy flag", "busy4", "4bit", "everything.gpio_per_byte", 11.8)

	heading("Backpack at 100 kHz, microseconds", "in-tree")
	parallel("80 cells", "i2c", "i2c", "everything.screen_us", int(80 * 4 * 90 * 1.1))
	parallel("status page", "i2c", "i2c", "status.screen_us", 3000)
	parallel("CPU for 80 cells", "i2c", "i2c", "everything.cpu_us")
	parallel("80 cells, through gpio-pcf857x", "pcf857x", "i2c", "everything.screen_us")
	row("longest hold of the bus", f["i2c.longest_us"], "", 5000)

	heading("The same", "LCDd")
	row("80 cells", f["i2c.everything.screen_us"], f["lcdd_i2c.everything.screen_us"])
	row("status page", f["i2c.status.screen_us"], f["lcdd_i2c.status.screen_us"])
	row("CPU for 80 cells", f["i2c.everything.cpu_us"], f["lcdd_i2c.everything.cpu_us"])

	# Each row is an address and 16 characters. A PCF8574 is not rated for 400 kHz.
	heading("All of 16x2, microseconds", "wire")
	frame("aip31068", "i2c", 100, 2 * (4 + 16), 2)
	frame("aip31068", "i2cfast", 400, 34 * 3, 34, 2960)
	frame("st7032", "i2c", 100, 2 * (4 + 16), 2)
	frame("st7032", "i2cfast", 400, 1 + 34 * 2, 1)
	frame("ws0010", "i2c", 100, 1 + 34 * 4, 1)
	frame("mcp23017", "i2c", 100, 2 + 34 * 4, 1)
	frame("mcp23017", "i2cfast", 400, 2 + 34 * 5, 1, 5780)

	heading("Backpack at no stated rate, milliseconds", "")
	row("80 cells, 100 kHz", f["unstated100.everything.screen_us"] / 1000)
	row("80 cells, 400 kHz", f["unstated400.everything.screen_us"] / 1000)
	row("80 cells, USB bridge", f["bridge.everything.screen_us"] / 1000, "", 160)
	row("80 cells, CP2112", f["cp2112.everything.screen_us"] / 1000, "", 160)
	row("80 cells, MCP2221", f["mcp2221.everything.screen_us"] / 1000)
	row("worst for a character, bridge", f["bridge.character.worst_ms"], "", 250)
	row("the same, read back", f["bridge_read.character.worst_ms"], "", 250)
	row("the same, CP2112", f["cp2112_read.character.worst_ms"])

	heading("Still backpack, transfers a second", "")
	row("100 kHz", f["i2ctree_27.transfers_per_s"], "", 5)
	row("USB bridge", f["bridge.transfers_per_s"], "", 5)
	row("100 kHz, read back", f["i2ctree_23.transfers_per_s"])

	heading("GFR128032CA, bytes per frame", "LCDd")
	count = split("status unchanged menu marquee log everything", names)
	for (i = 1; i <= count; i++)
		row(names[i], f["serial." names[i] ".bytes"], f["lcdd." names[i] ".bytes"],
		    f["lcdd." names[i] ".bytes"])
	row("one pixel", f["serial.pixel.bytes"], "", 5)
	row("random picture", f["serial.picture.bytes"], "", 5300)
	row("random picture, stamped", f["serial.stamped.bytes"], "", 1500)

	heading("GFR128032CA, delay", "")
	row("frames behind a 1,000 Hz writer", f["serial.lag_frames"])
	row("ms for the demo's picture", f["serial.picture.ms"])
	row("ms for a random picture", f["serial.random.ms"])
	row("ms for a step of a moving graph", f["serial.graph.ms"])
	row("ms for text during a picture", f["serial.text_during_picture.ms"])

	heading("Worst delay in a minute, milliseconds", "")
	count = split("gfr2002pb mute gfr128032ca gfc2002p gfoc1602d vc2041 i2ctree_27 i2ctree_23", names)
	for (i = 1; i <= count; i++)
		row("a character, " title(names[i]), f[names[i] ".character.worst_ms"], "",
		    names[i] ~ /^(gfr|mute)/ ? 50 : 150)
	row("a pixel, in a full picture", f["picture.pixel.worst_ms"], "", 150)

	heading("Key to redrawn menu, milliseconds", "LCDd")
	menu("gfr2002pb")
	menu("gfr128032ca")

	heading("Still screen, percent of 19200 baud", "")
	count = split("gfr2002pb gfr128032ca picture", names)
	for (i = 1; i <= count; i++)
		row(title(names[i]), sprintf("%.1f", f[names[i] ".bytes_per_s"] / 19.2), "", 5)

	heading("Idle, wake-ups a second", "")
	count = split("gfr2002pb gfr128032ca picture gfc2002p edges gfoc1602d vc2041 i2ctree_27 i2ctree_23", names)
	for (i = 1; i <= count; i++)
		row(title(names[i]), f[names[i] ".wakeups"] - f["nothing.wakeups"])
	row("the scanned keypad alone", f["gfc2002p.wakeups"] - f["edges.wakeups"], "", 30)
	row("the plate's keys alone", f["plate.wakeups"] - f["keyless_plate.wakeups"], "",
	    f["gfc2002p.wakeups"] - f["edges.wakeups"])

	heading("Bytes of memory per display", "loaded")
	count = split("gfr2002pb gfr128032ca gfc2002p gfoc1602d vc2041", names)
	for (i = 1; i <= count; i++)
		row(names[i], f[names[i] ".memory"], f[names[i] ".memory_after_load"], 16383)

	heading("Building for an install", "plain")
	for (i = split("tools modules", names); i; i--) {
		plain = f["plain." names[i] ".seconds"]
		seconds = f["install." names[i] ".seconds"]
		share = names[i] == "modules" ? 0.4 : 0.8
		row(names[i] ", CPU seconds", seconds, plain, sprintf("%.1f", plain * share))
		row(names[i] ", MB for four jobs", f["install." names[i] ".mb"], f["plain." names[i] ".mb"], 300)
		row(names[i] ", minutes on a Pi Zero", sprintf("%.0f to %.0f", seconds * f["zero.least"] / 60,
		    seconds * f["zero.most"] / 60))
	}

	heading("Random bytes, milliseconds", "")
	row("10 MB", int(f["noise.10mb_us"] / 1000))
	row("100 MB", int(f["noise.100mb_us"] / 1000))
}
