"""From a page to its load diagrams. Only a page whose words and numbers point to one has its drawing read."""

import math
from collections.abc import Sequence
from itertools import pairwise

from drivecat.extract.diagrams import legend, titles
from drivecat.extract.diagrams.axes import Axes, Scale, find_axes, scale_of
from drivecat.extract.errors import UnreadableText
from drivecat.extract.geometry import Box, Point
from drivecat.extract.grids.diagram import Curve, Diagram
from drivecat.extract.grids.phrases import text_lines
from drivecat.extract.grids.words import find_words, is_turned
from drivecat.extract.pages.page import Page, Rule, Stroke

LEGEND_REACH = 12.0  # ems from the plot
LEVEL = 0.4  # points by which the ends of a mark may differ
STEP = 3.0  # points between those of a curve on a logarithmic axis, where a straight line is none in the values
DIGITS = 3  # a line's own width is about a hundredth of the plot


def find_diagrams(page: Page) -> tuple[Diagram, ...]:
    if not titles.kind_of("".join([char.text for char in page.chars])):
        return ()
    words = find_words(page.chars)
    phrases = [phrase for line in text_lines(words) for phrase in line.phrases]
    turned = [word for word in words if is_turned(word)]
    plots = find_axes(phrases)
    named = [(axes, titles.y_title(axes, phrases, turned)) for axes in plots]
    wanted = [(axes, title, kind) for axes, title in named if (kind := titles.kind_of(title))]
    strokes = page.drawing() if wanted else []
    entries = list(legend.find_entries(phrases, strokes)) if wanted else []
    diagrams = []
    for axes, title, kind in wanted:
        own = [entry for entry in entries if _nearest(plots, entry) is axes]
        try:
            curves = _curves(axes, titles.factors(kind, titles.x_title(axes, phrases), title), own, strokes)
            diagrams.append(Diagram(kind.name, title, axes.box, curves))
        except UnreadableText as error:
            diagrams.append(Diagram(kind.name, title, axes.box, (), str(error)))
    return tuple(diagrams)


def _nearest(plots: Sequence[Axes], entry: legend.Entry) -> Axes | None:
    def distance(axes: Axes) -> float:
        box, (x, y) = axes.box, entry.swatch.points[0]
        return math.hypot(max(box.x0 - x, x - box.x1, 0), max(box.top - y, y - box.bottom, 0))

    nearest = min(plots, key=distance)
    return nearest if distance(nearest) <= LEGEND_REACH * nearest.em else None


def _curves(
    axes: Axes, factors: tuple[float, float], entries: Sequence[legend.Entry], strokes: Sequence[Stroke]
) -> tuple[Curve, ...]:
    plot = axes.box.grown(0.7 * axes.em)
    uprights, levels = _marks(strokes, plot)
    x, y = scale_of(axes.x, uprights), scale_of(axes.y, levels)
    pairs = legend.pair_up(entries, legend.find_curves(strokes, plot))
    return tuple(
        Curve(entry.label.text, legend.bounds(line), _values(line.points, x, y, factors)) for entry, line in pairs
    )


def _marks(strokes: Sequence[Stroke], plot: Box) -> tuple[list[Rule], list[Rule]]:
    """The upright and the level pieces of the frame, the grid and the ticks."""
    uprights, levels = [], []
    for (ax, ay), (bx, by) in (piece for stroke in strokes for piece in pairwise(stroke.points)):
        if plot.holds((ax + bx) / 2, (ay + by) / 2):
            if abs(ax - bx) <= LEVEL and abs(ay - by) > 3 * LEVEL:
                uprights.append(Rule((ax + bx) / 2, min(ay, by), max(ay, by)))
            elif abs(ay - by) <= LEVEL and abs(ax - bx) > 3 * LEVEL:
                levels.append(Rule((ay + by) / 2, min(ax, bx), max(ax, bx)))
    return uprights, levels


def _values(line: Sequence[Point], x: Scale, y: Scale, factors: tuple[float, float]) -> tuple[Point, ...]:
    """By rising x. Of points that round to one x, the lowest stays."""
    if x.is_logarithmic or y.is_logarithmic:
        line = [line[0], *(point for a, b in pairwise(line) for point in _between(a, b))]
    lowest: dict[float, float] = {}
    for across, down in line:
        starts_at_zero = x(across) <= 0 or not lowest and x(across - LEVEL) <= 0
        at = 0.0 if starts_at_zero else _rounded(x(across) * factors[0])
        value = _rounded(y(down) * factors[1])
        lowest[at] = min(value, lowest.get(at, value))
    return tuple(sorted(point for point in lowest.items() if point[1] > 0))


def _between(a: Point, b: Point) -> list[Point]:
    count = math.ceil(math.dist(a, b) / STEP) or 1
    return [(a[0] + (b[0] - a[0]) * n / count, a[1] + (b[1] - a[1]) * n / count) for n in range(1, count + 1)]


def _rounded(value: float) -> float:
    return float(f"{value:.{DIGITS}g}")
