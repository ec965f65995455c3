"""What both readers make of a page. Positions are from the top left of the page as displayed."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from drivecat.extract.geometry import Box, Matrix, turn

UNMAPPED = "\ufffd"  # stands for a glyph whose character the PDF does not give
DOUBTFUL = "\ufffc"  # stands for a glyph that cannot be taken as printed; a `Flaw` says why
THICKEST_RULE = 3.0
SHORTEST_RULE = 1.5
SLANT = 0.6  # how far the ends of a rule may be off level
PAPER = 0.985  # a fill at least this light shows as no fill

Point = tuple[float, float]
Color = tuple[float, ...]


class Char(NamedTuple):
    """`x0`, `x1` and `base` are in the frame where the character is upright: see `geometry.turn`."""

    text: str
    x0: float
    x1: float
    base: float
    size: float
    quarters: int


class Rule(NamedTuple):
    """A level or upright line: `at` is its y or x. A `soft` one is only the edge of some shading."""

    at: float
    start: float
    end: float
    soft: bool = False


class Shade(NamedTuple):
    box: Box
    color: Color


class Flaw(NamedTuple):
    """Why the glyphs in a box are `DOUBTFUL`. `cause` ends a sentence such as "The cell is left out: …"."""

    box: Box
    cause: str


@dataclass
class Page:
    """`pictured` are the regions whose text was read from an image."""

    number: int
    width: float
    height: float
    chars: list[Char] = field(default_factory=list)
    horizontals: list[Rule] = field(default_factory=list)
    verticals: list[Rule] = field(default_factory=list)
    shades: list[Shade] = field(default_factory=list)
    flaws: list[Flaw] = field(default_factory=list)
    pictured: list[Box] = field(default_factory=list)
    images: int = 0
    paths: int = 0
    quarters: int = 0  # how far `upright` has turned the page

    def add_stroke(self, points: Sequence[Point]) -> None:
        for (ax, ay), (bx, by) in zip(points, points[1:], strict=False):
            wide, high = abs(bx - ax), abs(by - ay)
            if high <= SLANT and wide >= SHORTEST_RULE:
                self.horizontals.append(Rule((ay + by) / 2, min(ax, bx), max(ax, bx)))
            elif wide <= SLANT and high >= SHORTEST_RULE:
                self.verticals.append(Rule((ax + bx) / 2, min(ay, by), max(ay, by)))

    def add_fill(self, outlines: Sequence[Sequence[Point]], color: Color) -> None:
        """Thin outlines are rules and rectangles are shading. A rectangle in another leaves only the rim between."""
        boxes = []
        for points in outlines:
            xs, ys = zip(*points, strict=True)
            box = Box(min(xs), min(ys), max(xs), max(ys))
            wide, high = box.x1 - box.x0, box.bottom - box.top
            if high <= THICKEST_RULE and wide >= max(2 * high, SHORTEST_RULE):
                self.horizontals.append(Rule((box.top + box.bottom) / 2, box.x0, box.x1))
            elif wide <= THICKEST_RULE and high >= max(2 * wide, SHORTEST_RULE):
                self.verticals.append(Rule((box.x0 + box.x1) / 2, box.top, box.bottom))
            elif min(wide, high) > THICKEST_RULE and _area(points) > 0.97 * wide * high:
                boxes.append(box)
        boxes.sort(key=lambda box: (box.x0, box.top))
        holes = [box for box in boxes[1:] if boxes[0].holds(box.x0, box.top) and boxes[0].holds(box.x1, box.bottom)]
        for x0, top, x1, bottom in holes:
            self.add_stroke([(x0, top), (x1, top), (x1, bottom), (x0, bottom), (x0, top)])
        if not holes and min(color, default=0) < PAPER:
            self.shades += [Shade(box, color) for box in boxes]

    def upright(self) -> "Page":
        """The page, turned so that most of its text reads from left to right."""
        quarters = Counter(char.quarters for char in self.chars).most_common(1)[0][0] if self.chars else 0
        if not quarters:
            return self
        page = Page(self.number, self.width, self.height, images=self.images, paths=self.paths, quarters=quarters)
        page.chars = [char._replace(quarters=(char.quarters - quarters) % 4) for char in self.chars]
        page.shades = [Shade(box.turned(quarters), color) for box, color in self.shades]
        page.flaws = [Flaw(box.turned(quarters), cause) for box, cause in self.flaws]
        page.pictured = [box.turned(quarters) for box in self.pictured]
        for y, x0, x1, _ in self.horizontals:
            page.add_stroke([turn(x0, y, quarters), turn(x1, y, quarters)])
        for x, top, bottom, _ in self.verticals:
            page.add_stroke([turn(x, top, quarters), turn(x, bottom, quarters)])
        return page


def _area(points: Sequence[Point]) -> float:
    return abs(sum(ax * by - bx * ay for (ax, ay), (bx, by) in zip(points, [*points[1:], points[0]], strict=True))) / 2


def direction(matrix: Matrix) -> tuple[int | None, float]:
    """By how many quarters a text matrix turns its text (None if it slants it), and by how much it scales it."""
    a, b, c, d, _, _ = matrix
    length = math.hypot(a, b)
    angle = math.atan2(b, a) / (math.pi / 2)
    if not length or abs(angle - round(angle)) > 0.03:
        return None, 0
    return round(angle) % 4, abs(a * d - b * c) / length
