#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew026m01 --overlay none --dts tools/testing/guest/board.dtso
# The test board itself, driven through spidev and GPIO lines without the driver.
# shellcheck source=tools/testing/tap.sh
. /usr/lib/sim/tap.sh

board=/sys/kernel/debug/epaper-sim
panel=$board/panel0
gpio=/sys/class/gpio
plane=5624
RST=17 POWER=18 BUSY=24 DC=25

unplug() {
	for line in "$gpio"/gpio[0-9]*; do
		[ ! -e "$line" ] || echo "${line##*gpio}" >$gpio/unexport
	done
	rmmod epaper_sim
}

# plug PARAMETERS: loads the board afresh.
plug() {
	unplug
	modprobe epaper_sim "$@"
	udevadm settle
	base=$(cat "$(dirname "$(grep -lx epaper-sim $gpio/gpiochip*/label)")/base")
	for line in $RST $POWER $BUSY $DC; do echo $((base + line)) >$gpio/export; done
	device=/dev/spidev0.0
}

pin() { echo "$2" >$gpio/gpio$((base + $1))/direction; }
busy_pin() { cat $gpio/gpio$((base + BUSY))/value; }
edges() { echo "$1" >$gpio/gpio$((base + BUSY))/edge; }
interrupts() { awk '/epaper-sim/ { print $2 }' /proc/interrupts; }
key() { sed -n "s/^$1=//p" "${2:-$panel/report}"; }
knob() { echo "$2" >"$panel/$1"; }
fails() { ! "$@" 2>/dev/null; }

# bytes HEX...: one transfer
bytes() {
	for byte; do printf '%b' "\\0$(printf %o "0x$byte")"; done >/tmp/bytes
	cat /tmp/bytes >"$device"
}

