"""How each table of a PDF was read."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from drivecat.extract.context.table import Table
from drivecat.extract.context.tables import text_of
from drivecat.extract.document import interpret
from drivecat.extract.facts.records import WHY_NO_TEXT, Document, TableReport
from drivecat.extract.geometry import Box
from drivecat.extract.grids.grid import Cell
from drivecat.extract.grids.page_grids import PageGrids
from drivecat.extract.language.profile import Profile
from drivecat.extract.language.text import plain, printed


@dataclass(frozen=True)
class CellView:
    """`outcome` is `value`, `doubt`, `heading` or `unused`.

    `heading` is the text that a profile's `match` sees, and `reading` the key or quantity that it was read as.
    """

    box: Box
    text: str
    outcome: str
    heading: str | None
    reading: str | None


@dataclass(frozen=True)
class TableView:
    """`headings` gives what each was read as, or None. `keys` gives the first few values of each key.

    `match` is the text that a profile's patterns for tables see.
    """

    box: Box
    title: str
    rows: int
    columns: int
    status: str
    message: str
    kind: str | None
    series: list[str]
    profile: str | None
    values: int
    keys: dict[str, list[str]]
    headings: dict[str, str | None]
    doubts: list[str]
    cells: list[CellView]
    layout: str | None
    match: str


@dataclass(frozen=True)
class PageView:
    page: int
    note: str | None
    tables: list[TableView]


@dataclass(frozen=True)
class Survey:
    """`problem` is what a build would say of a file that gives no products."""

    file: str
    edition: str | None
    problem: str | None
    pages: list[PageView]
    vendor: str | None


def survey_of(
    pages: Sequence[PageGrids], name: str, profiles: Sequence[Profile], only: Collection[int] | None = None
) -> tuple[Survey, Document]:
    """With `only`, just the pages so numbered have tables and facts."""
    document, context = interpret(pages, profiles, only=only)
    doubts = {doubt.source: doubt.message for doubt in document.doubts}
    doubts |= {fact.source: fact.text or "" for fact in document.facts if fact.state == "unreadable"}
    sources: dict[int, dict[Box, int]] = defaultdict(dict)
    for number, source in enumerate(document.sources):
        sources[source.table][Box(*source[2:6])] = number
    series: dict[int, dict[str, None]] = defaultdict(dict)
    for fact in document.facts:
        series[document.sources[fact.source].table].update({fact.series: None} if fact.series else {})
    tables: dict[int, list[TableView]] = defaultdict(list)
    for index, (table, report) in enumerate(zip(context.tables, document.tables, strict=True)):
        tables[report.page].append(_table(table, report, sources[index], list(series[index]), doubts))
    notes = {int(page): WHY_NO_TEXT.get(why, why) for page, why in document.blank_pages.items()}
    views = [PageView(number, notes.get(number), tables[number]) for number in range(1, document.pages + 1)]
    problem = None if document.has_products() else document.why_no_products()
    return Survey(name, document.edition, problem, views, context.vendor), document


def _meaning(table: Table, cell: Cell) -> str | None:
    """The key or the quantity that a heading was read as."""
    if not table.grammar or not table.reading:
        return None
    heading = table.grammar.parse(cell.text)
    text = printed(heading.text).replace("_", "")
    found = {how for whole, how in table.reading.headings.items() if f" {text} " in f" {whole} "}
    if len(found) > 1 and sum(other.text == cell.text for other in table.grid.cells()) > 1:
        found &= {str(entry.term) for entry in table.entries if _heads(cell, entry.cell)} or {None}
    return heading.axis or next(iter(heading.keys), None) or (found.pop() if len(found) == 1 else None)


def _heads(heading: Cell, cell: Cell) -> bool:
    return heading.c0 <= cell.c0 < heading.c1 or heading.r0 <= cell.r0 < heading.r1


def _cell(table: Table, cell: Cell, is_read: bool, sources: dict[Box, int], doubts: dict[int, str]) -> CellView:
    box = table.page.displayed(table.grid.box_of(cell))
    is_label = bool(table.factor) or table.reading is not None and cell in table.reading.labels
    outcome = "heading" if is_label and is_read else "unused"
    if box in sources:
        outcome = "doubt" if sources[box] in doubts else "value"
    heading = None if cell.figure else plain(cell.text)
    return CellView(box, printed(cell.text), outcome, heading, _meaning(table, cell) if heading and is_label else None)


def _table(
    table: Table, report: TableReport, sources: dict[Box, int], series: list[str], doubts: dict[int, str]
) -> TableView:
    cells = [_cell(table, cell, report.status == "read", sources, doubts) for cell in table.grid.cells()]
    keys: dict[str, list[str]] = {}
    for key, text in dict.fromkeys(
        pair for entry in table.entries for pair in entry.keys.items() if pair[0] != "series"
    ):
        keys.setdefault(key, []).append(text)
    grammar = table.grammar if report.status != "ignored" else None
    causes = Counter(doubts[source] for source in sorted(doubts.keys() & sources.values()))
    return TableView(
        Box(*report[1:5]),
        report.title,
        table.grid.height,
        table.grid.width,
        report.status,
        "" if report.status == "read" else report.message,
        f"{table.factor} table" if table.factor else grammar.kind if grammar else None,
        series,
        grammar.profile.name if grammar else None,
        sum(cell.outcome == "value" for cell in cells),
        keys,
        dict(table.reading.headings) if grammar and table.reading else {},
        [f"{why} ({n} cells)" if n > 1 else why for why, n in causes.items()],
        cells,
        table.reading.layout if table.reading else None,
        text_of(table.grid, table.titles),
    )
