"""Holds a catalog's values against a folder of model-labelled answers, which has a CSV file for each view."""

import csv
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import duckdb
import polars as pl

GEARBOX = ("model", "stages", "ratio")
KEYS = {
    "gearboxes": GEARBOX,
    "gearbox_backlash": (*GEARBOX, "grade"),
    "gearbox_inputs": (*GEARBOX, "max_shaft_mm"),
    "gearbox_dimensions": ("model", "stages", "name"),
    "couplings": ("series", "hub", "size", "element", "length_mm"),
    "coupling_bores": ("series", "hub", "size", "bore_mm", "fit"),
    "linear_drives": ("series", "ratio", "teeth"),
}
TEXT = {"model", "series", "hub", "size", "element", "fit", "grade", "name"}
MAY_BE_UNKNOWN = ("length_mm", "max_shaft_mm")  # of the keys
NOT_SCORED = "?"

Row = dict[str, Any]


@dataclass
class Score:
    """A row that the answers lack is `wrong`, as is a value where none is printed.

    A row that agrees with an answer, but has no length or no shaft, is `unkeyed`.
    """

    right: int = 0
    missing: list[str] = field(default_factory=list)
    wrong: list[str] = field(default_factory=list)
    unkeyed: list[str] = field(default_factory=list)

    def count(self, place: str, printed: float | None, found: float | None) -> None:
        if found is None:
            self.missing += [f"{place}: {printed}"] if printed is not None else []
        elif printed is not None and math.isclose(printed, found, rel_tol=1e-6):
            self.right += 1
        else:
            self.wrong.append(f"{place}: {found} for {printed}")


def read_answers(path: Path) -> list[Row]:
    with path.open(newline="", encoding="utf-8") as file:
        return [
            {c: (v if c in TEXT or v == NOT_SCORED else float(v)) if v else None for c, v in row.items()}
            for row in csv.DictReader(file)
        ]


def views_of(catalog: Path) -> dict[str, pl.DataFrame]:
    with duckdb.connect(catalog, read_only=True) as db:
        views = {name: db.view(name) for name in KEYS}
        return {
            name: pl.DataFrame(view.fetchall(), view.columns, orient="row", infer_schema_length=None)
            for name, view in views.items()
        }


def _scored(frame: pl.DataFrame, expected: list[Row]) -> Iterator[Row]:
    """The answers leave out options, the inserts D and E, and the series of other folders."""
    series = {row.get("series") for row in expected}
    for row in frame.rows(named=True):
        is_left_out = row.get("is_option") or row.get("element") in ("D", "E")
        if not is_left_out and (None in series or row["series"] in series):
            yield row


def _fits(row: Row, answer: Row) -> bool:
    """Whether a row that lacks its length or its shaft has only what this answer has."""
    known = ((row[column], printed) for column, printed in answer.items() if row[column] is not None)
    return any(row.get(key, 0) is None for key in MAY_BE_UNKNOWN) and all(
        printed in (found, NOT_SCORED) or isinstance(printed, float) and math.isclose(printed, found, rel_tol=1e-6)
        for found, printed in known
    )


def score(views: Mapping[str, pl.DataFrame], folder: Path) -> Score:
    result = Score()
    for path in sorted(folder.glob("*.csv")):
        keys, expected = KEYS[path.stem], read_answers(path)
        found = {tuple(row[key] for key in keys): row for row in _scored(views[path.stem], expected)}
        for answer in expected:
            row = found.pop(product := tuple(answer[key] for key in keys), {})
            for column, printed in answer.items():
                if column not in keys and printed != NOT_SCORED:
                    result.count(f"{path.stem} {product} {column}", printed, row.get(column))
        if path.stem != "gearbox_dimensions":  # its answers list only plain numbers
            for product, row in found.items():
                faults = result.unkeyed if any(_fits(row, each) for each in expected) else result.wrong
                faults.append(f"{path.stem} {product}: not offered")
    return result
