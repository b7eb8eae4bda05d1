# SPDX-License-Identifier: GPL-2.0-only
#
# Draw one picture of wiring.txt as SVG: the header, a box, and the module.

BEGIN {
	FS = " *\\| *"
	PITCH = 36; TOP = 70
	ODD = 40; EVEN = ODD + PITCH; BOX = 250; BOX_END = 410; MODULE = 500; WIDTH = 680
	split("#1565c0 #2e7d32 #6a1b9a #00838f #8d6e00 #ad1457", COLOURS, " ")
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

function text(x, y, anchor, words, more) {
	if (words != "")
		printf "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\"%s>%s</text>\n", x, y, anchor, more, words
}

function frame(x, y, width, height, fill) {
	printf "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"6\" fill=\"%s\" stroke=\"#777\"/>\n",
	       x, y, width, height, fill
}

function draw_wire(i, y, end, path) {
	y = wire_y(pin[i])
	end = sprintf("H%dL%d %dH%d", BOX_END + 10, MODULE - 15, wire_y(level[i]), MODULE)
	colour[pin[i]] = signal[i] == "Ground" ? "#222" : signal[i] == "5 V" ? "#d32f2f" : \
			 signal[i] == "3.3 V" ? "#e66a00" : COLOURS[used++ % 6 + 1]
	if (signal[i] != "")
		path = sprintf("M%d %dL%d %d%s", pin_x(pin[i]), pin_y(pin[i]),
			       pin_x(pin[i]) + PITCH / 2, y, into[i] == "" ? end : "H" BOX)
	if (out[i] != "")
		path = path sprintf("M%d %d%s", BOX_END, y, end)
	printf "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2.5\"/>\n", path, colour[pin[i]]

	if (signal[i] == "")
		delete colour[pin[i]]
	else
		text(EVEN + 36, y - 4, "start", "pin " pin[i] ", " signal[i])
	text(BOX + 6, y + 4, "start", into[i])
	text(BOX_END - 6, y + 4, "end", out[i])
	text(MODULE + 8, wire_y(level[i]) + 4, "start", target[i])
}

function draw_pin(n) {
	printf "<circle cx=\"%d\" cy=\"%d\" r=\"11\" fill=\"%s\"/>\n", pin_x(n), pin_y(n),
	       (n in colour) ? colour[n] : "#aaa"
	text(pin_x(n), pin_y(n) + 4, "middle", n, " fill=\"#fff\"")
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

	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"", WIDTH, bottom + 76
	print " font-family=\"sans-serif\" font-size=\"12\">"
	print "<!-- Made by scripts/wiring. -->"
	frame(0, 0, WIDTH, bottom + 76, "#fff")
	frame(ODD - 20, TOP - 20, PITCH + 40, bottom - TOP + 40, "#e8f5e9")
	frame(BOX, box_top - 11, BOX_END - BOX, box_bottom - box_top + 40, "#fff8e1")
	frame(MODULE, TOP - 20, WIDTH - MODULE - 20, bottom - TOP + 40, "#e3f2fd")

	bold = " font-weight=\"bold\""
	text(ODD - 20, TOP - 44, "start", "Raspberry Pi", bold)
	text(ODD - 20, TOP - 29, "start", "Pin 1 is at the end with the SD card; even pins are at the edge.")
	text((BOX + BOX_END) / 2, box_bottom + 22, "middle", box, bold)
	text(MODULE, TOP - 29, "start", module, bold)
	text(ODD - 20, bottom + 56, "start", note)

	for (i = 1; i <= count; i++)
		draw_wire(i)
	for (i = 1; i <= pins; i++)
		draw_pin(i)
	print "</svg>"
}
