"""The record of a page. Positions are in points from the top left of the page as displayed."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from drivecat.extract.geometry import Box, Point, turn

UNMAPPED = "\ufffd"  # stands for a glyph whose character the PDF does not give
DOUBTFUL = "\ufffc"  # stands for a glyph that cannot be taken as printed; a `Flaw` says why
ASCENT, DESCENT = 0.75, 0.1  # ems that a line of text reaches above and below its baseline
DIGIT_WEIGHT = 8  # a table stands the way that its figures do, even if its long headings are turned

Color = tuple[float, ...]  # red, green and blue, from 0 to 1


class Char(NamedTuple):
    """`x0`, `x1` and `base` are in the frame where the character is upright: see `geometry.turn`."""

    text: str
    x0: float
    x1: float
    base: float
    size: float
    quarters: int

    @property
    def box(self) -> Box:
        """Its place on the page."""
        upright = Box(self.x0, self.base - ASCENT * self.size, self.x1, self.base + DESCENT * self.size)
        return upright.turned(-self.quarters) if self.quarters else upright


class Rule(NamedTuple):
    """A level or upright line: `at` is its y or x. A `soft` one is only the edge of some shading."""

    at: float
    start: float
    end: float
    soft: bool = False


class Shade(NamedTuple):
    box: Box
    color: Color


class Stroke(NamedTuple):
    """One line of a drawing. `color` is that of the line, or of the fill if there is no line."""

    points: list[Point]
    color: Color
    filled: bool
    width: float
    dashed: bool


class Flaw(NamedTuple):
    """Why the glyphs in a box are `DOUBTFUL`. `cause` ends a sentence such as "The cell is left out: …"."""

    box: Box
    cause: str


class Pictured(NamedTuple):
    """A part of the page whose text was read from its picture, after that was turned level by `skew` radians."""

    box: Box
    skew: float = 0

    def holds(self, x: float, y: float) -> bool:
        return self.box.holds(x, y)

    def askew(self, box: Box) -> Box:
        """Where a box of the level picture lies on the page."""
        x = (box.x0 + box.x1 - self.box.x0 - self.box.x1) / 2
        y = (box.top + box.bottom - self.box.top - self.box.bottom) / 2
        cos, sin = math.cos(self.skew), math.sin(self.skew)
        right, down = x * cos - y * sin - x, x * sin + y * cos - y
        return Box(box.x0 + right, box.top + down, box.x1 + right, box.bottom + down)


@dataclass(frozen=True)
class Page:
    """A page, or one half of a spread: both halves have the number, size and coordinates of the whole."""

    number: int
    width: float
    height: float
    chars: Sequence[Char] = ()
    horizontals: Sequence[Rule] = ()
    verticals: Sequence[Rule] = ()
    shades: Sequence[Shade] = ()
    flaws: Sequence[Flaw] = ()
    pictured: Sequence[Pictured] = ()
    unread: str | None = None  # why its pictures were not read: `no_ocr` or `too_large`
    images: int = 0
    paths: int = 0
    half: Box | None = None  # the part of a spread that this record covers
    quarters: int = 0  # how far `upright` has turned the page
    drawing: Callable[[], list[Stroke]] = field(default=list, compare=False)  # call it before the next page is read

    @property
    def box(self) -> Box:
        """What this record covers, in the frame of its rules."""
        return (self.half or Box(0, 0, self.width, self.height)).turned(self.quarters)

    def upright(self) -> "Page":
        """The page, turned so that most of its text, and above all its digits, read from left to right."""
        turns = Counter(char.quarters for char in self.chars)
        if len(turns) > 1:
            turns.update([char.quarters for char in self.chars if char.text.isdigit()] * DIGIT_WEIGHT)
        quarters = max(turns, key=lambda quarters: (turns[quarters], -quarters), default=0)
        if not quarters:
            return self
        level = tuple(_turned((x0, y), (x1, y), quarters, soft) for y, x0, x1, soft in self.horizontals)
        plumb = tuple(_turned((x, y0), (x, y1), quarters, soft) for x, y0, y1, soft in self.verticals)
        return replace(
            self,
            chars=tuple(char._replace(quarters=(char.quarters - quarters) % 4) for char in self.chars),
            horizontals=plumb if quarters % 2 else level,
            verticals=level if quarters % 2 else plumb,
            shades=tuple(Shade(box.turned(quarters), color) for box, color in self.shades),
            flaws=tuple(Flaw(box.turned(quarters), cause) for box, cause in self.flaws),
            pictured=tuple(Pictured(box.turned(quarters), skew) for box, skew in self.pictured),
            quarters=quarters,
        )


def _turned(one_end: Point, other_end: Point, quarters: int, soft: bool) -> Rule:
    (x0, y0), (x1, y1) = sorted((turn(*one_end, quarters), turn(*other_end, quarters)))
    return Rule(y0, x0, x1, soft) if y0 == y1 else Rule(x0, y0, y1, soft)
