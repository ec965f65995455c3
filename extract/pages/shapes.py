"""The paths and images of a page as PDFium reads them, seen or not."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, pairwise, repeat

import pypdfium2.raw as raw

from drivecat.extract.geometry import Box, Point, then
from drivecat.extract.pages.bulk import Handle, outputs, results
from drivecat.extract.pages.contents import IMAGE, PATH, SHADING, Clip, Contents
from drivecat.extract.pages.glyphs import GlyphIndex, Paint

FAR = 28.0  # points above or below the middle of any text
THICKEST_RULE = 3.0
LONGEST_PATH = 20_000  # segments; a longer path is artwork
MOVE, CURVE = raw.FPDF_SEGMENT_MOVETO, raw.FPDF_SEGMENT_BEZIERTO


@dataclass(slots=True, eq=False)
class Shape:
    """A path, or with neither `fill` nor `stroke` an image or gradient. `box` includes the width of the stroke.

    `outlines` are the corners of each part of a path, where a curve counts as the straight line between its ends.
    A plain thin fill has none, since its box says all.
    """

    order: int
    box: Box
    clip: Clip
    fill: Paint | None = None
    stroke: Paint | None = None
    outlines: Sequence[Sequence[Point]] = ()
    stroke_width: float = 0
    is_opaque: bool = False
    is_curved: bool = False


def read_images(contents: Contents) -> list[Shape]:
    orders = contents.orders(IMAGE, SHADING)
    return list(map(Shape, orders, contents.boxes(orders), contents.clips(orders)))


def read_paths(contents: Contents, text: GlyphIndex | None = None) -> list[Shape]:
    """Given the `text`, it spares most of a drawing: a table's rules have text above or below them."""
    orders = contents.orders(PATH)
    boxes = dict(zip(orders, contents.boxes(orders), strict=True))
    if text and 2 * sum(glyph.type.quarters % 2 for glyph in text.glyphs[::5]) <= len(text.glyphs[::5]):
        heights = [*text.heights, float("inf")]
        orders = [n for n, box in boxes.items() if heights[bisect_left(heights, box[1] - FAR)] <= box[3] + FAR]
    handles = contents.pick(orders)
    filled, stroked = outputs("FPDFPath_GetDrawMode", handles)
    fills = _paints("FPDFPageObj_GetFillColor", handles, filled)
    strokes = _paints("FPDFPageObj_GetStrokeColor", handles, stroked)
    counts = results("FPDFPath_CountSegments", handles)
    drawn = [
        (Shape(order, boxes[order], clip, fill, stroke), count)
        for order, clip, fill, stroke, count in zip(orders, contents.clips(orders), fills, strokes, counts, strict=True)
        if (fill or stroke) and count <= LONGEST_PATH
    ]
    _trace([(shape, count) for shape, count in drawn if shape.stroke or count > 6 or not _is_thin(shape.box)], contents)
    return [shape for shape, _ in drawn]


def _is_thin(box: Box) -> bool:
    x0, top, x1, bottom = box
    return x1 - x0 <= THICKEST_RULE or bottom - top <= THICKEST_RULE


def _trace(paths: Sequence[tuple[Shape, int]], contents: Contents) -> None:
    """Completes shapes, each given with the count of its segments."""
    handles = contents.pick(shape.order for shape, _ in paths)
    counts = [count for _, count in paths]
    owners, places = chain.from_iterable(map(repeat, handles, counts)), chain.from_iterable(map(range, counts))
    segments = results("FPDFPath_GetPathSegment", owners, places)
    kinds = results("FPDFPathSegment_GetType", segments)
    if CURVE in kinds:
        segments, kinds, counts = _without_control_points(segments, kinds, counts)
    points = list(zip(*outputs("FPDFPathSegment_GetPoint", segments), strict=True))
    matrices = zip(*outputs("FPDFPageObj_GetMatrix", handles), strict=True)
    [widths] = outputs("FPDFPageObj_GetStrokeWidth", handles)
    blends = results("FPDFPageObj_HasTransparency", handles)
    start = 0
    for (shape, _), end, matrix, width, blend in zip(paths, accumulate(counts), matrices, widths, blends, strict=True):
        frame, steps = contents.frames[shape.order], kinds[start + 1 : end]
        a, b, c, d, e, f = then(matrix, frame.matrix)
        corners = [(a * x + c * y + e, b * x + d * y + f) for x, y in points[start:end]]
        shape.outlines = _parts(corners, steps) if MOVE in steps or not steps else [corners]
        shape.stroke_width = width * abs(a * d - b * c) ** 0.5
        shape.is_opaque, shape.is_curved, start = frame.is_opaque and not blend, CURVE in steps, end


def _parts(corners: list[Point], steps: Sequence[int]) -> list[list[Point]]:
    cuts = [0, *(n for n, kind in enumerate(steps, 1) if kind == MOVE), len(corners)]
    return [corners[first:last] for first, last in pairwise(cuts) if last - first > 1]


def _paints(name: str, handles: Sequence[Handle], used: Sequence[int]) -> list[Paint | None]:
    paints = zip(*outputs(name, [handle for handle, use in zip(handles, used, strict=True) if use]), strict=True)
    return [paint if use and (paint := next(paints))[3] else None for use in used]


def _without_control_points(
    segments: list[Handle], kinds: list[int], counts: list[int]
) -> tuple[list[Handle], list[int], list[int]]:
    """A curve comes as three segments, of which the last is its end."""
    curves = [n for n, kind in enumerate(kinds) if kind == CURVE]
    kept = sorted([n for n, kind in enumerate(kinds) if kind != CURVE] + curves[2::3])
    ends = [bisect_left(kept, end) for end in accumulate(counts)]
    counts = [end - start for start, end in zip([0, *ends], ends, strict=False)]
    return [segments[n] for n in kept], [kinds[n] for n in kept], counts
