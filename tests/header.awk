# SPDX-License-Identifier: GPL-2.0-only
#
# From dts/beaglebone/pins.dtsi and dts/wiring-gpio.txt, make the GPIO banks of a "header", pi
# or bone, as nodes that lead each wire of a "module" to its line of the simulator "board".

BEGIN {
	# As tests/sim/board.h numbers them.
	split("DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RS R/W E gate KAP1 KAP2 KAP3 KAP4 red blue - ON VPP",
	      LINES, " ")
}

$1 == "#define" && $5 ~ /^gpio/ { bank_of[$2] = $5; line_of[$2] = $6 }

{ split($0, field, / *\| */) }
(field[1] == module || field[1] == "+" module) && field[3] ~ /^GPIO/ {
	bank = header == "pi" ? "gpio" : bank_of[field[4]]
	line = header == "pi" ? substr(field[3], 6) : line_of[field[4]]
	for (i = 1; i in LINES; i++)
		if (index(" " field[6] " " field[9] " ", " " LINES[i] " "))
			map[bank] = map[bank] sprintf(" %d 0 &%s %d 0", line, board, i - 1)
}

END {
	print "&" board " {"
	for (bank in map)
		printf "%s_%s: %s { #gpio-cells = <2>; gpio-map-mask = <0xff 0>; gpio-map = <%s>; };\n",
		       board, bank, bank, map[bank]
	print "};"
}
