"""What the headings above a column say, and those beside a row."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from drivecat.extract.grids.grid import Cell
from drivecat.extract.language import numbers
from drivecat.extract.language.headings import EITHER, Heading, types_in
from drivecat.extract.language.terms import Path
from drivecat.extract.language.text import plain, printed
from drivecat.extract.language.units import Unit
from drivecat.extract.language.vocabulary import pattern
from drivecat.extract.layouts.axes import DIAMETERS, NOTE, SPEED, UNKNOWN
from drivecat.extract.layouts.outline import Outline
from drivecat.extract.layouts.reading import Brief, Keys
from drivecat.extract.layouts.unlabelled import Place, find_key

_MODEL = re.compile(r"[A-Z]{2}.*\d\d.*")
_WITH_RATIO = re.compile(r"(?P<model>[A-Z]{2,6} ?\d{2,4})[ -](?:(?P<stages>[1-4])[ _-])?(?P<ratio>\d[\d.,]*)")
_SIZE_IN_MM = re.compile(r"^□? ?(\d+) ?(?:mm)?$")
_OPTIONAL = ("element", "fit", "hub", "material")


@dataclass(frozen=True)
class Side:
    """`path` has the headings that say more than a key. `unit` is that of a bore or shaft among the keys."""

    path: Path = ()
    keys: Keys = field(default_factory=dict)
    marks: tuple[str, ...] = ()
    unit: Unit | None = None
    name: str = ""

    def with_keys(self, keys: Keys, unit: Unit | None = None) -> "Side":
        if all(_MODEL.fullmatch(each.get("model", "")) for each in (self.keys, keys)):
            keys = keys | {"model": f"{self.keys['model']} {keys['model']}"}  # models above one another share a column
        return Side(self.path, self.keys | keys, self.marks, self.unit or unit, self.name)

    def with_heading(self, heading: Heading) -> "Side":
        side = self.with_keys(heading.keys)
        if not heading.says_more_than_keys:
            return side
        name = f"{self.name} {printed(heading.text).replace('_', '')}".strip()
        return replace(side, path=(*self.path, heading), name=name)

    def with_marks(self, heading: Heading | None) -> "Side":
        return replace(self, marks=self.marks + heading.marks) if heading and heading.marks else self


def _length_unit(headings: Sequence[Heading]) -> Unit | None:
    return next((unit for h in reversed(headings) for unit in h.units.units if unit.measures == "length"), None)


class Sides:
    """With `labels_left`, the words beside a row name its quantity. Otherwise only their keys and units count."""

    def __init__(self, outline: Outline, brief: Brief, titles: Path, labels_left: bool) -> None:
        self.outline, self.grid, self.grammar, self.legend = outline, outline.grid, brief.grammar, brief.legend
        self.titles, self.labels_left = titles, labels_left
        counts = Counter(outline.column_axes.values())
        amid = [x for x, axis in outline.column_axes.items() if outline.start <= x < outline.end and counts[axis] == 1]
        self._beside = [*range(outline.start), *amid, *range(outline.end, self.grid.width)]
        ratio_rows = [r for r, axis in outline.row_axes.items() if axis == "ratio"]
        self._ratios_of_stage = {r: h.keys["stages"] for r in ratio_rows for h in self._stub(r) if "stages" in h.keys}
        self._columns: dict[tuple[int, ...], list[Side]] = {}

    def _parse(self, r0: int, r1: int, c0: int, c1: int) -> list[Heading]:
        return [self.grammar.parse(cell.text) for cell in self.grid.within(r0, r1, c0, c1)]

    def _stub(self, r: int) -> list[Heading]:
        return self._parse(r, r + 1, 0, self.outline.start)

    def key(self, axis: str, cell: Cell | None, may_be_blank: bool = False) -> Keys:
        if axis == UNKNOWN:
            return {UNKNOWN: "a row or column of numbers without a known heading"}
        if axis in (NOTE, SPEED):
            return {}
        if cell is None:
            return {} if may_be_blank or axis in _OPTIONAL else {UNKNOWN: f"rows or columns with a blank {axis}"}
        heading = self.grammar.parse(cell.text)
        if axis == "stages" and heading.count:
            return {axis: heading.count}
        if axis == "type" and self.grammar.kind == "coupling" and (listed := types_in(cell.text)):
            return {"element": EITHER.join(listed)}
        if pattern("all").fullmatch(heading.text) or heading.keys and not heading.words.all:
            return heading.keys
        if axis == "ratio" and (code := _WITH_RATIO.fullmatch(heading.text)):
            return {key: text for key, text in code.groupdict().items() if text}
        if axis == "ratio" and re.search(r"\d\n\d", cell.text):
            return {axis: "; ".join(map(plain, cell.text.splitlines()))}
        return heading.keys | {axis: heading.units.rest if axis == "bore" else _SIZE_IN_MM.sub(r"\1", heading.text)}

    def columns(self, r: int) -> list[Side]:
        """As they hold in this row. A row of keys amid the values holds until the next of its sort.

        A row of one stage's ratios holds for the rows of that stage.
        """
        outline = self.outline
        others = {row for row, stages in self._ratios_of_stage.items() if stages != self.row(r).keys.get("stages")}
        row_axes = {row: axis for row, axis in outline.row_axes.items() if row not in others}
        latest = {axis: row for row, axis in reversed(row_axes.items())}
        latest |= {axis: row for row, axis in row_axes.items() if row < r}
        replaced = {axis for axis, row in latest.items() if row >= outline.depth}
        heads = (row for row in range(outline.top, outline.depth) if outline.row_axes.get(row) not in replaced)
        rows = tuple(sorted({*heads, *latest.values()} - others))
        if rows not in self._columns:
            self._columns[rows] = [self._column(x, rows) for x in range(self.grid.width)]
        return self._columns[rows]

    def _column(self, x: int, rows: Sequence[int]) -> Side:
        outline, side = self.outline, Side()
        above: list[Heading] = []
        for r in rows:
            cell, axis = self.grid.slots[r][x], outline.row_axes.get(r)
            if cell and (cell.r0 < r or self._is_corner(cell) or not axis and self._is_mark(cell)):
                continue
            heading = self.grammar.parse(cell.text) if cell else None
            if heading and not axis:
                axis, stated, heading = find_key(
                    Place(outline, self.grammar, r, above, self.titles, self.labels_left), heading
                )
                side = side.with_keys(stated)
            if heading and axis == SPEED:
                side = side.with_heading(self._at_speed(heading))
            elif axis and not (heading and heading.axis):
                side = side.with_keys(
                    self.key(axis, cell), _length_unit([*above, *self._stub(r), *filter(None, [heading])])
                )
            elif cell and heading:
                side = self._with_label(side, replace(heading, is_choice=True) if self._is_choice(cell, x) else heading)
                above.append(heading)
            side = side.with_marks(heading)
        return (
            side.with_keys({}, _length_unit([*above, *self._stub(outline.depth - 1)])) if "bore" in side.keys else side
        )

    def _at_speed(self, figure: Heading) -> Heading:
        return self.grammar.parse(f"{figure.text} rpm")

    def _with_label(self, side: Side, heading: Heading) -> Side:
        side, meaning = side.with_heading(heading), self._meaning(heading)
        return replace(side, path=(meaning, *side.path)) if meaning else side

    def _meaning(self, heading: Heading) -> Heading | None:
        """A symbol alone has the words that the document gives for it. One that is known takes only their unit."""
        symbol = "".join(heading.words.symbols[:1]) if " " in heading.text else heading.text.replace("_", "")
        meaning = self.legend.get(symbol)
        if not meaning or heading.is_unit and len(heading.text) > 1 or heading.words.main and " " in heading.text:
            return None
        return Heading("", units=replace(meaning.units, rest="")) if heading.named else meaning

    def _is_corner(self, cell: Cell) -> bool:
        """One that begins left of the values, unless it heads a group that is about something else."""
        return cell.c0 < self.outline.start and not (
            cell.c0 and "other_product" in self.grammar.parse(cell.text).words.main
        )

    def _is_mark(self, cell: Cell) -> bool:
        """A lone digit in a row of words, or the dash of a column that has no unit."""
        if numbers.is_dash(cell.text):
            return True
        if len(cell.text) > 1 or not cell.text.isdigit():
            return False
        return (
            sum(other.figure for other in self.grid.row(cell.r0) if other.r0 == cell.r0) == 1
            and cell.r1 < self.outline.depth
        )

    def _is_choice(self, cell: Cell, x: int) -> bool:
        parent = self.grid.slots[cell.r0 - 1][x] if cell.r0 > self.outline.top else None
        return parent is not None and parent.c1 - parent.c0 > cell.c1 - cell.c0 and not self.labels_left

    def row(self, r: int) -> Side:
        """A blank stage or ratio means all of them only beside a label none of whose rows has one."""
        outline, side = self.outline, Side()
        label = next((c for c in self.grid.within(r, r + 1, 0, outline.start) if len(c.text) > 1), None)
        for x in self._beside:
            cell, axis = self.grid.slots[r][x], outline.column_axes.get(x)
            heading = self.grammar.parse(cell.text) if cell else None
            if cell and cell.c0 < x and not axis:
                continue
            if cell and axis and cell.c1 - cell.c0 > 1 and not self.grid.xs[x] <= cell.x <= self.grid.xs[x + 1]:
                cell = None  # one cell cannot be two keys
            if heading and axis and not cell and heading.keys and not heading.words.all:
                side = side.with_keys(heading.keys)  # it says itself which key it is
                continue
            if heading and not axis and heading.is_value and heading.text[0].isdigit() and not heading.speed_rpm:
                axis = next((h.mentions for h in side.path if h.mentions), UNKNOWN)  # the label says what it is
            if heading and axis == SPEED:
                side = side.with_heading(self._at_speed(heading))
            elif axis:
                unit = _length_unit(self._parse(outline.top, outline.depth, x, x + 1)) if axis in DIAMETERS else None
                is_second_size = axis == "size" and "size" in side.keys and x < outline.start
                side = (
                    side if is_second_size else side.with_keys(self.key(axis, cell, self._is_for_all(label, x)), unit)
                )
            elif heading and not axis:
                is_label = self.labels_left or heading.is_unit
                side = self._with_label(side, heading) if is_label else side.with_keys(heading.keys)
            side = side.with_marks(heading)
        return side

    def _is_for_all(self, label: Cell | None, x: int) -> bool:
        if not self.labels_left or label is None:
            return False
        return label.r1 - label.r0 == 1 or not self.grid.within(label.r0, label.r1, x, x + 1)
