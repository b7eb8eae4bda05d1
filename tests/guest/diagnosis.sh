# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the scenarios of auxlcd doctor share.

# shellcheck source=tests/guest/owner.sh
. /owner.sh

# [AS=as_user] tells PROBLEM FIX
tells() {
	${AS:-eval} 'auxlcd doctor' >/tmp/out && fail "it found nothing"
	grep -A1 "^Problem: .*$1" /tmp/out | grep -q "Fix: .*$2" ||
		fail "it did not tell '$1' and '$2': $(grep -A1 "$1" /tmp/out)"
}

omits() {
	${AS:-eval} 'auxlcd doctor' >/tmp/out || true
	! grep "^Problem: .*$1" /tmp/out || fail "it told that without cause"
}

# pi MODEL LINE...: with these lines in config.txt.
pi() {
	mkdir -p /boot/firmware/overlays
	on_a_pi "$1"
	shift
	printf '%s\n' "$@" >/boot/firmware/config.txt
	touch /boot/firmware/overlays/gfr2002pb.dtbo /boot/firmware/overlays/vc2041.dtbo
}

# A machine with no device tree.
pc() {
	mount -t tmpfs none /sys/firmware
	trap 'umount /sys/firmware; rm -rf /boot /lib/modules; [ -e /sys/module/auxlcd ] ||
		without_probing insert_drivers' EXIT
}

# Our nodes in this tree would count as displays that are set up.
without_our_nodes() {
	for node in /sys/firmware/devicetree/base/display-* /sys/firmware/devicetree/base/uart-* \
		/sys/firmware/devicetree/base/board-i2ctree; do
		cover "$node"
	done
}
