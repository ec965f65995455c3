"""Finds the parts that a name or an order code stands for, and gives each of their values with its source."""

import re
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from drivecat import queries
from drivecat.common.wording import close_matches
from drivecat.transform.fields import FIELDS, TABLES

# The views that add to a part, under its own name or that of its `parent`.
_DETAILS = {
    "gearboxes": ("gearbox_backlash", "gearbox_inputs", "gearbox_dimensions"),
    "couplings": ("coupling_bores", "coupling_dimensions"),
    "linear_drives": ("linear_drive_inputs",),
}
_TEXTS = ("protection_class", "lubricant")


@dataclass(frozen=True)
class Part:
    name: str
    view_name: str
    vendor: str
    series: str


@dataclass(frozen=True)
class Value:
    """A figure, or text such as a screw's size in `printed`. Neither is there if the datasheet gives none."""

    part: str
    view_name: str
    item: str
    column_name: str
    value: float | None
    printed: str | None = None
    file: str | None = None
    page: int | None = None
    x0: float | None = None
    top: float | None = None
    x1: float | None = None
    bottom: float | None = None
    derivation: str | None = None
    note: str | None = None
    printed_value: float | None = None
    erratum: str | None = None
    finding: str | None = None
    origin: str | None = None


def _words(name: str) -> tuple[str, ...]:
    """A name without what people write in several ways: letter case, spaces, separators and leading zeros."""
    words = re.findall(r"\d+(?:\.\d+)?|[^\W\d_]+", name.casefold())
    return tuple(re.sub(r"^0+(?=\d)", "", word) for word in words)


def _is_ordered_as(part: Part, words: tuple[str, ...], code: tuple[str, ...]) -> bool:
    if part.view_name == "linear_drives":
        return len(code) == len(words) and (code[0], *code[2:]) == (words[0], *words[2:])
    series, hub, *rest = [*part.name.split("/"), ""]
    short = _words("/".join([series, *rest[:2]]))
    return part.view_name == "couplings" and hub.isalpha() and code[: len(short)] == short


def matching(db: DuckDBPyConnection, name: str) -> tuple[list[Part], list[str]]:
    """The parts that a name or an order code stands for. If there is none, the names that come nearest."""
    every = " UNION ALL ".join(f"SELECT part, '{view}', vendor, series FROM {view}" for view in _DETAILS)
    if row := db.execute(f"FROM ({every}) WHERE part = ?", [name]).fetchone():
        return [Part(*row)], []
    parts = [(Part(*row), _words(row[0])) for row in db.execute(f"{every} ORDER BY 1").fetchall()]
    wanted = _words(name)
    matches = [part for part, words in parts if words == wanted]
    if not matches:
        ordered = db.execute("FROM dc_work.parts_ordered_as(?)", [name]).fetchall()
        matches = [part for part, _ in parts if (part.name,) in ordered]
    longer = [part.name for part, words in parts if wanted and words[: len(wanted)] == wanted]
    if not matches and not longer:  # an order code is a part's name with options after it
        matches = [part for part, words in parts if wanted[: len(words)] == words]
    if not matches and not longer:  # some order codes leave out the hub and length, or name another motor shaft
        matches = [part for part, words in parts if _is_ordered_as(part, words, wanted)]
    return matches, [] if matches else longer or close_matches(name, (part.name for part, _ in parts), 3)


def find(db: DuckDBPyConnection, name: str) -> tuple[Part | None, list[str]]:
    """The part that a name or an order code stands for. If there is not exactly one, the names that come nearest."""
    matches, near = matching(db, name)
    return (matches[0], []) if len(matches) == 1 else (None, [part.name for part in matches] or near)


def _rows(db: DuckDBPyConnection, view: str, names: list[str]) -> list[dict[str, Any]]:
    columns = TABLES[view].columns
    rows = db.execute(f"FROM dc_store.{view} WHERE list_contains(?, part) ORDER BY rowid", [names]).fetchall()
    return [dict(zip(columns, row, strict=True)) for row in rows]


def _applies(row: dict[str, Any], own: dict[str, Any]) -> bool:
    return all(row.get(column) in (None, own.get(column)) for column in ("element", "length_mm"))


def _figures(view: str, row: dict[str, Any]) -> list[str]:
    """The columns to show of a row. A dimension has one, even if it is no plain length."""
    figures = [column for column in row if FIELDS[column].type == "double" and column not in ("ratio", "bore_mm")]
    if "printed" not in row:
        return figures + [column for column in _TEXTS if column in row]
    return [column for column in figures if row[column] is not None and column != "length_mm"] or ["printed"]


def values(db: DuckDBPyConnection, part: Part) -> list[Value]:
    (own,) = _rows(db, part.view_name, [part.name])
    names = [part.name, own.get("parent", part.name)]
    sources = {row[:4]: row[4:] for row in db.execute(queries.text("internal/part_sources"), [names]).fetchall()}
    any_of_row = {key[:3]: source for key, source in sources.items()}
    details = [(view, row) for view in _DETAILS[part.view_name] for row in _rows(db, view, names) if _applies(row, own)]
    found = []
    for view, row in [(part.view_name, own), *details]:
        place = (row["part"], view, row.get("item", ""))
        for column in _figures(view, row):
            if column == "printed":
                source = sources.get((*place, column)) or any_of_row.get(place) or (row["printed"],)
                found.append(Value(*place, column, None, *source))
            else:
                value = None if column in _TEXTS else row[column]
                found.append(Value(*place, column, value, *sources.get((*place, column), ())))
    return found
