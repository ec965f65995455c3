"""Finds the table in a CSV or Excel file: its header, wherever that stands, and its rows with their numbers."""

import csv
import io
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from drivecat.common.errors import DrivecatError
from drivecat.common.text import read_text
from drivecat.sizing import numbers
from drivecat.sizing.formats import EXCEL

_HEADER_WITHIN_ROWS = 50

Rows = list[tuple[int, list[str]]]


@dataclass(frozen=True)
class Grid:
    header_row: int
    headings: list[str]
    rows: Rows
    delimiter: str | None
    """None for a workbook."""

    def settled_marks(self, columns: Iterable[int]) -> dict[str, bool]:
        """How to read 1,500 and 1.500 in these columns of numbers."""
        if self.delimiter is None:  # a workbook's own numbers arrive with a point
            return {".": True}
        cells = [row[column] for column in columns for _, row in self.rows if column < len(row)]
        return numbers.settle(numbers.decimal_marks(cells), point_is_usual=self.delimiter == ",")


def normal(heading: str) -> str:
    """`Motor inertia (kg·cm²)` and `motor.inertia_kgcm2` are the same heading."""
    text = re.sub(r"[·°]", "", heading.lower()).replace("²", "2").replace("m/s", "m_per_s")
    return re.sub(r"[\W_]+", "_", text).strip("_")


def _best_header(rows: Iterable[list[str]], known: Collection[str]) -> tuple[int, int]:
    """How many known headings the likeliest header has, and its index."""
    scores = [sum(normal(cell) in known for cell in row) for row in islice(rows, _HEADER_WITHIN_ROWS)]
    return (max(scores), scores.index(max(scores))) if scores else (0, 0)


def _cells(path: Path, known: Collection[str]) -> tuple[list[list[str]], str | None]:
    if path.suffix.lower() in EXCEL:
        from drivecat.sizing.workbook import read_workbook

        return max(read_workbook(path), key=lambda rows: _best_header(rows, known)[0], default=[]), None
    text = read_text(path, code_page=True)
    try:
        delimiter = max(",;\t", key=lambda d: _best_header(csv.reader(io.StringIO(text), delimiter=d), known)[0])
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        rows = list(reader)
    except csv.Error as error:
        raise DrivecatError(f"{path} cannot be read as CSV ({error}). Look for a quote that is not closed.") from error
    if rows and text.count('"') % 2 and any("\n" in cell for cell in rows[-1]):
        raise DrivecatError(f"{path}, row {len(rows)}: a quote is not closed, and hides the rows below. Close it.")
    return rows, delimiter


def read_grid(path: Path, known: Collection[str], example: str) -> Grid:
    """`known` holds the normal form of the headings to look for, and `example` names a few for the user."""
    cells, delimiter = _cells(path, known)
    score, index = _best_header(cells, known)
    if score < 2:
        raise DrivecatError(
            f"{path} has no header in its first {_HEADER_WITHIN_ROWS} rows. Add a row of names such as {example}."
        )
    stripped = ([cell.strip() for cell in row] for row in cells[index + 1 :])
    rows = [(number, row) for number, row in enumerate(stripped, start=index + 2) if any(row)]
    if not rows:
        raise DrivecatError(f"{path} has nothing below its header in row {index + 1}. Add the rows.")
    return Grid(index + 1, [cell.strip() for cell in cells[index]], rows, delimiter)


def check_width(grid: Grid, row: list[str]) -> str | None:
    """What is wrong if the row has a cell under no heading."""
    if any(row[len(grid.headings) :]) or (
        "" in grid.headings and any(not h and c for h, c in zip(grid.headings, row, strict=False))
    ):
        hint = " If the commas are decimal, save the file with semicolons." if grid.delimiter == "," else ""
        return f"it has a cell under no heading. Name that column or empty it.{hint}"
    return None
