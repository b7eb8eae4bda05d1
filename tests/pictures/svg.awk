# SPDX-License-Identifier: GPL-2.0-only
#
# What the wiring pictures share.

BEGIN {
	FS = " *\\| *"
	BOLD = " font-weight=\"bold\""
	split("#1565c0 #2e7d32 #6a1b9a #00838f #8d6e00 #ad1457", COLOURS, " ")
}

function begin_picture(width, height) {
	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"", width, height
	print " font-family=\"sans-serif\" font-size=\"12\">"
	print "<!-- Made by tests/pictures/wiring. -->"
	frame(0, 0, width, height, "#fff")
}

function text(x, y, anchor, words, more) {
	if (words != "")
		printf "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\"%s>%s</text>\n", x, y, anchor, more, words
}

function frame(x, y, width, height, fill) {
	printf "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"6\" fill=\"%s\" stroke=\"#777\"/>\n",
	       x, y, width, height, fill
}

function wire(path, stroke) {
	printf "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2.5\"/>\n", path, stroke
}

function wire_colour(carries) {
	if (carries == "Ground")
		return "#222"
	if (carries == "5 V" || carries == "VDD")
		return "#d32f2f"

	return carries == "3.3 V" ? "#e66a00" : COLOURS[colours_used++ % 6 + 1]
}

# A pin of the Pi's header. One that no wire has is grey.
function header_pin(x, y, number, fill) {
	printf "<circle cx=\"%d\" cy=\"%d\" r=\"11\" fill=\"%s\"/>\n", x, y, fill == "" ? "#aaa" : fill
	text(x, y + 4, "middle", number, " fill=\"#fff\"")
}
