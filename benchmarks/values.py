"""Counts the bore torques that a tool found: the right figure, under the right bore, beside the right size."""

import csv
import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import duckdb

from benchmarks.peer_tables import Table

Values = Counter[tuple[float | None, float | None, float | None]]  # size, bore, torque

# A number alone in its cell, but for spaces, a Ø before it and a footnote mark such as * or 4) after it.
_NUMBER = re.compile(r"[Øø⌀∅]?(\d+(?:[.,]\d+)*)(?:\*+|\d\))?")


def number(text: str | None) -> float | None:
    found = _NUMBER.fullmatch((text or "").strip().replace(" ", ""))
    if not found:
        return None
    digits = found[1].replace(",", "") if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+", found[1]) else found[1]
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        return None


def expected(folders: Iterable[Path]) -> Values:
    """A row that stands in several folders counts once. A folder without a coupling_bores.csv adds nothing."""
    torques = {}
    for path in (folder / "coupling_bores.csv" for folder in folders):
        if path.is_file():
            with path.open(encoding="utf-8", newline="") as file:
                for row in csv.DictReader(file):
                    key = tuple(row[name] for name in ("series", "hub", "size", "bore_mm", "fit"))
                    torques[key] = (number(row["size"]), float(row["bore_mm"]), float(row["torque_nm"]))
    return Counter(torques.values())


def in_catalog(catalog: Path) -> Values:
    with duckdb.connect(str(catalog), read_only=True) as db:
        rows = db.execute("SELECT size, bore_mm, torque_nm FROM coupling_bores").fetchall()
    return Counter((number(size), bore, torque) for size, bore, torque in rows)


def in_tables(tables: Iterable[Table]) -> Values:
    """Every reading that a table allows. Any number above a cell may be its bore, so headings need not be known.

    The size is the row's first number. A row that starts with a blank may also share the size of the row above or
    below, which is how a peer gives a cell that spans the rows of two fits.
    """
    values: Values = Counter()
    for table in tables:
        rows = [[number(cell) for cell in row] for row in table]
        for index, row in enumerate(rows):
            for size, first in _sizes(table, rows, index):
                for column, torque in enumerate(row[first + 1 :], first + 1):
                    if torque is not None:
                        bores = {above[column] for above in rows[:index] if column < len(above)}
                        values.update((size, bore, torque) for bore in bores - {None})
    return values


def _sizes(table: Table, rows: list[list[float | None]], index: int) -> set[tuple[float, int]]:
    """The sizes that a row may belong to, each with its column."""

    def first_number(row: list[float | None]) -> list[tuple[float, int]]:
        return [(cell, column) for column, cell in enumerate(row) if cell is not None][:1]

    near = [size for row in rows[max(index - 1, 0) : index + 2] for size in first_number(row)]
    return {*first_number(rows[index]), *(size for size in near if not any(table[index][: size[1] + 1]))}


def found(wanted: Values, offered: Values) -> int:
    """A figure that two catalogs print must be found twice."""
    return (wanted & offered).total()
