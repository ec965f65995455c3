"""DrawnRules and fills to the rules and shading that show."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from drivecat.extract.geometry import Box, Point
from drivecat.extract.pages.glyphs import Paint
from drivecat.extract.pages.page import Rule, Shade
from drivecat.extract.pages.shapes import THICKEST_RULE, Shape

SHORTEST_RULE = 1.5
SHORTEST_SLASH = 6.0
SLANT = 0.6  # how far the ends of a rule may be off level
PAPER = 251  # a fill at least this light shows as no fill
RIM = 1.0  # a fill leaves the rules that lie this near its edge


DrawnRule = tuple[float, float, float, Shape]  # the fields of a rule, and the shape that draws it


class Slash(NamedTuple):
    """A line that is neither level nor upright."""

    start: Point
    end: Point
    shape: Shape


class Block(NamedTuple):
    """A filled rectangle."""

    box: Box
    paint: Paint
    shape: Shape


class Ruling:
    """Collects the lines and filled rectangles of a page's paths, less what is clipped or painted over."""

    def __init__(self, shapes: Iterable[Shape]) -> None:
        self.level: list[DrawnRule] = []
        self.upright: list[DrawnRule] = []
        self.slashes: list[Slash] = []
        self.blocks: list[Block] = []
        for shape in shapes:
            for points in shape.outlines if shape.stroke else ():
                self._add_stroke(points, shape)
            if shape.fill and shape.outlines:
                self._add_fill(shape, shape.fill)
            elif shape.fill:
                self._add_strip(*shape.box, shape)
        covers = [block for block in self.blocks if block.shape.is_opaque and block.shape.clip.is_box]
        self.level = _uncovered(self.level, [(shape.order, *box) for box, _, shape in covers])
        self.upright = _uncovered(self.upright, [(s.order, b.top, b.x0, b.bottom, b.x1) for b, _, s in covers])

    def horizontals(self, but: Iterable[DrawnRule] = ()) -> tuple[Rule, ...]:
        left_out = {stroke[:3] for stroke in but}
        return tuple(Rule(at, start, end) for at, start, end, _ in self.level if (at, start, end) not in left_out)

    def verticals(self) -> tuple[Rule, ...]:
        return tuple(Rule(at, start, end) for at, start, end, _ in self.upright)

    def shades(self) -> tuple[Shade, ...]:
        """The fills that differ from the paper, less those that a fill like paper covers."""
        shown: list[Shade] = []
        for box, (red, green, blue, _), shape in self.blocks:
            if min(red, green, blue) < PAPER:
                shown.append(Shade(box, (red / 255, green / 255, blue / 255)))
            elif shape.is_opaque and shape.clip.is_box:
                shown = [shade for shade in shown if shade.box.top < box.top or not box.encloses(shade.box)]
        return tuple(shown)

    def _add_level(self, y: float, x0: float, x1: float, shape: Shape) -> None:
        left, top, right, bottom = shape.clip.box
        x0, x1 = x0 if x0 > left else left, x1 if x1 < right else right
        if x1 - x0 >= SHORTEST_RULE and top - RIM <= y <= bottom + RIM:
            self.level.append((y, x0, x1, shape))

    def _add_upright(self, x: float, y0: float, y1: float, shape: Shape) -> None:
        left, top, right, bottom = shape.clip.box
        y0, y1 = y0 if y0 > top else top, y1 if y1 < bottom else bottom
        if y1 - y0 >= SHORTEST_RULE and left - RIM <= x <= right + RIM:
            self.upright.append((x, y0, y1, shape))

    def _add_stroke(self, points: Sequence[Point], shape: Shape) -> None:
        for (ax, ay), (bx, by) in pairwise(points):
            wide, high = abs(bx - ax), abs(by - ay)
            if high <= SLANT and wide >= SHORTEST_RULE:
                self._add_level((ay + by) / 2, ax if ax < bx else bx, bx if ax < bx else ax, shape)
            elif wide <= SLANT and high >= SHORTEST_RULE:
                self._add_upright((ax + bx) / 2, ay if ay < by else by, by if ay < by else ay, shape)
            elif wide >= SHORTEST_SLASH and not shape.is_curved:
                self.slashes.append(Slash((ax, ay), (bx, by), shape))

    def _add_strip(self, x0: float, top: float, x1: float, bottom: float, shape: Shape) -> None:
        if x1 - x0 >= 2 * (bottom - top):
            self._add_level((top + bottom) / 2, x0, x1, shape)
        elif bottom - top >= 2 * (x1 - x0):
            self._add_upright((x0 + x1) / 2, top, bottom, shape)

    def _add_fill(self, shape: Shape, paint: Paint) -> None:
        """Thin outlines are rules and rectangles are blocks. A rectangle in another leaves only the rim between."""
        boxes = []
        for points in shape.outlines:
            xs, ys = zip(*points, strict=True)
            x0, top, x1, bottom = min(xs), min(ys), max(xs), max(ys)
            if x1 - x0 <= THICKEST_RULE or bottom - top <= THICKEST_RULE:
                self._add_strip(x0, top, x1, bottom, shape)
            elif _area(points) > 0.97 * (x1 - x0) * (bottom - top):
                boxes.append(Box(x0, top, x1, bottom))
        if not boxes:
            return
        boxes.sort()
        holes = [box for box in boxes[1:] if boxes[0].encloses(box)]
        for x0, top, x1, bottom in holes:
            self._add_stroke([(x0, top), (x1, top), (x1, bottom), (x0, bottom), (x0, top)], shape)
        if not holes:
            shown = (box.within(shape.clip.box) for box in boxes)
            self.blocks += [Block(box, paint, shape) for box in shown if not box.is_empty]


def _area(points: Sequence[Point]) -> float:
    return abs(sum(ax * by - bx * ay for (ax, ay), (bx, by) in pairwise([*points, points[0]]))) / 2


def _uncovered(strokes: list[DrawnRule], covers: Iterable[tuple[int, float, float, float, float]]) -> list[DrawnRule]:
    """What is left of strokes. A cover is its order, and where it starts along and across them, and where it ends."""
    if not strokes:
        return strokes
    first = strokes[0][3].order
    lines: dict[float, list[DrawnRule]] = {}
    for stroke in strokes:
        lines.setdefault(stroke[0], []).append(stroke)
    positions = sorted(lines)
    for order, start, low, end, high in covers:
        if order > first:
            for at in positions[bisect_left(positions, low + RIM) : bisect_right(positions, high - RIM)]:
                lines[at] = _cut(lines[at], order, start, end)
    return [stroke for line in lines.values() for stroke in line]


def _cut(line: list[DrawnRule], order: int, start: float, end: float) -> list[DrawnRule]:
    hit = [stroke for stroke in line if stroke[1] < end - RIM and stroke[2] > start + RIM and stroke[3].order < order]
    ends = [(at, *rest, shape) for at, first, last, shape in hit for rest in ((first, start), (end, last))]
    return [*(s for s in line if s not in hit), *(s for s in ends if s[2] - s[1] >= SHORTEST_RULE)] if hit else line
