"""The reader that builds use. It gives the same pages as `plumber`, about ten times as fast."""

import ctypes
from bisect import bisect_left
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from extract import limits
from extract.errors import UnreadableFile
from extract.geometry import Box, Matrix, then, turn
from extract.pdf.page import UNMAPPED, Char, Page, Point, direction

HYPHEN_AT_LINE_END = 2  # PDFium's own code
MISNAMED = {ord("f"): ord("≤"), ord("g"): ord("≥")}  # by Ghostscript 10.0, when it saves a PDF anew
NARROW = 0.43  # ems; superscript glyphs are narrower
RAISED_FROM = dict.fromkeys(b"0123456789", 0.2) | dict.fromkeys(b"()", 0.1) | dict.fromkeys(map(ord, "-−"), 0.43)
FAR = 25.0
LONGEST_PATH = 20_000  # segments; a longer path is artwork


def open_pdf(path: Path) -> pdfium.PdfDocument:
    limits.check_size(path)
    with path.open("rb") as file:
        head = file.read(1024)
    if not head:
        raise UnreadableFile("the file is empty. Download it again.")
    if b"%PDF-" not in head:
        raise UnreadableFile("the file is not a PDF. Replace it with the vendor's PDF, or remove it.")
    try:
        document = pdfium.PdfDocument(path)
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise UnreadableFile("the PDF is locked with a password. Save a copy without one.") from None
        raise UnreadableFile("the PDF is truncated or damaged. Download it again.") from None
    limits.check_pages(len(document))
    return document


def count_pages(path: Path) -> int:
    with open_pdf(path) as document:
        return len(document)


def read_pages(path: Path, indexes: range | None = None) -> Iterator[Page]:
    document = open_pdf(path)
    try:
        for index in indexes or range(len(document)):
            try:
                source = document[index]
            except pdfium.PdfiumError:
                raise UnreadableFile(f"page {index + 1} is truncated or damaged. Download the PDF again.") from None
            page = Page(index + 1, *source.get_size())
            _read(source, page, "Ghostscript" in document.get_metadata_value("Producer"))
            source.close()
            yield page
    finally:
        document.close()


def _to_display(source: pdfium.PdfPage) -> Matrix:
    left, bottom, right, top = source.get_bbox()
    return {
        0: (1, 0, 0, -1, -left, top),
        90: (0, 1, 1, 0, -bottom, -left),
        180: (-1, 0, 0, 1, right, -bottom),
        270: (0, -1, -1, 0, top, right),
    }[source.get_rotation()]


def _read(source: pdfium.PdfPage, page: Page, distrust: bool) -> None:
    display = _to_display(source)
    count = raw.FPDFPage_CountObjects(source.raw)
    paths = list(_paths(page, source.raw, count, raw.FPDFPage_GetObject, display))
    page.paths = len(paths)
    text = source.get_textpage()
    page.chars = list(_chars(text.raw, display, page, distrust))
    text.close()
    if limits.may_hold_table(page.chars):
        near = _near_text(page, display)
        for path, matrix in paths:
            if matrix is not display or near(path):
                _add_path(page, path, matrix)


def _near_text(page: Page, display: Matrix) -> Callable[[Any], bool]:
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


