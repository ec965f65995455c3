"""Cuts a spread, two pages side by side on one sheet, into its pages."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from drivecat.extract.geometry import Box, cluster
from drivecat.extract.pages.page import Char, Page, Rule, Shade

NARROWEST_PAGE = 390.0  # points; a little less than A5
FULL_PAGE = 520.0  # a sheet with narrower halves is more often one landscape page
GUTTER = 6.0  # points beside the fold that are blank
MARGIN = 0.12  # of the height; running heads and feet may cross the fold
TITLE = 1.25  # times the size of the body text


def split_spread(page: Page) -> list[Page]:
    """A landscape page, a drawing, and a table that runs across the fold stay whole."""
    fold = page.width / 2
    if fold < NARROWEST_PAGE or not 1.15 < page.width / page.height < 1.75 or _is_bridged(page, fold):
        return [page]
    left, right = _half(page, Box(0, 0, fold, page.height)), _half(page, Box(fold, 0, page.width, page.height))
    if not left.chars or not right.chars or _rows_run_on(left, right):
        return [page]
    is_titled = _has_title(left) and _has_title(right)
    is_numbered = any(number + 1 in _page_numbers(right) for number in _page_numbers(left))
    return [left, right] if is_numbered or is_titled and fold >= FULL_PAGE else [page]


def _is_bridged(page: Page, fold: float) -> bool:
    """Whether text, a rule, shading or a drawing's frame crosses the fold."""
    top, bottom = MARGIN * page.height, (1 - MARGIN) * page.height
    crossing = [rule.at for rule in page.horizontals if rule.start < fold < rule.end]
    tall = [rule.at for rule in page.verticals if rule.end - rule.start > 0.8 * page.height]
    is_framed = len(crossing) > 1 and min(tall, default=fold) < fold / 5 and max(tall) > page.width - fold / 5
    crossing += [y for box, _ in page.shades if box.x0 < fold < box.x1 for y in (box.top, box.bottom)]
    boxes = (char.box for char in page.chars if char.text != " ")
    crossing += [box.top for box in boxes if box.x0 < fold + GUTTER and box.x1 > fold - GUTTER]
    return is_framed or any(top < y < bottom for y in crossing)


def _half(page: Page, half: Box) -> Page:
    def holds(box: Box) -> bool:
        return half.x0 <= (box.x0 + box.x1) / 2 < half.x1

    level = (Rule(at, max(start, half.x0), min(end, half.x1), soft) for at, start, end, soft in page.horizontals)
    shades = (Shade(box.within(half), color) for box, color in page.shades)
    return replace(
        page,
        chars=tuple(char for char in page.chars if holds(char.box)),
        horizontals=tuple(rule for rule in level if rule.end > rule.start),
        verticals=tuple(rule for rule in page.verticals if half.x0 <= rule.at < half.x1),
        shades=tuple(shade for shade in shades if not shade.box.is_empty),
        flaws=tuple(flaw for flaw in page.flaws if holds(flaw.box)),
        half=half,
    )


def _lines(chars: Sequence[Char]) -> dict[int, list[str]]:
    """The words of each level line, by its baseline."""
    lines = {}
    for line in cluster((char for char in chars if not char.quarters), lambda char: char.base, 1):
        line.sort(key=lambda char: char.x0)
        ends = [line[0].x0, *(char.x1 for char in line)]
        spaced = (" " * (char.x0 - end > 0.2 * char.size) + char.text for char, end in zip(line, ends, strict=False))
        lines[round(line[0].base)] = "".join(spaced).split()
    return lines


def _rows_run_on(left: Page, right: Page) -> bool:
    """Whether rows of figures lie level with each other, and those on the right lack the first column's heading."""
    lines, others = _lines(left.chars), _lines(right.chars)
    rows, other_rows = (
        {base for base, words in side.items() if len(words) > 1 and 2 * sum(w[0].isdigit() for w in words) > len(words)}
        for side in (lines, others)
    )
    shared = rows & other_rows
    if len(shared) < 3 or len(shared) < 0.7 * max(len(rows), len(other_rows)):
        return False
    top = min(shared) - 4 * (max(shared) - min(shared)) / len(shared)
    starts = ((words[:1], others.get(base, [])[:1]) for base, words in lines.items() if top < base <= max(shared))
    return not any(first == other and first and first[0][0].isalpha() for first, other in starts)


def _has_title(page: Page) -> bool:
    body = median(char.size for char in page.chars)
    return sum(c.size >= TITLE * body and c.text.isalpha() and c.base < page.height / 3 for c in page.chars) >= 3


def _page_numbers(page: Page) -> set[int]:
    margins = [char for char in page.chars if not MARGIN * page.height < char.base < (1 - MARGIN) * page.height]
    ends = (word for words in _lines(margins).values() for word in words[:1] + words[-1:])
    return {int(word) for word in ends if word.isdecimal() and len(word) <= 4}
