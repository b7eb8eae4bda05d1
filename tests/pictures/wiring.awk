# SPDX-License-Identifier: GPL-2.0-only
#
# Draw one picture of wiring.txt as SVG: the header, a box, and the module.

BEGIN {
	PITCH = 36; TOP = 70
	ODD = 40; EVEN = ODD + PITCH; BOX = 250; BOX_END = 410; MODULE = 500; WIDTH = 680
}

$1 != picture { next }
$2 == "title" { module = $3; box = $4; next }
$2 == "note" { note = $3; next }
{
	pin[++count] = $2; signal[count] = $3; into[count] = $4; out[count] = $5; target[count] = $6
	level[count] = $7 == "" ? $2 : $7
}

function pin_x(n) { return n % 2 ? ODD : EVEN }
function pin_y(n) { return TOP + int((n - 1) / 2) * PITCH }
# From the far column, a wire passes between two pins of the near one.
function wire_y(n) { return pin_y(n) + n % 2 * PITCH / 2 }

function draw_wire(i, y, end, path) {
	y = wire_y(pin[i])
	end = sprintf("H%dL%d %dH%d", BOX_END + 10, MODULE - 15, wire_y(level[i]), MODULE)
	colour[pin[i]] = wire_colour(signal[i])
	if (signal[i] != "")
		path = sprintf("M%d %dL%d %d%s", pin_x(pin[i]), pin_y(pin[i]),
			       pin_x(pin[i]) + PITCH / 2, y, into[i] == "" ? end : "H" BOX)
	if (out[i] != "")
		path = path sprintf("M%d %d%s", BOX_END, y, end)
	wire(path, colour[pin[i]])

	if (signal[i] == "")
		delete colour[pin[i]]
	else
		text(EVEN + 36, y - 4, "start", "pin " pin[i] ", " signal[i])
	text(BOX + 6, y + 4, "start", into[i])
	text(BOX_END - 6, y + 4, "end", out[i])
	text(MODULE + 8, wire_y(level[i]) + 4, "start", target[i])
}

END {
	box_top = 9999
	for (i = 1; i <= count; i++) {
		y = wire_y(pin[i])
		bottom = y > bottom ? y : bottom
		if (into[i] out[i] != "") {
			box_top = y < box_top ? y : box_top
			box_bottom = y > box_bottom ? y : box_bottom
		}
	}
	pins = pin[count] + pin[count] % 2

	begin_picture(WIDTH, bottom + 76)
	frame(ODD - 20, TOP - 20, PITCH + 40, bottom - TOP + 40, "#e8f5e9")
	frame(BOX, box_top - 11, BOX_END - BOX, box_bottom - box_top + 40, "#fff8e1")
	frame(MODULE, TOP - 20, WIDTH - MODULE - 20, bottom - TOP + 40, "#e3f2fd")

	text(ODD - 20, TOP - 44, "start", "Raspberry Pi", BOLD)
	text(ODD - 20, TOP - 29, "start", "Pin 1 is at the end with the SD card; even pins are at the edge.")
	text((BOX + BOX_END) / 2, box_bottom + 22, "middle", box, BOLD)
	text(MODULE, TOP - 29, "start", module, BOLD)
	text(ODD - 20, bottom + 56, "start", note)

	for (i = 1; i <= count; i++)
		draw_wire(i)
	for (i = 1; i <= pins; i++)
		header_pin(pin_x(i), pin_y(i), i, colour[i])
	print "</svg>"
}
