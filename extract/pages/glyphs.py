"""The glyphs of a page as PDFium reads them, seen or not, and an index of where they stand."""

import ctypes
import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import attrgetter

from drivecat.extract.geometry import Box, Matrix, then, transform
from drivecat.extract.pages.bulk import Handle, address, function, outputs, outputs_at, results, results_at
from drivecat.extract.pages.contents import TEXT, Contents
from drivecat.extract.pages.page import UNMAPPED, Char

MIDDLE = 0.35  # ems above the baseline
SMALLEST = 0.8  # points; smaller type is a speck
HYPHEN_AT_LINE_END = 2  # PDFium's own code
INTO_FRAME: list[Matrix] = [(1, 0, 0, 1, 0, 0), (0, -1, 1, 0, 0, 0), (-1, 0, 0, -1, 0, 0), (0, 1, -1, 0, 0, 0)]

Paint = tuple[int, int, int, int]  # red, green, blue and opacity, from 0 to 255


@dataclass(frozen=True, slots=True, eq=False)
class Type:
    """How a text object is set. `matrix` leads from the PDF's coordinates to the frame where it is upright."""

    font: str
    size: float
    quarters: int
    matrix: Matrix
    paint: Paint


@dataclass(slots=True, eq=False)
class Glyph:
    """`x` and `y` are its middle on the displayed page, `order` is that of its object, and `place` is PDFium's."""

    char: Char
    x: float
    y: float
    type: Type
    order: int
    place: int


Doubts = dict[Glyph, str]  # glyphs that cannot be taken as printed, each with the cause


class Lettering:
    """The glyphs of a page, and the means to ask for their ink."""

    def __init__(self, contents: Contents) -> None:
        self._contents, self._display = contents, contents.view.matrix
        self._text = contents.view.source.get_textpage()  # it closes with its page
        self._handle = address(self._text.raw)

    @cached_property
    def glyphs(self) -> list[Glyph]:
        return _read_glyphs(self._handle, self._contents)

    def count_outside(self, orders: Iterable[int]) -> int:
        """How many characters PDFium has in all but these objects. That is far quicker told than which they are."""
        places = range(function("FPDFText_CountChars")(self._handle))
        owners = Counter(results_at("FPDFText_GetTextObject", self._handle, places))
        return owners.total() - sum(owners[handle] for handle in (None, *self._contents.pick(orders)))

    def inks(self, glyphs: Sequence[Glyph]) -> list[Box]:
        """The tight box of each glyph on the displayed page."""
        bounds = outputs_at("FPDFText_GetCharBox", self._handle, [glyph.place for glyph in glyphs])
        return [transform((x0, y0, x1, y1), self._display) for x0, x1, y0, y1 in zip(*bounds, strict=True)]

    def codes(self, glyphs: Sequence[Glyph]) -> list[int]:
        """For a glyph that is `UNMAPPED`, this is its code in its font."""
        return results_at("FPDFText_GetUnicode", self._handle, [glyph.place for glyph in glyphs])


class GlyphIndex:
    """Finds the glyphs whose middles lie in a box."""

    def __init__(self, glyphs: Sequence[Glyph]) -> None:
        self.glyphs = glyphs
        rows: dict[float, list[Glyph]] = {}
        for glyph in sorted(glyphs, key=attrgetter("x")):
            rows.setdefault(glyph.y, []).append(glyph)
        self.heights = sorted(rows)
        self._rows = [(rows[y], [glyph.x for glyph in rows[y]]) for y in self.heights]

    def without(self, glyphs: set[Glyph]) -> "GlyphIndex":
        return GlyphIndex([glyph for glyph in self.glyphs if glyph not in glyphs]) if glyphs else self

    def has_height(self, top: float, bottom: float) -> bool:
        return bisect_left(self.heights, top) < bisect_right(self.heights, bottom)

    def within(self, x0: float, top: float, x1: float, bottom: float) -> list[Glyph]:
        found: list[Glyph] = []
        for row, xs in self._rows[bisect_left(self.heights, top) : bisect_right(self.heights, bottom)]:
            found += row[bisect_left(xs, x0) : bisect_right(xs, x1)]
        return found


def direction(matrix: Matrix) -> tuple[int | None, float]:
    """By how many quarters a text matrix turns its text (None if it slants it), and by how much it scales it."""
    a, b, c, d, _, _ = matrix
    length = math.hypot(a, b)
    angle = math.atan2(b, a) / (math.pi / 2)
    if not length or abs(angle - round(angle)) > 0.03:
        return None, 0
    return round(angle) % 4, abs(a * d - b * c) / length


