"""A table within its document."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from drivecat.extract.grids.grid import Grid
from drivecat.extract.grids.page_grids import PageGrids, Passage
from drivecat.extract.language.headings import Grammar
from drivecat.extract.layouts.reading import Entry, Keys, Reading


@dataclass(frozen=True)
class Titles:
    """The text that may name a table, as printed and the nearest first.

    `inner` stands within its grid, `captions` above it, and `page` are the large lines above it. `headlines` are the
    largest of those, each with all its lines.
    """

    inner: tuple[str, ...] = ()
    captions: tuple[str, ...] = ()
    page: tuple[str, ...] = ()
    headlines: tuple[str, ...] = ()

    @property
    def prominent(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.inner, *self.captions[:1], *self.page)))


@dataclass(frozen=True, eq=False)
class Table:
    """A table of products has `entries`, and one of steps or inserts a `factor`. `why` says why there is neither.

    `entries` are those of the `reading`, with the keys that the document adds. `mark` is the decimal mark, where known.
    `is_designated` is true if a title gives the code of its type.
    `should_give` is true if it looks like a table of products, and gave none.
    """

    page: PageGrids
    grid: Grid
    titles: Titles
    grammar: Grammar | None = None
    reading: Reading | None = None
    entries: tuple[Entry, ...] = ()
    factor: str | None = None
    series: str | None = None
    is_designated: bool = False
    mark: str | None = None
    footnotes: Mapping[str, Passage] = field(default_factory=dict)
    why: str = ""
    should_give: bool = False

    @property
    def kind(self) -> str | None:
        return self.grammar.kind if self.grammar else None

    @property
    def has_rating(self) -> bool:
        return any(map(is_rating, self.entries))

    def with_entries(self, entries: Iterable[Entry]) -> "Table":
        return replace(self, entries=tuple(entries))

    def given_up(self, why: str) -> "Table":
        return replace(self, entries=(), why=why, should_give=self.has_rating)


def is_rating(entry: Entry) -> bool:
    return entry.term.quantity.is_rating or bool(entry.term.quantity.needs)


def with_keys(entry: Entry, keys: Keys) -> Entry:
    return replace(entry, keys=entry.keys | keys) if keys else entry
