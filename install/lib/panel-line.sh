# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2154 # $source, $config and $line_limit are the caller's
# Checks PANEL,PARAMETERS now, because the firmware skips a mistake without a word.

words() (
	IFS=", 	"
	# shellcheck disable=SC2086 # globbing is off
	printf '%s\n' $1
)

columns() {
	xargs | fold -s -w 76 | sed 's/^/  /'
}

is_panel() {
	panel_names "$source" | grep -qxF -- "$1"
}

list_panels() {
	echo "Panel ids:"
	panel_names "$source" | grep -v '^waveshare-' | columns
	echo "By Waveshare's names:"
	panel_names "$source" | grep '^waveshare-' | columns
}

list_parameters() {
	echo "Parameters:"
	parameter_names "$source" | grep -vxF "$(panel_names "$source")" | columns
}

# expect WORD PATTERN DESCRIPTION: PATTERN is for what follows the name.
expect() {
	printf '%s\n' "${1#"${1%%=*}"}" | LC_ALL=C grep -qxE -- "$2" ||
		die "\"$1\": ${1%%=*} takes $3"
}

check_parameter() {
	name=${1%%=*}
	! is_panel "$name" || die "\"$1\" is a second panel id; each panel needs a list of its own"
	parameter_names "$source" | grep -qxF -- "$name" ||
		die "no parameter \"$name\".
$(list_parameters)"
	[ ${#1} -le $((line_limit - 8)) ] || die "\"$1\" is too long for a line of config.txt"

	# The firmware would take a leading zero for octal.
	case $name in
	rotate) expect "$1" '=(0|90|180|270)' "0, 90, 180 or 270" ;;
	speed) expect "$1" '=[1-9][0-9]{3,8}' "a clock in Hz, such as 4000000" ;;
	*-gpio) expect "$1" '=([1-4]?[0-9]|5[0-7])' "a GPIO number from 0 to 57" ;;
	busy-pull) expect "$1" '=(up|down|off)' "up, down or off" ;;
	reset-us) expect "$1" '=([5-9][0-9]|[1-9][0-9]{2,5}|1000000)' "50 to 1000000" ;;
	temperature-offset) expect "$1" '=(-[1-8]|[0-7])' "-8 to 7" ;;
	waveform | thermal-zone) expect "$1" '=[A-Za-z0-9._/+-]+' "a name of letters, digits and ._/+-" ;;
	9bit | readback* | external-sensor) expect "$1" '(=(on|off|0|1))?' "on, off or no value" ;;
	*) expect "$1" '' "no value" ;;
	esac
}

# checked_line TEXT: prints it in the overlay's spelling. Labels and libraries write
# GDEW0213Z16 and 7in5_V2.
checked_line() {
	# shellcheck disable=SC2046 # the words; globbing is off
	set -- $(words "$1")
	line=$(printf %s "${1:-}" | tr 'A-Z_' 'a-z-')
	is_panel "$line" || die "no panel \"${1:-}\".
$(list_panels)"
	shift
	for word; do
		check_parameter "$word"
		line=$line,$word
	done
	printf '%s\n' "$line"
}

# slot_of PARAMETERS: the last spiB-C among them, if any.
slot_of() {
	case ,$1 in
	*,spi[0-9]-[0-9]*) words "$1" | sed -n 's/^\(spi[0-9]-[0-9]\).*/\1/p' | tail -n 1 ;;
	esac
}

panel_slot() {
	slot=$(slot_of "$1")
	echo "${slot:-spi0-0}"
}

# pins_of PARAMETERS: a panel's GPIOs, apart from the power pin, which can be shared.
pins_of() {
	reset=17 dc=25 busy=24 nine=
	for word in $(words "$1"); do
		case $word in
		hat-*) reset=17 dc=25 busy=24 ;;
		inky | adafruit) reset=27 dc=22 busy=17 ;;
		reset-gpio=*) reset=${word#*=} ;;
		dc-gpio=*) dc=${word#*=} ;;
		busy-gpio=*) busy=${word#*=} ;;
		9bit=off | 9bit=0) nine= ;;
		9bit*) nine=yes ;;
		esac
	done
	[ -z "$nine" ] || dc=
	echo "$reset $dc $busy"
}

power_pin_of() {
	power=
	for word in $(words "$1"); do
		case $word in
		hat-rev23) power=18 ;;
		hat-old | inky | adafruit) power= ;;
		power-gpio=*) power=${word#*=} ;;
		esac
	done
	echo "$power"
}
