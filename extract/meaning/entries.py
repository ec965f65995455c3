"""Each cell of values, with the quantity and the keys that its headings give it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from extract.geometry import overlap
from extract.meaning.headings import Heading, Lexicon
from extract.meaning.layout import NOTE, UNKNOWN, Layout, is_title
from extract.meaning.terms import Path, Term, find_terms
from extract.meaning.text import printed
from extract.meaning.units import Unit
from extract.meaning.vocabulary import ANCHORS, DIMENSION
from extract.tables.grid import Cell

_SERIES = re.compile(r"[A-Z][A-Z+]{1,5}")


@dataclass(frozen=True, eq=False)
class Entry:
    """`line` is the column, or the row, that holds all the values of this product. Keys are still text."""

    cell: Cell
    term: Term
    keys: dict[str, str]
    name: str
    line: int
    marks: tuple[str, ...]
    bore_unit: Unit | None = None


@dataclass(frozen=True)
class Side:
    """What the headings of one row, or of one column, say."""

    path: Path = ()
    keys: dict[str, str] = field(default_factory=dict)
    marks: tuple[str, ...] = ()
    unit: Unit | None = None  # of a bore or shaft among the keys
    name: str = ""


@dataclass(frozen=True)
class Table:
    """`readings` says for each heading how it was read, or None if it was not understood."""

    entries: list[Entry]
    readings: dict[str, str | None]


def read_table(layout: Layout, lexicon: Lexicon, captions: Path, given: dict[str, str]) -> Table:
    """`captions` stand above the table, the nearest first; `given` are the keys that they state."""
    grid = layout.grid
    corner = [lexicon.read(cell.text) for cell in grid.within(layout.top, layout.depth, 0, layout.start)]
    inner = [lexicon.read(cell.text) for cell in reversed(grid.within(0, layout.top, 0, grid.width))]
    titles = (*(heading for heading in corner if not heading.axis), *inner, *captions)
    heads = [lexicon.read(cell.text) for cell in grid.cells() if not cell.figure]
    if {u.name for h in heads for u in h.units.units if u.measures == "length" and (not u.shy or "[" in h.text)} == {
        "mm"
    }:
        titles = (*titles, lexicon.read("[mm]"))  # the table's one unit of length holds where a heading has none
    if {"model", "size", "type"} & {*layout.row_axes.values(), *layout.column_axes.values()}:
        given = {key: text for key, text in given.items() if key != "model"}
    given = given | {k: v for h in inner for k, v in h.keys.items() if k != "element"}
    given |= {k: v for heading in corner for k, v in heading.keys.items()}
    reader = _Reader(layout, lexicon, titles, given)
    return Table(_without_strays(list(reader.entries())), reader.readings)


def _without_strays(entries: list[Entry]) -> list[Entry]:
    """Where a quantity goes by element, a column of it without one has lost its heading. It does not hold for all."""
    varying = {e.term.quantity for e in entries if "element" in e.keys and e.term.quantity is not DIMENSION}
    lines = {e.line for e in entries if "element" in e.keys}
    return [e for e in entries if "element" in e.keys or e.term.quantity not in varying or e.line not in lines]


class _Reader:
    def __init__(self, layout: Layout, lexicon: Lexicon, titles: Path, given: dict[str, str]) -> None:
        self.layout, self.grid, self.lexicon, self.titles, self.given = layout, layout.grid, lexicon, titles, given
        self.readings: dict[str, str | None] = {}
        self.columns = [self._column(x) for x in range(self.grid.width)]
        counts = Counter(layout.column_axes.values())
        self.inner_keys = [
            x for x, axis in layout.column_axes.items() if layout.start <= x < layout.end and counts[axis] == 1
        ]
        self.names: dict[str, int] = {}

    def entries(self) -> Iterator[Entry]:
        grid, layout, section = self.grid, self.layout, Heading("")
        for r in range(layout.depth, grid.height):
            if is_title(grid, r):
                section = self.lexicon.read(grid.row(r)[0].text)
            elif r not in layout.row_axes:
                yield from self._entries_of_row(r, section)

    def _entries_of_row(self, r: int, section: Heading) -> Iterator[Entry]:
        layout, row, seen = self.layout, self._row(r), set()
        titles = (section, *self.titles) if section.text else self.titles
        for x in range(layout.start, layout.end):
            cell, column = self.grid.slots[r][x], self.columns[x]
            if layout.column_axes.get(x, NOTE) != NOTE:  # the keys begin anew, as in two tables side by side
                row = replace(row, keys=row.keys | self._key(layout.column_axes[x], cell, r))
            if cell is None or x in layout.column_axes or cell.x < self.grid.xs[layout.start]:
                continue
            if not layout.labelled and not self._is_own(cell, x):
                continue
            keys = self.given | section.keys | column.keys | row.keys
            path = (*column.path, *row.path)
            name = " ".join(filter(None, (column.name, row.name)))
            terms = find_terms(self.lexicon, path, titles, frozenset(keys))
            self._record(name or next((title.text for title in titles if terms), ""), terms, keys)
            for term in terms if UNKNOWN not in keys else ():
                sparse = term.quantity.name == ANCHORS[self.lexicon.kind] or term.quantity.needs
                line, across = (x, r) if layout.labelled else (r, x)
                mark = (cell, term.quantity, *keys.values(), line if self.lexicon.kind == "coupling" else None)
                if mark in seen or cell.guessed and sparse and not self.grid.xs[x] <= cell.x <= self.grid.xs[x + 1]:
                    continue
                if term.quantity.needs and not self._touches(cell, r, x):  # a blank in a matrix is a bore not offered
                    continue
                seen.add(mark)
                short = self._short_name(row if layout.labelled else column, cell.r0 if layout.labelled else cell.c0)
                marks = (*column.marks, *row.marks)
                yield Entry(cell, term, keys | term.keys, short or f"{across}", line, marks, column.unit or row.unit)

    def _touches(self, cell: Cell, r: int, x: int) -> bool:
        xs, ys, ink = self.grid.xs, self.grid.ys, cell.ink
        return overlap(ink.x0, ink.x1, xs[x], xs[x + 1]) > 1 and overlap(ink.top, ink.bottom, ys[r], ys[r + 1]) > 1

    def _is_own(self, cell: Cell, x: int) -> bool:
        """No value is that of two quantities. One that seems to be lacks a rule, and holds only where it stands."""
        names = {tuple(h.text for h in column.path) for column in self.columns[cell.c0 : cell.c1]}
        return (
            len(names) < 2
            or self.grid.xs[x] <= cell.ink.x0
            and cell.ink.x1 <= self.grid.xs[x + 1]
            or self._are_variants(cell)
        )

    def _are_variants(self, cell: Cell) -> bool:
        """As stiffness over EK and DK."""
        paths = [column.path for column in self.columns[cell.c0 : cell.c1]]
        return len({tuple(h.text for h in path[:-1]) for path in paths}) == 1 and all(
            path
            and path[-1].text.isalpha()
            and path[-1].text.isupper()
            and not path[-1].named
            and "dimension" not in path[0].words
            for path in paths
        )

    def _short_name(self, side: Side, place: int) -> str:
        """A dimension's name: its innermost label with its symbol. Labels that repeat are numbered."""
        texts = [h.text if len(h.text) < 5 else h.units.rest for h in side.path if not h.is_unit or len(h.text) == 1]
        own = texts[-2:] if self.layout.labelled or texts[:-1] and "screw" in texts[0].lower() else texts[-1:]
        name = " ".join(own).replace("_", "")
        mark = f"{name}\n{place}\n{side.keys}"
        if mark not in self.names:
            self.names[mark] = 1 + sum(m.split("\n")[::2] == mark.split("\n")[::2] for m in self.names)
        return name if self.names[mark] == 1 else f"{name} ({self.names[mark]})"

    def _record(self, name: str, terms: Sequence[Term], keys: dict[str, str]) -> None:
        if UNKNOWN in keys:
            self.readings.setdefault(keys[UNKNOWN], None)
        elif name and not self.readings.get(name):
            said = (
                f"{t.quantity.name}{f' in {t.units[0]}' if t.units else ''}{f' × 10^{t.power}' if t.power else ''}"
                for t in terms[:1]
            )
            self.readings[name] = next(said, None)

    def _key(self, axis: str, cell: Cell | None, r: int) -> dict[str, str]:
        """A blank stage or ratio means all of them only beside a label that has this one row."""
        heading = self.lexicon.read(cell.text) if cell else None
        if axis == UNKNOWN:
            return {UNKNOWN: "a row or column of numbers without a known heading"}
        if heading and not re.fullmatch(r"[-–—]+|(?i:all|alle)", heading.text):
            return (
                heading.keys
                if heading.keys and not heading.words
                else heading.keys | {axis: heading.units.rest if axis == "bore" else heading.text}
            )
        label = self.grid.slots[r][0]
        if heading or self.layout.labelled and label and label.r1 - label.r0 == 1 or axis in ("fit", "hub", "material"):
            return {}
        return {UNKNOWN: f"rows or columns with a blank {axis}"}

    def _column(self, x: int) -> Side:
        layout, side = self.layout, Side()
        rows = sorted({*range(layout.top, layout.depth), *layout.row_axes})
        above: list[Heading] = []
        for r in rows:
            cell, axis = self.grid.slots[r][x], layout.row_axes.get(r)
            if cell and cell.r0 < r or cell and cell.c0 < layout.start:
                continue
            heading = self.lexicon.read(cell.text) if cell else None
            if heading and heading.is_value and not axis:
                axis = self._axis_from(above, r)
            if axis and not (heading and heading.axis):
                unit = self._length_unit([*above, *self._stub(r), *([heading] if heading else [])])
                side = replace(side, keys=_joined(side.keys, self._key(axis, cell, r)), unit=side.unit or unit)
            elif heading:
                parent = self.grid.slots[r - 1][x] if r > layout.top else None
                is_choice = cell and parent and parent.c1 - parent.c0 > cell.c1 - cell.c0 and not layout.labelled
                side = _extend(side, replace(heading, is_choice=True) if is_choice else heading)
                above.append(heading)
            side = replace(side, marks=side.marks + (heading.marks if heading else ()))
        if "bore" in side.keys and not side.unit:
            side = replace(side, unit=self._length_unit([*above, *self._stub(layout.depth - 1)]))
        return side

    def _stub(self, r: int) -> list[Heading]:
        return [self.lexicon.read(cell.text) for cell in self.grid.within(r, r + 1, 0, self.layout.start)]

    @staticmethod
    def _length_unit(headings: Sequence[Heading]) -> Unit | None:
        return next((unit for h in reversed(headings) for unit in h.units.units if unit.measures == "length"), None)

    def _axis_from(self, above: Sequence[Heading], r: int) -> str:
        """What a row of numbers among the headings stands for, where it has no label of its own."""
        layout, lexicon = self.layout, self.lexicon
        taken = set(layout.column_axes.values())
        for heading in [*reversed(above), *self._stub(r), *self.titles[:2]]:
            for part in (heading, *map(lexicon.read, re.split(r" ?[\\/] ?", heading.text)[1:])):
                if (
                    part.mentions
                    and part.mentions not in taken
                    and (part in above or part.axis or part.mentions == "bore")
                ):
                    return part.mentions
        texts = [cell.text for cell in self.grid.within(r, r + 1, layout.start, self.grid.width)]
        if any("model" in heading.keys for heading in above) and all(text in ("1", "2", "3", "4") for text in texts):
            return "stages"
        if any(q.needs == "bore" for heading in (*above, *self.titles[:2]) for q in heading.named):
            return "bore"
        corner = [heading for heading in self._stub(r) if _SERIES.fullmatch(heading.text)]
        if layout.labelled and len(corner) == 1 and r == layout.top:
            self.given["series"] = corner[0].text
            return "size"
        return UNKNOWN

    def _row(self, r: int) -> Side:
        layout, side = self.layout, Side()
        for x in (*range(layout.start), *self.inner_keys, *range(layout.end, self.grid.width)):
            cell, axis = self.grid.slots[r][x], layout.column_axes.get(x)
            heading = self.lexicon.read(cell.text) if cell else None
            if axis and cell and cell.c1 - cell.c0 > 1 and not self.grid.xs[x] <= cell.x <= self.grid.xs[x + 1]:
                cell = None  # one cell cannot be two keys
            if not axis and cell and heading and heading.is_value and cell.c0 == x and heading.text[0].isdigit():
                axis = next((h.mentions for h in side.path if h.mentions), UNKNOWN)  # the label says what it is
            if axis and axis != NOTE:
                unit = self._length_unit(self.columns_above(x)) if axis in ("bore", "shaft") else None
                side = replace(side, keys=side.keys | self._key(axis, cell, r), unit=side.unit or unit)
            elif cell and heading and cell.c0 == x and not axis:
                side = _extend(side, heading) if layout.labelled else replace(side, keys=side.keys | heading.keys)
            side = replace(side, marks=side.marks + (heading.marks if heading else ()))
        return side

    def columns_above(self, x: int) -> list[Heading]:
        return [self.lexicon.read(cell.text) for cell in self.grid.within(self.layout.top, self.layout.depth, x, x + 1)]


def _joined(outer: dict[str, str], inner: dict[str, str]) -> dict[str, str]:
    """Models that stand above one another share their column."""
    stacked = all(re.fullmatch(r"[A-Z]{2}.*\d\d.*", keys.get("model", "")) for keys in (outer, inner))
    return outer | inner | ({"model": f"{outer['model']} {inner['model']}"} if stacked else {})


def _extend(side: Side, heading: Heading) -> Side:
    says_more = (
        heading.words
        or heading.symbols
        or heading.units.units
        or heading.units.power
        or heading.is_blind
        or heading.fault
    )
    if not says_more:
        return replace(side, keys=_joined(side.keys, heading.keys))
    name = " ".join(filter(None, (side.name, printed(heading.text).replace("_", ""))))
    return replace(side, path=(*side.path, heading), keys=side.keys | heading.keys, name=name)
