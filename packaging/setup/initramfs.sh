# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# initramfs-tools copies in the driver of every backlight and framebuffer, and DKMS does not
# tell it of a change. The next boot would then load the old modules.

refresh_initramfs() {
	command -v lsinitramfs >/dev/null || return 0

	for image in /boot/initrd.img-*; do
		release=${image#/boot/initrd.img-}
		[ -d "/lib/modules/$release" ] || continue
		lsinitramfs "$image" 2>/dev/null | grep '/auxlcd[^/]*\.ko' >/dev/null || continue

		echo "auxlcd: $image holds the earlier modules; making it anew" >&2
		update-initramfs -u -k "$release" >&2 ||
			echo "auxlcd: warning: that has failed, so the next boot loads the earlier" \
				"modules. To try again: sudo update-initramfs -u -k $release" >&2
	done
}
