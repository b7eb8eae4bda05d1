# SPDX-License-Identifier: GPL-2.0-only
#
# Merge gcov's listings of the files below "tree", list the lines that never ran
# in "missed", and fail under 90%.

$3 == "Source" { file = index($4, tree) == 1 ? substr($4, length(tree) + 1) : "" }

file && $2 + 0 > 0 && $1 !~ /-$/ {
	line = file ":" $2 + 0
	text[line] = $0
	ran[line] += $1 + 0 > 0
}

END {
	for (line in ran) {
		lines++
		if (ran[line])
			covered++
		else
			print line ":" substr(text[line], 17) | "sort -t: -k1,1 -k2n >'" missed "'"
	}
	printf "# coverage: %d of %d lines, %.1f%%\n", covered, lines, 100 * covered / lines
	exit covered < 0.9 * lines
}
