"""A page as its tables and the text around them."""

from dataclasses import dataclass

from drivecat.extract import limits
from drivecat.extract.geometry import Box
from drivecat.extract.grids.cells import make_grid
from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.phrases import text_lines
from drivecat.extract.grids.regions import find_regions
from drivecat.extract.grids.rules import find_lines
from drivecat.extract.grids.words import find_words
from drivecat.extract.pages.page import UNMAPPED, Page

FEW_CHARACTERS = 40
MANY_PATHS = 150


@dataclass(frozen=True)
class Passage:
    """A phrase outside the tables: a title, caption or footnote."""

    text: str
    box: Box
    em: float


@dataclass(frozen=True)
class Sheet:
    """`lack` says why a page has no text to read: `images`, `outlines` or `unmapped`."""

    number: int
    quarters: int
    grids: list[Grid]
    passages: list[Passage]
    lack: str | None

    def displayed(self, box: Box) -> Box:
        return Box(*(round(value, 2) for value in box.turned(-self.quarters)))

    def texts(self) -> list[str]:
        cells = (cell.text for grid in self.grids for cell in grid.cells() if not cell.figure)
        return [*(passage.text for passage in self.passages), *cells]


def make_sheet(page: Page) -> Sheet:
    page = page.upright()
    words = find_words(page.chars)
    grids, used = [], set()
    if limits.may_hold_table(page.chars):
        rules = find_lines(page)
        for box, inside in find_regions(words, rules):
            grid = make_grid(box, inside, rules)
            if grid.height > 1 and grid.width > 1:
                grids.append(grid)
                used.update(inside)
    passages = [
        Passage(phrase.text, Box(phrase.x0, phrase.top, phrase.x1, phrase.bottom), phrase.em)
        for line in text_lines([word for word in words if word not in used])
        for phrase in line.phrases
    ]
    grids.sort(key=lambda grid: (round(grid.ys[0] / 10), grid.xs[0]))
    return Sheet(page.number, page.quarters, grids, passages, _lack(page))


def _lack(page: Page) -> str | None:
    if len(page.chars) >= FEW_CHARACTERS:
        return "unmapped" if sum(char.text == UNMAPPED for char in page.chars) > 0.9 * len(page.chars) else None
    return "outlines" if page.paths >= MANY_PATHS else "images" if page.images else None
