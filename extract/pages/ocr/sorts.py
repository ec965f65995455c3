"""Letters with the boxes of their ink, and the checks of each figure against that ink. All is in pixels."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import cv2
import numpy as np

from drivecat.extract.pages.ocr.pixels import CAP
from drivecat.extract.pages.ocr.snippets import Snippet
from drivecat.extract.pages.page import DOUBTFUL

TALL = frozenset("0123456789ABDEFGHIKLMNRTYbdfhkl" + DOUBTFUL)  # they stand on the line and are a capital's height
SHORT = frozenset("aemnru")
EITHER = frozenset("cCoOsSvVwWxXzZPUit")  # they stand on the line, but their height says little
ON_LINE = TALL | SHORT | EITHER
SHORT_IN_CAPS = 0.74
BLOT = 0.33  # of a capital's height; no stroke of a digit reaches so far from its middle


class Sort(NamedTuple):
    """A letter with the box of its ink, as a printer's piece of type."""

    text: str
    x0: int
    top: int
    x1: int
    bottom: int
    spaced: bool  # the model saw a space before it

    @property
    def cap(self) -> float | None:
        """The height of a capital of its size."""
        high = self.bottom - self.top
        return high if self.text in TALL else high / SHORT_IN_CAPS if self.text in SHORT else None

    @property
    def is_digit(self) -> bool:
        return self.text.isdigit() or self.text == DOUBTFUL


def checked(sorts: list[Sort], lowered: Sequence[bool], snippet: Snippet, cap: float, base: float) -> list[Sort]:
    """With DOUBTFUL for what the ink speaks against. `cap` is the height of the capitals, and `base` the baseline."""
    sorts = list(sorts)
    text = "".join(" " if is_low else sort.text for sort, is_low in zip(sorts, lowered, strict=True))
    for start, end in (match.span() for match in re.finditer(r"\d+", text)):
        run, own = sorts[start:end], snippet.part(sorts[start].x0, sorts[end - 1].x1)
        if not own.marks.any() or _has_other_ink(run, own, cap, snippet.top + base) or _has_blot(own, cap):
            sorts[start:end] = [sort._replace(text=DOUBTFUL) for sort in run]
    return _heights_checked(_points_checked(sorts, cap, base), cap)


def _has_other_ink(run: Sequence[Sort], own: Snippet, cap: float, base: float) -> bool:
    """Whether the place of a run of digits also has a point, a dash, a subscript, a digit or a % that was not read."""
    pieces = [own.part(x0, x1) for x0, x1 in own.spans]
    has_sign = any(p.height < 0.45 * cap and p.width > 0.1 * cap and p.bottom > base - 0.55 * cap for p in pieces)
    has_more = sum(piece.height > 0.8 * cap and piece.width > 0.2 * cap for piece in pieces) > len(run)
    is_wide = sum(piece.width for piece in pieces) > (1.15 * len(run) + 0.1) * cap
    hangs = len(run) > 1 and own.bottom > base + 0.4 * cap
    may_be_percent = len(run) > 2 and run[-2].text + run[-1].text == "96" and pieces[-1].width > cap
    return has_sign or has_more or is_wide or hangs or may_be_percent


def _has_blot(run: Snippet, cap: float) -> bool:
    """The engine reads past a blot as if no digit were under it."""
    depths = cv2.distanceTransform(np.pad(run.marks, 1), cv2.DIST_L2, 3)
    return bool(depths.max() > BLOT * max(cap, CAP))


def _points_checked(sorts: list[Sort], cap: float, base: float) -> list[Sort]:
    """Between digits, a comma hangs below the line and a point does not. What is above it may be a dash."""
    for place, (before, sort, after) in enumerate(zip(sorts, sorts[1:], sorts[2:], strict=False), 1):
        if sort.text in ".," and before.is_digit and after.is_digit and 0 < sort.bottom - sort.top < 0.6 * cap:
            drop = (sort.bottom - min(before.bottom, after.bottom)) / cap
            if drop < -0.15 or drop > 0.14 and sort.text == ".":
                sorts[place] = sort._replace(text=DOUBTFUL)
    return sorts


def _heights_checked(sorts: list[Sort], cap: float) -> list[Sort]:
    """Digits side by side are of one height. One that is not may be a ≤, or a script."""
    uneven = {
        place
        for n, (a, b) in enumerate(pairwise(sorts))
        if a.is_digit and b.is_digit and not b.spaced and abs(b.bottom - a.bottom) < 0.3 * cap
        if abs(a.top - b.top) > 0.17 * cap and min(a.x1 - a.x0, b.x1 - b.x0) > 0.25 * cap
        for place in (n, n + 1)
    }
    return [sort._replace(text=DOUBTFUL) if place in uneven else sort for place, sort in enumerate(sorts)]
