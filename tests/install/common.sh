# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What both ways of installing are held to, inside the sandbox.

set -eux

git config --global safe.directory '*'
git clone -q file:///tmp/origin /tmp/clone
cd /tmp/clone || exit

MODULES=/lib/modules/$KERNEL_RELEASE

add_headers() {
	ln -s "$HEADERS" "$MODULES/build"
}

installed_files() {
	find /boot /etc/kernel /lib/modules/ /usr/src /usr/sbin /usr/local/{lib,sbin,share} \
		/usr/lib/{udev,systemd} /usr/share /var/lib/dkms -maxdepth 5 -name '*auxlcd*'
	find /boot -name '*.dtbo'
}

# is_installed PREFIX: and hand the result over to be booted.
is_installed() {
	dkms status auxlcd | grep "$KERNEL_RELEASE.*installed"
	mkdir /tmp/result/{modules,usr}
	cp "$MODULES"/updates/dkms/auxlcd{,-serial,-parallel}.ko /tmp/result/modules
	cp --parents "$1"/{sbin/auxlcd-attach,lib/udev/rules.d/60-auxlcd.rules} \
		"$1/lib/systemd/system/auxlcd@.service" /tmp/result
}

is_removed() {
	[ -z "$(dkms status auxlcd)" ]
	[ -z "$(installed_files)" ]
}
