# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# What every script that runs on the development machine needs.

EPAPER_CACHE=${EPAPER_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/epaper-spi}

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# locked NAME COMMAND...: parallel runs share the cache and the build folder.
locked() (
	mkdir -p "$EPAPER_CACHE/locks"
	exec 9>"$EPAPER_CACHE/locks/$1"
	flock 9
	shift
	"$@" 9>&-
)

missing_packages() {
	installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
	for package; do
		printf '%s\n' "$installed" | grep -qxF "installed $package" || printf '%s ' "$package"
	done
}

install_packages() {
	missing=$(missing_packages "$@")
	[ -n "$missing" ] || return 0
	say "Installing with apt-get: $missing"
	as_root apt-get -qq update >&2 || say "Some package lists could not be updated; going on."
	# shellcheck disable=SC2086 # a list of names
	as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 \
		install -y --no-install-recommends $missing >/dev/null ||
		die "could not install $missing"
}

need_packages() {
	command -v dpkg-query >/dev/null || die "this needs Debian, for the packages $*"
	[ -z "$(missing_packages "$@")" ] || locked apt install_packages "$@" || exit 1
}

# debian_mirror LABEL: where this machine gets "Debian" or "Debian-Security" from.
debian_mirror() {
	for attempt in first second; do
		# shellcheck disable=SC2016 # apt's own placeholder
		mirror=$(apt-get indextargets --format '$(REPO_URI)' "Label: $1" | head -n 1)
		[ -z "$mirror" ] || break
		[ "$attempt" = first ] || die "this machine's apt sources have no \"$1\" archive"
		locked apt as_root apt-get -qq update >&2 || true
	done
	printf '%s\n' "${mirror%/}"
}

# need_compiler DEBIAN_ARCH TRIPLET
need_compiler() {
	if [ "$1" = "$(dpkg --print-architecture)" ]; then
		need_packages make gcc libc6-dev libelf-dev
	else
		need_packages make "gcc-$(echo "$2" | tr _ -)" "libc6-dev-$1-cross" libelf-dev
	fi
}
