# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=sh disable=SC2154 # guest.sh has the variables

prepare() {
	mkdir "$home/Pictures"
	cp holiday.jpg "$home/Pictures"
	cp holiday.jpg "$home/Pictures/Grandma's 80th.jpg"
}

verify() {
	sleep 60
	check "photo-frame: the sky has blue ink" [ "$(pixels_of 0000ff)" -gt 20000 ]
	before=$(seen refreshes_full)
	rm "$home/Pictures/holiday.jpg"
	as_user epaperctl clear -q
	sleep 3600
	check_equal "photo-frame: an hour brings one more picture" $((before + 2)) "$(seen refreshes_full)"
	check "photo-frame: whatever its name" [ "$(pixels_of 0000ff)" -gt 20000 ]
}
