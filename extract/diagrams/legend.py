"""The curves of a diagram, and the entry of the legend that each belongs to."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from drivecat.extract.errors import UnreadableText
from drivecat.extract.geometry import Box, Point, box_around
from drivecat.extract.grids.phrases import Phrase
from drivecat.extract.pages.page import Stroke

TOUCH = 0.6  # points between the ends of two pieces of one curve
SHORTEST_CURVE = 0.1  # of the diagram's width
SAME_COLOR, LIKE_COLOR = 0.06, 0.45  # distances, with red, green and blue from 0 to 1
PAPER = 0.97


class Entry(NamedTuple):
    """A text of a legend, and the dot or short line before it."""

    label: Phrase
    swatch: Stroke


def bounds(stroke: Stroke) -> Box:
    return box_around(*zip(*stroke.points, strict=True))


def find_entries(phrases: Sequence[Phrase], strokes: Sequence[Stroke]) -> Iterator[Entry]:
    """Only a text with both letters and digits can name a model."""
    inked = [(bounds(stroke), stroke) for stroke in strokes if min(stroke.color) < PAPER]
    for label in (p for p in phrases if any(map(str.isdigit, p.text)) and any(map(str.isalpha, p.text))):
        swatches = [(box.x1, stroke) for box, stroke in inked if _is_swatch(box, stroke.filled, label)]
        if swatches:
            yield Entry(label, max(swatches, key=lambda pair: pair[0])[1])


def _is_swatch(box: Box, is_filled: bool, label: Phrase) -> bool:
    em = label.em
    if not -0.2 * em < label.x0 - box.x1 < 2 * em or abs((box.top + box.bottom) / 2 - label.y) > 0.4 * em:
        return False
    if is_filled:
        return 0.3 * em < box.width < 6 * em and box.height < 1.5 * em
    return em < box.width < 6 * em and box.height < TOUCH


def find_curves(strokes: Sequence[Stroke], plot: Box) -> list[Stroke]:
    """The lines in the plot that slope and never turn back, with their pieces joined, each from left to right."""
    pieces: dict[object, list[Stroke]] = defaultdict(list)
    for stroke in strokes:
        points = stroke.points if stroke.points[0] <= stroke.points[-1] else stroke.points[::-1]
        inside = [point for point in points if plot.holds(*point)]
        if not stroke.filled and len(inside) > 1 and all(a[0] <= b[0] + 0.05 for a, b in pairwise(points)):
            pieces[stroke.color, stroke.dashed, round(stroke.width, 2)].append(stroke._replace(points=inside))
    joined = (curve for alike in pieces.values() for curve in _joined(alike))
    return [curve for curve in joined if bounds(curve).width >= SHORTEST_CURVE * plot.width]


def _slopes(points: Sequence[Point]) -> bool:
    return any(
        abs(a[0] - b[0]) > 0.05 and abs(a[1] - b[1]) > max(0.01, 0.005 * abs(a[0] - b[0])) for a, b in pairwise(points)
    )


def _joined(pieces: Sequence[Stroke]) -> list[Stroke]:
    """Level and upright pieces count only as parts of a line that slopes, since most are the grid's."""
    lines: list[Stroke] = []
    for piece in sorted(pieces, key=lambda piece: piece.points[0]):
        if bounds(piece).width < 0.05:
            continue
        before = next((line for line in lines if math.dist(line.points[-1], piece.points[0]) <= TOUCH), None)
        if before:
            before.points.extend(piece.points[1:])
        else:
            lines.append(piece)
    return [line for line in lines if _slopes(line.points)]


def pair_up(entries: Sequence[Entry], curves: Sequence[Stroke]) -> list[tuple[Entry, Stroke]]:
    """Every entry with its one curve. One pair whose colours are only alike counts if all the others are exact."""
    if not entries or not curves:
        raise UnreadableText("it has no legend beside it" if curves else "it has no curves that are drawn as lines")
    if len(entries) != len(curves):
        raise UnreadableText(f"its legend and its curves differ in number ({len(entries)} and {len(curves)})")
    fitting = [[n for n, curve in enumerate(curves) if _fits(entry, curve, SAME_COLOR)] for entry in entries]
    left_over = set(range(len(curves))).difference(*fitting)
    if len(left_over) == 1 and len(entries) > 2:
        fitting = [
            exact or [n for n in left_over if _fits(entry, curves[n], LIKE_COLOR)]
            for entry, exact in zip(entries, fitting, strict=True)
        ]
    if sorted(fitting) != [[n] for n in range(len(curves))]:
        raise UnreadableText("the colours of its legend do not tell which curve is whose")
    return [(entry, curves[n]) for entry, [n] in zip(entries, fitting, strict=True)]


def _fits(entry: Entry, curve: Stroke, slack: float) -> bool:
    swatch = entry.swatch
    return math.dist(swatch.color, curve.color) <= slack and (swatch.filled or swatch.dashed == curve.dashed)
