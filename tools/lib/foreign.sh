# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Packages of other Debian suites and architectures, unpacked into the cache.
# A private apt state keeps the machine's own untouched. Source host.sh first.

foreign_sources() {
	main=$(debian_mirror Debian) || exit 1
	options="[arch=$2 signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"
	case $1 in
	bookworm)
		security=$(debian_mirror Debian-Security) || exit 1
		echo "deb $options $main bookworm main"
		echo "deb $options $security bookworm-security main"
		;;
	trixie)
		echo "deb $options $main trixie main"
		;;
	trixie-source)
		echo "deb-src $options $main trixie main"
		;;
	trixie-backports)
		echo "deb $options $main trixie-backports main"
		;;
	esac
}

# foreign_open SUITE ARCH: selects the archive for the calls below.
foreign_open() {
	need_packages debian-archive-keyring xz-utils
	foreign_state=$EPAPER_CACHE/apt/$1-$2
	locked "apt-$1-$2" foreign_update "$@" || exit 1
}

foreign_update() {
	# Mirrors drop superseded files, so lists from another day may name missing ones.
	[ -z "$(find "$foreign_state/updated" -mmin -600 2>/dev/null)" ] || return 0
	mkdir -p "$foreign_state/lists/partial" "$foreign_state/cache/archives/partial"
	foreign_sources "$1" "$2" >"$foreign_state/sources.list"
	: >"$foreign_state/status"
	cat >"$foreign_state/apt.conf" <<-END
		Dir::Etc::SourceList "$foreign_state/sources.list";
		Dir::Etc::SourceParts "/dev/null";
		Dir::Etc::Preferences "/dev/null";
		Dir::Etc::PreferencesParts "/dev/null";
		Dir::State::Lists "$foreign_state/lists";
		Dir::State::status "$foreign_state/status";
		Dir::Cache "$foreign_state/cache";
		Dir::Cache::pkgcache "pkgcache.bin";
		Dir::Cache::srcpkgcache "srcpkgcache.bin";
		APT::Architecture "$2";
		#clear APT::Architectures;
		APT::Architectures { "$2"; };
		APT::Install-Recommends "false";
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Debug::NoLocking "true";
		#clear APT::Update::Post-Invoke;
		#clear APT::Update::Post-Invoke-Success;
	END
	foreign_apt update --error-on=any || die "could not read Debian's $1 archive for $2"
	touch "$foreign_state/updated"
}

foreign_apt() {
	apt-get -qq -c "$foreign_state/apt.conf" "$@" >&2
}

# foreign_dependency PACKAGE PATTERN: the dependencies of PACKAGE that match.
foreign_dependency() {
	apt-cache -c "$foreign_state/apt.conf" depends "$1" |
		sed -n 's/^ *|\{0,1\}Depends: //p' | grep -e "$2"
}

# Debian's packages expect /bin and /lib to lead into /usr.
foreign_extract() {
	for merged in bin sbin lib lib64; do
		mkdir -p "$1/usr/$merged"
		[ -e "$1/$merged" ] || ln -s "usr/$merged" "$1/$merged"
	done
	for deb in "$2"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x -C "$1" --keep-directory-symlink \
			--no-same-owner --exclude=./usr/share/doc --exclude=./usr/share/locale ||
			die "could not unpack $deb"
	done
	rm -rf "$2"
}

# foreign_unpack DIR PACKAGE...: just those packages.
foreign_unpack() (
	into=$1
	shift
	mkdir -p "$into/.debs"
	(cd "$into/.debs" && foreign_apt download "$@") || die "could not download $*"
	foreign_extract "$into" "$into/.debs"
)

# foreign_unpack_all DIR PACKAGE...: those packages and all that they depend on.
foreign_unpack_all() (
	into=$1
	shift
	mkdir -p "$into/.debs/partial"
	foreign_apt -o "Dir::Cache::Archives=$into/.debs" install -y --download-only "$@" ||
		die "could not download $*"
	foreign_extract "$into" "$into/.debs"
)

# cached DIR FUNCTION: FUNCTION fills DIR once; an interrupted try is started again.
cached() {
	[ -e "$1/.complete" ] || locked "$(printf %s "${1#"$EPAPER_CACHE"/}" | tr / -)" \
		fill_cache "$@"
}

fill_cache() {
	[ ! -e "$1/.complete" ] || return 0
	rm -rf "$1"
	mkdir -p "$1"
	"$2" "$1"
	touch "$1/.complete"
}

# A short name for the content of some files, to key a cache by.
fingerprint() {
	cat "$@" | sha256sum | cut -c 1-12
}
