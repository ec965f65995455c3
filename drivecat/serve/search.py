"""Finds parts by name, vendor, series and figures."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from drivecat import queries
from drivecat.serve.numbers import typed_number
from drivecat.serve.records import Record, records

PAGE_SIZE = 50

LISTED = {
    "gearboxes": (
        "ratio", "nominal_torque_nm", "acceleration_torque_nm", "max_speed_rpm", "backlash_arcmin", "max_shaft_mm",
        "mass_kg",
    ),
    "couplings": (
        "rated_torque_nm", "max_torque_nm", "max_speed_rpm", "min_bore_mm", "max_bore_mm", "outer_diameter_mm",
        "length_mm", "mass_kg",
    ),
    "linear_drives": ("ratio", "teeth", "nominal_torque_nm", "max_force_n", "max_speed_m_per_s", "pitch_diameter_mm"),
}  # fmt: skip
"""The figures that each list shows, sorts and filters by."""

_NAME_HOLDS = "contains(regexp_replace(lower(vendor || series || part), '[ /-]', '', 'g'), ?)"


@dataclass(frozen=True)
class Listing:
    """One page of one view's matches. `counts` has, for every view, how many parts have the words in their names."""

    view: str
    rows: list[Record]
    matches: int
    page: int
    counts: dict[str, int]
    vendors: list[str]
    series: list[str]
    faults: list[str]

    @property
    def pages(self) -> int:
        return math.ceil(self.matches / PAGE_SIZE)


def search(db: DuckDBPyConnection, asked: Mapping[str, str]) -> Listing:
    """`asked` may have `q`, `view`, `vendor`, `series`, `sort`, `page`, and `from_` or `to_` before a column."""
    words = [word.lower().replace("/", "").replace("-", "") for word in asked.get("q", "").split()]
    named = " AND ".join(["true", *[_NAME_HOLDS] * len(words)])
    counts = {view: db.execute(f"SELECT count(*) FROM {view} WHERE {named}", words).fetchall()[0][0] for view in LISTED}
    view = asked.get("view", "")
    view = view if view in LISTED else next((name for name in LISTED if counts[name]), "gearboxes")

    limits, faults = _limits(view, asked)
    source = f"({queries.text('serve/gearboxes')})" if view == "gearboxes" else view
    chosen = f"FROM {source} WHERE {' AND '.join([named, *limits])}"
    values = [*words, *limits.values()]
    matches = db.execute(f"SELECT count(*) {chosen}", values).fetchall()[0][0]
    page = int(asked["page"]) if asked.get("page", "").isdecimal() else 1
    page = max(min(page, math.ceil(matches / PAGE_SIZE)), 1)
    order = _order(view, asked.get("sort", ""))
    rows = records(db, f"{chosen} ORDER BY {order} LIMIT {PAGE_SIZE} OFFSET {(page - 1) * PAGE_SIZE}", values)

    offered = db.execute(f"SELECT DISTINCT vendor, series FROM {view}").fetchall()
    vendors = sorted({vendor for vendor, _ in offered})
    series = sorted({name for vendor, name in offered if asked.get("vendor") in (None, "", vendor)})
    return Listing(view, rows, matches, page, counts, vendors, series, faults)


def _limits(view: str, asked: Mapping[str, str]) -> tuple[dict[str, object], list[str]]:
    """Conditions with their values, and the fields that hold no number."""
    limits: dict[str, object] = {f"{name} = ?": asked[name] for name in ("vendor", "series") if asked.get(name)}
    faults = []
    for column in LISTED[view]:
        for name, sign in ((f"from_{column}", ">="), (f"to_{column}", "<=")):
            if text := asked.get(name, "").strip():
                if (number := typed_number(text)) is None:
                    faults.append(name)
                else:
                    limits[f"{column} {sign} ?"] = number
    return limits, faults


def _order(view: str, sort: str) -> str:
    """A minus before the column sorts downwards. Names sort by their numbers' values, so size 20 is before 100."""
    by_name = r"series, list_transform(regexp_extract_all(part, '\d+'), lambda digits: digits::DOUBLE), part"
    column = sort.removeprefix("-")
    if column not in LISTED[view]:
        return by_name
    return f"{column} {'DESC' if sort.startswith('-') else 'ASC'} NULLS LAST, {by_name}"
