"""Each cell of values gets the headings above it and those beside it. The layouts of tables share this."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from drivecat.extract.geometry import overlap
from drivecat.extract.grids.grid import Cell
from drivecat.extract.language import numbers
from drivecat.extract.language.headings import Heading
from drivecat.extract.language.quantities import named
from drivecat.extract.language.terms import Path, Term, find_terms
from drivecat.extract.language.text import plain
from drivecat.extract.layouts.axes import NAMES, UNKNOWN
from drivecat.extract.layouts.outline import Outline
from drivecat.extract.layouts.reading import Brief, Entry, Keys, Reading
from drivecat.extract.layouts.sections import is_title
from drivecat.extract.layouts.sides import Side, Sides

_OWN_SLASHES = ("shafts", "range", "dimension", "text")  # shapes in whose cells a slash means something else


def cross(layout: str, outline: Outline, brief: Brief, labels_left: bool) -> Reading:
    """With `labels_left`, quantities are named beside each row and a product has a column. Otherwise it has a row."""
    crossing = _Crossing(outline, brief, labels_left)
    entries = list(crossing.entries())
    for refine in (_without_strays, _hubs_by_material, _with_listed_bores, _stage_by_stage):
        entries = refine(entries)
    labels = frozenset(cell for cell in outline.grid.cells() if _is_label(cell, outline))
    return Reading(layout, outline.grid, tuple(entries), crossing.headings, labels)


def titles_of(outline: Outline, brief: Brief) -> Path:
    """The corner, the titles within the grid and those above it; last, the table's one unit of length."""
    grid, parse = outline.grid, brief.grammar.parse
    corner = [parse(cell.text) for cell in grid.within(outline.top, outline.depth, 0, outline.start)]
    inner = [parse(cell.text) for cell in reversed(grid.within(0, outline.top, 0, grid.width))]
    heads = [parse(cell.text) for cell in grid.cells() if not cell.figure]
    lengths = {
        u.name
        for h in heads
        for u in h.units.units
        if u.measures == "length" and (not u.is_ambiguous or "[" in h.text or "(" in h.text)
    }
    captions = [
        caption for caption in brief.captions if not caption.is_unit or lengths <= {u.name for u in caption.units.units}
    ]
    return (*(h for h in corner if not h.axis), *inner, *captions, *([parse("[mm]")] if lengths == {"mm"} else []))


def _is_label(cell: Cell, outline: Outline) -> bool:
    is_key = cell.r0 in outline.row_axes or cell.c0 in outline.column_axes
    return is_key or cell.r0 < outline.depth or not outline.start <= cell.c0 < outline.end


def _without_strays(entries: list[Entry]) -> list[Entry]:
    """Where a quantity goes by element, a column of it without one has lost its heading. It does not hold for all."""
    varying = {e.term.quantity.columns for e in entries if "element" in e.keys and e.term.quantity.name != "dimension"}
    lines = {e.line for e in entries if "element" in e.keys}
    return [e for e in entries if "element" in e.keys or e.term.quantity.columns not in varying or e.line not in lines]


def _with_listed_bores(entries: list[Entry]) -> list[Entry]:
    """Where some cells list the bores on offer, those with one figure under the same heading are lists too."""
    bores = [entry for entry in entries if entry.term.quantity.name == "bores"]
    headings = {entry.heading for entry in bores if numbers.listed(plain(entry.cell.text))}
    listed = {
        e: replace(e, term=replace(e.term, quantity=named("listed_bores"))) for e in bores if e.heading in headings
    }
    return [listed.get(entry, entry) for entry in entries]


def _stage_by_stage(entries: list[Entry]) -> list[Entry]:
    """Beside the stages 1/2, a cell such as 97/94 has a figure for each."""

    def parts(entry: Entry) -> list[Entry]:
        stages, term = entry.keys.get("stages", "").split("/"), entry.term
        is_pair = len(stages) == 2 and entry.cell.text.count("/") == 1 and "^" not in entry.cell.text
        if not is_pair or term.place is not None or len(term.units) > 1 or term.quantity.shape in _OWN_SLASHES:
            return [entry]
        return [
            replace(entry, term=replace(term, place=place), keys=entry.keys | {"stages": stage.strip()})
            for place, stage in enumerate(stages)
        ]

    return [part for entry in entries for part in parts(entry)]


def _hubs_by_material(entries: list[Entry]) -> list[Entry]:
    """Materials name the hubs only where a size comes in more than one."""
    pairs = {(entry.keys.get("size"), entry.keys["material"]) for entry in entries if "material" in entry.keys}
    is_choice = len(pairs) > len({size for size, _ in pairs})

    def renamed(keys: Keys) -> Keys:
        hub = " ".join(filter(None, (keys.get("hub"), keys.get("material") if is_choice else None)))
        return {key: text for key, text in keys.items() if key != "material"} | ({"hub": hub} if hub else {})

    return [replace(entry, keys=renamed(entry.keys)) for entry in entries] if pairs else entries


