"""The cells that facts lead back to."""

from collections.abc import Sequence

from drivecat.extract.context.table import Table
from drivecat.extract.facts.records import Source
from drivecat.extract.geometry import Box, overlap
from drivecat.extract.language.text import marks, printed


def _meet(a: Box, b: Box) -> bool:
    return overlap(a.x0, a.x1, b.x0, b.x1) > 0 and overlap(a.top, a.bottom, b.top, b.bottom) > 0


class Sources:
    """Numbers the cells of a document as they are cited."""

    def __init__(self, tables: Sequence[Table]) -> None:
        self.found: list[Source] = []
        self._tables = {table: index for index, table in enumerate(tables)}
        self._numbers: dict[tuple[Table, Box], int] = {}

    def cite(self, table: Table, box: Box, text: str, heading_marks: Sequence[str] = ()) -> int:
        if (table, box) not in self._numbers:
            self._numbers[table, box] = len(self.found)
            page, cited = table.page, dict.fromkeys([*heading_marks, *marks(text)])
            note = "; ".join(printed(table.footnotes[mark].text) for mark in cited if mark in table.footnotes)
            x, y = (box.x0 + box.x1) / 2, (box.top + box.bottom) / 2
            origin = "image" if any(region.holds(x, y) for region in page.pictured) else "text"
            place = (self._tables[table], page.number, *page.displayed(box))
            self.found.append(Source(*place, printed(text), note or None, origin))
        return self._numbers[table, box]


def flaw_at(table: Table, box: Box) -> str | None:
    """Why glyphs in this cell, or else in its row, cannot be taken as printed."""
    row = box._replace(x0=table.grid.box.x0, x1=table.grid.box.x1)
    return next((flaw.cause for place in (box, row) for flaw in table.page.flaws if _meet(flaw.box, place)), None)
