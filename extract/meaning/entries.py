"""Each cell of values, with the quantity and the keys that its headings give it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from drivecat.extract.geometry import overlap
from drivecat.extract.grids.grid import Cell
from drivecat.extract.meaning.headings import Heading, Lexicon
from drivecat.extract.meaning.layout import NOTE, UNKNOWN, Layout
from drivecat.extract.meaning.sections import is_title
from drivecat.extract.meaning.sides import Keys, Side, Sides
from drivecat.extract.meaning.terms import Path, Term, find_terms
from drivecat.extract.meaning.units import Unit
from drivecat.extract.meaning.vocabulary import ANCHORS, DIMENSION


@dataclass(frozen=True, eq=False)
class Entry:
    """`line` is the column, or the row, that holds all the values of this product. Keys are still text."""

    cell: Cell
    term: Term
    keys: Keys
    name: str
    line: int
    marks: tuple[str, ...]
    bore_unit: Unit | None = None


@dataclass(frozen=True)
class Table:
    """`readings` says for each heading how it was read, or None if it was not understood."""

    entries: list[Entry]
    readings: dict[str, str | None]


def read_table(layout: Layout, lexicon: Lexicon, captions: Path, given: Keys) -> Table:
    """`captions` stand above the table, the nearest first; `given` are the keys that they state."""
    grid = layout.grid
    corner = [lexicon.read(cell.text) for cell in grid.within(layout.top, layout.depth, 0, layout.start)]
    inner = [lexicon.read(cell.text) for cell in reversed(grid.within(0, layout.top, 0, grid.width))]
    titles = (*(heading for heading in corner if not heading.axis), *inner, *captions)
    heads = [lexicon.read(cell.text) for cell in grid.cells() if not cell.figure]
    lengths = {u.name for h in heads for u in h.units.units if u.measures == "length" and (not u.shy or "[" in h.text)}
    if lengths == {"mm"}:  # the table's one unit of length holds where a heading has none
        titles = (*titles, lexicon.read("[mm]"))
    if {"model", "size", "type"} & {*layout.row_axes.values(), *layout.column_axes.values()}:
        given = {key: text for key, text in given.items() if key != "model"}
    given = given | {key: text for heading in inner for key, text in heading.keys.items() if key != "element"}
    given |= {key: text for heading in corner for key, text in heading.keys.items()}
    reader = _Reader(layout, lexicon, titles, given)
    return Table(_hubs_by_material(_without_strays(list(reader.entries()))), reader.readings)


def _without_strays(entries: list[Entry]) -> list[Entry]:
    """Where a quantity goes by element, a column of it without one has lost its heading. It does not hold for all."""
    varying = {e.term.quantity for e in entries if "element" in e.keys and e.term.quantity is not DIMENSION}
    lines = {e.line for e in entries if "element" in e.keys}
    return [e for e in entries if "element" in e.keys or e.term.quantity not in varying or e.line not in lines]


def _hubs_by_material(entries: list[Entry]) -> list[Entry]:
    """Materials name the hubs only where a size comes in more than one."""
    pairs = {(entry.keys.get("size"), entry.keys["material"]) for entry in entries if "material" in entry.keys}
    is_choice = len(pairs) > len({size for size, _ in pairs})
    for entry in entries if pairs else ():
        if (material := entry.keys.pop("material", None)) and is_choice:
            entry.keys["hub"] = " ".join(filter(None, (entry.keys.get("hub"), material)))
    return entries


class _Reader:
    def __init__(self, layout: Layout, lexicon: Lexicon, titles: Path, given: Keys) -> None:
        self.layout, self.grid, self.lexicon, self.titles, self.given = layout, layout.grid, lexicon, titles, given
        self.sides = Sides(layout, lexicon, titles)
        self.readings: dict[str, str | None] = {}
        self._places: dict[tuple[str, ...], list[int]] = {}

    def entries(self) -> Iterator[Entry]:
        section = Heading("")
        for r in range(self.layout.depth, self.grid.height):
            if is_title(self.grid, r):
                section = self.lexicon.read(self.grid.row(r)[0].text)
            elif r not in self.layout.row_axes:
                found: dict[object, Entry] = {}  # a cell that spans columns with the same keys counts once
                for entry in self._entries_of_row(r, section):
                    line = entry.line if self.lexicon.kind == "coupling" else None  # lengths become keys later
                    found.setdefault((entry.cell, entry.term.quantity, *entry.keys.values(), line), entry)
                yield from found.values()

    def _entries_of_row(self, r: int, section: Heading) -> Iterator[Entry]:
        layout, row, columns = self.layout, self.sides.row(r), self.sides.columns(r)
        titles = (section, *self.titles) if section.text else self.titles
        for x in range(layout.start, layout.end):
            cell, column, axis = self.grid.slots[r][x], columns[x], layout.column_axes.get(x)
            if axis and axis != NOTE:  # the keys begin anew, as in two tables side by side
                row = replace(row, keys=row.keys | self.sides.key(axis, cell))
            if axis or cell is None or not self._is_value_of(cell, x, columns):
                continue
            keys, path = self.given | section.keys | column.keys | row.keys, (*column.path, *row.path)
            if UNKNOWN in keys:
                self.readings.setdefault(keys[UNKNOWN], None)
                continue
            terms = find_terms(self.lexicon, path, titles, frozenset(keys))
            self._record(f"{column.name} {row.name}".strip() or (titles[0].text if terms and titles else ""), terms)
            for term in (term for term in terms if self._reaches(cell, term, r, x)):
                name = self._name(row, cell.r0) if layout.labelled else self._name(column, cell.c0)
                line, marks = x if layout.labelled else r, column.marks + row.marks
                yield Entry(cell, term, keys | term.keys, name, line, marks, column.unit or row.unit)

    def _is_value_of(self, cell: Cell, x: int, columns: Sequence[Side]) -> bool:
        """No value is that of two quantities. One that seems to be lacks a rule, and holds only where it stands."""
        xs = self.grid.xs
        if cell.x < xs[self.layout.start]:
            return False
        if self.layout.labelled or xs[x] <= cell.ink.x0 and cell.ink.x1 <= xs[x + 1]:
            return True
        terms = (
            find_terms(self.lexicon, column.path, self.titles, frozenset(column.keys))
            for column in columns[cell.c0 : cell.c1]
        )
        quantities = {found[0].quantity if found else None for found in terms}
        names = {column.name for column in columns[cell.c0 : cell.c1]}
        return len(names) == 1 or len(quantities) == 1 and DIMENSION not in quantities

    def _reaches(self, cell: Cell, term: Term, r: int, x: int) -> bool:
        """Beside a rated torque or a bore torque, a blank means that there is no such product: those spread less."""
        xs, ys, ink = self.grid.xs, self.grid.ys, cell.ink
        if term.quantity.needs:
            return overlap(ink.x0, ink.x1, xs[x], xs[x + 1]) > 1 and overlap(ink.top, ink.bottom, ys[r], ys[r + 1]) > 1
        return not cell.guessed or term.quantity.name != ANCHORS[self.lexicon.kind] or xs[x] <= cell.x <= xs[x + 1]

    def _name(self, side: Side, place: int) -> str:
        """A dimension's name: its innermost label with its symbol. Labels that repeat are numbered."""
        texts = [h.text if len(h.text) < 5 else h.units.rest for h in side.path if not h.is_unit or len(h.text) == 1]
        with_group = self.layout.labelled or len(texts) > 1 and "screw" in texts[0].lower()
        name = " ".join(texts[-2:] if with_group else texts[-1:]).replace("_", "") or "unnamed"
        places = self._places.setdefault((name, *side.keys.values()), [])
        if place not in places:
            places.append(place)
        return f"{name} ({places.index(place) + 1})" if place != places[0] else name

    def _record(self, heading: str, terms: Sequence[Term]) -> None:
        if heading and not self.readings.get(heading):
            self.readings[heading] = str(terms[0]) if terms else None
