# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Sourced from the top of the tree: builds epaperctl and the fixture maker, puts them on PATH
# and moves to a scratch folder.
. tools/lib/host.sh
. tools/testing/tap.sh
. tools/testing/epaperctl-checks.sh

root=$PWD
built=$root/build/epaperctl
# shellcheck disable=SC2046 # a list of names
need_packages gcc make pkgconf imagemagick libjpeg-turbo-progs colord-data jq time \
	$(cat tools/epaperctl/packages)

build_epaperctl() {
	make -s -j2 -C tools/epaperctl O="$built" &&
		make -s -C tools/testing/host/epaperctl O="$built"
}
locked epaperctl build_epaperctl || die "cannot build epaperctl"

PATH=${EPAPERCTL_DIR:-$built}:$built:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 1

# peak_kb COMMAND...: its peak resident memory; nothing if it fails.
peak_kb() {
	command time -f %M -o peak "$@" && cat peak
}
