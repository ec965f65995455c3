"""Finds the parts of a page whose text is only a picture: a scan, letters drawn as outlines, or unnamed glyphs.

Geometry picks the few parts that may be such, and a quick look at each decides. None of this needs the OCR engine.
"""

import math
import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from drivecat.extract import limits
from drivecat.extract.geometry import Box, enclose
from drivecat.extract.pages.bulk import outputs, results
from drivecat.extract.pages.contents import IMAGE, PATH, TEXT, Contents
from drivecat.extract.pages.page import UNMAPPED, Page

if TYPE_CHECKING:
    from PIL.Image import Image

FEW_CHARACTERS = 40
FEW_DIGITS = 60  # a page with more has a table of real text, which is not read again
LARGE = 0.05  # of the page; a smaller image holds no table
MARGIN = 0.1  # of the page's height
OUTLINE_SEGMENTS = 3000  # in filled paths; about 150 letters
GLANCE_PIXELS = 1e6  # for a whole page
STRIP = 24  # pixels; so narrow that a line stays level in it on a skewed page
WORDS_ALONE, WORDS_BESIDE_TEXT = 8, 80  # the least that is worth reading
_WORD = re.compile(rb"\x00\x01{0,2}\x02{4,16}\x01{0,3}(?=\x00)")  # rows that are 0: quiet, 1: neither, 2: busy


class Picture(NamedTuple):
    """`resolution` is in pixels to the point, if images fill the box. With `has_glyphs`, those are its text."""

    box: Box
    resolution: float | None = None
    has_glyphs: bool = False
    is_too_large: bool = False


class _Bitmap(NamedTuple):
    box: Box
    pixels: int

    @property
    def resolution(self) -> float:
        return math.sqrt(self.pixels / _area(self.box))


def find_pictures(contents: Contents, page: Page) -> list[Picture]:
    """`page` has the real text."""
    has_text = len(page.chars) >= FEW_CHARACTERS
    bitmaps = _bitmaps(contents)
    if has_text and sum(char.text == UNMAPPED for char in page.chars) > 0.9 * len(page.chars):
        return [_picture(page.box, bitmaps)._replace(has_glyphs=True)]
    boxes = list(_candidates(contents, page, bitmaps)) if has_text else [page.box] * bool(page.images or page.paths)
    pictures = [_picture(box, bitmaps) for box in boxes]
    is_alone = len(page.chars) < FEW_CHARACTERS // 4 or _is_stamped_scan(page, bitmaps)
    least = WORDS_ALONE if is_alone else WORDS_BESIDE_TEXT
    found = [each for each in pictures if each.is_too_large or _count_words(contents, each.box) >= least]
    is_mostly_picture = found and sum(char.text.isdigit() for char in page.chars) < FEW_DIGITS
    return [_picture(page.box, bitmaps)] if is_mostly_picture and not found[0].resolution else found


def _is_stamped_scan(page: Page, bitmaps: Sequence[_Bitmap]) -> bool:
    """An image fills the page, and the real text is only in its top or bottom margin."""
    body = page.box._replace(top=MARGIN * page.box.bottom, bottom=(1 - MARGIN) * page.box.bottom)
    is_filled = any(_area(bitmap.box.within(page.box)) > 0.9 * _area(page.box) for bitmap in bitmaps)
    return is_filled and not any(body.holds(char.x0, char.base) for char in page.chars)


def _area(box: Box) -> float:
    return 0 if box.is_empty else box.width * box.height


def _bitmaps(contents: Contents) -> list[_Bitmap]:
    orders = contents.orders(IMAGE)
    sizes = zip(*outputs("FPDFImageObj_GetImagePixelSize", contents.pick(orders)), strict=True)
    placed = zip(contents.boxes(orders), sizes, strict=True)
    return [_Bitmap(box, wide * high) for box, (wide, high) in placed if _area(box.within(contents.view.box))]


def _picture(box: Box, bitmaps: Sequence[_Bitmap]) -> Picture:
    shares = {bitmap: share for bitmap in bitmaps if (share := _area(bitmap.box.within(box)) / _area(box))}
    large = [bitmap for bitmap, share in shares.items() if share > 0.01]
    is_scan = sum(shares[bitmap] for bitmap in large) > 0.6 and len(shares) < 100
    resolution = max(bitmap.resolution for bitmap in large) if is_scan else None
    return Picture(box, resolution, is_too_large=any(b.pixels > limits.MAX_MEGAPIXELS * 1e6 for b in shares))


def _candidates(contents: Contents, page: Page, bitmaps: Sequence[_Bitmap]) -> Iterator[Box]:
    """Large images and fields of outlines on which there are few real digits."""
    boxes = [bitmap.box.within(page.box) for bitmap in bitmaps]
    for box in _joined([*boxes, *_outlines(contents)] if len(boxes) < 100 else [enclose(boxes)]):
        if _area(box) > LARGE * _area(page.box):
            digits = (char.box for char in page.chars if char.text.isdigit())
            if sum(box.holds(digit.x0, digit.top) for digit in digits) < FEW_DIGITS:
                yield box.grown(2).within(page.box)


def _outlines(contents: Contents) -> list[Box]:
    """The box around the filled paths that are intricate enough to be letters, if there are many."""
    orders = contents.orders(PATH)
    counts = results("FPDFPath_CountSegments", contents.pick(orders))
    intricate = {order: count for order, count in zip(orders, counts, strict=True) if count > 9}
    if sum(intricate.values()) < OUTLINE_SEGMENTS:
        return []
    filled, _ = outputs("FPDFPath_GetDrawMode", contents.pick(intricate))
    letters = [order for order, is_filled in zip(intricate, filled, strict=True) if is_filled]
    if sum(map(intricate.__getitem__, letters)) < OUTLINE_SEGMENTS:
        return []
    return [enclose(contents.boxes(letters)).grown(8).within(contents.view.box)]


def _joined(boxes: Sequence[Box]) -> list[Box]:
    """A scanner may cut its image into bands or layers."""
    joined: list[Box] = []
    for box in boxes:
        while touching := [other for other in joined if not box.grown(1).within(other).is_empty]:
            joined = [other for other in joined if other not in touching]
            box = enclose([box, *touching])
        joined.append(box)
    return joined


def _count_words(contents: Contents, box: Box) -> int:
    from PIL import Image

    with contents.without(contents.orders(TEXT)):
        grey = contents.view.picture(box, math.sqrt(GLANCE_PIXELS / _area(contents.view.box))).convert("L")
    return max(_count_level_words(grey), _count_level_words(grey.transpose(Image.Transpose.TRANSPOSE)))


def _count_level_words(grey: "Image") -> int:
    """In a narrow strip, a word is a few rows with many edges between rows with next to none."""
    from PIL import Image, ImageChops

    edges = ImageChops.difference(grey, ImageChops.offset(grey, 1, 0)).point([0] * 30 + [255] * 226)
    strips = edges.resize((max(grey.width // STRIP, 1), grey.height), Image.Resampling.BOX)
    busy = strips.point([0] * 25 + [1] * 25 + [2] * 206).transpose(Image.Transpose.TRANSPOSE)
    return len(_WORD.findall(busy.tobytes()))