send() {
	pin $DC low
	bytes "$1"
	pin $DC high
	shift
	[ $# -eq 0 ] || bytes "$@"
}

zeros() { dd if=/dev/zero of=$device bs="$1" count="${2:-1}" status=none; }
answer() { dd if=$device bs="$1" count=1 status=none | od -An -tx1 | tr -d ' '; }
black_pixels() { echo $(($(tr -cd '\0' <$panel/glass | wc -c) / 3)); }

reset() {
	pin $RST low
	sleep 0.001
	pin $RST high
	sleep 0.002
}

start_black_refresh() {
	reset
	send 00 1f
	for code in 10 13; do send $code && zeros $((plane / 2)) 2; done
	send 04
	sleep 0.1
	send 12
}

# saw WHAT KINDS: exactly these violations, which are then forgotten
saw() {
	check_equal "$1" "$2" "$(cut -d : -f 1 $panel/violations | sort -u | xargs)"
	echo >$panel/violations
}

plug panel0=model=gdew026m01,read=miso chatter=0.1 \
	panel1=model=gdew026m01,bus=1,cs=0,rst=4,busy=6 \
	panel2=model=gdew026m01,bus=1,cs=1,rst=5,busy=13
edges rising
start_black_refresh
check_equal "BUSY is low during a refresh" 0 "$(busy_pin)"
check_equal "the glass changes only when it ends" 0 "$(black_pixels)"
before=$(interrupts)
sleep 3.4
check_equal "its end raises one interrupt" "1 1" "$(busy_pin) $(($(interrupts) - before))"
check_equal "the glass is black" $((152 * 296)) "$(black_pixels)"
check_equal "BUSY lasted as long as measured" 3369000000 "$(key busy_ns)"
check_equal "the wire took 2 us a byte" $(($(key spi_bytes) * 2000)) "$(key wire_ns)"
check "the chatter had the bus meanwhile" [ "$(key transfers_during_busy $board/chatter)" -gt 999 ]
send 02
sleep 0.1
saw "a clean refresh has no violations" ""
check "the trace ends with power-off" [ "$(tail -n 2 $panel/trace | xargs)" = "cmd 02 wait" ]

knob temperature -5000
send 40
sleep 0.002
check_equal "the temperature comes back on MISO" fb00 "$(answer 2)"
check "a bad knob value is refused" fails knob stuck sideways

for fault in "lost_irq 1 0" "bounce 3 7"; do
	# shellcheck disable=SC2086 # three words
	set -- $fault
	knob "$1" "$2"
	before=$(interrupts)
	send 02
	sleep 0.1
	check_equal "$1=$2 gives $3 interrupts" "$3" $(($(interrupts) - before))
	knob "$1" 0
done

knob fail_transfer 2
before=$(key spi_bytes)
send 10
check "the chosen transfer fails" fails zeros 100
check_equal "half of it arrives" 51 $(($(key spi_bytes) - before))
reset
saw "and is not held against the host" ""
knob max_transfer 64
send 10
before=$(key spi_transfers)
# Since Linux 6.9 the SPI core splits such a transfer itself.
if zeros 65 2>/dev/null; then
	check_equal "a transfer above the limit is split" 2 $(($(key spi_transfers) - before))
else
	saw "a transfer above the limit is a violation" bus
fi
reset
echo >$panel/violations

for wrong in "0 clock" "1 bus"; do
	device=/dev/spidev1.${wrong% *} panel=$board/panel$((${wrong% *} + 1))
	send 91
	saw "the device tree's wrong ${wrong#* } setting is seen" "${wrong#* }"
done
panel=$board/panel0

claim() { echo $((base + $1)) >$gpio/export; }
three_wire() {
	python3 -c 'import fcntl, sys; fcntl.ioctl(open(sys.argv[1]), 0x40016b01, b"\x10")' "$1"
}

check "a chip select's pin is taken" fails claim 8
check "SPI1 has no 3-wire mode" fails three_wire /dev/spidev1.2
device=/dev/spidev0.0
check "SPI0's clock pin is not protected" claim 11
send 91
saw "but the bus is dead without it" bus
check "SPI0 has a 3-wire mode" three_wire $device

echo -7000 >$board/ambient
zone=$(dirname "$(grep -lx sim-ambient /sys/class/thermal/*/type)")
check_equal "the thermal zone follows its knob" -7000 "$(cat "$zone/temp")"

plug panel0=model=gdew026m01,power=$POWER gpio=sleeping speed=100 pi=5
check "but not on a Pi 5" fails three_wire $device
send 91
saw "a command with the power pin low" unpowered
pin $POWER high
edges both
start_black_refresh
before=$(interrupts)
sleep 0.1
check_equal "an expander delivers the interrupt" 1 $(($(interrupts) - before))
send 71
check_equal "an unwired MISO reads zero" 00 "$(answer 1)"
saw "and is a violation" read
echo 1 >$board/finish
saw "the booster is still on at the end" booster

plug panel0=model=gdew026m01,dc=none,power=rst gpio=noirq
check "a controller without interrupts offers none" [ ! -e $gpio/gpio$((base + BUSY))/edge ]
bytes 03 e9 40
check_equal "packed 9-bit words send 07 A5" deep-sleep "$(key power)"
pin $RST low
sleep 0.01
check_equal "a long reset cuts the supply" unpowered "$(key power)"

plug panel0=model=gdey0213b74,read=miso
reset
check_equal "a Solomon chip's BUSY rests low" 0 "$(busy_pin)"
send 10 01
sleep 0.01
check_equal "and is high in deep sleep" 1 "$(busy_pin)"
reset
send 2f
answer 1 >/dev/null
saw "it cannot be read at 4 MHz" clock

plug panel0=model=gdey0213b74,dc=none
bytes 08 40 40
check_equal "packed 9-bit words send it 10 01" deep-sleep "$(key power)"

plug panel0=model=gdew027w3
send f8 60 && bytes a5
saw "an IL91874 takes single bytes" ""
send f8 60 a5
saw "but not two under one chip select" bus

# selects LEVEL LEVEL: those of an Inky, each pair after a pause with both high
selects() {
	pin 26 high && pin 16 high
	pin 26 "$1" && pin 16 "$2"
}

plug panel0=model=inky-spectra-13in3
claim 26 && claim 16
selects high low && send 50 f7
selects low low && send 60 03 03
check_equal "two selects choose who hears" "cs 1 cmd 50 cs both cmd 60" \
	"$(grep '^c' $panel/trace | xargs)"
saw "without a violation" ""
send 50 f7
saw "a second command under one select" bus
selects high high && send 04
saw "a transfer under neither" bus
knob pof_holds_busy 1
selects low low && send 02 00
sleep 1
check_equal "its BUSY can rest low after power-off" "0 0" "$(busy_pin) $(key busy)"

plug panel0=model=waveshare-10in85g
device=/dev/spidev0.1
send 50 37
check_equal "SPI0's own lines can be the selects" "cs 1 cmd 50" "$(grep '^c' $panel/trace | xargs)"

plug panel0=model=gdew026m01,model=none
check_equal "without a panel BUSY reads its bias" 0 "$(busy_pin)"
knob unplugged 0
check_equal "and the panel can be plugged in" 1 "$(busy_pin)"

unplug
for wrong in panel0=model=nonesuch panel0=model=ed013tc1,cs=2 gpio=fast chatter=2.0 pi=6; do
	check "$wrong is refused" fails modprobe epaper_sim $wrong
done
modprobe epaper_sim panel0=model=gdew026m01
finish
