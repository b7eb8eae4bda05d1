# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What every script of the tests and the demo shares: paths, messages and host packages.

set -Eeuo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${AUXLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd}
# One folder per checkout, so that two of them never share objects.
BUILD=$CACHE/build/$(printf %s "$TOP" | cksum | cut -d' ' -f1)
JOBS=$(nproc)
PATH=$PATH:/usr/sbin:/sbin
# The user's terminal, also for a script whose own output goes to a log.
[ -n "${TERMINAL-}" ] || [ ! -t 2 ] || TERMINAL=$(tty <&2)
export TOP CACHE BUILD JOBS PATH TERMINAL

say() {
	echo "auxlcd: $*" >&2
}

die() {
	say "$@"
	exit 1
}

# So that "set -e" never ends a script in silence.
trap_failures() {
	trap 'say "${BASH_SOURCE[0]-$0}:$LINENO: status $? from: ${BASH_COMMAND:0:200}"' ERR
}
trap_failures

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

# visibly COMMAND...: as quietly, but a terminal sees the command's own progress.
visibly() {
	if [ ! -w "${TERMINAL-}" ]; then
		quietly "$@"
	elif ! "$@" >"$TERMINAL" 2>&1; then
		die "failed: $*"
	fi
}

# patiently COMMAND...: as quietly, but a terminal sees the time go by.
patiently() {
	local start=$SECONDS

	[ -w "${TERMINAL-}" ] || { quietly "$@"; return; }
	quietly "$@" | while read -rt 1 || [ $? -gt 128 ]; do
		printf '%d s\r' $((SECONDS - start)) >"$TERMINAL"
	done
}

# apt_source LABEL: where the host's apt gets that archive from.
apt_source() {
	# shellcheck disable=SC2016 # apt expands it
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

need_apt() {
	command -v apt-get >/dev/null ||
		die "this needs apt; run it on Debian 12 or 13, which may be in a container"
}

# Set $AUXLCD_MIRROR: to the host's own, or on a host that is not Debian to debootstrap's.
need_mirror() {
	need_apt
	: "${AUXLCD_MIRROR:=$(apt_source Debian)}"
	[ -n "$AUXLCD_MIRROR" ] || update_packages
	: "${AUXLCD_MIRROR:=$(apt_source Debian)}"
	if [ -z "$AUXLCD_MIRROR" ]; then
		command -v debootstrap >/dev/null || (need_packages debootstrap) || true
		AUXLCD_MIRROR=$(sed -n 's/^DEF_MIRROR="\(.*\)"$/\1/p' "$(command -v debootstrap)" \
			2>/dev/null) || true
	fi
	[ -n "$AUXLCD_MIRROR" ] || die "this boots Debian's kernels, and neither apt nor debootstrap" \
		"knows a Debian mirror; name one as AUXLCD_MIRROR=URL"
	export AUXLCD_MIRROR
}

# An unrelated source that is down must not stop us.
update_packages() {
	say "reading the package lists"
	(visibly as_root apt-get update) 2>/dev/null || true
}

# need_packages NAME...: install those that the host lacks.
need_packages() {
	local name missing=()

	for name; do
		[ "$(dpkg-query -Wf '${db:Status-Status}' "$name" 2>/dev/null)" = installed ] ||
			missing+=("$name")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	need_apt
	update_packages
	say "installing ${missing[*]}"
	visibly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y \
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
