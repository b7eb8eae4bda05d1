# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Which scenarios are to run, for the host and the guest alike.

# scenarios_of FILE: print those whose names match $ONLY, or all if it names the suite.
scenarios_of() {
	if [ -z "${ONLY-}" ] || basename "$1" .sh | grep -x -- "$ONLY" >/dev/null; then
		set -- "$1" .
	else
		set -- "$1" "$ONLY"
	fi
	sed -n "/$2/s/^test_\\(.*\\)() {$/\\1/p" "$1"
}
