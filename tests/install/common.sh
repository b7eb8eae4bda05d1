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

# refused TEXT COMMAND...: it fails, and says so.
refused() {
	"${@:2}" >/tmp/said 2>&1 && exit 1
	grep -- "$1" /tmp/said || { cat /tmp/said; exit 1; }
}

# What the release 0.1.0 installs, by its own scripts, or nothing in a clone without history.
released() {
	[ -e /tmp/origin/.git/released.tar ] || return
	mkdir -p /tmp/released
	tar -xf /tmp/origin/.git/released.tar -C /tmp/released
}

break_the_build() {
	echo 'this is no C' >drivers/core/main.c
}

# is_in_use VERSION OVERLAY
is_in_use() {
	[[ $(dkms status auxlcd) = auxlcd/$1*installed ]]
	[ "$(dkms status auxlcd | wc -l)" = 1 ]
	compgen -G "$MODULES/updates/dkms/auxlcd-parallel.ko*"
	[ -e "$2" ]
}

enable_a_service() {
	mkdir -p /etc/systemd/system/dev-ttyUSB0.device.wants
	ln -s "$1/lib/systemd/system/auxlcd@.service" \
		/etc/systemd/system/dev-ttyUSB0.device.wants/auxlcd@ttyUSB0.service
	mkdir -p /etc/systemd/system/multi-user.target.wants
	ln -s "$1/lib/systemd/system/auxlcd-attach@.service" \
		/etc/systemd/system/multi-user.target.wants/auxlcd-attach@i2c-1-27.service
	echo MODEL=gfr128032ca >/etc/default/auxlcd-ttyUSB0
}

installed_files() {
	find /boot /etc/{kernel,systemd,terminfo} /lib/modules/ /usr/{src,bin,sbin,libexec,share} \
		/usr/local/{bin,lib,libexec,sbin,share} /usr/lib/{udev,systemd,*/lcdproc} \
		/var/lib/dkms -maxdepth 5 -name '*auxlcd*'
	find /boot -name '*.dtbo'
}

# is_installed PREFIX: and hand the result over to be booted.
is_installed() {
	dkms status auxlcd | grep "$KERNEL_RELEASE.*installed"
	[ "$(tput -T auxlcd cols </dev/null 2>/dev/null)" = 20 ]
	mkdir /tmp/result/{modules,usr}
	for module in auxlcd{,-serial,-parallel}.ko; do
		xz -dcf "$MODULES/updates/dkms/$module"* >"/tmp/result/modules/$module"
	done
	version=$("$1/bin/auxlcd" --version | cut -d' ' -f2)
	[[ $(dkms status auxlcd) = "auxlcd/$version",* ]]
	for module in /tmp/result/modules/*; do
		[ "$(modinfo -F version "$module")" = "$version" ]
	done
	[ -s "$1/share/man/man1/auxlcd.1.gz" ]
	compgen -G '/usr/lib/*/lcdproc/auxlcd.so'
	[ -z "$(find /etc/systemd -name auxlcd-status.service)" ]
	cp --parents "$1"/{sbin/auxlcd-attach,libexec/auxlcd/*,lib/udev/rules.d/60-auxlcd.rules} \
		"$1"/lib/systemd/system/auxlcd*.service /tmp/result

	# The guest's libc may be older than the one that the command was built for.
	install -D -t /tmp/result/built "$1/bin/auxlcd" /lib64/ld-linux* /lib/x86_64-linux-gnu/libc.so.6
	printf '#!/bin/sh\nexec /built/ld-linux* --library-path /built /built/auxlcd "$@"\n' |
		install -D /dev/stdin "/tmp/result$1/bin/auxlcd"
}

is_removed() {
	[ -z "$(dkms status auxlcd)" ]
	[ -z "$(installed_files 2>/dev/null)" ]
}
