# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# For the tests of drawing: making pictures, and judging the preview in out.png.

equals() {
	[ "$(compare -metric AE "$1" out.png null: 2>&1)" = 0 ]
}

inks() {
	convert out.png "$@" -unique-colors -depth 8 txt:- | sed -n 's/.* #\([0-9A-F]\{6\}\).*/\1/p' |
		sort | xargs
}

# light_is CHANNEL SHARE: the preview's mean in linear light, within 1% of white.
light_is() {
	mean=$(convert out.png -colorspace RGB -format "%[fx:mean.$1]" info:)
	awk "BEGIN { exit ($mean - $2) ^ 2 > 0.01 ^ 2 }" || ! echo "# $mean, not $2"
}

flat() {
	convert -size 8x6 "xc:$1" PNG24:flat.png
}

# confetti SIZE INK...
confetti() {
	size=$1
	shift
	convert -seed 1 -size "$size" xc: +noise Random -channel R -separate +channel \
		\( -size 1x1 "$@" +append \) -interpolate nearest -clut PNG24:inks.png
}
