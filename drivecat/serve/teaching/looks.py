"""How each cell of a page is drawn."""

from collections.abc import Callable, Collection, Mapping

import polars as pl

from drivecat.inspection import meanings
from drivecat.inspection.survey import CellView, TableView

Corner = tuple[float, float]

_MOST_HEADINGS = 60  # of one table; the text of a table that is not understood may all be taken for headings


class Looks:
    """`doubted` are the top left corners of the cells that a rule of the catalog doubts."""

    def __init__(
        self,
        frames: Mapping[str, pl.DataFrame],
        page: int,
        doubted: Collection[Corner],
        is_ignored: Callable[[str], bool],
    ) -> None:
        self._pictured = set(frames["cells"].filter(page=page, origin="image").select("x0", "top").rows())
        self._doubted, self._is_ignored = doubted, is_ignored

    def of(self, table: TableView, cell: CellView) -> str:
        """Classes of the style sheet."""
        corner = cell.box.x0, cell.box.top
        if cell.outcome == "doubt" or cell.outcome == "value" and corner in self._doubted:
            return "doubt"
        if cell.outcome == "value":
            return "value pictured" if corner in self._pictured else "value"
        if cell.outcome == "unused" and table.status != "not understood" or self._is_ignored(cell.heading or ""):
            return "unused"
        if meanings.lacks_unit(table, cell):
            return "unknown"
        if cell.reading or cell.outcome == "heading" and not meanings.is_unexplained(table, cell):
            return "heading-cell"
        return "unknown" if cell.heading else "unused"

    def headings(self, table: TableView) -> list[CellView]:
        """Those that are not understood come first."""
        order = ("unknown", "heading-cell", "unused")
        cells = sorted(meanings.heading_cells(table), key=lambda cell: order.index(self.of(table, cell)))
        return cells[:_MOST_HEADINGS]
