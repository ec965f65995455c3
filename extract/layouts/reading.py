"""What a layout is given, and what it gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from drivecat.extract.grids.grid import Cell, Grid
from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.terms import Path, Term
from drivecat.extract.language.units import Unit

Keys = dict[str, str]  # such as {"size": "24", "element": "92 ShA"}, still as text


@dataclass(frozen=True)
class Brief:
    """`captions` stand above the table, the nearest first. `given` are the keys that they state for all of it.

    `legend` has the words that the page gives for symbols.
    """

    grammar: Grammar
    captions: Path = ()
    given: Keys = field(default_factory=dict)
    legend: Mapping[str, Heading] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Entry:
    """One cell as one quantity of the products that its keys name.

    `heading` is all that its headings say, and `name` what it is called as a dimension. `line` is the row or column
    that holds all the values of its product, and `section` the title within the table under which it stands.
    """

    cell: Cell
    term: Term
    keys: Keys
    heading: str
    name: str
    line: int
    marks: tuple[str, ...] = ()
    bore_unit: Unit | None = None
    section: str = ""


@dataclass(frozen=True)
class Reading:
    """`headings` says for each heading how it was read, or None. `labels` are the cells that are headings or keys.

    `stated` are the keys that a list gives to its product, and so to the other lists of its page.
    """

    layout: str
    grid: Grid
    entries: tuple[Entry, ...]
    headings: Mapping[str, str | None]
    labels: frozenset[Cell]
    stated: Keys = field(default_factory=dict)

    @property
    def has_rating(self) -> bool:
        return any(entry.term.quantity.is_rating or entry.term.quantity.needs for entry in self.entries)
