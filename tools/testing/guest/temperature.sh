#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-or-later
# sim: --panel gdew029t5d --overlay thermal-zone=sim-ambient --panel gdeq0583t31 --overlay thermal-zone=sim-ambient --panel ed013tc1 --overlay thermal-zone=sim-ambient --panel gdew026m01 --overlay readback --wiring read=miso --panel gdew0213z16 --overlay thermal-zone=nowhere
# What the driver does with a temperature.
. ./faults.sh

ambient() { echo "$1" >$board/ambient; }
hwmon() { cat "$controls"/../hwmon/hwmon*/"temp1_$1"; }

# refresh_at MILLIDEGREES: the waveform and the forced temperature of a small change.
refresh_at() {
	ambient "$1"
	draw_next && await idle
	on_glass same "$canvas" && echo "$(seen waveform) $(seen forced_temperature)"
}

show card 000000
check_equal "a warm panel does not flash" "register-noflash none" "$(refresh_at 20000)"
check_equal "a cold one does, at the zone's temperature" "otp 5" "$(refresh_at 5000)"
check_equal "which is within its range" "0 0 0" "$(hwmon min_alarm) $(hwmon max_alarm) $(driver_lines)"
check_equal "below the range it still draws" "otp 0" "$(refresh_at -15000)"
check "and says so" matches "-15 C is outside the panel's rated range of 0 to 50" "$(get last_error)"
refresh_at -16000 >/dev/null
check_equal "once, and through hwmon" "1 1 -16000" "$(driver_lines) $(hwmon min_alarm) $(hwmon input)"
check_equal "warm again, it does not flash" "register-noflash none" "$(refresh_at 20000)"

use 1
show card 000000
check_equal "the OTP's no-flash mode has its own code" "otp-noflash 110" "$(refresh_at 30000)"
put refresh_mode full
check_equal "which does not leak into a full refresh" "otp 30" "$(refresh_at 30000)"
check_equal "heat never selects a special mode" "otp 50" "$(refresh_at 90000)"
check_equal "and raises the alarm" 1 "$(hwmon max_alarm)"

use 2
show card 000000
check_equal "a UC8173 cannot be told the temperature" "otp none" "$(refresh_at 15000)"

use 3
show card 000000
knob temperature 2000
rest
check_equal "the chip's own sensor also stops no-flash in the cold" "otp none" "$(refresh_at 20000)"

use 4
show card ff0000
check_equal "a zone that does not exist forces nothing" "otp none" "$(refresh_at 20000)"
check "and is named" matches "thermal zone nowhere" "$(get last_error)"
finish
