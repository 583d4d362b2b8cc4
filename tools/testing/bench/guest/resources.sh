# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh
# Runs in the guest: what the driver takes of the bus, of a client's time and of memory.
# shellcheck source=tools/testing/bench/guest/figures.sh
. ./figures.sh

tracing=/sys/kernel/tracing
frame_period_us=40000

plane_size() { echo $(($(tr , '*' <"$(echo "$controls"/../graphics/fb*)/virtual_size") / 8)); }

# Prints the bytes that a glyph at column X takes on the bus.
glyph_bytes() {
	mark
	tell "$(glyph_at "$1")" flip await "$controls/state" idle
	since spi_bytes
}

measure_traffic() {
	attach card 000000 modeset await "$controls/state" idle sleep 300
	glyph_bytes 44 >/dev/null && sleep 0.3
	figure "one glyph, booster on, $id" "$(glyph_bytes 60)" $((2 * $(plane_size))) bytes 0.05
	reaches power standby
	figure "one glyph, booster off, $id" "$(glyph_bytes 76)" $((2 * $(plane_size))) bytes 0.05
	detach
}

measure_blocking() {
	knob refresh_ms 9000
	attach card ff0000 modeset flip await "$controls/state" idle longest >/dev/null
	at_rest=$(tell ramp dirty 0 0 99 99 longest)
	tell card ff0000 invert 200 0 90 90 flip watch "$sim/report" refreshing=1 longest >/dev/null
	longest=$(tell "$(repeat 25 invert 0 0 90 90 flip invert 9 9 90 90 dirty 0 0 99 99)" longest)
	figure "longest commit during a refresh, $id" $((1000 * longest)) \
		$((1000 * (frame_period_us + at_rest))) ns 1
	detach
	rest
}

start_tracing() {
	echo >$tracing/trace
	echo "$@" >$tracing/set_event
}

# Six planes and 32 KiB, or with more than three inks two packed frames and 64 KiB.
memory_budget() {
	case $(get inks | wc -w) in
	2 | 3) echo $((6 * $(plane_size) + 32768)) ;;
	4) echo $((2 * 2 * $(plane_size) + 65536)) ;;
	*) echo $((2 * 4 * $(plane_size) + 65536)) ;;
	esac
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
	planes=$(($(vmalloc_bytes) - others)) budget=$(memory_budget)
	figure "memory, $id" $((own + planes)) "$budget" bytes 1
	figure "  with what DRM, fbdev and fbcon allocate" $((all + planes)) "$budget" bytes
}

# Without each area's guard page.
vmalloc_bytes() { awk '/epaper_frame_init/ { sum += $2 - 4096 } END { print sum + 0 }' /proc/vmallocinfo; }

measure_allocations() {
	attach card 000000 modeset await "$controls/state" idle
	mark
	start_tracing kmem:kmalloc kmem:kmem_cache_alloc kmem:mm_page_alloc \
		workqueue:workqueue_execute_start workqueue:workqueue_execute_end
	for x in $(seq 0 9); do
		tell invert "$x" 0 90 90 flip await "$controls/state" idle sleep 300
	done
	put refresh full && rest
	echo >$tracing/set_event
	detach
	figure "allocations in $(refreshes), $id" "$(awk '
		/execute_start.*epaper_work/ { working[$1] = 1; runs++ }
		/execute_end.*epaper_work/ { working[$1] = 0 }
		/alloc:/ && working[$1] { count++ }
		END { print runs ? count + 0 : "no work" }' $tracing/trace)" - calls 0calls
}

mount -t tracefs tracing $tracing
echo 16000 >$tracing/buffer_size_kb
use 0 && measure_traffic
use 2 && measure_blocking
for number in $(panel_numbers | tail -n +2); do use "$number" && measure_memory; done
for number in 0 $(panel_numbers | tail -n +4); do use "$number" && measure_allocations; done
