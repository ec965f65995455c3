"""The characters of a page, through PDFium."""

import ctypes
from collections.abc import Iterator
from typing import Any

import pypdfium2.raw as raw

from drivecat.extract.geometry import Box, Matrix, then, turn
from drivecat.extract.pages.page import UNMAPPED, Char, Page, direction

HYPHEN_AT_LINE_END = 2  # PDFium's own code
MISNAMED = {ord("f"): ord("≤"), ord("g"): ord("≥")}  # by Ghostscript 10.0, when it saves a PDF anew
NARROW = 0.43  # ems; superscript glyphs are narrower
RAISED_FROM = dict.fromkeys(b"0123456789", 0.2) | dict.fromkeys(b"()", 0.1) | dict.fromkeys(map(ord, "-−"), 0.43)


def read_chars(text: Any, display: Matrix, page: Page, distrust: bool) -> Iterator[Char]:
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
