# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For the scripts that build and install. They need only a POSIX shell and BusyBox's tools, and
# run each other by "sh", as a ZIP loses the execute bits.

set -eu
umask 022

TOP=$(cd "$(dirname "$0")/.." && pwd)
PATH=$PATH:/usr/sbin:/sbin

say() {
	echo "auxlcd: $*" >&2
}

die() {
	say "$@"
	exit 1
}

version() {
	if [ -n "${AUXLCD_VERSION-}" ]; then echo "$AUXLCD_VERSION"; else sh "$TOP/scripts/version"; fi
}

# Those of drivers/options.mk that were given.
build_options() {
	env | grep -E '^(CONFIG_AUXLCD_[A-Z0-9_]+|AUXLCD_JOINED)=.' | LC_ALL=C sort | xargs
}

need_kernel_source() {
	if [ ! -e "$1/drivers/auxdisplay/Kconfig" ] || [ ! -e "$1/tools/testing/kunit/kunit.py" ]; then
		die "$1 is not a kernel's whole source; name that as KERNEL_SRC=FOLDER"
	fi
}

# put_as MODE FILE TARGET. Not every BusyBox has install(1). A running program keeps its file.
put_as() {
	[ -d "${3%/*}" ] || mkdir -p "${3%/*}"
	cp "$2" "$3.new"
	chmod "$1" "$3.new"
	mv -f "$3.new" "$3"
}

# put MODE FOLDER FILE...
put() (
	mode=$1 folder=$2
	shift 2
	for file; do
		put_as "$mode" "$file" "$folder/${file##*/}"
	done
)
