# SPDX-License-Identifier: GPL-2.0-only
#
# From a tree as dtc prints it, list "NODE PAD VALUE" for the default pins of each
# enabled node. As in pinctrl-single, the number of cells for a pad is that of the
# group's parent, or else of its grandparent.

function number(hex,    i, n) {
	for (i = 3; i <= length(hex); i++)
		n = n * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return n + 0
}

function parent(node) {
	sub(/\/[^\/]*$/, "", node)
	return node
}

function cells() {
	sub(/^[^<]*</, "")
	sub(/>;$/, "")
	return $0
}

function is_enabled(node) {
	return node == "" || (!(node in disabled) && is_enabled(parent(node)))
}

/\{$/ { here = $1 == "/" ? "" : here "/" $1 }
/^\t*\};$/ { here = parent(here) }
$1 == "status" && $3 !~ /"ok/ { disabled[here] = 1 }
$1 == "phandle" { group[cells()] = here; next }
$1 == "#pinctrl-cells" { values[here] = number(cells()); next }
$1 == "pinctrl-single,pins" { pins[here] = cells(); next }
$1 == "pinctrl-0" { uses[here] = cells() }

END {
	for (node in uses) {
		for (used = is_enabled(node) ? split(uses[node], handles) : 0; used; used--) {
			at = group[handles[used]]
			size = 1 + (parent(at) in values ? values[parent(at)] : values[parent(parent(at))])
			count = split(pins[at], cell)
			for (i = 1; i + size - 1 <= count; i += size)
				printf "%s %03x %02x\n", node, number(cell[i]),
				       number(cell[i + 1]) + (size == 3 ? number(cell[i + 2]) : 0)
		}
	}
}
