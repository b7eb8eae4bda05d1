# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Which board this is, and where its firmware looks for overlays.

# With the partition unmounted, there is only the note or the link that Raspberry Pi OS leaves.
if [ -e /boot/firmware/config.txt ] || grep -qs '^[^#]*/boot/firmware/config.txt' /boot/config.txt ||
	[ "$(readlink -f /boot/config.txt)" = /boot/firmware/config.txt ]; then
	board=raspberrypi config=/boot/firmware/config.txt
elif [ -e /boot/config.txt ]; then
	board=raspberrypi config=/boot/config.txt
elif [ -e /boot/uEnv.txt ] && [ -d /boot/dtbs ]; then
	board=beaglebone config=/boot/uEnv.txt
else
	board='' config=''
fi

# Says so if it is not.
boot_is_mounted() {
	[ -n "$config" ] && [ ! -e "$config" ] || return 0
	echo "auxlcd: ${config%/*} is not mounted; run: sudo mount ${config%/*}" >&2
	return 1
}

# pi_setting NAME [FILE]: each value that config.txt and its includes give it, under any filter.
pi_setting() {
	tr -d '\r' <"${2:-$config}" | while read -r first rest || [ -n "$first" ]; do
		case $first in
		"$1"=*) echo "${first#*=}" ;;
		include) [ -n "${2-}" ] || [ ! -f "${config%/*}/$rest" ] || pi_setting "$1" "${config%/*}/$rest" ;;
		esac
	done
}

# The firmware looks below os_prefix if it finds a README there, and else without it.
pi_prefixes() {
	for overlays in $(pi_setting overlay_prefix | grep . || echo overlays/); do
		plain=${config%/*}/${overlays#/}
		[ "$overlays" = "${overlays#/}" ] || { echo "$plain"; continue; }

		for system in $(pi_setting os_prefix); do
			prefix=${config%/*}/${system#/}$overlays
			[ ! -d "${prefix%/*}" ] || echo "$prefix"
			[ ! -e "${prefix}README" ] || plain=
		done
		[ -z "$plain" ] || echo "$plain"
	done

	# flash-kernel fills the boot folder anew for each kernel, also from here.
	[ ! -d /etc/flash-kernel ] || echo /etc/flash-kernel/dtbs/overlays/
}

# What comes before an overlay's name in each path that it must have.
overlay_prefixes() {
	case $board in
	raspberrypi) pi_prefixes ;;
	beaglebone) find /boot/dtbs -mindepth 1 -maxdepth 1 -type d | sed 's|$|/overlays/|' ;;
	esac
}

# copy_whole FILE TO: a full partition must not leave half a file for the firmware.
copy_whole() {
	! cmp -s "$1" "$2" || return 0
	mkdir -p "${2%/*}" && cp "$1" "$2.new" && mv "$2.new" "$2" && return
	rm -f "$2.new"
	return 1
}

# place_overlays FOLDER: those for this board from there. Whatever fails is said.
place_overlays() {
	if ! boot_is_mounted; then
		echo 'auxlcd: warning: no overlay was installed. Once it is mounted, run: sudo auxlcd-setup overlays' >&2
		return 1
	fi

	failed=''
	for prefix in $(overlay_prefixes); do
		for overlay in "$1/$board"/*.dtbo; do
			copy_whole "$overlay" "$prefix${overlay##*/}" 2>/dev/null || failed=${prefix%/*}
		done
	done
	[ -n "$failed" ] || return 0

	cat >&2 <<-END
		auxlcd: warning: cannot write the overlays to $failed. "auxlcd attach" needs none.
		When that is writable and has room, run: sudo auxlcd-setup overlays
	END
	return 1
}

# remove_overlays FOLDER: those of the names that are there.
remove_overlays() {
	boot_is_mounted || return

	# Earlier releases knew only the one folder.
	for prefix in $(overlay_prefixes) "${config%/*}/overlays/"; do
		for overlay in "$1/$board"/*.dtbo; do
			file=$prefix${overlay##*/}
			if [ -e "$file" ] && ! rm "$file" 2>/dev/null; then
				echo "auxlcd: cannot remove $file; make its folder writable, and run this again" >&2
				return 1
			fi
		done
	done
}
