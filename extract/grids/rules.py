"""Rules as the eye sees them: pieces joined into lines, and the edges of shading."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from drivecat.extract.geometry import Box, cluster, overlap
from drivecat.extract.pages.page import Page, Rule, Shade

SAME_POSITION = 1.1
BREAK = 3.2  # a gap up to this wide does not end a line
SHORTEST_LINE = 4.0
SHORTEST_PIECE = 5.0  # shorter pieces are dashes, whose joints say nothing of columns
_AT = attrgetter("at")


@dataclass(slots=True, eq=False)
class Line:
    """`joints` are where its pieces meet. Producers that draw cell by cell leave them at the columns' edges."""

    at: float
    start: float
    end: float
    soft: bool
    joints: list[float] = field(default_factory=list)

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class Lines:
    """Each list is in order of `at`."""

    horizontals: list[Line]
    verticals: list[Line]

    def within(self, box: Box, margin: float = 1.5) -> "Lines":
        return Lines(
            [h for h in between(self.horizontals, box.top - margin, box.bottom + margin) if _meets(h, box.x0, box.x1)],
            [v for v in between(self.verticals, box.x0 - margin, box.x1 + margin) if _meets(v, box.top, box.bottom)],
        )


def _meets(line: Line, start: float, end: float) -> bool:
    return overlap(line.start, line.end, start, end) >= SHORTEST_LINE - 1


def between(lines: Sequence[Line], low: float, high: float) -> Sequence[Line]:
    return lines[bisect_left(lines, low, key=_AT) : bisect_right(lines, high, key=_AT)]


def _join(rules: Iterable[Rule]) -> list[Line]:
    found: list[Line] = []
    for group in cluster(set(rules), _AT, SAME_POSITION):
        line, piece = None, 0.0
        for at, start, end, soft in sorted(group, key=lambda rule: (rule.start, -rule.end, rule.at)):
            if line is None or start > line.end + BREAK:
                line = Line(at, start, end, soft)
                found.append(line)
            elif end > line.end + 0.5:
                if min(piece, end - start) >= SHORTEST_PIECE and start > line.end - 2:
                    line.joints.append((start + line.end) / 2)
                line.at = at if end - start > line.length else line.at
                line.end = end
            else:
                continue
            piece = end - start
    return [line for line in found if line.length >= SHORTEST_LINE]


def _outermost(shades: Sequence[Shade]) -> list[Box]:
    """Word processors shade a paragraph again inside its cell; those inner edges do not show."""
    kept: list[Box] = []
    for color in {shade.color for shade in shades}:
        open_boxes: list[Box] = []
        boxes = {shade.box for shade in shades if shade.color == color}
        for box in sorted(boxes, key=lambda box: (round(box.top), box.x0, -box.x1, -box.bottom)):
            open_boxes = [other for other in open_boxes if other.bottom > box.top + 0.5]
            if not any(o.x0 - 0.5 < box.x0 and box.x1 < o.x1 + 0.5 and box.bottom < o.bottom + 0.5 for o in open_boxes):
                open_boxes.append(box)
                kept.append(box)
    return kept


def find_lines(page: Page) -> Lines:
    boxes = _outermost(page.shades)
    level = _join(page.horizontals) + _join(Rule(y, b.x0, b.x1, True) for b in boxes for y in (b.top, b.bottom))
    upright = _join(page.verticals) + _join(Rule(x, b.top, b.bottom, True) for b in boxes for x in (b.x0, b.x1))
    return Lines(sorted(level, key=_AT), sorted(upright, key=_AT))


def covered(lines: Iterable[Line], start: float, end: float) -> bool:
    """Whether lines at one position, broken or not, run along most of an interval."""
    return sum(max(0.0, overlap(line.start, line.end, start, end)) for line in lines) >= 0.5 * (end - start)
