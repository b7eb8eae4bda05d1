# SPDX-License-Identifier: GPL-2.0-only
#
# Turn what a stage printed into KTAP, as the kernel's Documentation/dev-tools/ktap.rst has it.

# A "#" in a name would begin a directive.
function result(verdict, name, directive) {
	gsub(/#/, "_", name)
	lines[++line_count] = verdict " " ++tests " " name directive
}

# kunit.py would end a line at a carriage return.
{ gsub(/\r/, "") }

# kunit.py stops reading at these words of a kernel, even in a remark that quotes a guest's log.
match($0, /List of all partitions:|Kernel panic - not syncing: VFS:|reboot: System halted/) {
	words = substr($0, RSTART, RLENGTH)
	gsub(/ /, "_", words)
	$0 = substr($0, 1, RSTART - 1) words substr($0, RSTART + RLENGTH)
}

sub(/^ok /, "") { result("ok", $0); next }
sub(/^not ok /, "") { result("not ok", $0); next }

sub(/^skip /, "") {
	if (match($0, / \(.*\)$/))
		result("ok", substr($0, 1, RSTART - 1), " # SKIP " substr($0, RSTART + 2, RLENGTH - 3))
	else
		result("ok", $0, " # SKIP")
	next
}

# Every other line is a remark. One that quotes KUnit's log must not begin a nested test.
{
	sub(/^# /, "")
	sub(/^Subtest: /, " &")
	lines[++line_count] = "# " $0
}

END {
	print "KTAP version 1"
	print "1.." tests + 0
	for (i = 1; i <= line_count; i++)
		print lines[i]
}
