"""What the whole document adds to its tables."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace

from drivecat.extract.context import publisher
from drivecat.extract.context.names import Names
from drivecat.extract.context.products import name_products
from drivecat.extract.context.series import name_series
from drivecat.extract.context.table import Table
from drivecat.extract.context.tables import TableReader
from drivecat.extract.context.variants import find_variants
from drivecat.extract.grids import surroundings
from drivecat.extract.grids.page_grids import PageGrids
from drivecat.extract.language import numbers
from drivecat.extract.language.profile import Profile, recognized
from drivecat.extract.language.text import plain
from drivecat.extract.language.vocabulary import pattern


@dataclass(frozen=True)
class Context:
    """`vendor` is what the document says; a profile's goes before it. `edition_date` is YYYY or YYYY-MM."""

    pages: Sequence[PageGrids]
    tables: Sequence[Table]
    vendor: str | None
    edition: str | None
    edition_date: str | None
    is_retypeset: bool


def understand(
    pages: Sequence[PageGrids],
    profiles: Sequence[Profile],
    on_step: Callable[[], object] = tuple,
    only: Collection[int] | None = None,
) -> Context:
    """With `only`, just the tables of the pages so numbered are read. The names still come from all."""
    printed = [page.texts() for page in pages]
    texts = ["\n".join(map(plain, page)) for page in printed]
    lines = list(dict.fromkeys(line for text in texts for line in text.splitlines()))
    profiles = recognized(profiles, texts)
    headlines = _headlines(pages)
    vendor = publisher.find_vendor(lines, headlines, pages[0].author if pages else "")

    tables = []
    for table in TableReader(pages, texts, profiles).read([p for p in pages if only is None or p.number in only]):
        tables.append(table)
        on_step()
    names = Names([text for page in printed for text in page], headlines, vendor)
    tables = find_variants(name_series(name_products(tables), names))

    is_retypeset = any(map(pattern("retypeset").search, texts))
    return Context(pages, _with_notation(tables), vendor, *publisher.find_edition(lines, profiles), is_retypeset)


def _headlines(pages: Sequence[PageGrids]) -> list[str]:
    return [
        *(passage.text for page in pages for passage in surroundings.headlines(page)),
        *(page.title for page in pages[:1]),
    ]


def _with_notation(tables: Sequence[Table]) -> list[Table]:
    """Each table's footnotes, and its decimal mark: by its own figures, or else by those of all."""
    votes = [_decimal_votes(table) for table in tables]
    overall = sum(votes, Counter[str]())
    return [
        replace(
            table,
            mark=table.grammar.profile.decimal or numbers.decimal_mark(own, overall),
            footnotes=surroundings.footnotes(table.page, table.grid.box),
        )
        if table.grammar and (table.entries or table.factor)
        else table
        for table, own in zip(tables, votes, strict=True)
    ]


def _decimal_votes(table: Table) -> Counter[str]:
    if table.factor:
        return numbers.evidence((plain(cell.text), table.factor in ("shock", "start")) for cell in table.grid.cells())
    cells = {entry.cell: entry.term.quantity.whole and not entry.term.power for entry in table.entries}
    votes = numbers.evidence((plain(cell.text), whole) for cell, whole in cells.items() if not cell.text[0].isalpha())
    if votes or not table.reading or not table.entries:
        return votes
    unread = (cell for cell in table.grid.cells() if cell.figure and cell not in table.reading.labels)
    return numbers.evidence((plain(cell.text), False) for cell in unread)
