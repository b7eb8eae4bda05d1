# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Run last, on a kernel with kmemleak.

# kmemleak reports an object once two scans agree.
test_nothing_has_leaked() {
	echo scan >/sys/kernel/debug/kmemleak
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	same "$(cat /sys/kernel/debug/kmemleak)" ''
}
