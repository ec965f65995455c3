"""What the headings above a column say, and those beside a row."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from drivecat.extract.grids.grid import Cell
from drivecat.extract.meaning.headings import Heading, Lexicon
from drivecat.extract.meaning.layout import NOTE, UNKNOWN, Layout
from drivecat.extract.meaning.terms import Path
from drivecat.extract.meaning.text import printed
from drivecat.extract.meaning.units import Unit

_SERIES = re.compile(r"[A-Z][A-Z+]{1,5}")
_ANY = re.compile(r"[-–—]+|(?i:all|alle)")
_OPTIONAL = ("element", "fit", "hub", "material")
_DIAMETERS = ("bore", "shaft")
Keys = dict[str, str]


@dataclass(frozen=True)
class Side:
    """`path` has the headings that say more than a key. `unit` is that of a bore or shaft among the keys."""

    path: Path = ()
    keys: Keys = field(default_factory=dict)
    marks: tuple[str, ...] = ()
    unit: Unit | None = None

    @property
    def name(self) -> str:
        return " ".join(printed(heading.text).replace("_", "") for heading in self.path)

    def with_keys(self, keys: Keys, unit: Unit | None = None) -> "Side":
        if all(re.fullmatch(r"[A-Z]{2}.*\d\d.*", each.get("model", "")) for each in (self.keys, keys)):
            keys = keys | {"model": f"{self.keys['model']} {keys['model']}"}  # models above one another share a column
        return replace(self, keys=self.keys | keys, unit=self.unit or unit)

    def with_heading(self, heading: Heading) -> "Side":
        side = self.with_keys(heading.keys)
        return replace(side, path=(*self.path, heading)) if heading.says_more_than_keys else side

    def with_marks(self, heading: Heading | None) -> "Side":
        return replace(self, marks=self.marks + heading.marks) if heading and heading.marks else self


def _length_unit(headings: Sequence[Heading]) -> Unit | None:
    return next((unit for h in reversed(headings) for unit in h.units.units if unit.measures == "length"), None)


class Sides:
    def __init__(self, layout: Layout, lexicon: Lexicon, titles: Path) -> None:
        self.layout, self.grid, self.lexicon, self.titles = layout, layout.grid, lexicon, titles
        counts = Counter(layout.column_axes.values())
        amid = [x for x, axis in layout.column_axes.items() if layout.start <= x < layout.end and counts[axis] == 1]
        self._beside = [*range(layout.start), *amid, *range(layout.end, self.grid.width)]
        self._columns: dict[tuple[int, ...], list[Side]] = {}

    def _read(self, r0: int, r1: int, c0: int, c1: int) -> list[Heading]:
        return [self.lexicon.read(cell.text) for cell in self.grid.within(r0, r1, c0, c1)]

    def _stub(self, r: int) -> list[Heading]:
        return self._read(r, r + 1, 0, self.layout.start)

    def key(self, axis: str, cell: Cell | None, may_be_blank: bool = False) -> Keys:
        if axis == UNKNOWN:
            return {UNKNOWN: "a row or column of numbers without a known heading"}
        if cell is None:
            return {} if may_be_blank or axis in _OPTIONAL else {UNKNOWN: f"rows or columns with a blank {axis}"}
        heading = self.lexicon.read(cell.text)
        if _ANY.fullmatch(heading.text) or heading.keys and not heading.words:
            return heading.keys
        return heading.keys | {axis: heading.units.rest if axis == "bore" else heading.text}

    def columns(self, r: int) -> list[Side]:
        """As they hold in this row. A row of keys amid the values holds until the next of its sort."""
        layout = self.layout
        latest = {axis: row for row, axis in reversed(layout.row_axes.items())}
        latest |= {axis: row for row, axis in layout.row_axes.items() if row < r}
        replaced = {axis for axis, row in latest.items() if row >= layout.depth}
        heads = (row for row in range(layout.top, layout.depth) if layout.row_axes.get(row) not in replaced)
        rows = tuple(sorted({*heads, *latest.values()}))
        if rows not in self._columns:
            self._columns[rows] = [self._column(x, rows) for x in range(self.grid.width)]
        return self._columns[rows]

    def _column(self, x: int, rows: Sequence[int]) -> Side:
        layout, side = self.layout, Side()
        above: list[Heading] = []
        for r in rows:
            cell, axis = self.grid.slots[r][x], layout.row_axes.get(r)
            if cell and (cell.r0 < r or cell.c0 < layout.start):
                continue
            heading = self.lexicon.read(cell.text) if cell else None
            if heading and heading.is_value and not axis:
                axis, stated = self._axis_of_numbers(above, r)
                side = side.with_keys(stated)
            if axis and not (heading and heading.axis):
                unit = _length_unit([*above, *self._stub(r), *([heading] if heading else [])])
                side = side.with_keys(self.key(axis, cell), unit)
            elif cell and heading:
                parent = self.grid.slots[r - 1][x] if r > layout.top else None
                is_choice = parent and parent.c1 - parent.c0 > cell.c1 - cell.c0 and not layout.labelled
                side = side.with_heading(replace(heading, is_choice=True) if is_choice else heading)
                above.append(heading)
            side = side.with_marks(heading)
        return (
            side.with_keys({}, _length_unit([*above, *self._stub(layout.depth - 1)])) if "bore" in side.keys else side
        )

    def _axis_of_numbers(self, above: Sequence[Heading], r: int) -> tuple[str, Keys]:
        """What a row of numbers among the headings stands for, where it has no label of its own."""
        layout, stub = self.layout, self._stub(r)
        for heading in [*reversed(above), *stub, *self.titles[:2]]:
            for part in (heading, *map(self.lexicon.read, re.split(r" ?[\\/] ?", heading.text)[1:])):
                is_clear = part in above or part.axis or part.mentions == "bore"
                if is_clear and part.mentions and part.mentions not in layout.column_axes.values():
                    return part.mentions, {}
        texts = {heading.text for heading in self._read(r, r + 1, layout.start, layout.end)}
        if any("model" in heading.keys for heading in above) and texts <= set("1234"):
            return "stages", {}
        if any(quantity.needs == "bore" for heading in (*above, *self.titles[:2]) for quantity in heading.named):
            return "bore", {}
        series = [heading.text for heading in stub if _SERIES.fullmatch(heading.text)]
        if layout.labelled and len(series) == 1 and r == layout.top:  # as in PLE | 40 | 60
            return "size", {"series": series[0]}
        return UNKNOWN, {}

    def row(self, r: int) -> Side:
        """A blank stage or ratio means all of them only beside a label that has this one row."""
        layout, side, label = self.layout, Side(), self.grid.slots[r][0]
        may_be_blank = layout.labelled and label is not None and label.r1 - label.r0 == 1
        for x in self._beside:
            cell, axis = self.grid.slots[r][x], layout.column_axes.get(x)
            heading = self.lexicon.read(cell.text) if cell else None
            if cell and cell.c0 < x and not axis:
                continue
            if cell and axis and cell.c1 - cell.c0 > 1 and not self.grid.xs[x] <= cell.x <= self.grid.xs[x + 1]:
                cell = None  # one cell cannot be two keys
            if heading and not axis and heading.is_value and heading.text[0].isdigit():
                axis = next((h.mentions for h in side.path if h.mentions), UNKNOWN)  # the label says what it is
            if axis and axis != NOTE:
                unit = _length_unit(self._read(layout.top, layout.depth, x, x + 1)) if axis in _DIAMETERS else None
                side = side.with_keys(self.key(axis, cell, may_be_blank), unit)
            elif heading and not axis:
                side = side.with_heading(heading) if layout.labelled else side.with_keys(heading.keys)
            side = side.with_marks(heading)
        return side