class _Crossing:
    def __init__(self, outline: Outline, brief: Brief, labels_left: bool) -> None:
        self.outline, self.grid, self.grammar, self.labels_left = outline, outline.grid, brief.grammar, labels_left
        self.titles, self.given = titles_of(outline, brief), self._given(brief.given)
        self.sides = Sides(outline, brief, self.titles, labels_left)
        self.headings: dict[str, str | None] = {}
        self._places: dict[tuple[str, ...], list[int]] = {}

    def _given(self, given: Keys) -> Keys:
        """The keys that hold for the whole table."""
        outline, parse = self.outline, self.grammar.parse
        if {*NAMES} & {*outline.row_axes.values(), *outline.column_axes.values()}:
            given = {key: text for key, text in given.items() if key != "model"}
        for cell in self.grid.within(0, outline.top, 0, self.grid.width):
            given = given | parse(cell.text).title_keys
        for cell in self.grid.within(outline.top, outline.depth, 0, outline.start):
            given = given | ({} if outline.row_axes.get(cell.r0) == "ratio" else parse(cell.text).keys)
        return given

    def entries(self) -> Iterator[Entry]:
        section = Heading("")
        for r in range(self.outline.depth, self.grid.height):
            if is_title(self.grid, r):
                section = self.grammar.parse(self.grid.row(r)[0].text)
            elif r not in self.outline.row_axes:
                found: dict[object, Entry] = {}  # a cell that spans columns with the same keys counts once
                for entry in self._entries_of_row(r, section):
                    line = entry.line if self.grammar.kind == "coupling" else None  # lengths become keys later
                    found.setdefault((entry.cell, entry.term.quantity, *entry.keys.values(), line), entry)
                yield from found.values()

    def _entries_of_row(self, r: int, section: Heading) -> Iterator[Entry]:
        outline, row, columns = self.outline, self.sides.row(r), self.sides.columns(r)
        titles, given = (section, *self.titles) if section.text else self.titles, self.given | section.keys
        for x in range(outline.start, outline.end):
            cell, column, axis = self.grid.slots[r][x], columns[x], outline.column_axes.get(x)
            if axis:  # the keys begin anew, as in two tables side by side
                row = replace(row, keys=row.keys | self.sides.key(axis, cell))
            if axis or cell is None or not self._is_value_of(cell, x, columns):
                continue
            keys = given | column.keys | row.keys
            if UNKNOWN in keys:
                self.headings.setdefault(keys[UNKNOWN], None)
                continue
            terms = find_terms(self.grammar, (*column.path, *row.path), titles, frozenset(keys))
            heading = f"{column.name} {row.name}".strip() or (titles[0].text if terms and titles else "")
            if heading and not self.headings.get(heading):
                self.headings[heading] = str(terms[0]) if terms else None
            for term in (term for term in terms if self._reaches(cell, term, r, x)):
                name = self._name(row, cell.r0) if self.labels_left else self._name(column, cell.c0)
                line, marks, unit = x if self.labels_left else r, column.marks + row.marks, column.unit or row.unit
                yield Entry(cell, term, keys | term.keys, heading, name, line, marks, unit, section.text)

    def _is_value_of(self, cell: Cell, x: int, columns: Sequence[Side]) -> bool:
        """No value is that of two quantities. One that seems to be lacks a rule, and holds only where it stands."""
        xs = self.grid.xs
        if cell.x < xs[self.outline.start]:
            return False
        if self.labels_left or xs[x] <= cell.ink.x0 and cell.ink.x1 <= xs[x + 1]:
            return True
        spanned = columns[cell.c0 : cell.c1]
        terms = (find_terms(self.grammar, column.path, self.titles, frozenset(column.keys)) for column in spanned)
        quantities = {found[0].quantity.name if found else None for found in terms}
        return len({column.name for column in spanned}) == 1 or len(quantities) == 1 and "dimension" not in quantities

    def _reaches(self, cell: Cell, term: Term, r: int, x: int) -> bool:
        """Beside a rated torque or a bore torque, a blank means that there is no such product: those spread less."""
        xs, ys, ink = self.grid.xs, self.grid.ys, cell.ink
        if term.quantity.needs:
            return overlap(ink.x0, ink.x1, xs[x], xs[x + 1]) > 1 and overlap(ink.top, ink.bottom, ys[r], ys[r + 1]) > 1
        return not cell.guessed or not term.quantity.is_rating or xs[x] <= cell.x <= xs[x + 1]

    def _name(self, side: Side, place: int) -> str:
        """A dimension's name: its innermost label with its symbol. Labels that repeat are numbered."""
        path = [heading for heading in side.path if not heading.is_unit or len(heading.text) == 1]
        texts = [heading.text if len(heading.text) < 5 else heading.units.rest for heading in path]
        with_group = self.labels_left or len(path) > 1 and "screw" in path[0].words.all
        name = " ".join(texts[-2:] if with_group else texts[-1:]).replace("_", "") or "unnamed"
        places = self._places.setdefault((name, *side.keys.values()), [])
        if place not in places:
            places.append(place)
        return f"{name} ({places.index(place) + 1})" if place != places[0] else name
