"""The rules and shading of a page, through PDFium."""

import ctypes
from bisect import bisect_left
from collections.abc import Callable, Iterator
from typing import Any

import pypdfium2.raw as raw

from drivecat.extract.geometry import Matrix, then, turn
from drivecat.extract.pages.page import Page, Point

FAR = 25.0  # points above or below any text
LONGEST_PATH = 20_000  # segments; a longer path is artwork


def near_text(page: Page, display: Matrix) -> Callable[[Any], bool]:
    """A quick test that spares most paths of drawings: a table's rules have text above or below them."""
    heights = sorted(
        {char.base if not char.quarters else turn(char.x0, char.base, -char.quarters)[1] for char in page.chars}
    )
    left, bottom, right, top = (ctypes.c_float() for _ in range(4))
    is_plain = display[:4] == (1, 0, 0, -1) and 2 * sum(not char.quarters for char in page.chars) > len(page.chars)

    def near(path: Any) -> bool:
        if not is_plain or not raw.FPDFPageObj_GetBounds(path, left, bottom, right, top):
            return True
        first = bisect_left(heights, display[5] - top.value - FAR)
        return first < len(heights) and heights[first] <= display[5] - bottom.value + FAR

    return near


def _matrix(item: Any, outer: Matrix) -> Matrix:
    m = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, m)
    return then((m.a, m.b, m.c, m.d, m.e, m.f), outer)


def find_paths(page: Page, holder: Any, count: int, get: Any, outer: Matrix) -> Iterator[tuple[Any, Matrix]]:
    for index in range(count):
        item = get(holder, index)
        kind = raw.FPDFPageObj_GetType(item)
        if kind == raw.FPDF_PAGEOBJ_PATH:
            yield item, outer
        elif kind == raw.FPDF_PAGEOBJ_IMAGE:
            page.images += 1
        elif kind == raw.FPDF_PAGEOBJ_FORM:
            inner = raw.FPDFFormObj_CountObjects(item)
            yield from find_paths(page, item, inner, raw.FPDFFormObj_GetObject, _matrix(item, outer))


def add_path(page: Page, path: Any, outer: Matrix) -> None:
    count = raw.FPDFPath_CountSegments(path)
    if count > LONGEST_PATH:
        return
    fill, stroke = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(path, fill, stroke)
    outlines = _outlines(path, count, _matrix(path, outer))
    if stroke.value:
        for points in outlines:
            page.add_stroke(points)
    if fill.value and outlines:
        red, green, blue, alpha = ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint(), ctypes.c_uint()
        raw.FPDFPageObj_GetFillColor(path, red, green, blue, alpha)
        if alpha.value:
            page.add_fill(outlines, (red.value / 255, green.value / 255, blue.value / 255))


def _outlines(path: Any, count: int, matrix: Matrix) -> list[list[Point]]:
    """The corners of each subpath. A curve counts as the straight line between its ends."""
    a, b, c, d, e, f = matrix
    x, y = ctypes.c_float(), ctypes.c_float()
    outlines: list[list[Point]] = []
    index = 0
    while index < count:
        segment = raw.FPDFPath_GetPathSegment(path, index)
        kind = raw.FPDFPathSegment_GetType(segment)
        if kind == raw.FPDF_SEGMENT_BEZIERTO:
            index = min(index + 2, count - 1)
            segment = raw.FPDFPath_GetPathSegment(path, index)
        elif kind == raw.FPDF_SEGMENT_MOVETO or not outlines:
            outlines.append([])
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        if outlines:
            outlines[-1].append((a * x.value + c * y.value + e, b * x.value + d * y.value + f))
        index += 1
    return [points for points in outlines if len(points) > 1]
