"""What a document says that its symbols mean, in sentences such as "Tr = Rated torque" and in tables of symbols."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from drivecat.extract.geometry import cluster
from drivecat.extract.grids.page_grids import PageGrids
from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.legend import Definition, defined_in_row, defined_in_text, meanings
from drivecat.extract.language.terms import identify

SAME_LINE = 3.0  # points
FEWEST_SYMBOLS = 3


def _tables_of_words(page: PageGrids) -> Iterator[list[list[str]]]:
    """A table of symbols has next to no figures, so it may not have been found as a grid."""
    for grid in page.grids:
        if 3 * sum(cell.figure and cell.text[0].isdigit() for cell in grid.cells()) < grid.height:
            yield [[cell.text for cell in grid.row(r)] for r in range(grid.height)]
    lines = cluster(page.passages, lambda passage: passage.box.bottom, SAME_LINE)
    yield [[passage.text for passage in sorted(line, key=lambda passage: passage.box.x0)] for line in lines]


def _defined_in_tables(page: PageGrids) -> Iterator[Definition]:
    """One such row alone may be the headings of some columns."""
    for rows in _tables_of_words(page):
        if len(found := [pair for row in rows for pair in defined_in_row(row)]) >= FEWEST_SYMBOLS:
            yield from found


class Legends:
    """`texts` has all the text of each page."""

    def __init__(self, pages: Sequence[PageGrids], texts: Sequence[str]) -> None:
        self._in_text = {id(page): defined_in_text(text) for page, text in zip(pages, texts, strict=True)}
        self._in_rows = [pair for page in pages for pair in _defined_in_tables(page)]
        self._of_document = lru_cache(self._without_lengths)

    def of(self, page: PageGrids, grammar: Grammar) -> dict[str, Heading]:
        """The page's own sentences go first."""
        return self._of_document(grammar) | meanings(self._in_text[id(page)], grammar)

    def _without_lengths(self, grammar: Grammar) -> dict[str, Heading]:
        """The letter of a dimension means another length on another drawing."""
        every: list[Definition] = [*self._in_rows, *(pair for own in self._in_text.values() for pair in own)]
        found = ((symbol, words, identify(grammar, (words,))) for symbol, words in meanings(every, grammar).items())
        return {symbol: words for symbol, words, fit in found if fit and fit[0].measures != "length"}
