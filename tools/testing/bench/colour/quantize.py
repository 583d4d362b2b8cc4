# SPDX-License-Identifier: GPL-2.0-or-later
"""quantize.py IN OUT RRGGBB...: dithers as Waveshare's library does, and prints its times."""
import sys
from time import process_time

from PIL import Image

Image.preinit()
palette = Image.new("P", (1, 1))
palette.putpalette(bytes.fromhex("".join(sys.argv[3:])).ljust(768, b"\0"))
started = process_time()
photograph = Image.open(sys.argv[1]).convert("RGB")
loaded = process_time()
inks = photograph.quantize(palette=palette)
dithered = process_time()
inks.save(sys.argv[2])
print(dithered - loaded, process_time() - started)
