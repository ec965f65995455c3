"""The text around a table: its captions, the titles of its page, and its footnotes."""

import math
import re
from statistics import median

from drivecat.extract.geometry import Box, overlap
from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.page_grids import PageGrids, Passage
from drivecat.extract.grids.regions import TITLE_SIZE
from drivecat.extract.pages.page import ASCENT, DESCENT, DOUBTFUL

MOST_HEADLINES = 4
HEADLINE_SIZE = 0.75  # of the largest line's
LONGEST_TITLE = 8  # words in lower case
_TWO_LETTERS = re.compile(r"(?<!\{)[^\W_Ø]{2}")
_MARK = re.compile(
    r"(?:^|(?<= ))(?:\^\{\(?(\w{1,2})\)?\}|\((\d{1,2}|[A-H])\)(?= ?\S))"
    r"|^([*※]\d\d?|\*+|[†‡★※①-⑳]|\d{1,2}(?=[.)] ))[.)]?"
)


def captions(page: PageGrids, box: Box) -> list[Passage]:
    """The passages above a table, up to the table before it. The nearest comes first."""
    return _above(page, box, _legible(page))


def unsure_captions(page: PageGrids, box: Box) -> list[str]:
    """Those that `captions` leaves out, because a digit of theirs was not read from the picture."""
    unsure = [p for p in page.passages if page.pictured and DOUBTFUL in p.text and _TWO_LETTERS.search(p.text)]
    return [passage.text for passage in _above(page, box, unsure)]


def _above(page: PageGrids, box: Box, passages: list[Passage]) -> list[Passage]:
    above = [
        g.box.bottom
        for g in page.grids
        if g.box.bottom <= box.top + 1
        and overlap(g.box.x0, g.box.x1, box.x0, box.x1) > 0
        and g.height != 2
        and not g.is_list
    ]
    start = max(above, default=float("-inf"))
    found = [p for p in passages if start <= p.box.top and p.box.bottom <= box.top + 2]
    found = [p for p in found if overlap(p.box.x0, p.box.x1, box.x0, box.x1) > 0 and not _MARK.match(p.text)]
    return sorted(found, key=lambda passage: -passage.box.bottom)


def titles(page: PageGrids, box: Box) -> list[Passage]:
    """The page's passages above a table that are set larger than most text. The nearest comes first."""
    sizes = _sizes(page)
    above = [p for p in _legible(page) if p.box.bottom <= box.top + 2 and not _is_sentence(p.text)]
    largest = max((p.em for p in above), default=0)
    large = [p for p in above if p.em > 1.15 * sizes[0] and p.em >= 0.6 * largest]
    found = [p for p in large if p.em > 1.1 * sizes[len(sizes) // 2]] or large or above
    return sorted(found, key=lambda p: (overlap(p.box.x0, p.box.x1, box.x0, box.x1) <= 0, -p.box.bottom))


def headlines_above(page: PageGrids, grid: Grid) -> list[str]:
    """The largest lines above a table, each with the large lines that go on under it. The nearest comes first."""
    above = [p for p in _legible(page) if p.box.bottom <= grid.box.top + 2 and not _is_sentence(p.text)]
    above = [p for p in above if sum(map(str.isalpha, p.text)) > 2]
    usual = median(_sizes(page)) if above else 0
    least = max(HEADLINE_SIZE * max((p.em for p in above), default=0), 1.1 * min(usual, TITLE_SIZE * _em(grid)))
    blocks: list[list[Passage]] = []
    for passage in sorted(above, key=lambda p: p.box.top):
        last = blocks[-1][-1] if blocks else None
        gap = (passage.box.top - last.box.bottom) / last.em if last else math.inf
        if gap < 1.5 and passage.em >= least or gap < 0.5 and passage.em > 1.1 * usual:
            blocks[-1].append(passage)
        elif passage.em >= least:
            blocks.append([passage])
    return ["\n".join(passage.text for passage in block) for block in reversed(blocks)]


def _legible(page: PageGrids) -> list[Passage]:
    """Read from a picture, the strokes of a drawing or a logo give stray signs of any size. Those are no titles."""
    if not page.pictured:
        return page.passages
    return [p for p in page.passages if _TWO_LETTERS.search(p.text) and DOUBTFUL not in p.text]


def _sizes(page: PageGrids) -> list[float]:
    """Of the text outside the tables, one for every ten characters, in order."""
    return sorted(passage.em for passage in page.passages for _ in range(0, len(passage.text), 10))


def _em(grid: Grid) -> float:
    return min(cell.ink.bottom - cell.ink.top for cell in grid.cells()) / (ASCENT + DESCENT)


def _is_sentence(text: str) -> bool:
    lower = sum(word.islower() for word in text.split())
    is_cut_off = text[0].islower() and (lower > 2 or text.endswith((".", ",", "-")))
    return lower > LONGEST_TITLE or is_cut_off or lower > 2 and text.endswith(".")


def footnotes(page: PageGrids, box: Box) -> dict[str, Passage]:
    """By their marks. Where a mark is used twice on the page, the first below the table holds."""
    found: dict[str, Passage] = {}
    last: tuple[str, Passage] | None = None
    for passage in sorted(page.passages, key=lambda p: (p.box.top < box.top, round(p.box.top), p.box.x0)):
        starts = list(_MARK.finditer(passage.text)) if _MARK.match(passage.text) else []
        for match, after in zip(starts, [*starts[1:], None], strict=False):
            mark, text = (
                next(filter(None, match.groups())),
                passage.text[match.end() : after.start() if after else None],
            )
            last = (mark, passage) if mark not in found else None
            found.setdefault(mark, Passage(text.strip(), passage.box, passage.em))
        if not starts and last and _goes_on(last[1], passage):
            first = found[last[0]]
            found[last[0]], last = (
                Passage(f"{first.text} {passage.text}".strip(), first.box, first.em),
                (last[0], passage),
            )
    return found


def _goes_on(note: Passage, passage: Passage) -> bool:
    below = -note.em < passage.box.top - note.box.bottom < 0.6 * note.em
    return below and abs(passage.em - note.em) < 0.2 and -1 < passage.box.x0 - note.box.x0 < 4 * note.em


def has_own_title(page: PageGrids, grid: Grid, before: PageGrids, unless: re.Pattern[str]) -> bool:
    """Whether large text stands above a table that does not `unless`, and is no running head from the page `before`."""
    earlier = {passage.text for passage in before.passages} if before is not page else set()
    em = _em(grid)
    fresh = (p.text for p in captions(page, grid.box) if p.em > TITLE_SIZE * em and p.text not in earlier)
    return any(not unless.search(text) and sum(map(str.isalpha, text)) > 1 for text in fresh)


def headlines(page: PageGrids) -> list[Passage]:
    """The page's largest lines, wherever they stand."""
    worded = [passage for passage in _legible(page) if sum(map(str.isalpha, passage.text)) > 1]
    least = 0.7 * max((passage.em for passage in worded), default=0)
    return sorted((p for p in worded if p.em >= least), key=lambda passage: -round(passage.em))[:MOST_HEADLINES]
