# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What this machine's package manager calls the things that a build needs.

package_manager() {
	for manager in apt-get dnf pacman apk; do
		if command -v $manager >/dev/null; then
			echo $manager
			return
		fi
	done
}

# package_for dkms|dtc|gcc|libc
package_for() {
	case $(package_manager):$1 in
	apt-get:dtc) echo device-tree-compiler ;;
	apt-get:libc) echo libc6-dev ;;
	dnf:libc) echo glibc-devel ;;
	pacman:libc) echo glibc linux-api-headers ;;
	apk:libc) echo musl-dev linux-headers ;;
	*) echo "$1" ;;
	esac
}

# series RELEASE: its first two numbers.
series() {
	set -- "${1%%.*}" "${1#*.}"
	echo "$1.${2%%[!0-9]*}"
}

# apt_headers RELEASE
apt_headers() {
	case $1 in
	# Armbian has one package for each branch and family.
	*-current-* | *-edge-* | *-legacy-* | *-vendor-*) echo "linux-headers-${1#*-}" ;;
	*-rpi-*) echo "linux-headers-$1 linux-headers-rpi-${1##*-rpi-}" ;;
	# Debian 11's. One from rpi-update has none; see checks.sh.
	*-v[678]*+) echo raspberrypi-kernel-headers ;;
	*-pve) echo "proxmox-headers-$1 proxmox-default-headers" ;;
	# Before 6.18 nothing follows a BeagleBone's kernel.
	6.[0-9].*-bone* | 6.1[0-7].*-bone* | *-ti-r*) echo "linux-headers-$1" ;;
	*-bone*) echo "linux-headers-$1 bbb.io-headers-$(series "$1")-bone" ;;
	# Debian 12's own series is 6.1, which its plain package follows.
	6.12.*+deb12-*) echo "linux-headers-$1 linux-headers-6.12-${1#*+*-}" ;;
	*+deb*-* | *+bpo-*) echo "linux-headers-$1 linux-headers-${1#*+*-}" ;;
	*-[0-9]*-*) echo "linux-headers-$1 linux-headers-${1#*-[0-9]*-}" ;;
	*) echo "linux-headers-$1" ;;
	esac
}

# headers_packages RELEASE: that kernel's, and the one that brings those of later kernels.
headers_packages() {
	case $(package_manager) in
	dnf) echo "kernel-devel-$1 kernel-devel-matched" ;;
	pacman) echo "$(cat "/lib/modules/$1/pkgbase" 2>/dev/null || echo linux)-headers" ;;
	apk) echo "linux-${1##*-}-dev" ;;
	*) apt_headers "$1" ;;
	esac
}

# install_command PACKAGES: as the owner would type it. Some work as root, and have no sudo.
install_command() {
	printf %s "${SUDO_USER:+sudo }"
	case $(package_manager) in
	apt-get) echo "apt install $1" ;;
	dnf) echo "dnf install $1" ;;
	pacman) echo "pacman -S --needed $1" ;;
	apk) echo "apk add $1" ;;
	*) echo "your package manager, for: $1" ;;
	esac
}

# install_packages PACKAGES
# shellcheck disable=SC2086 # a word for each
install_packages() {
	case $(package_manager) in
	apt-get) apt-get update || true; apt-get install -y $1 ;;
	dnf) dnf install -y $1 ;;
	pacman) pacman -S --needed --noconfirm $1 ;;
	apk) apk add $1 ;;
	esac
}
