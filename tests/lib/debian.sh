# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Fetch Debian packages of any suite and architecture into the cache. apt runs
# on a state folder of its own, so the host's set-up stays as it is.

# The suite that has both 6.1 and 6.12, and the one with the newest kernel.
export STABLE_SUITE=bookworm NEWEST_SUITE=trixie-backports

command -v dpkg >/dev/null || need_apt

# private_apt TOOL SUITE ARCH ARGUMENT...
private_apt() {
	local tool=$1 state=$CACHE/apt/$2-$3 arch=$3

	shift 3
	"$tool" -o "Dir::State::lists=$state/lists" -o "Dir::State::status=$state/status" \
		-o "Dir::Cache=$state" -o "Dir::Etc::sourcelist=$state/sources.list" \
		-o Dir::Etc::sourceparts=- -o "APT::Architecture=$arch" \
		-o "APT::Architectures=$arch" -o Acquire::Languages=none \
		-o "APT::Sandbox::User=$(id -un)" "$@"
}

write_sources() {
	local suite=$1 key='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'

	mkdir -p lists/partial
	touch status
	echo "deb $key $AUXLCD_MIRROR $suite main" >sources.list
	[ "$suite" = "$STABLE_SUITE" ] || return 0

	# Its 6.12 is only there. Mirrors that have this archive keep it beside the main one.
	: "${AUXLCD_SECURITY_MIRROR:=$(apt_source Debian-Security)}"
	echo "deb $key ${AUXLCD_SECURITY_MIRROR:-${AUXLCD_MIRROR%/}-security} $suite-security main" \
		>>sources.list
}

update_index() {
	need_mirror
	need_packages debian-archive-keyring
	(cd "$CACHE/apt/$1-$2" && write_sources "$1")
	say "reading the package lists of $1 for $2"
	(visibly private_apt apt-get "$1" "$2" -o APT::Update::Error-Mode=any update) ||
		die "name other mirrors as AUXLCD_MIRROR=URL and AUXLCD_SECURITY_MIRROR=URL"
	touch "$CACHE/apt/$1-$2/updated"
}

# apt_index SUITE ARCH: versions leave the archive, so an old index is renewed.
apt_index() {
	local state=$CACHE/apt/$1-$2

	mkdir -p "$state"
	(
		flock 9
		[ -n "$(find "$state" -maxdepth 1 -name updated -mmin -600)" ] || update_index "$@"
	) 9>"$state.lock"
}

# newest_package SUITE ARCH REGEX: the name that sorts last by version.
newest_package() {
	apt_index "$1" "$2"
	private_apt apt-cache "$1" "$2" pkgnames | grep -Ex "$3" | sort -V | tail -n 1 ||
		die "Debian $1 has no package like $3 for $2"
}

# download SUITE ARCH NAME...: into the current folder.
download() {
	local suite=$1 arch=$2

	shift 2
	apt_index "$suite" "$arch"
	say "fetching $*"
	visibly private_apt apt-get "$suite" "$arch" download "$@"
}

# unpack SUITE ARCH NAME...: their files, into the current folder.
unpack() {
	local deb

	download "$@"
	for deb in ./*.deb; do
		dpkg -x "$deb" .
		rm "$deb"
	done
}
