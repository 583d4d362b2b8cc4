# SPDX-License-Identifier: GPL-2.0-or-later
"""Waveshare's library, waveshare_epd."""
from __future__ import annotations

from types import ModuleType
from typing import Callable

from .models import identify


def fill_config(module: ModuleType) -> None:
    from . import epdconfig

    vars(module).update({name: value for name, value in vars(epdconfig).items()
                         if not name.startswith("_")}, implementation=module)


def filler(name: str, source: str) -> Callable[[ModuleType], None] | None:
    """What fills the module of this name, if it is Waveshare's. A program's copy has a source."""
    if name == "epdconfig":
        return fill_config
    model = identify(name, source)

    def fill(module: ModuleType) -> None:
        from .epd import module_contents

        assert model
        config = ModuleType("epdconfig")
        fill_config(config)
        vars(module).update(module_contents(model, module.__name__), epdconfig=config)

    return fill if model else None
