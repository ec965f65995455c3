"""The reference reader. Tests hold `pdfium` to the same facts; `drivecat build --reader pdfplumber` uses it."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import pdfplumber
from pdfplumber.page import Page as Source
from pdfplumber.utils.exceptions import MalformedPDFException, PdfminerException

from drivecat.extract import limits
from drivecat.extract.errors import UnreadableFile
from drivecat.extract.geometry import Box, turn
from drivecat.extract.pages.page import UNMAPPED, Char, Color, Page, Point, direction
from drivecat.extract.pages.pdfium import DAMAGED, open_pdf


def read_pages(path: Path, indexes: Iterable[int] | None = None) -> Iterator[Page]:
    open_pdf(path).close()  # for the same limits and messages
    try:
        with pdfplumber.open(path, pages=[index + 1 for index in indexes] if indexes else None) as document:
            for source in document.pages:
                yield _read(source)
                source.close()
    except (MalformedPDFException, PdfminerException):
        raise UnreadableFile(DAMAGED) from None


def _visible(source: Source) -> Box:
    """The CropBox, in the frame of pdfplumber's `x0` and `top`."""
    media, crop = source.page_obj.mediabox, source.page_obj.cropbox
    margins = [max(0, m) for m in (crop[0] - media[0], media[3] - crop[3], media[2] - crop[2], crop[1] - media[1])]
    left, top, right, bottom = (margins[(side - source.rotation // 90) % 4] for side in range(4))
    x0, y0, x1, y1 = source.bbox
    return Box(x0 + left, y0 + top, x1 - right, y1 - bottom)


def _read(source: Source) -> Page:
    visible = _visible(source)
    page = Page(source.page_number, visible.x1 - visible.x0, visible.bottom - visible.top)
    page.chars = [char for item in source.chars for char in _chars(item, visible)]
    shapes = [*source.rects, *source.lines, *source.curves]
    page.images, page.paths = len(source.images), len(shapes)
    for shape in shapes if limits.may_hold_table(page.chars) else []:
        outlines = _outlines(shape, visible)
        if shape["stroke"]:
            for points in outlines:
                page.add_stroke(points)
        if shape["fill"] and outlines:
            page.add_fill(outlines, _rgb(shape["non_stroking_color"]))
    return page


def _chars(item: dict[str, Any], visible: Box) -> Iterator[Char]:
    a, b, c, d, _, f = item["matrix"]
    quarters, _ = direction((a, -b, c, -d, 0, 0))
    box = Box(item["x0"], item["top"], item["x1"], item["bottom"])
    if quarters is None or not visible.holds((box.x0 + box.x1) / 2, (box.top + box.bottom) / 2):
        return
    x, y = item["matrix"][4], item["bottom"] + item["y0"] - f
    _, base = turn(x - visible.x0, y - visible.top, quarters)
    x0, top, x1, bottom = Box(*(v - o for v, o in zip(box, visible[:2] * 2, strict=True))).turned(quarters)
    text = UNMAPPED if item["text"].startswith("(cid:") else item["text"] or UNMAPPED
    yield Char(text, x0, x1, base, bottom - top, quarters)


def _outlines(shape: dict[str, Any], visible: Box) -> list[list[Point]]:
    outlines: list[list[Point]] = []
    for command, *points in shape["path"]:
        if command == "m" or not outlines:
            outlines.append([])
        if points:
            outlines[-1].append((points[-1][0] - visible.x0, points[-1][1] - visible.top))
        elif outlines[-1]:
            outlines[-1].append(outlines[-1][0])
    return [points for points in outlines if len(points) > 1]


def _rgb(color: Any) -> Color:
    parts = color if isinstance(color, tuple | list) else [color]
    values = [float(part) for part in parts if isinstance(part, int | float)]
    if len(values) == 4:
        return tuple((1 - ink) * (1 - values[3]) for ink in values[:3])
    return tuple(values)