def _chars(text: Any, display: Matrix, page: Page, distrust: bool) -> Iterator[Char]:
    x, y, box, matrix = ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF(), raw.FS_MATRIX()
    a, b, c, d, e, f = display
    visible = Box(0, 0, page.width, page.height)
    quarters: int | None = None
    size, previous = 0.0, None
    for index in range(raw.FPDFText_CountChars(text)):
        code = raw.FPDFText_GetUnicode(text, index)
        if code in (10, 13, 32) and raw.FPDFText_IsGenerated(text, index):
            continue
        if page.images and _is_hidden(text, index):
            continue
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        raw.FPDFText_GetLooseCharBox(text, index, box)
        left, top, right, bottom = box.left, box.top, box.right, box.bottom
        if (top, bottom) != previous or quarters or b:  # on one line of one font, nothing else can have changed
            previous = top, bottom
            raw.FPDFText_GetMatrix(text, index, matrix)
            quarters, scale = direction(then((matrix.a, matrix.b, matrix.c, matrix.d, 0, 0), display))
            size = scale * abs(raw.FPDFText_GetFontSize(text, index))
        px, py = a * x.value + c * y.value + e, b * x.value + d * y.value + f
        if quarters is None or not size or not visible.holds(px, py):
            continue
        if quarters or b or a < 0:
            px, py = turn(px, py, quarters)
            corners = ((left, top), (right, bottom))
            end = max(turn(a * u + c * v + e, b * u + d * v + f, quarters)[0] for u, v in corners)
        else:
            end = right + e
        if code == HYPHEN_AT_LINE_END and raw.FPDFText_IsHyphen(text, index):
            code = ord("-")
        elif distrust and code in MISNAMED and _is_sign(text, index, size):
            code = MISNAMED[code]
        if code in RAISED_FROM and end - px < NARROW * size:
            foot = _foot(text, index, display, quarters)
            if py - foot > RAISED_FROM[code] * size:  # a font's own superscript, which has the plain digit's code
                yield Char(chr(code), px, end, py - 0.35 * size, 0.65 * size, quarters)
                continue
        unmapped = raw.FPDFText_HasUnicodeMapError(text, index) or code > 0x10FFFF
        yield Char(UNMAPPED if unmapped else chr(code), px, end, py, size, quarters)


def _foot(text: Any, index: int, display: Matrix, quarters: int) -> float:
    """The lowest point of the glyph's ink, in the frame where it is upright."""
    left, right, bottom, top = (ctypes.c_double() for _ in range(4))
    raw.FPDFText_GetCharBox(text, index, left, right, bottom, top)
    a, b, c, d, e, f = display
    corners = ((left.value, top.value), (right.value, bottom.value))
    return max(turn(a * x + c * y + e, b * x + d * y + f, quarters)[1] for x, y in corners)


def _is_sign(text: Any, index: int, size: float) -> bool:
    """Whether the glyph is in no word, about as wide as high, and lower than an f or g is from top to tail."""
    if any(chr(min(raw.FPDFText_GetUnicode(text, index + step), 127)).isalpha() for step in (-1, 1)):
        return False
    left, right, bottom, top = (ctypes.c_double() for _ in range(4))
    raw.FPDFText_GetCharBox(text, index, left, right, bottom, top)
    short, long = sorted((right.value - left.value, top.value - bottom.value))
    return long < 0.645 * size and short > 0.72 * long


def _is_hidden(text: Any, index: int) -> bool:
    """Scanners lay their guesses over the image as invisible text. Those are not figures to order parts on."""
    mode = raw.FPDFTextObj_GetTextRenderMode(raw.FPDFText_GetTextObject(text, index))
    return bool(mode == raw.FPDF_TEXTRENDERMODE_INVISIBLE)


def _matrix(item: Any, outer: Matrix) -> Matrix:
    m = raw.FS_MATRIX()
    raw.FPDFPageObj_GetMatrix(item, m)
    return then((m.a, m.b, m.c, m.d, m.e, m.f), outer)


def _paths(page: Page, holder: Any, count: int, get: Any, outer: Matrix) -> Iterator[tuple[Any, Matrix]]:
    for index in range(count):
        item = get(holder, index)
        kind = raw.FPDFPageObj_GetType(item)
        if kind == raw.FPDF_PAGEOBJ_PATH:
            yield item, outer
        elif kind == raw.FPDF_PAGEOBJ_IMAGE:
            page.images += 1
        elif kind == raw.FPDF_PAGEOBJ_FORM:
            inner = raw.FPDFFormObj_CountObjects(item)
            yield from _paths(page, item, inner, raw.FPDFFormObj_GetObject, _matrix(item, outer))


def _add_path(page: Page, path: Any, outer: Matrix) -> None:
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