def _read_glyphs(text_page: Handle, contents: Contents) -> list[Glyph]:
    texts = _read_texts(text_page)
    places = list(texts)
    owners = results_at("FPDFText_GetTextObject", text_page, places)
    types = _read_types(text_page, dict(zip(owners, places, strict=True)), contents)
    origins = outputs_at("FPDFText_GetCharOrigin", text_page, places)
    extents = outputs_at("FPDFText_GetLooseCharBox", text_page, places)
    width, height = contents.view.width, contents.view.height
    glyphs = []
    for (place, text), owner, u, v, left, top, right, bottom in zip(
        texts.items(), owners, *origins, *extents, strict=True
    ):
        if owner not in types:
            continue
        order, kind = types[owner]
        size, quarters, (a, b, c, d, e, f) = kind.size, kind.quarters, kind.matrix
        x0, base = a * u + c * v + e, b * u + d * v + f
        x1 = a * (right if a > 0 else left) + c * (top if c > 0 else bottom) + e
        x, y = (x0 + x1) / 2, base - MIDDLE * size
        if quarters:
            x, y = ((-y, x), (-x, -y), (y, -x))[quarters - 1]
        if 0 <= x <= width and 0 <= y <= height:
            char = tuple.__new__(Char, (text, x0, x1, base, size, quarters))  # twice as fast as Char(...)
            glyphs.append(Glyph(char, x, y, kind, order, place))
    return glyphs


def _read_texts(text_page: Handle) -> dict[int, str]:
    """The character at each place, but for the spaces and line ends that PDFium adds."""
    places = range(function("FPDFText_CountChars")(text_page))
    codes = results_at("FPDFText_GetUnicode", text_page, places)
    faults = results_at("FPDFText_HasUnicodeMapError", text_page, places)
    is_added, is_hyphen = function("FPDFText_IsGenerated"), function("FPDFText_IsHyphen")
    texts = {}
    for place, code, fault in zip(places, codes, faults, strict=True):
        if 32 < code < 0xD800 and not fault:
            texts[place] = chr(code)
        elif fault or code > 0x10FFFF:
            texts[place] = UNMAPPED
        elif 0xDC00 <= code < 0xE000 and place and 0xD800 <= codes[place - 1] < 0xDC00:  # the second of a pair
            texts[place - 1] = chr(0x10000 + (codes[place - 1] - 0xD800 << 10) + code - 0xDC00)
        elif code == HYPHEN_AT_LINE_END and is_hyphen(text_page, place):
            texts[place] = "-"
        elif code > 32 or not is_added(text_page, place):
            texts[place] = chr(code)
    return texts


def _read_types(text_page: Handle, places: dict[Handle, int], contents: Contents) -> dict[Handle, tuple[int, Type]]:
    """The order and type of each text object that does not slant, given the place of a glyph of it."""
    orders = [order for order in contents.orders(TEXT) if contents.handles[order] in places]
    handles = contents.pick(orders)
    samples = [places[handle] for handle in handles]
    settings = list(
        zip(
            results("FPDFTextObj_GetFont", handles),
            results_at("FPDFText_GetFontSize", text_page, samples),
            zip(*outputs_at("FPDFText_GetMatrix", text_page, samples)[:4], strict=True),
            zip(*outputs("FPDFPageObj_GetFillColor", handles), strict=True),
            strict=True,
        )
    )
    display = contents.view.matrix
    types = {setting: _type(display, *setting) for setting in set(settings)}
    return {
        handle: (order, kind)
        for handle, order, kind in zip(handles, orders, map(types.get, settings), strict=True)
        if kind
    }


def _type(display: Matrix, font: Handle, size: float, shape: tuple[float, ...], paint: Paint) -> Type | None:
    a, b, c, d = shape
    quarters, scale = direction(then((a, b, c, d, 0, 0), display))
    if quarters is None or scale * abs(size) < SMALLEST:
        return None
    name = ctypes.create_string_buffer(128)
    function("FPDFFont_GetBaseFontName")(font, name, len(name))
    return Type(font_name(name.value), scale * abs(size), quarters, then(display, INTO_FRAME[quarters]), paint)


@lru_cache(256)
def font_name(name: bytes | str) -> str:
    """Without the tag of a subset, as in `ABCDEF+Symbol`."""
    return (name.decode("latin-1") if isinstance(name, bytes) else name).rpartition("+")[2]
