# SPDX-License-Identifier: GPL-2.0-or-later
# What a process has from kmalloc() at the end of a trace: the driver's own bytes, then all.

function field(name) {
	match($0, name "=[0-9a-f]+")
	return substr($0, RSTART + length(name) + 1, RLENGTH - length(name) - 1)
}

/ kmalloc: / && $1 ~ "-" shell "$" {
	held[field("ptr")] = field("bytes_alloc")
	ours[field("ptr")] = /epaper_spi|devm_drm_dev_alloc|alloc_workqueue/
}
/ kfree: / { delete held[field("ptr")] }

END {
	for (pointer in held) {
		own += held[pointer] * ours[pointer]
		all += held[pointer]
	}
	print own, all
}
