# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Whether this machine can use auxlcd at all, for "make install" and the package.

# Only where the boot folder has a 32-bit kernel for this very board. Without one
# arm_64bit=0 stops it from booting.
can_boot_32_bit() {
	if grep -qsa 'bcm283[67]' /sys/firmware/devicetree/base/compatible; then
		set -- kernel7.img
	elif grep -qsa bcm2711 /sys/firmware/devicetree/base/compatible; then
		set -- kernel7l.img
	else
		return 1
	fi
	[ -e "/boot/firmware/$1" ] || [ -e "/boot/$1" ]
}

# is_too_old RELEASE
is_too_old() {
	case $1 in
	[0-5].* | 6.0 | 6.0[!0-9]*) return 0 ;;
	*) return 1 ;;
	esac
}

# has_headers RELEASE
has_headers() {
	[ -e "/lib/modules/$1/build/Makefile" ]
}

# is_from_rpi_update RELEASE: it is named as the Pi's own kernels are, but no package has it.
is_from_rpi_update() {
	case $1 in
	*-v[678]*+) ;;
	*) return 1 ;;
	esac
	! dpkg -S "/lib/modules/$1" >/dev/null 2>&1
}

# Print what stands in the way, if anything.
obstacle() {
	set -- "${KERNEL_RELEASE:-$(uname -r)}"

	if is_too_old "$1"; then
		echo "this needs Linux 6.1 or later, not $1"
	elif [ "$(uname -m):$(dpkg --print-architecture 2>/dev/null || true)" = aarch64:armhf ]; then
		printf 'a 32-bit system cannot build for its 64-bit kernel; use the 64-bit system'
		! can_boot_32_bit || printf ', or add arm_64bit=0 to config.txt and reboot'
		echo
	elif ! has_headers "$1" && is_from_rpi_update "$1"; then
		echo "$1 comes from rpi-update, and no package has its headers. Get them with" \
			"rpi-source, or go back to the packaged kernel with" \
			"\"sudo apt install --reinstall raspi-firmware\" and a reboot"
	fi
}
