"""Reads a CSV or Excel sheet with one application in each row."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from drivecat.common.errors import DrivecatError
from drivecat.common.wording import nearest
from drivecat.sizing import numbers, rules
from drivecat.sizing.grid import Grid, check_width, normal, read_grid
from drivecat.sizing.keys import KINDS, LISTS, Invalid, Key

_NAMES = ("application", "name", "id")
_COMMENTS = ("comment", "comments", "note", "notes")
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


def _keys(kind: str) -> list[Key]:
    return [key for section, keys in KINDS[kind].items() if section not in (*LISTS, "trace") for key in keys.values()]


def _by_heading(kind: str) -> dict[str, Key]:
    """A heading may leave out its section where only one has that key."""
    keys = _keys(kind)
    counts = Counter(key.name for key in keys)
    return {key.name: key for key in keys if counts[key.name] == 1} | {key.column: key for key in keys}


def _columns(path: Path, kind: str, grid: Grid) -> dict[int, Key]:
    place, known = f"{path}, row {grid.header_row}", _by_heading(kind)
    columns: dict[int, Key] = {}
    for index, heading in enumerate(grid.headings):
        name = normal(heading)
        if not heading or heading.startswith("#") or name in (*_NAMES, *_COMMENTS):
            continue
        if name not in known:
            shared = [key.column for key in _keys(kind) if key.name == name]
            near = " or ".join(shared) or ((found := nearest(name, known)) and known[found].column)
            hint = f"Did you mean {near}? " if near else ""
            raise DrivecatError(
                f'{place}: "{heading}" is not a column of a {kind} sheet. {hint}Start it with # to have it ignored.'
            )
        if known[name] in columns.values():
            raise DrivecatError(f"{place}: two columns give {known[name].column}. Remove one.")
        columns[index] = known[name]
    present = {key.column for key in columns.values()}
    for key in _keys(kind):
        if key.required and not rules.has(present, key.column):
            raise DrivecatError(f"{place}: the column {key.column} is missing. Add it; each cell is {key.allowed}.")
    return columns


def _value(key: Key, cell: str, settled: dict[str, bool]) -> float | str | bool:
    if key.type == "flag":
        return key.check(_FLAGS.get(cell.lower(), cell))
    if key.type != "number":
        return key.check(cell)
    try:
        value = numbers.parse(cell, settled)
    except Invalid as error:
        raise Invalid(f"in {key}, {error}") from error
    return key.check(value)


def read_sheet(path: Path, kind: str) -> list[Line]:
    """Every row. A fault in the header is an error; a fault in a row stays with that row."""
    if kind == "drivetrain":
        raise DrivecatError(f"{path}: a drivetrain has a list of moves, so it cannot be a row. Give a TOML file.")
    example = ", ".join(key.column for key in _keys(kind) if key.required)
    grid = read_grid(path, _by_heading(kind), example)
    columns = _columns(path, kind, grid)
    settled = grid.settled_marks(index for index, key in columns.items() if key.type == "number")
    named = next((index for index, heading in enumerate(grid.headings) if normal(heading) in _NAMES), None)
    # A sheet repeats its values often, so each is checked once.
    fields = [(index, key, key.column, dict[str, Any]()) for index, key in columns.items()]
    lines = []
    for number, cells in grid.rows:
        padded = cells + [""] * (len(grid.headings) - len(cells))
        name = padded[named] if named is not None else ""
        row = {}
        try:
            if fault := check_width(grid, cells):
                raise Invalid(fault)
            for index, key, column, seen in fields:
                if cell := padded[index]:
                    if cell not in seen:
                        seen[cell] = _value(key, cell, settled)
                    row[column] = seen[cell]
            rules.check(kind, row)
            lines.append(Line(number, name, row))
        except Invalid as error:
            lines.append(Line(number, name, {}, str(error)))
    return lines
