"""Finds the table in a CSV or Excel file: its header, wherever that stands, its units, and its rows by number."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple, Protocol

from drivecat.common.characters import plain
from drivecat.common.errors import DrivecatError
from drivecat.sizing.formats import EXCEL
from drivecat.sizing.keys import Invalid
from drivecat.sizing.reading import delimited, numbers, units
from drivecat.sizing.reading.numbers import Cell, Marks

_HEADER_WITHIN_ROWS = 200

Score = Callable[[list[str]], int]
"""How many of a row's cells are headings that the reader knows."""


class Source(Protocol):
    """A CSV file split at one delimiter, or one sheet of a workbook, whose delimiter is None."""

    @property
    def delimiter(self) -> str | None: ...
    @property
    def height(self) -> int: ...
    def rows(self) -> Iterator[Sequence[Cell]]: ...


@dataclass(frozen=True)
class Grid:
    path: Path
    source: Source
    header_row: int
    headings: list[str]
    units: list[str]
    """From the row below the header. Without such a row, all are empty."""
    first_row: int
    remarks: list[str]

    @property
    def header_place(self) -> str:
        return f"{self.path}, row {self.header_row}"

    def rows(self) -> Iterator[tuple[int, list[Cell]]]:
        """Those that are not empty, each at least as wide as the header. They are read anew on each call."""
        for number, row in enumerate(islice(self.source.rows(), self.first_row - 1, None), start=self.first_row):
            if row.count("") < len(row):
                yield number, [*row, *[""] * (len(self.headings) - len(row))]

    def marks(self, columns: Collection[int], most_rows: int | None = None) -> Marks:
        """How to read 1,500 and 1.500 in these columns of numbers."""
        cells = (row[column] for _, row in islice(self.rows(), most_rows) for column in columns)
        return numbers.settle(cells, point_is_usual=self.source.delimiter == ",")

    def check_width(self, row: Sequence[Cell]) -> None:
        """A cell under no heading shows that the others may have slipped."""
        beyond = row[len(self.headings) :]
        if beyond.count("") < len(beyond) or (
            "" in self.headings and any(not h and c != "" for h, c in zip(self.headings, row, strict=False))
        ):
            hint = " If the commas are decimal, save the file with semicolons." if self.source.delimiter == "," else ""
            raise Invalid(f"it has a cell under no heading. Name that column or empty it.{hint}")


class _Header(NamedTuple):
    score: int
    source: Source
    number: int
    rows: list[list[str]]
    """The header, and those below it that were looked at."""


def normal(heading: str) -> str:
    """`Motor inertia (kg·cm²)` and `motor.inertia_kgcm2` are the same heading."""
    text = re.sub(r"[·°]", "", plain(heading).lower()).replace("²", "2").replace("m/s", "m_per_s")
    return "_".join(re.findall(r"[^\W_]+|[%‰]", text))


def _likeliest_header(source: Source, score: Score) -> _Header:
    rows: list[list[str]] = []
    with suppress(DrivecatError):  # a wrong delimiter can make quotes look open; a true fault comes up again
        for row in islice(source.rows(), _HEADER_WITHIN_ROWS + 1):
            rows.append([numbers.as_text(cell) for cell in row])
    scores = [score(row) if any(map(str.isalpha, "".join(row))) else 0 for row in rows[:_HEADER_WITHIN_ROWS]] or [0]
    index = scores.index(max(scores))
    return _Header(scores[index], source, index + 1, rows[index:])


def _header_of_workbook(path: Path, score: Score) -> tuple[_Header | None, list[str]]:
    """A hidden sheet is read only where no visible one has a header."""
    from drivecat.sizing.reading.workbook import read_workbook

    headers = [(sheet, _likeliest_header(sheet, score)) for sheet in read_workbook(path)]
    fitting = [(sheet, header) for sheet, header in headers if header.score >= 2]
    if not fitting:
        return None, []
    sheet, header = max(fitting, key=lambda pair: (not pair[0].is_hidden, pair[1].score))
    remarks = [f'The hidden sheet "{sheet.name}" is read, as no visible one has a header.'] if sheet.is_hidden else []
    if others := [f'"{other.name}"' for other, _ in fitting if other is not sheet and not other.is_hidden]:
        remarks.append(f'Of the workbook, only the sheet "{sheet.name}" is read, and not {", ".join(others)}.')
    return header, remarks


def _is_row_of_units(row: Sequence[str]) -> bool:
    has_number = any(re.match(r"[+-]?[.,]?\d", plain(cell)) and not units.is_unit(cell) for cell in row)
    return not has_number and any(map(units.is_unit, row))


def read_grid(path: Path, score: Score, example: str, most_rows: int) -> Grid:
    """`example` names a few headings for the user."""
    if path.suffix.lower() in EXCEL:
        header, remarks = _header_of_workbook(path, score)
    else:
        headers = (_likeliest_header(source, score) for source in delimited.readings(path))
        header, remarks = max(headers, key=lambda header: header.score), []
    if not header or header.score < 2:
        raise DrivecatError(
            f"{path} has no header that drivecat knows in its first {_HEADER_WITHIN_ROWS} rows. "
            f"Add a row of names such as {example}."
        )
    if header.source.height - header.number > most_rows + 1:
        raise DrivecatError(f"{path} has {header.source.height:,} rows, and the limit is {most_rows:,}. Split it.")
    headings = header.rows[0]
    gap, below = next(((gap, row) for gap, row in enumerate(header.rows[1:], start=1) if any(row)), (0, []))
    unit_row, first_row = (below, header.number + gap + 1) if _is_row_of_units(below) else ([], header.number + 1)
    given = ["" if units.is_blank(unit) else unit for unit in (*unit_row, *[""] * len(headings))][: len(headings)]
    grid = Grid(path, header.source, header.number, headings, given, first_row, remarks)
    if next(grid.rows(), None) is None:
        raise DrivecatError(f"{path} has nothing below its header in row {header.number}. Add the rows.")
    return grid
