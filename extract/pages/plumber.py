"""Pages as pdfplumber reads them: a second reading where PDFium's is in doubt, and all of `--reader pdfplumber`."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pdfplumber
from pdfminer.pdffont import PDFFont, PDFSimpleFont
from pdfminer.pdfinterp import PDFResourceManager
from pdfplumber.page import Page as Source
from pdfplumber.utils.exceptions import MalformedPDFException, PdfminerException
from pdfplumber.utils.geometry import obj_to_bbox

from drivecat.extract.errors import UnreadableFile
from drivecat.extract.geometry import Box, Point
from drivecat.extract.pages.contents import Clip
from drivecat.extract.pages.dictionaries import characters_by_name
from drivecat.extract.pages.fonts import shown_by
from drivecat.extract.pages.glyphs import Paint, direction, font_name
from drivecat.extract.pages.page import UNMAPPED, Char
from drivecat.extract.pages.pdfium import DAMAGED
from drivecat.extract.pages.shapes import Shape


class _FontsByName(PDFResourceManager):
    """Fonts that go by the names of their glyphs. PDFium goes by their Unicode maps."""

    def __init__(self) -> None:
        super().__init__()
        self.descents: dict[str, float] = {}

    def get_font(self, objid: object, spec: Mapping[str, object]) -> PDFFont:
        font = super().get_font(objid, spec)
        if isinstance(font, PDFSimpleFont) and font.unicode_map:
            font.unicode_map.cid2unichr.update(characters_by_name(dict(spec)))
        self.descents[font_name(str(font.fontname))] = font.get_descent()
        return font


class Plumber:
    """One PDF in pdfplumber. Its marks come in the coordinates of `Page`, given the page's width in those."""

    def __init__(self, path: Path) -> None:
        with _refusing_damage():
            self._document = pdfplumber.open(path)
        self._document.rsrcmgr = self._fonts = _FontsByName()

    def close(self) -> None:
        self._document.stream.close()

    def read(self, index: int, width: float) -> tuple[list[Char], list[Shape]]:
        with _refusing_damage():
            source = self._document.pages[index]
            try:
                visible = _visible(source)
                unit = width / visible.width
                chars = [char for item in source.chars if (char := _char(item, visible, unit, self._fonts))]
                return chars, [_shape(item, visible, unit) for item in (*source.rects, *source.lines, *source.curves)]
            finally:
                source.close()


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (MalformedPDFException, PdfminerException, IndexError):
        raise UnreadableFile(DAMAGED) from None


def _visible(source: Source) -> Box:
    """The CropBox, in the frame of pdfplumber's `x0` and `top`."""
    media, crop = source.page_obj.mediabox, source.page_obj.cropbox
    margins = [max(0, m) for m in (crop[0] - media[0], media[3] - crop[3], media[2] - crop[2], crop[1] - media[1])]
    left, top, right, bottom = (margins[(side - source.rotation // 90) % 4] for side in range(4))
    x0, y0, x1, y1 = source.bbox
    return Box(x0 + left, y0 + top, x1 - right, y1 - bottom)


def _placed(point: Sequence[float], visible: Box, unit: float) -> Point:
    return (point[0] - visible.x0) * unit, (point[1] - visible.top) * unit


def _box(item: dict[str, Any], visible: Box, unit: float) -> Box:
    bounds = obj_to_bbox(item)
    return Box(*_placed(bounds[:2], visible, unit), *_placed(bounds[2:], visible, unit))


def _char(item: dict[str, Any], visible: Box, unit: float, fonts: _FontsByName) -> Char | None:
    a, b, c, d, _, _ = item["matrix"]
    quarters, _ = direction((a, -b, c, -d, 0, 0))
    if quarters is None or not visible.holds((item["x0"] + item["x1"]) / 2, (item["top"] + item["bottom"]) / 2):
        return None
    font, box = font_name(str(item["fontname"])), _box(item, visible, unit).turned(quarters)
    base = box.bottom + fonts.descents.get(font, 0) * box.height  # the box has the text's rise; the matrix has not
    text = UNMAPPED if item["text"].startswith("(cid:") else item["text"] or UNMAPPED
    return Char(shown_by(font, text), box.x0, box.x1, base, box.height, quarters)


def _shape(item: dict[str, Any], visible: Box, unit: float) -> Shape:
    outlines: list[list[Point]] = []
    for command, *points in item["path"]:
        if command == "m" or not outlines:
            outlines.append([])
        if points:
            outlines[-1].append(_placed(points[-1], visible, unit))
        elif outlines[-1]:
            outlines[-1].append(outlines[-1][0])
    return Shape(
        0,
        _box(item, visible, unit),
        Clip(Box(0, 0, visible.width * unit, visible.height * unit), True),
        _paint(item["non_stroking_color"]) if item["fill"] else None,
        _paint(item["stroking_color"]) if item["stroke"] else None,
        [points for points in outlines if len(points) > 1],
    )


def _paint(color: Any) -> Paint:
    parts = color if isinstance(color, tuple | list) else [color]
    values = [float(part) for part in parts if isinstance(part, int | float)] or [0.0]
    if len(values) == 4:
        values = [(1 - ink) * (1 - values[3]) for ink in values[:3]]
    red, green, blue = (round(255 * value) for value in (values * 3)[:3])
    return red, green, blue, 255
