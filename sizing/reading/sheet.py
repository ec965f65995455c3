"""Reads a CSV or Excel sheet with one application in each row."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any

from drivecat.common.characters import plain
from drivecat.common.errors import DrivecatError
from drivecat.common.wording import nearest
from drivecat.sizing import rules
from drivecat.sizing.keys import FIGURE_SECTIONS, KINDS, LISTS, Invalid, Key
from drivecat.sizing.reading import limits, numbers, units
from drivecat.sizing.reading.grid import Grid, normal, read_grid
from drivecat.sizing.reading.numbers import Cell, Marks

_KINDS = ("gearbox", "coupling", "rack")
_NAMES = ("application", "name", "id", "anwendung", "bezeichnung")
_REMARKS = (
    "comment", "comments", "description", "note", "notes", "remark", "remarks", "anmerkung", "anmerkungen", "bemerkung",
    "bemerkungen", "beschreibung", "hinweis", "kommentar", "notiz",
)  # fmt: skip
_FLAGS = dict.fromkeys(("true", "yes", "1", "x", "wahr", "ja"), True) | dict.fromkeys(
    ("false", "no", "0", "falsch", "nein"), False
)


@dataclass(frozen=True)
class Line:
    """One row of a sheet: its values by column, or its fault."""

    number: int
    name: str
    row: dict[str, Any]
    fault: str | None = None


@dataclass(frozen=True)
class Column:
    """`scale` turns its numbers into the unit of its key."""

    key: Key
    scale: float = 1

    def value(self, marks: Marks, cell: Cell) -> Any:
        key = self.key
        if key.type != "number":
            text = plain(numbers.as_text(cell))
            return key.check(_FLAGS.get(text.lower(), text) if key.type == "flag" else text)
        try:
            value = numbers.parse(cell, marks, units.of_key(key.name), self.scale)
        except Invalid as error:
            raise Invalid(f"in {key}, {error}") from error
        return key.check(value)


@dataclass(frozen=True)
class ApplicationSheet:
    """A sheet whose header is sound. A fault in a row stays with that row."""

    kind: str
    grid: Grid
    columns: dict[int, Column]
    marks: Marks

    def lines(self) -> Iterator[Line]:
        named = next((index for index, heading in enumerate(self.grid.headings) if normal(heading) in _NAMES), None)
        # A sheet repeats its values often, so each is checked once.
        readers = [
            (index, column.key.column, lru_cache(1000)(partial(column.value, self.marks)))
            for index, column in self.columns.items()
        ]
        for number, cells in self.grid.rows():
            name = numbers.as_text(cells[named]) if named is not None else ""
            try:
                self.grid.check_width(cells)
                row = {column: read(cells[index]) for index, column, read in readers if cells[index] != ""}
                rules.check(self.kind, row)
            except Invalid as error:
                yield Line(number, name, {}, str(error))
            else:
                yield Line(number, name, row)


def _keys(kind: str) -> list[Key]:
    return [key for section, keys in KINDS[kind].items() if section not in (*LISTS, "trace") for key in keys.values()]


@cache
def _by_heading(kind: str) -> dict[str, Key]:
    """A heading may leave out its section where only one has that key. A part's own figures always need theirs."""
    keys = _keys(kind)
    short = [key for key in keys if key.section not in FIGURE_SECTIONS]
    counts = Counter(key.name for key in short)
    return {key.name: key for key in short if counts[key.name] == 1} | {key.column: key for key in keys}


@cache
def _by_stem(kind: str) -> dict[str, Key]:
    """The headings without their units. Of an inertia's two keys, the first stands for both."""
    named = reversed(_by_heading(kind).items())
    return {name.removesuffix(f"_{units.of_key(name)}"): key for name, key in named}


def _score(kind: str, row: list[str]) -> int:
    known, stems = _by_heading(kind), _by_stem(kind)
    return sum(normal(cell) in known or normal(units.split_heading(cell)[0]) in stems for cell in row)


def _unknown(kind: str, heading: str) -> Invalid:
    name, known = normal(heading), _by_heading(kind)
    shared = [key.column for key in _keys(kind) if key.name == name]
    near = " or ".join(shared) or ((found := nearest(name, known)) and known[found].column)
    hint = f"Did you mean {near}? " if near else ""
    return Invalid(f'"{heading}" is not a column of a {kind} sheet. {hint}Start it with # to have it ignored.')


def _column(kind: str, heading: str, unit_below: str) -> Column:
    """The unit may stand in the key's name, after it, and in the row below. Wherever it is given, it must agree."""
    name, unit_after = (heading, "") if normal(heading) in _by_heading(kind) else units.split_heading(heading)
    given = [unit for unit in (unit_after, unit_below) if unit]
    whole_key = _by_heading(kind).get(normal(name))
    key = whole_key or (_by_stem(kind).get(normal(name)) if given else None)
    if not key:
        raise _unknown(kind, heading)
    if key.type != "number":
        return Column(key)
    own = units.of_key(key.name)
    scales = {units.size(unit, own) for unit in given} | ({1} if whole_key and (own or not given) else set())
    if len(scales) > 1 or (scale := scales.pop()) is None:
        raise Invalid(f'"{heading}" is given in {" and ".join(given)}, which does not fit {key.column}. Mend the unit.')
    return Column(key, scale)


def _columns(kind: str, grid: Grid) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    present: set[str] = set()
    for index, heading in enumerate(grid.headings):
        if not heading or heading.startswith("#") or normal(heading) in (*_NAMES, *_REMARKS):
            continue
        column = columns[index] = _column(kind, heading, grid.units[index])
        if column.key.column in present:
            raise Invalid(f"two columns give {column.key.column}. Remove one.")
        present.add(column.key.column)
    for key in _keys(kind):
        if key.required and not rules.has(present, key.column):
            raise Invalid(f"the column {key.column} is missing. Add it; each cell is {key.allowed}.")
    return columns


def read_sheet(path: Path, kind: str | None = None) -> ApplicationSheet:
    """Without a kind, the headings tell it."""
    if kind == "drivetrain":
        raise DrivecatError(f"{path}: a drivetrain has a list of moves, so it cannot be a row. Give a TOML file.")
    kinds = [kind] if kind else _KINDS
    example = ", ".join(key.column for key in _keys(kinds[0]) if key.required)
    grid = read_grid(path, lambda row: max(_score(each, row) for each in kinds), example, limits.SHEET_ROWS)
    kind = max(kinds, key=lambda each: _score(each, grid.headings))
    try:
        columns = _columns(kind, grid)
    except Invalid as error:
        raise DrivecatError(f"{grid.header_place}: {error}") from error
    marks = grid.marks([index for index, column in columns.items() if column.key.type == "number"])
    return ApplicationSheet(kind, grid, columns, marks)
