# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What every build and test script shares: paths, messages and host packages.

set -euo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${AUXLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd}
# One folder per checkout, so that two of them never share objects.
BUILD=$CACHE/build/$(printf %s "$TOP" | cksum | cut -d' ' -f1)
JOBS=$(nproc)
PATH=$PATH:/usr/sbin:/sbin
export TOP CACHE BUILD JOBS PATH

say() {
	echo "auxlcd: $*" >&2
}

die() {
	say "$@"
	exit 1
}

version() {
	sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$TOP/dkms.conf"
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# quietly COMMAND...: show the output only if the command fails.
quietly() {
	local output

	if ! output=$("$@" 2>&1); then
		printf '%s\n' "$output" | tail -n 60 >&2
		die "failed: $*"
	fi
}

# need_packages NAME...: install those that the host lacks.
need_packages() {
	local name missing=()

	for name; do
		[ "$(dpkg-query -Wf '${db:Status-Status}' "$name" 2>/dev/null)" = installed ] ||
			missing+=("$name")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "installing ${missing[*]}"
	# An unrelated source that is down must not stop the installation.
	as_root apt-get -qq update >/dev/null 2>&1 || true
	quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y \
		-o DPkg::Lock::Timeout=300 --no-install-recommends "${missing[@]}"
}

# once FOLDER COMMAND...: have the command fill the folder, unless an earlier
# run got to the end. The command runs inside the folder.
once() {
	local folder=$1

	shift
	[ ! -e "$folder/.done" ] || return 0
	mkdir -p "$(dirname "$folder")"
	(
		flock 9
		[ ! -e "$folder/.done" ] || exit 0
		rm -rf "$folder"
		mkdir "$folder"
		cd "$folder"
		"$@"
		touch "$folder/.done"
	) 9>"$folder.lock"
}
