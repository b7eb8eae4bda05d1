# SPDX-License-Identifier: GPL-2.0-only
#
# Draw one module of wiring-gpio.txt as SVG: a row for each wire, from the board's pin through
# a part and a resistor to the module. The Pi's header stands beside it, as a key.

BEGIN {
	PITCH = 26; TOP = 96
	ODD = 36; EVEN = 62; PI = 100; BONE = 222; WIRE = 280
	PART = 330; PART_END = 520; RESISTOR = 545; MODULE = 650; WIDTH = 790
	HIGHEST_SUPPLY = 5.25
	split("10 12 15 18 22 27 33 39 47 56 68 82", E12, " ")
	split("0.25 ¼ 0.5 ½ 1 1", RATINGS, " ")
}

# "VOLTS MILLIAMPS": the next common resistor that keeps an LED to that, and its rating.
function resistor(led,    figure, drop, i, ohms, rating) {
	split(led, figure, " ")
	drop = HIGHEST_SUPPLY - figure[1]
	for (i = 0; ohms < drop / figure[2] * 1000; i++)
		ohms = E12[i % 12 + 1] * 10 ^ int(i / 12) / 10
	for (rating = 1; RATINGS[rating] < drop * drop / ohms * 1.5;)
		rating += 2

	return ohms " Ω, " RATINGS[rating + 1] " W"
}

$1 != picture { next }
$2 == "title" { module = $3; pi_overlay = $4; bone_overlay = $5; next }
$2 == "note" { note[++notes] = $3 ($4 == "" ? "" : " " resistor($4) "."); next }
{
	pin[++count] = $2; signal[count] = $3; bone[count] = $4; part[count] = $5
	into[count] = $6; out[count] = $7; led[count] = $8; target[count] = $9

	# A part's name takes a row of its own, above its pins.
	row += part[count] != "" && part[count] != part[count - 1] ? 2 : 1
	y[count] = TOP + (row - 1) * PITCH
}

function draw_part(first,    last) {
	for (last = first; part[last + 1] == part[first];)
		last++
	frame(PART, y[first] - PITCH - 8, PART_END - PART, y[last] - y[first] + PITCH + 19, "#fff8e1")
	text((PART + PART_END) / 2, y[first] - PITCH + 8, "middle", part[first], BOLD)
}

function draw_row(i,    stroke) {
	stroke = wire_colour(signal[i])
	if (signal[i] != "")
		wire("M" WIRE " " y[i] "H" (part[i] == "" ? MODULE : PART), stroke)
	if (out[i] != "")
		wire("M" PART_END " " y[i] "H" MODULE, stroke)
	if (led[i] != "") {
		frame(RESISTOR, y[i] - 9, 84, 18, "#fff8e1")
		text(RESISTOR + 42, y[i] + 4, "middle", resistor(led[i]))
	}

	if (pin[i] != "") {
		colour[pin[i]] = stroke
		text(PI, y[i] + 4, "start", "pin " pin[i] ", " signal[i])
		text(BONE, y[i] + 4, "start", bone[i])
	} else if (signal[i] != "") {
		text(WIRE - 6, y[i] + 4, "end", "from " signal[i] " above", " font-style=\"italic\"")
	}
	text(PART + 6, y[i] + 4, "start", into[i])
	text(PART_END - 6, y[i] + 4, "end", out[i])
	text(MODULE + 8, y[i] + 4, "start", target[i])
}

END {
	bottom = y[count] > TOP + 19 * PITCH ? y[count] : TOP + 19 * PITCH
	begin_picture(WIDTH, bottom + 52 + 18 * notes)
	text(16, 24, "start", "Raspberry Pi: dtoverlay=" pi_overlay)
	text(16, 42, "start", "BeagleBone: " bone_overlay ".dtbo")

	frame(ODD - 20, TOP - 20, EVEN - ODD + 40, 19 * PITCH + 40, "#e8f5e9")
	frame(MODULE, TOP - 20, WIDTH - MODULE - 16, y[count] - TOP + 40, "#e3f2fd")
	text(ODD - 20, TOP - 26, "start", "SD card end")
	text(PI, TOP - 26, "start", "Raspberry Pi", BOLD)
	text(BONE, TOP - 26, "start", "BeagleBone", BOLD)
	text(MODULE, TOP - 26, "start", module, BOLD)

	for (i = 1; i <= count; i++)
		if (part[i] != "" && part[i] != part[i - 1])
			draw_part(i)
	for (i = 1; i <= count; i++)
		draw_row(i)
	for (i = 1; i <= 40; i++)
		header_pin(i % 2 ? ODD : EVEN, TOP + int((i - 1) / 2) * PITCH, i, colour[i])
	for (i = 1; i <= notes; i++)
		text(16, bottom + 26 + 18 * i, "start", note[i])
	print "</svg>"
}
