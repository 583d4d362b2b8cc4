#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01
# sim: --panel gdew0213z16 --overlay 9bit --wiring dc=none
# sim: --panel gdey0213b74
# Random updates, settings and faults; the glass is checked at every pause.
# Kernel arguments sim_updates=N and sim_seed=N change the length and the sequence.
. ./lib.sh

updates=${sim_updates:-300}
IFS=, read -r width height <"$(echo "$controls"/../graphics/fb*)/virtual_size"

awk -v updates="$updates" -v seed="${sim_seed:-1}" -v width="$width" -v height="$height" \
	-v ink="$(third_ink)" -v sim="$sim" -v controls="$controls" -f soak.awk >/tmp/soak
paint open "$card" card 000000 modeset - </tmp/soak >/tmp/differences
check_equal "$id: the client lasts through $updates updates" 0 $?
pauses=$(grep -c differences /tmp/soak)
check_equal "$id: the glass is right at all $pauses pauses" "$pauses" "$(grep -cx 0 /tmp/differences)"
grep -nvx -m 3 0 /tmp/differences | sed 's/^/# pause /'
check "$id: faults were met" [ "$(get errors)" -gt $((updates / 150)) ]
check "$id: the panel ends asleep" rest
echo "# $(get errors) errors, $(refreshes)"
finish
