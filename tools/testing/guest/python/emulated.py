# SPDX-License-Identifier: GPL-2.0-or-later
"""What the test programs share: result lines, pictures, and the emulator's side of a panel."""
from __future__ import annotations

from pathlib import Path
from typing import Callable, Sequence

from PIL import Image, ImageDraw

LEFT, RIGHT = Image.Transpose.ROTATE_90, Image.Transpose.ROTATE_270


def check(what: str, passed: bool) -> None:
    print("ok" if passed else "not ok", what, flush=True)


def check_equal(what: str, wanted: object, got: object) -> None:
    check(what if wanted == got else f"{what}: expected {wanted}, got {got}", wanted == got)


def failure_of(action: Callable[[], object]) -> str:
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"
    return "no failure"


def check_fails(what: str, action: Callable[[], object], *words: str) -> None:
    said = failure_of(action)
    check(f"{what} ({said.splitlines()[0]})", all(word in said for word in words))


def card(size: tuple[int, int], colours: Sequence[str] = ("black",)) -> Image.Image:
    """No turn or mirror image of it is the same."""
    image = Image.new("RGB", size, "white")
    for i, colour in enumerate(colours):
        ImageDraw.Draw(image).polygon([(1, 12 * i), (70 + 3 * i, 12 * i), (1, 12 * i + 11)], colour)
    return image


class Glass:
    def __init__(self, index: int) -> None:
        self.folder = Path(f"/sys/kernel/debug/epaper-sim/panel{index}")
        self.counts = (0, 0)
        self.refreshes()

    def seen(self, key: str) -> str:
        lines = (self.folder / "report").read_text().splitlines()
        return dict(line.split("=", 1) for line in lines)[key]

    def refreshes(self) -> tuple[int, int]:
        """How many were full, and how many fast, since the last call."""
        before = self.counts
        self.counts = int(self.seen("refreshes_full")), int(self.seen("refreshes_fast"))
        return self.counts[0] - before[0], self.counts[1] - before[1]

    def shows(self, image: Image.Image) -> bool:
        return (self.folder / "glass").read_bytes().endswith(image.convert("RGB").tobytes())
