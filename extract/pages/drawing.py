"""The lines of a page's diagrams, with their curves. Only a page that has a diagram is asked for them."""

from collections.abc import Iterator
from itertools import repeat

from drivecat.extract.geometry import Point, then
from drivecat.extract.pages.bulk import Handle, function, outputs, results
from drivecat.extract.pages.contents import Contents
from drivecat.extract.pages.page import Stroke
from drivecat.extract.pages.shapes import CURVE, MOVE, read_paths

PIECES = 8  # straight ones, for each curve


def read_drawing(contents: Contents) -> list[Stroke]:
    """A stroke for each part of each path that is not wholly clipped."""
    strokes = []
    for shape in read_paths(contents):
        paint = shape.stroke or shape.fill
        if paint and not shape.box.grown(0.5).within(shape.clip.box).is_empty:
            path = contents.handles[shape.order]
            [matrix] = zip(*outputs("FPDFPageObj_GetMatrix", [path]), strict=True)
            a, b, c, d, e, f = then(matrix, contents.frames[shape.order].matrix)
            color, dashed = tuple(part / 255 for part in paint[:3]), function("FPDFPageObj_GetDashCount")(path) > 0
            for part in _parts(path):
                points = [(a * x + c * y + e, b * x + d * y + f) for x, y in part]
                strokes.append(Stroke(points, color, bool(shape.fill), shape.stroke_width, dashed))
    return strokes


def _parts(path: Handle) -> list[list[Point]]:
    segments = results("FPDFPath_GetPathSegment", repeat(path), range(function("FPDFPath_CountSegments")(path)))
    points = zip(*outputs("FPDFPathSegment_GetPoint", segments), strict=True)
    parts: list[list[Point]] = []
    controls: list[Point] = []
    for kind, point in zip(results("FPDFPathSegment_GetType", segments), points, strict=True):
        if kind == MOVE or not parts:
            parts.append([point])
        elif kind != CURVE:
            parts[-1].append(point)
        elif len(controls) < 2:
            controls.append(point)
        else:
            parts[-1].extend(_flattened(parts[-1][-1], *controls, point))
            controls = []
    return [part for part in parts if len(part) > 1]


def _flattened(*corners: Point) -> Iterator[Point]:
    for piece in range(1, PIECES + 1):
        t = piece / PIECES
        weights = ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3)
        x, y = (sum(w * at for w, at in zip(weights, axis, strict=True)) for axis in zip(*corners, strict=True))
        yield x, y
