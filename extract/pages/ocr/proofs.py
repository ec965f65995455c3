"""Holds a figure of real text against its picture. That shows a font whose map gives other digits than it draws."""

from collections.abc import Sequence

import numpy as np

from drivecat.extract.geometry import Box
from drivecat.extract.pages.ocr.engine import Engine, Line
from drivecat.extract.pages.ocr.pixels import Pixels, as_pixels
from drivecat.extract.pages.page import Char
from drivecat.extract.pages.pdfium import View

PIXELS_TO_THE_EM = 36
SURE = 0.9


class Proofreader:
    """For one page, whose text stands turned by `quarters`."""

    def __init__(self, engine: Engine, view: View, quarters: int) -> None:
        self._engine, self._view, self._quarters = engine, view, quarters
        self._known: dict[bytes, Line] = {}  # tables repeat their figures

    def other_digits(self, chars: Sequence[Char]) -> str | None:
        """What the picture shows, if two readings of it are sure of the same digits, and those are not the text's."""
        picture, digits = self._picture(chars), _digits("".join(char.text for char in chars))
        key = picture.tobytes()
        first = self._known[key] = self._known.get(key) or self._engine.read(_framed(picture, 6))
        if _digits(first.text) in (digits, "") or first.confidence < SURE or _is_sign_as_digit(chars, first):
            return None
        second = self._engine.read(_framed(picture, 14), 1.4)
        return first.text if _digits(second.text) == _digits(first.text) and second.confidence >= SURE else None

    def _picture(self, chars: Sequence[Char]) -> Pixels:
        """As dark on light."""
        _, x0, _, base, size, _ = chars[0]
        box = Box(x0, base - 0.8 * size, chars[-1].x1, base + 0.15 * size).turned(-self._quarters)
        grey = np.rot90(np.asarray(self._view.picture(box, PIXELS_TO_THE_EM / size).convert("L")), self._quarters)
        ground = np.median(grey)
        depth = abs(grey - ground)
        return as_pixels(255 - depth * (255 / max(depth.max(), 1)))


def _digits(text: str) -> str:
    return "".join(filter(str.isdigit, text))


def _is_sign_as_digit(chars: Sequence[Char], line: Line) -> bool:
    """The engine may take a ≤ for a 5."""
    return not chars[0].text.isdigit() and _digits(line.text[1:]) == _digits("".join(char.text for char in chars))


def _framed(picture: Pixels, margin: int) -> Pixels:
    return np.pad(picture, margin, constant_values=255)
