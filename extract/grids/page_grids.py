"""A page as its tables and the text around them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from drivecat.extract import limits
from drivecat.extract.geometry import Box
from drivecat.extract.grids.cells import make_grid
from drivecat.extract.grids.diagram import Diagram
from drivecat.extract.grids.frames import find_frame, innermost, within_frame
from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.lists import find_lists
from drivecat.extract.grids.phrases import text_lines
from drivecat.extract.grids.regions import find_regions
from drivecat.extract.grids.rules import find_lines
from drivecat.extract.grids.words import Word, find_words
from drivecat.extract.pages.page import UNMAPPED, Flaw, Page, Pictured

FEW_CHARACTERS = 40
MANY_PATHS = 150
FEW_LABELS = 8
FILLED = 0.15  # the share of a table's slots that have text, at least


@dataclass(frozen=True)
class Passage:
    """A phrase outside the tables: a title, caption or footnote."""

    text: str
    box: Box
    em: float


@dataclass(frozen=True)
class PageGrids:
    """`unreadable` says why a page has no text to read: `images`, `outlines`, `unmapped`, or the page's `unread`.

    `flaws` and `pictured` are those of the `Page`. `title` and `author` are the PDF's own.
    """

    number: int
    quarters: int
    grids: list[Grid]
    passages: list[Passage]
    unreadable: str | None
    flaws: Sequence[Flaw] = ()
    pictured: Sequence[Pictured] = ()
    title: str = ""
    author: str = ""
    diagrams: Sequence[Diagram] = ()

    def displayed(self, box: Box) -> Box:
        x, y = (box.x0 + box.x1) / 2, (box.top + box.bottom) / 2
        box = next((part.askew(box) for part in self.pictured if part.holds(x, y)), box)
        return Box(*(round(value, 2) for value in box.turned(-self.quarters)))

    def texts(self) -> list[str]:
        cells = (cell.text for grid in self.grids if not grid.is_list for cell in grid.cells() if not cell.figure)
        return [*(passage.text for passage in self.passages), *cells]


def find_grids(page: Page, title: str = "", author: str = "") -> PageGrids:
    """Characters join to words, rules and gaps show where tables are, and the words of each fall into its cells."""
    page = page.upright()
    words = find_words(page.chars)
    grids: list[Grid] = []
    used: set[Word] = set()
    has_figures = limits.may_hold_table(page.chars)
    for grid, inside in _tables(page, words) if has_figures else ():
        grids.append(grid)
        used.update(inside if grid.height > 1 else ())
    lines = text_lines([word for word in words if word not in used])
    passages = [Passage(p.text, Box(p.x0, p.top, p.x1, p.bottom), p.em) for line in lines for p in line.phrases]
    grids.sort(key=lambda grid: (round(grid.ys[0] / 10), grid.xs[0]))
    grids += find_lists(lines) if has_figures else []
    why = page.unread or _why_unreadable(page)
    return PageGrids(page.number, page.quarters, grids, passages, why, page.flaws, page.pictured, title, author)


def _tables(page: Page, words: Sequence[Word]) -> Iterator[tuple[Grid, list[Word]]]:
    rules = find_lines(page)
    frame = find_frame(rules, page.box.turned(page.quarters))
    if frame:
        rules, words = within_frame(rules, frame), [word for word in words if frame.holds(word.x, word.y)]
    for box, inside in find_regions(words, rules, frame):
        grid = make_grid(innermost(box, inside, rules) if page.pictured else box, inside, rules)
        has_rows = grid.height > 1 or grid.walled and grid.width > 2  # one row may head the next table
        if grid.width > 1 and has_rows and not _is_picture(grid, bool(page.pictured)):
            yield grid, inside


def _is_picture(grid: Grid, is_scanned: bool) -> bool:
    """The lines of a figure enclose many slots and next to no text, or only the letters of a few dimensions.

    In a scan, such a letter may be read as a digit.
    """
    cells = list(grid.cells())
    is_lettered = len(cells) <= FEW_LABELS and all((is_scanned or not c.figure) and len(c.text) < 4 for c in cells)
    is_sparse = sum(cell is not None for row in grid.slots for cell in row) < FILLED * grid.width * grid.height
    return is_sparse or is_lettered and grid.height > 2


def _why_unreadable(page: Page) -> str | None:
    if len(page.chars) >= FEW_CHARACTERS:
        return "unmapped" if sum(char.text == UNMAPPED for char in page.chars) > 0.9 * len(page.chars) else None
    return "outlines" if page.paths >= MANY_PATHS else "images" if page.images else None
