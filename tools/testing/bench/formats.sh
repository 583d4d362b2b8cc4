#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Peak memory of `epaperctl show` for each format at 12 and 48 megapixels, on an 800x480 panel.
# Fails if a picture is not shown.
cd "$(dirname "$0")/../../.." || exit 1
. tools/testing/host/epaperctl/setup.sh
need_encoders

# The encoders are at their fastest, which changes nothing for the decoders' memory.
encode() {
	case $1 in
	JPEG) cjpeg photo.ppm >picture ;;
	'JPEG, progressive') cjpeg -progressive photo.ppm >picture ;;
	PNG) dwebp -quiet lossy.webp -o picture ;;
	BMP) djpeg -bmp photo.jpg >picture ;;
	PNM) cp photo.ppm picture ;;
	GIF) djpeg -gif -onepass photo.jpg >picture ;;
	TIFF) ppm2tiff -c lzw photo.ppm picture ;;
	WebP) cp lossy.webp picture ;;
	'WebP, lossless') cwebp -quiet -lossless -z 0 photo.ppm -o picture ;;
	HEIC) heif-enc -p preset=ultrafast -o picture photo.jpg >/dev/null 2>&1 ;;
	AVIF) avifenc --speed 10 --yuv 420 photo.jpg picture >/dev/null ;;
	SVG) echo "<svg xmlns='http://www.w3.org/2000/svg' width='$2' height='$3'>" \
		"<circle cx='50%' cy='50%' r='30%'/></svg>" >picture ;;
	esac
}

# make_pictures WIDTH HEIGHT FOLDER
make_pictures() {
	fixture photo "$1" "$2" 4 >photo.ppm
	cjpeg photo.ppm >photo.jpg
	cwebp -quiet -m 0 photo.ppm -o lossy.webp
	formats | while read -r format; do
		encode "$format" "$1" "$2" && mv picture "$3/$format" || exit 1
	done
}

formats() {
	printf '%s\n' JPEG 'JPEG, progressive' PNG BMP PNM GIF TIFF WebP 'WebP, lossless' HEIC AVIF SVG
}

mkdir 12 48
{ make_pictures 4000 3000 12 && make_pictures 8000 6000 48; } || die "cannot make the pictures"
printf '%-20s %14s %14s\n' 'Peak memory' '12 megapixels' '48 megapixels'
formats | while read -r format; do
	printf '%-20s' "$format"
	for size in 12 48; do
		peak=$(peak_kb epaperctl show "$size/$format" -p gdey075z08 -o out.png) || exit 1
		printf ' %11d MB' $(((peak * 1024 + 500000) / 1000000))
	done
	echo
done
