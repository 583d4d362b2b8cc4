# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Runs in the guest. Prints "NAME|OURS|BASELINE|UNIT|HIGHEST RATIO ALLOWED" for each figure.
# shellcheck source=tools/testing/guest/lib.sh
. ./lib.sh

tracing=/sys/kernel/tracing
refresh_ns=500000000

figure() { echo "$1|$2|$3|$4|${5:-}"; }
milliseconds() { awk -v ns="$1" 'BEGIN { print ns / 1e6 }'; }
plane_size() { echo $(($(tr , '*' <"$(echo "$controls"/../graphics/fb*)/virtual_size") / 8)); }

# overhead COMMAND...: from its commit to the end of the refresh, less BUSY and the wire, in ms.
overhead() {
	mark
	tell "$@" flip started watch "$sim/report" refreshing=1 >/tmp/started
	waiting=$(($(since busy_ns) + $(since wire_ns)))
	tell await "$controls/state" idle
	milliseconds $(($(seen last_refresh_end_ns) - $(cat /tmp/started) - waiting - refresh_ns))
}

measure_latency() {
	unbind && knob refresh_ms $((refresh_ns / 1000000)) && bind
	attach card "$(third_ink)" modeset flip
	put refresh_mode full
	rest && sleep 1
	# The least that Waveshare's C library sleeps for one picture.
	figure "latency from deep sleep, $id" "$(overhead invert 0 0 100 100)" 400 ms 0.125
	put refresh_mode auto
	detach
}

measure_warm_panel() {
	attach card 000000 modeset flip
	overhead invert 0 0 100 90 >/dev/null
	sleep 0.3
	figure "latency of a warm fast update, $id" "$(overhead invert 44 64 9 16)" 400 ms 0.05
	full_frame=$((2 * $(plane_size)))
	figure "one glyph, booster on" "$(since spi_bytes)" $full_frame bytes 0.05
	reaches power standby
	overhead invert 60 64 9 16 >/dev/null
	figure "one glyph, booster off" "$(since spi_bytes)" $full_frame bytes 0.05
	detach
}

measure_conversion() {
	insmod ./epaper_bench.ko
	dmesg | sed -n 's/.* bench //p' >/tmp/conversions
	while read -r name ours theirs; do
		case $name in
		text | photograph) limit=0.5 conversion_ns=$ours ;;
		tenfold) figure "conversion, ten times the area" "$(milliseconds "$ours")" \
			"$(milliseconds $((10 * conversion_ns)))" ms 1.05 && continue ;;
		*) limit='' ;;
		esac
		figure "conversion, $name" "$(milliseconds "$ours")" "$(milliseconds "$theirs")" ms "$limit"
	done </tmp/conversions
}

measure_blocking() {
	knob refresh_ms 9000
	attach card ff0000 modeset flip watch "$sim/report" refreshing=1 longest >/dev/null
	longest=$(tell "$(repeat 25 invert 0 0 90 90 flip invert 9 9 90 90 dirty 0 0 99 99)" longest)
	figure "longest commit during a refresh, $id" "$(milliseconds $((1000 * longest)))" \
		"$(milliseconds $((40000000 + conversion_ns)))" ms 1
	detach
	rest
}

start_tracing() {
	echo >$tracing/trace
	echo "$@" >$tracing/set_event
}

measure_memory() {
	unbind
	others=$(vmalloc_bytes)
	start_tracing kmem:kmalloc kmem:kfree
	echo "$spi" >$drivers/bind
	echo >$tracing/set_event
	awk -v shell=$$ -f held.awk $tracing/trace >/tmp/held
	read -r own all </tmp/held
	udevadm settle && console 0
	planes=$(($(vmalloc_bytes) - others)) budget=$((6 * $(plane_size) + 32768))
	figure "memory, $id" $((own + planes)) $budget bytes 1
	figure "  with what DRM, fbdev and fbcon allocate" $((all + planes)) $budget bytes
}

# Without each area's guard page.
vmalloc_bytes() { awk '/epaper_frame_init/ { sum += $2 - 4096 } END { print sum + 0 }' /proc/vmallocinfo; }

measure_allocations() {
	attach card 000000 modeset
	start_tracing kmem:kmalloc kmem:kmem_cache_alloc kmem:mm_page_alloc \
		workqueue:workqueue_execute_start workqueue:workqueue_execute_end
	tell "$(repeat 10 invert 0 0 90 90 flip await "$controls/state" idle sleep 300)"
	put refresh full && rest
	echo >$tracing/set_event
	detach
	figure "allocations in 11 refreshes" "$(awk '
		/execute_start.*epaper_work/ { working[$1] = 1; runs++ }
		/execute_end.*epaper_work/ { working[$1] = 0 }
		/alloc:/ && working[$1] { count++ }
		END { print runs ? count + 0 : 999 }' $tracing/trace)" 1 calls 0
}

mount -t tracefs tracing $tracing
echo 16000 >$tracing/buffer_size_kb
for number in $(panel_numbers); do use "$number" && measure_latency; done
use 0 && measure_warm_panel
measure_conversion
use 2 && measure_blocking
for number in 1 2; do use $number && measure_memory; done
use 0 && measure_allocations
