# SPDX-License-Identifier: GPL-2.0-or-later
"""partial.py MODULE: a clock for waveshare_epd. Prints the nanoseconds of each partial update."""
import sys
import time
from importlib import import_module

from PIL import Image, ImageDraw

epd = import_module(f"waveshare_epd.{sys.argv[1]}").EPD()
image = Image.new("1", (max(epd.width, epd.height), min(epd.width, epd.height)), 1)
epd.init()
epd.display(epd.getbuffer(image))
for second in range(5):
    time.sleep(0.5)
    ImageDraw.Draw(image).text((20 + 30 * second, 20), f"0:0{second}")
    started = time.monotonic_ns()
    if hasattr(epd, "displayPartial"):
        epd.displayPartial(epd.getbuffer(image))
    else:
        epd.display_Partial(epd.getbuffer(image), 0, 0, epd.width, epd.height)
    print(time.monotonic_ns() - started)
