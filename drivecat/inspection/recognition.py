"""The words by which a profile knows the PDFs of its product family, and no others."""

import re
from collections.abc import Iterator, Sequence

from drivecat.extract.grids import surroundings
from drivecat.extract.grids.page_grids import PageGrids
from drivecat.extract.language.quantities import KINDS
from drivecat.extract.language.text import plain
from drivecat.extract.language.wording import sort_words
from drivecat.inspection.patterns import words

_PHRASE = re.compile(r"(?<!\w)[^\W\d_]{2,}(?:[ &-]+[^\W\d_]{2,}){1,4}(?!\w)")
_SHORTEST_NAME = 3  # letters; a shorter one is in any PDF
_WITH_NAME, _WITHOUT_NAME = 3, 5  # patterns


def shared_words(series: Sequence[str]) -> list[str]:
    """The name of their family: Flexo, of Flexo A and Flexo B."""
    return [word for name in series[:1] for word in name.split() if all(word in other.split() for other in series)]


class PrintedText:
    """The text of a PDF, as a profile's `recognize` sees it."""

    def __init__(self, pages: Sequence[PageGrids]) -> None:
        self._text = "\n".join(plain(text) for page in pages for text in page.texts())
        self._titles: list[str] = []
        self._headings: list[str] = []
        if grids := [(page, grid) for page in pages for grid in page.grids]:
            page, grid = max(grids, key=lambda pair: sum(cell.figure for cell in pair[1].cells()))
            self._titles = self._phrases([title.text for title in surroundings.titles(page, grid.box)])
            self._headings = self._phrases([cell.text for cell in grid.cells() if not cell.figure])

    def has(self, pattern: str | re.Pattern[str]) -> bool:
        return bool(re.search(pattern, self._text))

    def telltales(self, vendor: str = "", series: Sequence[str] = ()) -> list[str]:
        """Patterns for `recognize`. The vendor and one series are enough, if both are printed as they are named."""
        maker = self._printed([vendor, vendor.partition(" ")[0]])[:1]
        if maker and len(series) == 1 and self._printed(series):
            return [words(maker[0]), words(series[0])]
        names = [*maker, *self._printed(shared_words(series) or series)[-1:]]
        found = {text.casefold(): text for text in (*names, *self._descriptions(names))}
        return [words(text) for text in list(found.values())[: _WITH_NAME if names else _WITHOUT_NAME]]

    def _descriptions(self, names: Sequence[str]) -> Iterator[str]:
        """A title that says which product this is, and then the longest headings of the largest table."""
        named = [title for title in self._titles if any(re.search(words(name), title) for name in names[-1:])]
        yield from (named or [title for title in self._titles if not sort_words(title).all.isdisjoint(KINDS)])[:1]
        yield from sorted(self._headings, key=len, reverse=True)

    def _printed(self, texts: Sequence[str]) -> list[str]:
        return [text for text in texts if len(text) >= _SHORTEST_NAME and self.has(words(text))]

    def _phrases(self, texts: Sequence[str]) -> list[str]:
        """Of each text, its longest run of words. None has a figure, which the next edition may change."""
        return self._printed([*dict.fromkeys(max(_PHRASE.findall(plain(text)), key=len, default="") for text in texts)])
