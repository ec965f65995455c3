"""How each table of a PDF was read."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from drivecat.extract.document import interpret, read_sheets
from drivecat.extract.facts import LACKS, Document
from drivecat.extract.geometry import Box
from drivecat.extract.meaning.drafts import Draft
from drivecat.extract.meaning.profile import Profile
from drivecat.extract.meaning.text import printed


@dataclass(frozen=True)
class CellView:
    """`outcome` is `value`, `doubt`, `heading` or `unused`."""

    box: Box
    text: str
    outcome: str


@dataclass(frozen=True)
class TableView:
    """`headings` gives what each was read as, or None. `keys` gives the first few values of each key."""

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


def survey(path: Path, name: str, profiles: Sequence[Profile]) -> Survey:
    document, drafts = interpret(read_sheets(path), profiles)
    doubts = {doubt.source: doubt.message for doubt in document.doubts}
    doubts |= {fact.source: fact.text or "" for fact in document.facts if fact.state == "unreadable"}
    tables = [_table(document, index, draft, doubts) for index, draft in enumerate(drafts)]
    pages = []
    for number in range(1, document.pages + 1):
        lack = document.blank_pages.get(str(number))
        own = [table for table, draft in zip(tables, drafts, strict=True) if draft.sheet.number == number]
        pages.append(PageView(number, LACKS[lack] if lack else None, own))
    return Survey(name, document.edition, None if document.has_products() else document.why_no_products(), pages)


def _table(document: Document, index: int, draft: Draft, doubts: dict[int, str]) -> TableView:
    report, grid, layout = document.tables[index], draft.grid, draft.layout
    sources = {Box(*source[2:6]): n for n, source in enumerate(document.sources) if source.table == index}
    cells = []
    for cell in grid.cells():
        box = draft.sheet.displayed(grid.box_of(cell))
        heads = layout and (cell.r0 < layout.depth or cell.c0 < layout.start or cell.r0 in layout.row_axes)
        outcome = "heading" if (heads or draft.factor) and report.status == "read" else "unused"
        if box in sources:
            outcome = "doubt" if sources[box] in doubts else "value"
        cells.append(CellView(box, printed(cell.text), outcome))
    keys: dict[str, list[str]] = {}
    for key, text in dict.fromkeys(pair for entry in draft.entries for pair in entry.keys.items()):
        keys.setdefault(key, []).append(text)
    own = set(sources.values())
    lexicon = draft.lexicon if report.status != "ignored" else None
    return TableView(
        Box(*report[1:5]),
        report.title,
        grid.height,
        grid.width,
        report.status,
        "" if report.status == "read" else report.message,
        f"{draft.factor} table" if draft.factor else lexicon.kind if lexicon else None,
        list(dict.fromkeys(fact.series for fact in document.facts if fact.source in own and fact.series)),
        lexicon.profile.name if lexicon else None,
        sum(cell.outcome == "value" for cell in cells),
        keys,
        draft.readings if lexicon else {},
        [
            f"{why} ({n} cells)" if n > 1 else why
            for why, n in Counter(doubts[s] for s in sorted(own & doubts.keys())).items()
        ],
        cells,
    )
