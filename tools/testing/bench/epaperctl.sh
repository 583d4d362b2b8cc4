#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Peak memory of `epaperctl show` for 48-megapixel JPEGs on the largest panel, beside libjpeg
# decoding the same file whole. Fails if the target is missed.
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/host/epaperctl/setup.sh

target_mb=100

# measure NAME FILE
measure() {
	ours=$(peak_kb epaperctl show "$2" --fill --panel gdey075z08 --preview out.png) || exit 1
	whole=$(peak_kb fixture decode <"$2") || exit 1
	awk -v name="$1" -v size="$(wc -c <"$2")" -v ours="$ours" -v whole="$whole" \
		-v target="$target_mb" 'BEGIN {
		mb = 1024 / 1e6
		printf "%-34s %5.0f MB %7.0f MB %4d MB %10.0f MB %6.2f\n",
			name, size / 1e6, ours * mb, target, whole * mb, ours / whole
		exit ours * mb >= target
	}' || failures=$((failures + 1))
}

printf '%-34s %8s %10s %7s %13s %6s\n' '8000x6000 JPEG' file epaperctl target 'whole decode' ratio
fixture photo 8000 6000 40 | cjpeg -quality 92 -sample 2x2 >photo.jpg
measure 'baseline 4:2:0' photo.jpg
jpegtran -progressive photo.jpg >progressive.jpg
measure 'progressive 4:2:0' progressive.jpg
fixture photo 8000 6000 255 | cjpeg -quality 100 -sample 1x1 -progressive >noise.jpg
measure 'progressive 4:4:4, noise, q100' noise.jpg
finish
