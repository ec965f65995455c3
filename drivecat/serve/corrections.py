"""The cells that a person should check, and the errata that their verdicts become."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from os.path import commonprefix
from pathlib import Path
from typing import Any, NamedTuple

from duckdb import DuckDBPyConnection

from drivecat import queries
from drivecat.common import files
from drivecat.common.errors import DrivecatError
from drivecat.common.text import read_text
from drivecat.extract.geometry import Box
from drivecat.serve import toml_edits
from drivecat.serve.numbers import typed_number
from drivecat.serve.records import Record, records
from drivecat.serve.workspace import WRITING
from drivecat.transform.errata_files import CORRECTABLE, Erratum, load_errata, parse_errata
from drivecat.transform.fields import FIELDS


class Place(NamedTuple):
    """A cell by its top left corner, which unlike its id stays the same from build to build."""

    file: str
    page: int
    x0: float
    top: float


class Target(NamedTuple):
    """One value of the catalog."""

    part: str
    item: str
    column: str


@dataclass(frozen=True)
class Figure:
    """What a cell was read as, and the values that it gives. `as_read` is its text if it has no sure reading."""

    as_read: float | str
    value: float | None
    reason: str | None
    targets: Sequence[Target]

    @property
    def column(self) -> str:
        return self.targets[0].column

    @property
    def parts(self) -> list[str]:
        return list(dict.fromkeys(target.part for target in self.targets))

    def is_settled_by(self, errata: Sequence[Erratum]) -> bool:
        return all(any(_covers(erratum, target, self.as_read) for erratum in errata) for target in self.targets)


@dataclass(frozen=True)
class Cell:
    """Most cells have one figure; a range has two."""

    place: Place
    box: Box
    printed: str
    is_pictured: bool
    doubts: Sequence[str]
    figures: Sequence[Figure]

    @property
    def factor(self) -> float | None:
        """The catalog's figure over the page's, where the page prints one plain number in another unit or scale."""
        [figure, *others], printed = self.figures, typed_number(self.printed)
        if others or not printed or isinstance(figure.as_read, str) or figure.column.endswith("_c"):  # °F has an offset
            return None
        factor = figure.as_read / printed
        return None if factor <= 0 or math.isclose(factor, 1) else factor

    @property
    def is_converted(self) -> bool:
        """Whether the catalog's figure is in another unit or scale than the page's."""
        digits = re.sub(r"\D", "", self.printed)
        known = (figure.as_read for figure in self.figures if isinstance(figure.as_read, float))
        return any(re.sub(r"\D", "", f"{value:.10f}").strip("0") not in digits for value in known)


def queue(db: DuckDBPyConnection, errata: Sequence[Erratum], file: str | None = None) -> list[Cell]:
    """The doubtful cells, then those read from pictures. `errata` may be newer than the catalog."""
    cells = _cells(db, "is_open AND file = coalesce(?, file)", [file])
    return [cell for cell in cells if not all(figure.is_settled_by(errata) for figure in cell.figures)]


def cell_at(db: DuckDBPyConnection, place: Place) -> Cell | None:
    return next(_cells(db, "file = ? AND page = ? AND abs(x0 - ?) < 0.01 AND abs(top - ?) < 0.01", place), None)


def _cells(db: DuckDBPyConnection, condition: str, values: Sequence[object]) -> Iterator[Cell]:
    order = "len(doubts) = 0, file, page, top, x0"
    query = f"FROM ({queries.text('serve/cells')}) WHERE {condition} ORDER BY {order}"
    for row in records(db, query, [list(CORRECTABLE), *values]):
        box = Box(row["x0"], row["top"], row["x1"], row["bottom"])
        place = Place(row["file"], row["page"], box.x0, box.top)
        yield Cell(place, box, row["printed"], row["is_pictured"], row["doubts"], _figures(row))


def _figures(cell: Record) -> list[Figure]:
    by_reading: dict[float | str, list[Record]] = {}
    for value in cell["given"]:
        by_reading.setdefault(cell["printed"] if value["as_read"] is None else value["as_read"], []).append(value)
    return [
        Figure(
            as_read, own[0]["value"], own[0]["erratum"], [Target(v["part"], v["item"], v["column_name"]) for v in own]
        )
        for as_read, own in by_reading.items()
    ]


def _covers(erratum: Erratum, target: Target, as_read: float | str) -> bool:
    if erratum.column != target.column or erratum.item not in (None, target.item):
        return False
    is_same = erratum.printed == as_read or _short(erratum.printed) == _short(as_read)
    return is_same and bool(re.fullmatch(".*".join(map(re.escape, erratum.part.split("*"))), target.part))


def _short(value: float | str) -> float | str:
    """Without the last digits, which a change of unit leaves to chance."""
    if isinstance(value, str):
        return value
    rounded = float(f"{value:.12g}")
    return int(rounded) if rounded.is_integer() else rounded


def entries_for(db: DuckDBPyConnection, figure: Figure, value: float, reason: str) -> list[dict[str, Any]]:
    """The errata that give a figure this value. One with a `*` does for a merged cell, if it fits no other."""
    for column in {target.column for target in figure.targets}:
        if not FIELDS[column].admits(value):
            raise DrivecatError(f"It must be {FIELDS[column].bounds()}.")
    is_right = isinstance(figure.as_read, float) and _short(value) == _short(figure.as_read)
    verdict = {"accepted": True} if is_right else {"corrected": _short(value)}
    by_column: dict[tuple[str, str], list[str]] = {}
    for target in figure.targets:
        by_column.setdefault((target.column, target.item), []).append(target.part)
    return [
        {"part": part, "column": column}
        | ({"item": item} if item else {})
        | {"printed": _short(figure.as_read), **verdict, "reason": reason}
        for (column, item), parts in by_column.items()
        for part in _patterns(db, parts, column, item, figure.as_read)
    ]


def _patterns(db: DuckDBPyConnection, parts: list[str], column: str, item: str, as_read: float | str) -> list[str]:
    start = re.sub(r"[^-/]*$", "", commonprefix(parts))
    if len(parts) == 1 or not start or isinstance(as_read, str):
        return parts
    fitting = db.execute(
        "SELECT DISTINCT part FROM sources WHERE starts_with(part, $1) AND column_name = $2 AND item = $3 "
        "AND abs(coalesce(printed_value, value) - $4) <= 1e-6 * abs($4)",
        [start, column, item, as_read],
    ).fetchall()
    return [f"{start}*"] if {part for (part,) in fitting} == set(parts) else parts


def own_errata(path: Path) -> list[Erratum]:
    return load_errata(path) if path.exists() else []


def save(path: Path, entries: Sequence[dict[str, Any]]) -> None:
    """The first erratum that fits a value holds, so an entry replaces its like, or goes before a wider one."""
    with WRITING:
        errata = own_errata(path)
        document = toml_edits.parse(read_text(path) if path.exists() else "", path)
        additions = []
        for entry in entries:
            target = Target(entry["part"], entry.get("item", ""), entry["column"])
            at = next((n for n, erratum in enumerate(errata) if _covers(erratum, target, entry["printed"])), None)
            if at is not None and errata[at].part == target.part and (errata[at].item or "") == target.item:
                earlier: Any = document["erratum"]
                toml_edits.assign(earlier[at], entry)
            else:
                additions.append((len(errata) if at is None else at, entry))
        for added, (at, entry) in enumerate(sorted(additions, key=lambda addition: addition[0])):
            toml_edits.new_entry(document, "erratum", entry, at + added)
        text = toml_edits.text_of(document)
        parse_errata(text, path)  # a file that does not load would stop every build
        files.write_text(path, text)
