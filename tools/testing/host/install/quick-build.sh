# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Every install builds the tools afresh; ccache makes that cheap after the first.
need_packages ccache
export CC="ccache gcc" CCACHE_DIR="$EPAPER_CACHE/ccache" CCACHE_MAXSIZE=50M CFLAGS=-O0
