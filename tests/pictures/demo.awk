# SPDX-License-Identifier: GPL-2.0-only
#
# Turn the simulators' pixel dumps, into a PPM image. Each follows a line of "=",
# its name, and the colours of its background, of a pixel that is off and of one that is on.

function place(name, x, y) {
	left[name] = x; top[name] = y
}

function fill(x, y, width, height, colour,    i, j) {
	for (j = y; j < y + height; j++)
		for (i = x; i < x + width; i++)
			image[i, j] = colour
}

BEGIN {
	DOT = 3; EDGE = 8; WIDTH = 816; HEIGHT = 353
	place("gfr2002pb", 8, 8)
	place("gfc2002p", 8, 118)
	place("vc2041", 8, 227)
	place("gfr128032ca", 404, 8)
	place("gfoc1602d", 404, 128)
	place("rgb", 404, 203)
	place("i2c", 404, 278)
}

/^= / {
	gsub(/;/, " ")
	name = $2; y = 0
	ground[name] = $3 " " $4 " " $5; dim[name] = $6 " " $7 " " $8; lit[name] = $9 " " $10 " " $11
	next
}

name {
	if (!y)
		width = length($0) * DOT + 2 * EDGE
	fill(left[name], top[name] + (y ? EDGE + y * DOT : 0), width, DOT + EDGE * (y ? 1 : 2),
	     ground[name])
	for (x = 0; x < length($0); x++) {
		dot = substr($0, x + 1, 1)
		if (dot != " ")
			fill(left[name] + EDGE + x * DOT, top[name] + EDGE + y * DOT, DOT, DOT,
			     dot == "#" ? lit[name] : dim[name])
	}
	y++
}

END {
	print "P3", WIDTH, HEIGHT, 255
	for (y = 0; y < HEIGHT; y++)
		for (x = 0; x < WIDTH; x++)
			print (x, y) in image ? image[x, y] : "255 255 255"
}
