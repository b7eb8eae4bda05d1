# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# How the simulators print the glyphs that several suites expect.

export HEART=0a1f1f1f0e040000
export E_ACUTE='<02040e111f100e00>' ZHE='<1515150e15151500>' DEGREE='<0c12120c00000000>'

# solid ROW [w]: a glyph of eight such rows, five or six columns wide.
solid() {
	echo "<${2-}$1$1$1$1$1$1$1$1>"
}

# full_block: as the picked display shows it.
full_block() {
	case $NAME in
	gfr128032ca) solid 3f w ;;
	gfr2002pb) solid 1f ;;
	*) echo '{ff}' ;;
	esac
}
