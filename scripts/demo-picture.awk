# SPDX-License-Identifier: GPL-2.0-only
#
# Turn the simulators' pixel dumps, each after a line "= NAME", into a PPM image.

function place(name, x, y, glass, off, on) {
	left[name] = x; top[name] = y; ground[name] = glass; dim[name] = off; lit[name] = on
}

function fill(x, y, width, height, colour,    i, j) {
	for (j = y; j < y + height; j++)
		for (i = x; i < x + width; i++)
			image[i, j] = colour
}

BEGIN {
	DOT = 3; EDGE = 8; WIDTH = 816; HEIGHT = 284
	place("gfr2002pb", 8, 8, "250 160 50", "238 149 44", "50 25 5")
	place("gfc2002p", 8, 83, "30 60 210", "40 72 222", "240 245 255")
	place("vc2041", 8, 158, "160 195 50", "150 184 46", "25 40 10")
	place("gfr128032ca", 404, 8, "30 60 210", "40 72 222", "240 245 255")
	place("gfoc1602d", 404, 128, "8 8 10", "22 22 26", "245 245 245")
}

/^= / { name = $2; y = 0; next }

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
