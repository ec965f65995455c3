"""Adds what the pictures of a page show to its record: from a scan's pixels back to the page's points."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from drivecat.extract.geometry import Box
from drivecat.extract.pages.contents import TEXT, Contents
from drivecat.extract.pages.ocr.read import Print
from drivecat.extract.pages.ocr.scan import Scan, take_scan
from drivecat.extract.pages.page import DOUBTFUL, Char, Flaw, Page, Pictured, Rule
from drivecat.extract.pages.pictures import Picture
from drivecat.extract.pages.ruling import Ruling
from drivecat.extract.pages.shapes import read_paths

UNCONFIRMED = "two readings of its picture do not agree"
NEAR = 2.0  # points between a rule in the drawing and the same one in its picture


def with_pictures(page: Page, pictures: Sequence[Picture], contents: Contents, read: Callable[[Scan], Print]) -> Page:
    ruling = Ruling(read_paths(contents))
    page = replace(page, horizontals=ruling.horizontals(), verticals=ruling.verticals(), shades=ruling.shades())
    for picture in pictures:
        with contents.without(() if picture.has_glyphs else contents.orders(TEXT)):
            scan = take_scan(contents.view, picture.box, picture.resolution)
        page = replace(page, chars=(), flaws=()) if picture.has_glyphs else page
        page = _add(page, read(scan))
    return page


def _add(page: Page, found: Print) -> Page:
    scan = found.scan
    chars = [_placed(char, scan) for char in found.chars]
    lines = [scan.on_page(box).grown(0.8) for box in found.lines]
    level, upright = _placed_rules(found.horizontals, scan, 0), _placed_rules(found.verticals, scan, 1)
    if scan.quarters % 2:
        level, upright = upright, level
    drawn_level = _outside(page.horizontals, lines)
    drawn_upright = _outside(page.verticals, [Box(box.top, box.x0, box.bottom, box.x1) for box in lines])
    return replace(
        page,
        chars=(*page.chars, *chars),
        horizontals=(*drawn_level, *_not_drawn(level, drawn_level)),
        verticals=(*drawn_upright, *_not_drawn(upright, drawn_upright)),
        shades=tuple(shade for shade in page.shades if not any(line.encloses(shade.box) for line in lines)),
        flaws=(*page.flaws, *(Flaw(char.box, UNCONFIRMED) for char in chars if char.text == DOUBTFUL)),
        pictured=(*page.pictured, Pictured(scan.box, scan.skew)),
    )


def _placed(char: Char, scan: Scan) -> Char:
    quarters = (char.quarters + scan.quarters) % 4
    x0, _, x1, base = scan.on_page(Box(char.x0, char.base, char.x1, char.base).turned(-char.quarters)).turned(quarters)
    return Char(char.text, x0, x1, base, char.size / scan.scale, quarters)


def _placed_rules(rules: Iterable[Rule], scan: Scan, is_upright: int) -> Iterator[Rule]:
    for at, start, end, soft in rules:
        box = scan.on_page(Box(at, start, at, end) if is_upright else Box(start, at, end, at))
        yield Rule(box.top, box.x0, box.x1, soft) if box.width > box.height else Rule(box.x0, box.top, box.bottom, soft)


def _outside(rules: Iterable[Rule], lines: Sequence[Box]) -> list[Rule]:
    """In outlined text, an I or a dash is drawn just as a short rule is."""
    return [rule for rule in rules if not any(b.holds(rule.start, rule.at) and rule.end <= b.x1 for b in lines)]


def _not_drawn(seen: Iterable[Rule], drawn: Sequence[Rule]) -> Iterator[Rule]:
    """The drawing's own rules are exact, so the picture gives only those that it lacks."""
    for rule in seen:
        near = (other for other in drawn if abs(other.at - rule.at) < NEAR)
        shared = sum(max(0, min(other.end, rule.end) - max(other.start, rule.start)) for other in near)
        if shared < (rule.end - rule.start) / 2:
            yield rule
