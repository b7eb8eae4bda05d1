# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Fetch Debian packages of any suite and architecture into the cache. apt runs
# on a state folder of its own, so the host's set-up stays as it is.

# The suite that has both 6.1 and 6.12, and the one with the newest kernel.
export STABLE_SUITE=bookworm NEWEST_SUITE=trixie-backports

# mirror LABEL: where the host gets that archive from.
mirror() {
	# shellcheck disable=SC2016 # apt expands it
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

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

	[ -n "$(mirror Debian)" ] || as_root apt-get -qq update || true
	[ -n "$(mirror Debian)" ] || die "apt knows no Debian mirror"
	mkdir -p lists/partial
	touch status
	echo "deb $key $(mirror Debian) $suite main" >sources.list
	if [ "$suite" = "$STABLE_SUITE" ] && [ -n "$(mirror Debian-Security)" ]; then
		echo "deb $key $(mirror Debian-Security) $suite-security main" >>sources.list
	fi
}

# apt_index SUITE ARCH: versions leave the archive, so an old index is renewed.
apt_index() {
	local state=$CACHE/apt/$1-$2

	once "$state" write_sources "$1"
	[ -z "$(find "$state" -maxdepth 1 -name updated -mmin -600)" ] || return 0
	quietly private_apt apt-get "$1" "$2" update
	touch "$state/updated"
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
	quietly private_apt apt-get "$suite" "$arch" download "$@"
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
