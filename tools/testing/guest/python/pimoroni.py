# SPDX-License-Identifier: GPL-2.0-or-later
"""Programs for inky, on a red pHAT that EPAPER_DEVICE chooses."""
import inky
from inky.auto import auto
from PIL import Image

from emulated import RIGHT, Glass, card, check, check_equal, check_fails

display, glass = auto(), Glass(3)
check_equal("auto() finds the board", (inky.InkyPHAT, (212, 104), "red"),
            (type(display), display.resolution, display.colour))
check("and is in the package too", inky.auto is auto)
image = card(display.resolution, ("black", "red"))
display.set_image(image)
display.show()
check("the picture is turned right", glass.shows(image.transpose(RIGHT)))

numbers = Image.new("P", display.resolution)
numbers.putpixel((5, 6), display.RED)
display.set_image(numbers)
display.set_pixel(7, 8, display.BLACK)
display.buf[9][10] = display.RED
display.set_border(display.BLACK)
display.h_flip = True
glass.refreshes()
display.show()
image = Image.new("RGB", display.resolution, "white")
for place, colour in ((5, 97), (255, 0, 0)), ((7, 95), (0, 0, 0)), ((10, 94), (255, 0, 0)):
    image.putpixel(place, colour)
check("ink numbers, set_pixel, buf and h_flip", glass.shows(image.transpose(RIGHT)))
check_equal("a new border shares the picture's refresh", ("black", (1, 0)),
            (glass.seen("border"), glass.refreshes()))
check_fails("a program for another board", lambda: inky.InkyWHAT("red"), "400x300", "inky-phat-red")
