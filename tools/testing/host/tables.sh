#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# Every list of panels has the same ones, at the same sizes.
set -u
cd "$(dirname "$0")/../../.." || exit 1
rows=$PWD/drivers/gpu/drm/tiny/epaper/panels/ids.h
. tools/testing/host/epaperctl/setup.sh
cd "$root" || exit 1

compatibles=$(sed -n 's/^EPAPER_ID(.*, "\(.*\)", "\(.*\)")/\1,\2/p' "$rows" | sort)
ids=$(echo "$compatibles" | cut -d , -f 2 | sort)
sizes=$(epaperctl list --panels | awk '$2 ~ /^[0-9]+x/ { print $1, $2 }' | sort)
overlay=$(sed -z 's/,\n\t*/, /g' dt-bindings/epaper-overlay.dts |
	sed -n 's/^\t*\([a-z0-9-]*\) = .*"compatible=\(.*\)";/\1 \2/p')
page() { awk -F ' *[|] *' '$2 ~ /^`/ && $3 ~ /^[0-9]+x/ { gsub("`", ""); print '"$1"' }' \
	Documentation/panels.md | sort; }

check "the driver has panels" [ "$(echo "$ids" | wc -l)" -ge 24 ]
check_equal "the binding has the driver's" "$compatibles" \
	"$(sed -n '/^  compatible:/,/^  reg:/s/^ *- \([a-z]*,[a-z0-9-]*\)\( *#.*\)\{0,1\}$/\1/p' \
		dt-bindings/*.yaml | sort)"
check_equal "so has the overlay, each under its id" "$compatibles" \
	"$(echo "$overlay" | sed -n 's/^\([^ ]*\) \(.*,\1\)$/\2/p' | sort)"
check_equal "and its aliases name no others" "$compatibles" \
	"$(echo "$overlay" | cut -d ' ' -f 2 | sort -u)"
check_equal "epaperctl has them" "$ids" "$(echo "$sizes" | cut -d ' ' -f 1)"
check_equal "the emulator has them, at the same sizes" "$sizes" \
	"$(tools/sim/replay --list | awk '{ print $1, $2 "x" $3 }' | grep -Fx "$sizes" | sort)"
# shellcheck disable=SC2016 # awk's fields
check_equal "so has the panel page" "$sizes" "$(page '$2, $3')"
# shellcheck disable=SC2016
check_equal "with the overlay's aliases" \
	"$(echo "$overlay" | sed -n 's/^waveshare-\([^ ]*\) .*,\(.*\)/\2 \1/p' | sort)" \
	"$(page '$2, $7' | tr -d , | awk '{ for (i = 2; i <= NF; i++) print $1, $i }' | sort)"
check_equal "the card test draws on them all" "$ids" \
	"$(grep '^# sim:' tools/testing/guest/cards.sh | grep -o -- '--panel [^ ]*' | cut -c 9- | sort)"
check_equal "the README gives the evidence for each" "" \
	"$(for id in $ids; do grep -q "^|.*\\b$id\\b" README.md || echo "$id"; done)"
check_equal "every sysfs file is documented" \
	"$(sed -n 's/^static \(DEVICE_ATTR_[A-Z_]*\|BIN_ATTR_[A-Z_]*\|EPAPER_SETTING\)(\([a-z_]*\).*/\2/p' \
		drivers/gpu/drm/tiny/epaper/controls/sysfs-*.c | sort)" \
	"$(sed -n 's|^What:.*/epaper/||p' Documentation/ABI/testing/* | sort)"
finish
