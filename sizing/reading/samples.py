"""Loads the rows of a trace into the DuckDB table `samples`, in the units of the application keys.

DuckDB reads a long, tidy CSV file itself. Anything else, and any file that it stumbles over, is read cell by cell
as sheets are, which also finds the row at fault.
"""

import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from drivecat import queries
from drivecat.common.errors import DrivecatError
from drivecat.sizing.keys import Invalid
from drivecat.sizing.reading import numbers
from drivecat.sizing.reading.delimited import Delimited
from drivecat.sizing.reading.grid import Grid
from drivecat.sizing.reading.numbers import Cell, Marks
from drivecat.sizing.reading.trace_columns import QUANTITIES, Column
from drivecat.warehouse.catalog import literal

_LONG_ROWS = 2_000
_LARGEST = 1e12
_DUCKDB_ENCODINGS = {"utf-8-sig": "utf-8", "utf-16": "utf-16", "cp1252": "latin-1"}


@dataclass(frozen=True)
class Overview:
    samples: int
    is_sound: bool
    start_s: float
    total_s: float
    shortest_step_s: float
    lowest_rpm: float
    highest_rpm: float

    @property
    def top_rpm(self) -> float:
        return max(self.highest_rpm, -self.lowest_rpm)


def overview(db: DuckDBPyConnection) -> Overview:
    [row] = db.execute(queries.text("trace/overview").replace("$largest", repr(_LARGEST))).fetchall()
    return Overview(*row)


def _create(db: DuckDBPyConnection, figures: dict[str, str], source: str) -> None:
    selected = ", ".join(f"{figures.get(q.column, 0)}::DOUBLE AS {q.column}" for q in QUANTITIES)
    db.execute(f"CREATE OR REPLACE TABLE samples AS SELECT {selected} FROM {source}")


def _read_csv(file: Delimited, first_row: int, types: dict[str, str], decimal: str) -> str:
    pattern = re.sub(r"[*?[]", r"[\g<0>]", str(file.path.resolve()))
    return (
        f"read_csv({literal(pattern)}, auto_detect = false, header = false, skip = {first_row - 1}, columns = {types}, "
        f"delim = {literal(file.delimiter)}, quote = '\"', decimal_separator = '{decimal}', compression = 'none', "
        f"encoding = '{_DUCKDB_ENCODINGS[file.encoding]}', hive_partitioning = false, null_padding = true)"
    )


def _load_directly(db: DuckDBPyConnection, grid: Grid, columns: Sequence[Column]) -> Overview | None:
    """None unless the result is sure to be what reading cell by cell would give."""
    file = grid.source
    if not isinstance(file, Delimited) or file.height < _LONG_ROWS or file.encoding not in _DUCKDB_ENCODINGS:
        return None
    indexes = {column.index for column in columns}
    marks = grid.marks(indexes, _LONG_ROWS)
    decimal = next((mark for mark in marks if marks[mark]), None)  # None if the first rows are all whole numbers
    number, first = next(grid.rows())
    types = {f"c{index}": "DOUBLE" if index in indexes and decimal else "VARCHAR" for index in range(len(first))}
    cell = "c{}" if decimal else "CASE WHEN NOT regexp_matches(c{0}, '[.,]') THEN c{0}::DOUBLE END"
    figures = {c.quantity.column: f"({cell.format(c.index)} * '{c.scale!r}'::DOUBLE)" for c in columns}
    if unnamed := [f"c{index}" for index in range(len(first)) if not any(grid.headings[index : index + 1])]:
        figures["time_s"] = f"(CASE WHEN coalesce({', '.join(unnamed)}) IS NULL THEN {figures['time_s']} END)"
    with suppress(duckdb.Error, Invalid):
        _create(db, figures, _read_csv(file, number, types, decimal or "."))
        found = overview(db)
        if found.is_sound and found.start_s == _figure(first[columns[0].index], columns[0], marks):
            return found
    return None


def _clock_seconds(text: str) -> float | None:
    """A time of day such as 14:03:07.250, with or without its date."""
    found = re.fullmatch(r"(?:(\S+)[ T]+)?(\d+):(\d\d):(\d\d(?:[.,]\d+)?)Z?", text)
    if not found:
        return None
    seconds = int(found[2]) * 3600 + int(found[3]) * 60 + float(found[4].replace(",", "."))
    for form in ("%Y-%m-%d", "%d.%m.%Y") if found[1] else ():
        with suppress(ValueError):
            return seconds + datetime.strptime(found[1], form).replace(tzinfo=UTC).timestamp()
    return None if found[1] else seconds


def _figure(cell: Cell, column: Column, marks: Marks) -> float:
    value: Cell | None = numbers.parse(cell, marks, column.quantity.unit, column.scale)
    if isinstance(value, str) and column.quantity.name == "time":
        value = _clock_seconds(value)
    if not isinstance(value, float) or not abs(value) < _LARGEST:
        shown = numbers.as_text(cell)[:40] or "empty"
        raise Invalid(f"{column.quantity.column} is {shown}. It must be a finite number.")
    return value


def _checked(grid: Grid, columns: Sequence[Column]) -> Iterator[list[float]]:
    marks, before = grid.marks([column.index for column in columns]), -_LARGEST
    for number, row in grid.rows():
        try:
            grid.check_width(row)
            sample = [_figure(row[column.index], column, marks) for column in columns]
            if sample[0] <= before:
                raise Invalid(f"time_s is {sample[0]:.12g} after {before:.12g}. It must rise from row to row.")
        except Invalid as error:
            raise DrivecatError(f"{grid.path}, row {number}: {error}") from error
        before = sample[0]
        yield sample


def _load_by_cell(db: DuckDBPyConnection, grid: Grid, columns: Sequence[Column]) -> Overview:
    types = {column.quantity.column: "DOUBLE" for column in columns}
    with tempfile.TemporaryDirectory(prefix="drivecat-") as folder:
        tidy = Path(folder, "samples.csv")
        with tidy.open("w", encoding="ascii") as file:
            file.writelines(",".join(map(repr, sample)) + "\n" for sample in _checked(grid, columns))
        source = f"read_csv({literal(str(tidy))}, auto_detect = false, header = false, columns = {types})"
        _create(db, {name: name for name in types}, source)
    return overview(db)


def load(db: DuckDBPyConnection, grid: Grid, columns: Sequence[Column]) -> Overview:
    return _load_directly(db, grid, columns) or _load_by_cell(db, grid, columns)
