# SPDX-License-Identifier: GPL-2.0-only
#
# Read a config.txt as the firmware of the Pi named in "board" does, and print each
# overlay with its parameters on one line. Fail on what would go wrong there.

function fail(why) {
	print FILENAME ": " why ": " $0 >"/dev/stderr"
	failed = 1
}

length($0) > 98 { fail("the firmware drops what follows character 98") }
/^\[/ { filter = $0; next }
filter != "" && filter != "[all]" && filter != "[" board "]" { next }

/uart=uart0/ && board != "pi5" { fail("on this board that is Bluetooth's UART") }
/^dtoverlay=gfr/ { serial = 1 }
/^dtoverlay=(disable|miniuart)-bt/ && serial { fail("this must come before the display") }

sub(/^dtoverlay=/, "") { printf "%s%s", started++ ? "\n" : "", $0 }
sub(/^dtparam=/, "") && started { printf ",%s", $0 }

END {
	print ""
	if (filter != "" && filter != "[all]")
		fail("whatever is added later would fall under " filter)
	exit failed
}
