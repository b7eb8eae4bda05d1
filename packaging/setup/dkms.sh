# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Build and install the modules with DKMS. It needs $share, $new and $running.
#
# The version in use has a copy of its source and overlays in /usr/src, which no
# package owns. So it outlives an upgrade that fails to build.

: "${share:?} ${new:?} ${running:?}"
BUILD_LOG=/var/log/auxlcd-build.log
# From "make bench".
BUILD_TIME='20 seconds on a PC, about 6 to 10 minutes on a Pi Zero'

# The versions that have a copy.
kept() {
	for copy in /usr/src/auxlcd-*/auxlcd-overlays; do
		[ ! -d "$copy" ] || basename "${copy%/*}" | cut -d- -f2-
	done
}

# The versions that DKMS knows.
registered() {
	for source in /var/lib/dkms/auxlcd/*/source; do
		[ ! -L "$source" ] || basename "${source%/*}"
	done
}

# others VERSION
others() {
	{ kept; registered; } | grep -vxF "$1" || true
}

# is STATE MODULE RELEASE
is() {
	case $(dkms status -m "$2" -k "$3") in
	*": $1"*) ;;
	*) return 1 ;;
	esac
}

unregister() {
	[ ! -L "/var/lib/dkms/auxlcd/$1/source" ] || dkms remove "auxlcd/$1" --all || return
	# DKMS leaves this after a build that was cut short.
	rm -rf "/var/lib/dkms/auxlcd/$1"
}

discard() {
	unregister "$1" || return
	[ ! -d "/usr/src/auxlcd-$1/auxlcd-overlays" ] || rm -r "/usr/src/auxlcd-$1"
}

keep_copy() {
	# One without overlays is a distribution's package's.
	[ ! -e "/usr/src/auxlcd-$new/dkms.conf" ] || return 0

	# It gets its name only when it is whole.
	copy=/usr/src/.auxlcd-$new
	rm -rf "$copy"
	mkdir -p "$copy/auxlcd-overlays"
	cp -r "$share"/source/* "$copy"
	cp -r "$share/raspberrypi" "$share/beaglebone" "$copy/auxlcd-overlays"
	rm -rf "/usr/src/auxlcd-$new"
	mv "$copy" "/usr/src/auxlcd-$new"
}

# flavour RELEASE: what stays the same when that kernel is upgraded.
flavour() {
	case $1 in
	*-v[678]* | *-2712*) echo "$1" | sed -E 's/.*-(v[678]|2712)/\1/; s/\+$//' ;;
	*) echo "$1" | sed -E 's/[-+](deb|bpo|rc)//g; s/[^a-z]//g' ;;
	esac
}

# The running kernel, then the others of its flavour. In a chroot there is none, so all count.
wanted_kernels() {
	[ ! -d "/lib/modules/$running" ] || echo "$running"
	for release in /lib/modules/*; do
		release=${release##*/}
		if [ "$release" = "$running" ] || is_too_old "$release" || ! has_headers "$release"; then
			continue
		elif [ ! -d "/lib/modules/$running" ] ||
			[ "$(flavour "$release")" = "$(flavour "$running")" ]; then
			echo "$release"
		fi
	done
}

# with_progress COMMAND...: a terminal sees the time go by.
with_progress() {
	[ -t 2 ] || { "$@"; return; }

	began=$(date +%s)
	while kill -0 $$; do
		printf '\r  %d seconds so far ' $(($(date +%s) - began))
		sleep 1
	done >&2 2>/dev/null &
	"$@" && status=0 || status=$?
	kill $!
	printf '\r\033[K' >&2
	return "$status"
}

dkms_into_the_log() {
	dkms "$@" >$BUILD_LOG.new 2>&1
}

# With Secure Boot, Ubuntu's DKMS runs update-secureboot-policy, which asks for a password.
dkms_may_ask() {
	command -v update-secureboot-policy >/dev/null &&
		mokutil --sb-state 2>/dev/null | grep -q 'SecureBoot enabled'
}

# run_dkms ARGUMENT...: out of sight, unless there may be a dialogue.
run_dkms() {
	if dkms_may_ask; then
		echo "DKMS's messages were shown, and not logged." >$BUILD_LOG.new
		dkms "$@"
	else
		with_progress dkms_into_the_log "$@"
	fi
}

# explain_failure VERSION: DKMS's own log goes with the version, so keep a copy.
explain_failure() {
	cat "/var/lib/dkms/auxlcd/$1/build/make.log" >$BUILD_LOG 2>/dev/null ||
		cat $BUILD_LOG.new >$BUILD_LOG
	{ grep -iE -A3 'error|\*\*\*|not found' $BUILD_LOG || tail $BUILD_LOG; } | sed -n 1,20p >&2
	echo "auxlcd: the whole log is $BUILD_LOG" >&2
}

# build_for VERSION RELEASE
build_for() {
	echo "auxlcd: building the modules for $2: $BUILD_TIME" >&2
	mkdir -p ${BUILD_LOG%/*}
	run_dkms build "auxlcd/$1" -k "$2" && status=0 || status=1
	[ "$status" = 0 ] || explain_failure "$1"
	rm -f $BUILD_LOG.new
	return "$status"
}

# build VERSION: only the running kernel can make it fail. DKMS sees to those that come later.
build() {
	[ -L "/var/lib/dkms/auxlcd/$1/source" ] || dkms add "auxlcd/$1" >/dev/null || return

	for kernel in $(wanted_kernels); do
		if is built "auxlcd/$1" "$kernel" || is installed "auxlcd/$1" "$kernel"; then
			continue
		elif ! has_headers "$kernel"; then
			echo "auxlcd: not built for this kernel; run:" \
				"$(install_command "$(headers_packages "$kernel")")"
			! is installed auxlcd "$kernel" || return 1
		elif ! build_for "$1" "$kernel"; then
			[ "$kernel" != "$running" ] || return 1
		fi
	done
}

# switch_to VERSION: which has been built. The others' copies go last.
switch_to() {
	for other in $(others "$1"); do
		unregister "$other" >/dev/null || return
	done
	for release in /lib/modules/*; do
		release=${release##*/}
		! is built "auxlcd/$1" "$release" ||
			dkms install "auxlcd/$1" -k "$release" >/dev/null || return
	done
	for other in $(others "$1"); do
		discard "$other"
	done
}

tell_of_kernels_without() {
	for release in /lib/modules/*; do
		release=${release##*/}
		is_too_old "$release" || ! has_headers "$release" || is installed auxlcd "$release" ||
			echo "auxlcd: $release has no driver; to boot that, first run:" \
				"sudo dkms install auxlcd/$new -k $release" >&2
	done
}

install_modules() {
	before=$({ kept; registered; } | sort -u)
	keep_copy
	if build "$new" && switch_to "$new"; then
		return
	fi

	[ "$before" = "$new" ] || discard "$new"
	for old in $before; do
		[ "$old" = "$new" ] || ! build "$old" || switch_to "$old"
	done
	if [ -n "$(registered)" ]; then
		# An old package takes its overlays away before an upgrade.
		place_overlays "$(overlays_in_use)" || true
		echo "auxlcd: $new did not build; $(registered) stays in use" >&2
	fi
	exit 1
}

# The folder that has the overlays of the version in use.
overlays_in_use() {
	for version in $(kept); do
		echo "/usr/src/auxlcd-$version/auxlcd-overlays"
		return
	done
	echo "$share"
}
